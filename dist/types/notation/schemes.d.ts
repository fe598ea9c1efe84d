import type { Scheme, SchemeName } from './scheme.js';
/** This scheme applies if no document determines one, as for an edition that is typed on the command line. */
export declare const DEFAULT_SCHEME: Scheme;
/** Returns the scheme with a name. Data that passes through JSON cannot hold a scheme, so it holds the name. */
export declare function getScheme(name: SchemeName): Scheme;
