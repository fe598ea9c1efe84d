import { reviewers } from './edition/scheme.js';
import type { Scheme, SchemeName } from './scheme.js';

const SCHEMES: Record<SchemeName, Scheme> = { reviewers };

/** This scheme serves where no document says which applies, as for an edition that is typed on the command line. */
export const DEFAULT_SCHEME = reviewers;

/** Data that passes through JSON cannot hold a scheme, so it holds the name. */
export function getScheme(name: SchemeName): Scheme {
  return SCHEMES[name];
}
