import { SetupError } from '../shared/errors.js';
import { FIELD_TYPES } from './field-types.js';
import { BacktrackLimitError } from './pattern/capture.js';
import { createFunctionType, type FieldTypes } from './pattern/field-types.js';
import { compilePathList, normalisePathPattern, type PathTest } from './pattern/paths.js';
import { compileFieldPattern, type Pattern } from './pattern/pattern.js';
import { joinList, quote } from '../shared/strings/phrases.js';

/** Wide enough for malformed editions too, so that they are reported rather than passed over. */
const NEAR_EDITION =
  /^[vV]?\d+(?:(?:[.,][\dO]+)+(?:-(?:\d+|(?:rc|pre|alpha|beta|draft|dev)(?:[-.]?\d+)?))?|(?:[A-Za-z][\dA-Za-z]*)?(?:[-_. ]\d+[ucd])*)$/;

/** Outside the rules about names, a field is any text unless it is given a type. */
const STATED_TYPES: FieldTypes = new Map(
  [...FIELD_TYPES].map(([name, type]) => [name, { ...type, implied: false }]),
);
const DOCUMENT_TYPES = new Map(STATED_TYPES).set(
  'edition',
  createFunctionType('edition', (text) => NEAR_EDITION.test(text)),
);

/** Compiles a pattern of files or tags, in which `{edition}` is an edition. */
export function documentPattern(written: string): Pattern {
  const source = written.replace(/\/$/, '/**');
  const pattern = compileFieldPattern(normalisePathPattern(source), { types: DOCUMENT_TYPES });
  return { ...pattern, source, match: blaming([written], (name) => pattern.match(name)) };
}

/** Compiles `ignore`, or the `paths` of a built-in rule. */
export function pathList(sources: readonly string[]): PathTest {
  const test = compilePathList(sources, { types: STATED_TYPES });
  // Two patterns of a list may share a field, which counts as using it twice.
  const suspects = sources.filter((source) => /\{\w+[:}]/.test(source));
  return suspects.length > 0 ? blaming(suspects, test) : test;
}

/** These patterns decide what is checked at all, so no run can go on without their answer. */
function blaming<Answer>(
  sources: readonly string[],
  match: (name: string) => Answer,
): (name: string) => Answer {
  return (name) => {
    try {
      return match(name);
    } catch (error) {
      if (!(error instanceof BacktrackLimitError)) throw error;
      throw new SetupError(
        `The run was stopped at ${name}: ${error.message}. In the config, simplify ${joinList(
          sources.map((each) => quote(each)),
          'or',
        )}.`,
      );
    }
  };
}
