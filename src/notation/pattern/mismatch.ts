import type { Capture } from './capture.js';
import type { FieldType } from './field-types.js';
import { matcherOf, type Matcher, type Pattern } from './pattern.js';
import { recogniser } from './recognise.js';
import { ANYTHING, many } from './shape.js';
import { fieldsOf, type Field, type Piece } from './syntax.js';

/** Why a name does not match. */
export interface Mismatch {
  /** Of several, the one that it comes nearest to. */
  pattern: string;
  /** The first field that failed, unless the fault lies between the fields. */
  field?: string;
  /** A clause such as `the number "12" has 2 digits, not 4`. */
  reason: string;
  /** A name that does match. */
  suggestion?: string;
}

/**
 * Where only fields are wrong, `nearness` is above 1: the higher, the fewer they are and the more fixed text fits.
 * Else it is the share of the pattern that fits.
 */
export type Explanation = Mismatch & { nearness: number };

const REST: Piece = { kind: 'wildcard', source: '**', shape: many(ANYTHING) };

/** Explains names that do not match a pattern, by finding what would have to be let go for them to match. */
export function explainer(pattern: Pattern): (name: string) => Explanation {
  const { source, pieces, ignoreCase, fields } = pattern;
  const loosened = (some: readonly Piece[], only?: string): Matcher =>
    matcherOf({ pieces: some, ignoreCase }, ({ name, type }) =>
      (only ?? name) === name ? type.near : type.shape,
    );
  const byFields = [...fields.map((field) => loosened(pieces, field)), loosened(pieces)];
  const byStart = pieces.map((_, index) => loosened([...pieces.slice(0, index + 1), REST]));
  const judges = fieldsOf(pieces).map((field) => ({
    ...field,
    fits: recogniser(field.type.shape),
    opens: matcherOf({ pieces: [field, REST], ignoreCase }, ({ type }) => type.shape),
  }));

  const faultsIn = (captures: readonly Capture[]): (Capture & { type: FieldType })[] =>
    captures.flatMap((found) => {
      const judge = judges.find(({ name }) => name === found.name);
      return judge && !judge.fits(found.text) ? [{ ...found, type: judge.type }] : [];
    });

  /** A reading that takes "2024" for a bad date where "2024-01-05" stands would blame the wrong part. */
  const fairly = (matcher: Matcher, name: string): readonly Capture[] | undefined => {
    const captures = matcher(name);
    const cutShort = faultsIn(captures ?? []).some(({ name: field, text, start }) => {
      const [sound] = judges.find((each) => each.name === field)?.opens(name.normalize().slice(start)) ?? [];
      return sound !== undefined && sound.text.length > text.length;
    });
    return cutShort ? undefined : captures;
  };

  return (name) => {
    for (const matcher of byFields) {
      const captures = fairly(matcher, name) ?? [];
      const faults = faultsIn(captures);
      if (faults.length === 0) continue;
      const mended = faults.reduceRight(
        (text, { start, text: old, type }) =>
          text.slice(0, start) + (type.mend?.(old) ?? old) + text.slice(start + old.length),
        name.normalize(),
      );
      const between = name.length - captures.map(({ text }) => text).join('').length;
      return {
        pattern: source,
        field: faults[0]?.name,
        reason: faults
          .map((each) => `${called(each)} "${each.text}" ${each.type.fault(each.text)}`)
          .join(', and '),
        ...(pattern.match(mended) && { suggestion: mended }),
        nearness: 1 + (1 + between / name.length) / faults.length,
      };
    }
    const stuck = byStart.findIndex((matcher) => !fairly(matcher, name));
    const index = stuck < 0 ? pieces.length : stuck;
    return { pattern: source, ...lack(name, pieces, index), nearness: index / (pieces.length + 1) };
  };
}

export function nearestOf(explanations: readonly Explanation[]): Mismatch | undefined {
  const [best] = explanations.toSorted((a, b) => b.nearness - a.nearness);
  if (!best) return undefined;
  const { pattern, field, reason, suggestion } = best;
  return { pattern, reason, ...(field && { field }), ...(suggestion && { suggestion }) };
}

/** What is wrong with a name that fits only the pieces before `index`. */
function lack(name: string, pieces: readonly Piece[], index: number): Pick<Mismatch, 'field' | 'reason'> {
  const [before, piece] = [pieces.slice(0, index), pieces[index]];
  const fieldBefore = before.findLast((each) => each.kind === 'field');
  const repeats = (field: Field): boolean => fieldsOf(before).some((each) => each.name === field.name);
  if (piece?.kind === 'field') {
    const how = repeats(piece) ? 'is not the same in both places' : 'is missing';
    return { field: piece.name, reason: `${called(piece)} ${how}` };
  }

  const open = pieces.findLastIndex((each) => !spellings([each]));
  const ending = index > open && spellings(pieces.slice(open + 1));
  if (ending && ending[0] !== '') {
    const own = open < 0 ? undefined : ending.find((text) => name.endsWith(text));
    if (own) {
      return {
        reason: `it has more than "${own}"${fieldBefore ? ` after ${called(fieldBefore)}` : ' at its end'}`,
      };
    }
    return { reason: `it ${open < 0 ? 'is not' : 'does not end in'} ${anyOf(ending)}` };
  }
  if (!piece) {
    return {
      reason: `it goes on where it should end${fieldBefore ? `, after ${called(fieldBefore)}` : ''}`,
    };
  }

  const wanted = spellings([piece]);
  const what = wanted ? anyOf(wanted) : piece.kind === 'wildcard' ? `one of ${piece.source}` : 'a part';
  if (index === 0) return { reason: `it does not begin with ${what}` };
  return { reason: `${what} is missing${fieldBefore ? ` after ${called(fieldBefore)}` : ''}` };
}

/** The first few texts that pieces allow, if they have no wildcard and no field. */
function spellings(pieces: readonly Piece[]): string[] | undefined {
  let texts = [''];
  for (const piece of pieces) {
    const options =
      piece.kind === 'choice' ? piece.options.map(spellings) : [piece.kind === 'text' && [piece.text]];
    if (!options.every((option) => Array.isArray(option))) return undefined;
    texts = texts.flatMap((text) => options.flat().map((option) => text + option)).slice(0, 8);
  }
  return texts;
}

/** A field without a name has its place for one, counted from 0. */
function called({ name }: { name: string }): string {
  return /^\d/.test(name) ? `part ${Number(name) + 1}` : `the ${name}`;
}

function anyOf(texts: readonly string[]): string {
  return texts.map((text) => `"${text}"`).join(' or ');
}
