import { compilePattern, type Pattern } from '../naming/pattern.js';

/** Wide enough for malformed editions too, so that they are reported rather than passed over. */
const EDITION_FIELD = String.raw`[vV]?\d+(?:(?:[.,][\dO]+)+(?:-(?:\d+|(?:rc|pre|alpha|beta|draft|dev)(?:[\-.]?\d+)?))?|[\dA-Za-z]*(?:[\-_. ]\d+[ucd])*)`;
const FIELD_TYPES = new Map([['edition', EDITION_FIELD]]);

/** Compiles a pattern of files or tags, in which `{edition}` is an edition. */
export function documentPattern(source: string): Pattern {
  return compilePattern(source.replace(/\/$/, '/**'), FIELD_TYPES);
}
