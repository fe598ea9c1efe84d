import { FIELD_TYPES } from '../fields.js';
import { functionType, type FieldTypes } from '../naming/field-types.js';
import { compilePathList, fromRoot, type PathTest } from '../naming/paths.js';
import { compilePattern, type Pattern } from '../naming/pattern.js';

/** Wide enough for malformed editions too, so that they are reported rather than passed over. */
const NEAR_EDITION =
  /^[vV]?\d+(?:(?:[.,][\dO]+)+(?:-(?:\d+|(?:rc|pre|alpha|beta|draft|dev)(?:[-.]?\d+)?))?|(?:[A-Za-z][\dA-Za-z]*)?(?:[-_. ]\d+[ucd])*)$/;

/** Outside the rules about names, a field is any text unless it is given a type. */
const STATED_TYPES: FieldTypes = new Map(
  [...FIELD_TYPES].map(([name, type]) => [name, { ...type, implied: false }]),
);
const DOCUMENT_TYPES = new Map(STATED_TYPES).set(
  'edition',
  functionType('edition', (text) => NEAR_EDITION.test(text)),
);

/** Compiles a pattern of files or tags, in which `{edition}` is an edition. */
export function documentPattern(written: string): Pattern {
  const source = written.replace(/\/$/, '/**');
  return { ...compilePattern(fromRoot(source), { types: DOCUMENT_TYPES }), source };
}

/** Compiles `ignore`, or the `paths` of a built-in rule. */
export function pathList(sources: readonly string[]): PathTest {
  return compilePathList(sources, { types: STATED_TYPES });
}
