// This module explains why a name does not match, by matching it again with one field loosened at a time.

import type { Capture } from './capture.js';
import type { FieldType } from './field-types.js';
import { createPatternMatcher, type Matcher, type Pattern } from './pattern.js';
import { createRecogniser } from './recognise.js';
import { ANYTHING, many } from './shape.js';
import { listPatternFields, type PatternField, type PatternPiece } from './syntax.js';

/** The reason why a name does not match. */
export interface Mismatch {
  /** The pattern, or the closest one if there are several. */
  pattern: string;
  /** The first field that failed. It is absent if the problem lies between the fields. */
  field?: string;
  /** A clause such as `the number "12" has 2 digits, not 4`. */
  reason: string;
  /** A similar name that does match. */
  suggestion?: string;
}

/**
 * A mismatch with a score. If only fields are wrong, `nearness` is above 1, and rises with fewer wrong fields and more
 * matching fixed text. Otherwise it is the fraction of the pattern that matches.
 */
export type ScoredMismatch = Mismatch & { nearness: number };

const REST: PatternPiece = { kind: 'wildcard', source: '**', shape: many(ANYTHING) };

/**
 * Creates a function that explains why a name does not match a pattern, by finding which parts of the pattern would
 * have to be relaxed for it to match.
 */
export function createMismatchExplainer(pattern: Pattern): (name: string) => ScoredMismatch {
  const { source, pieces, ignoreCase, fields } = pattern;
  const createLooseMatcher = (selected: readonly PatternPiece[], onlyField?: string): Matcher =>
    createPatternMatcher({ pieces: selected, ignoreCase }, ({ name, type }) =>
      (onlyField ?? name) === name ? type.looseShape : type.shape,
    );
  const fieldMatchers = [
    ...fields.map((field) => createLooseMatcher(pieces, field)),
    createLooseMatcher(pieces),
  ];
  const prefixMatchers = pieces.map((_, index) => createLooseMatcher([...pieces.slice(0, index + 1), REST]));
  const validators = listPatternFields(pieces).map((field) => ({
    ...field,
    isValid: createRecogniser(field.type.shape),
    matchPrefix: createPatternMatcher({ pieces: [field, REST], ignoreCase }, ({ type }) => type.shape),
  }));

  const findInvalidFields = (captures: readonly Capture[]): (Capture & { type: FieldType })[] =>
    captures.flatMap((found) => {
      const validator = validators.find(({ name }) => name === found.name);
      return validator && !validator.isValid(found.text) ? [{ ...found, type: validator.type }] : [];
    });

  /**
   * Matches a name, but rejects a match that cuts a valid field short. Taking "2024" for a bad date in "2024-01-05"
   * would blame the wrong part.
   */
  const matchWholeFields = (matcher: Matcher, name: string): readonly Capture[] | undefined => {
    const captures = matcher(name);
    const cutShort = findInvalidFields(captures ?? []).some(({ name: field, text, start }) => {
      const [valid] =
        validators.find((each) => each.name === field)?.matchPrefix(name.normalize().slice(start)) ?? [];
      return valid !== undefined && valid.text.length > text.length;
    });
    return cutShort ? undefined : captures;
  };

  return (name) => {
    for (const matcher of fieldMatchers) {
      const captures = matchWholeFields(matcher, name) ?? [];
      const invalidFields = findInvalidFields(captures);
      if (invalidFields.length === 0) continue;
      const suggested = invalidFields.reduceRight(
        (text, { start, text: old, type }) =>
          text.slice(0, start) + (type.suggestFix?.(old) ?? old) + text.slice(start + old.length),
        name.normalize(),
      );
      const fixedLength = name.length - captures.map(({ text }) => text).join('').length;
      return {
        pattern: source,
        field: invalidFields[0]?.name,
        reason: invalidFields
          .map((each) => `${formatFieldName(each)} "${each.text}" ${each.type.describeProblem(each.text)}`)
          .join(', and '),
        ...(pattern.match(suggested) && { suggestion: suggested }),
        nearness: 1 + (1 + fixedLength / name.length) / invalidFields.length,
      };
    }
    const firstFailure = prefixMatchers.findIndex((matcher) => !matchWholeFields(matcher, name));
    const index = firstFailure < 0 ? pieces.length : firstFailure;
    return {
      pattern: source,
      ...describeStructureMismatch(name, pieces, index),
      nearness: index / (pieces.length + 1),
    };
  };
}

export function pickClosestMismatch(explanations: readonly ScoredMismatch[]): Mismatch | undefined {
  const [best] = explanations.toSorted((a, b) => b.nearness - a.nearness);
  if (!best) return undefined;
  const { pattern, field, reason, suggestion } = best;
  return { pattern, reason, ...(field && { field }), ...(suggestion && { suggestion }) };
}

/** Describes the problem with a name that matches only the pieces before `index`. */
function describeStructureMismatch(
  name: string,
  pieces: readonly PatternPiece[],
  index: number,
): Pick<Mismatch, 'field' | 'reason'> {
  const [before, piece] = [pieces.slice(0, index), pieces[index]];
  const fieldBefore = before.findLast((each) => each.kind === 'field');
  const isRepeated = (field: PatternField): boolean =>
    listPatternFields(before).some((each) => each.name === field.name);
  if (piece?.kind === 'field') {
    const how = isRepeated(piece) ? 'is not the same in both places' : 'is missing';
    return { field: piece.name, reason: `${formatFieldName(piece)} ${how}` };
  }

  const lastVariable = pieces.findLastIndex((each) => !listLiteralTexts([each]));
  const ending = index > lastVariable && listLiteralTexts(pieces.slice(lastVariable + 1));
  if (ending && ending[0] !== '') {
    const matchedEnding = lastVariable < 0 ? undefined : ending.find((text) => name.endsWith(text));
    if (matchedEnding) {
      return {
        reason: `it has more than "${matchedEnding}"${fieldBefore ? ` after ${formatFieldName(fieldBefore)}` : ' at its end'}`,
      };
    }
    return { reason: `it ${lastVariable < 0 ? 'is not' : 'does not end in'} ${formatAlternatives(ending)}` };
  }
  if (!piece) {
    return {
      reason: `it goes on where it should end${fieldBefore ? `, after ${formatFieldName(fieldBefore)}` : ''}`,
    };
  }

  const wanted = listLiteralTexts([piece]);
  const what = wanted
    ? formatAlternatives(wanted)
    : piece.kind === 'wildcard'
      ? `one of ${piece.source}`
      : 'a part';
  if (index === 0) return { reason: `it does not begin with ${what}` };
  return { reason: `${what} is missing${fieldBefore ? ` after ${formatFieldName(fieldBefore)}` : ''}` };
}

/** Lists the first few texts that the pieces match, or returns undefined if they include a wildcard or a field. */
function listLiteralTexts(pieces: readonly PatternPiece[]): string[] | undefined {
  let texts = [''];
  for (const piece of pieces) {
    const options =
      piece.kind === 'choice' ? piece.options.map(listLiteralTexts) : [piece.kind === 'text' && [piece.text]];
    if (!options.every((option) => Array.isArray(option))) return undefined;
    texts = texts.flatMap((text) => options.flat().map((option) => text + option)).slice(0, 8);
  }
  return texts;
}

/** Names a field in a message. The name of an unnamed field is its position, counted from 0. */
function formatFieldName({ name }: { name: string }): string {
  return /^\d/.test(name) ? `part ${Number(name) + 1}` : `the ${name}`;
}

function formatAlternatives(texts: readonly string[]): string {
  return texts.map((text) => `"${text}"`).join(' or ');
}
