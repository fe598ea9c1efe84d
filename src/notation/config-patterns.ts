import { SetupError } from '../shared/errors.js';
import { joinList, quote } from '../shared/strings/phrases.js';
import { matchDate } from './date/read.js';
import { FIELD_TYPES } from './field-types.js';
import { BacktrackLimitError } from './pattern/capture.js';
import { createFunctionType, type FieldTypes } from './pattern/field-types.js';
import { compilePathList, normalisePathPattern, type PathTest } from './pattern/paths.js';
import { compileFieldPattern, type Pattern } from './pattern/pattern.js';
import type { SchemeName } from './scheme.js';
import { WHOLE_VERSION } from './version/number.js';

/** This matches malformed editions too, so that they are reported and not skipped. */
const NEAR_EDITION =
  /^[vV]?\d+(?:(?:[.,][\dO]+)+(?:-(?:\d+|(?:rc|pre|alpha|beta|draft|dev)(?:[-.]?\d+)?))?|(?:[A-Za-z][\dA-Za-z]*)?(?:[-_. ]\d+[ucd])*)$/;

/** Outside the rules about names, a field is any text unless it is given a type. */
const EXPLICIT_TYPES: FieldTypes = new Map(
  [...FIELD_TYPES].map(([name, type]) => [name, { ...type, implied: false }]),
);
const isNumber = (text: string): boolean => /^\d{1,8}$/.test(text);

/** The fields that hold an edition in each scheme, with their tests. */
const EDITION_FIELDS: Record<SchemeName, Record<string, (text: string) => boolean>> = {
  reviewers: { edition: (text) => NEAR_EDITION.test(text) },
  numbered: {
    // Numbers that are no version match too, so that they are reported and not skipped.
    edition: (text) => WHOLE_VERSION.test(text) || /^v?\d[\d.]*\d$/i.test(text),
    major: isNumber,
    minor: isNumber,
    patch: isNumber,
  },
  dated: { edition: (text) => matchDate(text, 'en') !== undefined },
};

/** Compiles a pattern of files or tags, in which `{edition}` is an edition of a scheme. */
export function compileDocumentPattern(written: string, scheme: SchemeName = 'reviewers'): Pattern {
  const source = written.replace(/\/$/, '/**');
  const types = new Map(EXPLICIT_TYPES);
  for (const [name, test] of Object.entries(EDITION_FIELDS[scheme])) {
    types.set(name, createFunctionType(name, test));
  }
  const pattern = compileFieldPattern(normalisePathPattern(source), { types });
  // Every path is tried against every document's patterns, and few of them have the longest literal part of one.
  const [literal = ''] = pattern.pieces
    .flatMap((piece) => (piece.kind === 'text' ? (piece.text.match(/[ -~]{2,}(?![^ -~])/g) ?? []) : []))
    .sort((a, b) => b.length - a.length);
  const match = wrapWithSetupError([written], (name) => pattern.match(name));
  return { ...pattern, source, match: (name) => (name.includes(literal) ? match(name) : undefined) };
}

/** Compiles `ignore`, or the `paths` of a built-in rule. */
export function compileConfigPathList(sources: readonly string[]): PathTest {
  const test = compilePathList(sources, { types: EXPLICIT_TYPES });
  // Two patterns of a list may share a field, which counts as using it twice.
  const withFields = sources.filter((source) => /\{\w+[:}]/.test(source));
  return withFields.length > 0 ? wrapWithSetupError(withFields, test) : test;
}

/**
 * Turns a backtracking limit into a SetupError that names the patterns. They decide what is checked at all, so the run
 * cannot continue without their result.
 */
function wrapWithSetupError<Answer>(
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
