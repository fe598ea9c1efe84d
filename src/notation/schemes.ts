import { dated } from './date/scheme.js';
import { reviewers } from './edition/scheme.js';
import type { Scheme, SchemeName } from './scheme.js';
import { numbered } from './version/scheme.js';

const SCHEMES: Record<SchemeName, Scheme> = { reviewers, numbered, dated };

/** This scheme applies if no document determines one, as for an edition that is typed on the command line. */
export const DEFAULT_SCHEME = reviewers;

/** Returns the scheme with a name. Data that passes through JSON cannot hold a scheme, so it holds the name. */
export function getScheme(name: SchemeName): Scheme {
  return SCHEMES[name];
}
