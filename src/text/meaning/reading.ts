// Both sides of an edited paragraph, reduced to what could change its meaning.

import { findLastAtMost } from '../../shared/collections.js';
import { endsSentence, type Word } from '../prose/model.js';
import type { Span } from '../readers/passage.js';
import { sliceWords, type WordEdit } from '../diff/edits.js';
import { isSubstance } from './phrasing.js';
import { findQuantities, referenceEnd, type Quantity } from './quantities.js';
import { isOperative, isRespelling, stemOf } from './spelling.js';
import { termAt } from './terms.js';
import { expand } from './vocabulary.js';

export interface Setting {
  english: boolean;
  /** The terms of the earlier text and of the later. */
  terms: readonly [ReadonlySet<string>, ReadonlySet<string>];
  /** Whether a word is the name of one of the two editions. */
  isOwnEdition: (word: Word) => boolean;
}

/** One side of an edit, with the word before and the word after it. */
export interface Excerpt {
  /** Its letters and figures alone. */
  letters: string;
  quantities: Quantity[];
  /** Its other words, in lower case and with contractions written out. */
  words: string[];
  /** For each of `words`, the party or term that it is. */
  terms: (string | undefined)[];
  /** How many sentences end in the edit, and how many commas and semicolons it holds. */
  stops: number;
  commas: number;
  /** How many numbers of sections it holds. */
  places: number;
}

/** An edit with more pairs of words than this is a rewrite, and is not searched for misspellings. */
const MAX_PAIRS = 2500;

/** Gives a function that reads the two sides of any of the edits. */
export function readEdits(
  before: readonly Word[],
  after: readonly Word[],
  edits: readonly WordEdit[],
  setting: Setting,
): (edit: WordEdit) => [Excerpt, Excerpt] {
  const sides = [before, after].map((words) => words.map((word) => plainOf(word, setting)));
  const [earlier = [], later = []] = sides;
  for (const edit of edits) {
    for (const [a, b] of respellings(edit, [before, after], [earlier, later], setting)) {
      earlier[a] = later[b] = (isOperative(earlier[a] ?? '') ? earlier[a] : later[b]) ?? '';
    }
  }
  const [was, is] = [reader(before, earlier, setting), reader(after, later, setting)];
  return ({ removed, added }) => [was(removed), is(added)];
}

function plainOf(word: Word, { isOwnEdition }: Setting): string {
  const template = word.key.startsWith('{{') && /edition|version/i.test(word.key);
  return isSubstance(word) && !template && !isOwnEdition(word) ? word.key.toLowerCase() : '';
}

function respellings(
  { removed, added }: WordEdit,
  words: readonly [readonly Word[], readonly Word[]],
  [earlier, later]: readonly [string[], string[]],
  setting: Setting,
): [number, number][] {
  if ((removed.end - removed.start) * (added.end - added.start) > MAX_PAIRS) return [];
  const own = (plain: string[], span: Span, others: string[]): { word: string; at: number }[] =>
    sliceWords(plain, span)
      .map((word, index) => ({ word, at: span.start + index }))
      .filter(({ word }) => /\p{L}/u.test(word) && !others.includes(word));
  const candidates = own(later, added, sliceWords(earlier, removed));
  return own(earlier, removed, sliceWords(later, added)).flatMap((old) => {
    const index = candidates.findIndex(({ word, at }) => {
      // "Class A" and "Class B" are as near as "US" and "UK", and two terms that both texts use are both meant.
      const initials = [words[0][old.at], words[1][at]].every((each) =>
        /^\p{Lu}{1,3}$/u.test(each?.text ?? ''),
      );
      const { terms } = setting;
      const established = terms[1].has(stemOf(old.word)) && terms[0].has(stemOf(word));
      return !initials && !established && isRespelling(old.word, word);
    });
    return index < 0 ? [] : candidates.splice(index, 1).map(({ at }): [number, number] => [old.at, at]);
  });
}

function reader(words: readonly Word[], plain: readonly string[], setting: Setting): (span: Span) => Excerpt {
  const all = findQuantities(plain, setting.english);
  const rest = [...plain];
  for (const { start, end } of all) rest.fill('', start, end);
  const referring = plain.map(() => false);
  for (let at = 0; at < rest.length; at++) {
    const end = rest[at] ? referenceEnd(plain, at) : at;
    rest.fill('', at, end);
    referring.fill(true, at, end);
  }
  const isTerm = (stem: string): boolean => setting.terms.some((terms) => terms.has(stem));

  return (span) => {
    const around = { start: Math.max(0, span.start - 1), end: span.end + 1 };
    const upTo = (offset: number): number => findLastAtMost(all, offset, ({ start }) => start);
    const parts = sliceWords(rest, around).flatMap((word, index) =>
      /[\p{L}\p{N}&]/u.test(word) ? expand(word).map((part) => ({ part, at: around.start + index })) : [],
    );
    return {
      letters: lettersOf(sliceWords(plain, around)),
      quantities: all
        .slice(Math.max(0, upTo(around.start)), upTo(span.end) + 1)
        .filter(({ end }) => end > around.start),
      words: parts.map(({ part }) => part),
      terms: parts.map(({ part, at }) => termAt(words, at, part, isTerm)),
      places: sliceWords(plain, span).filter((word, at) => /^\d/.test(word) && referring[span.start + at])
        .length,
      stops: sliceWords(words, span).filter((word) => isSubstance(word) && endsSentence(word)).length,
      commas: sliceWords(plain, span).filter((word) => word === ',' || word === ';').length,
    };
  };
}

/** "Non-exclusive" and "nonexclusive" have the same letters, but "1-5" is not "15". */
function lettersOf(plain: readonly string[]): string {
  return plain
    .filter((word) => !/^(?![%&])\p{P}*$/u.test(word))
    .join(' ')
    .replace(/(?<!\d) | (?!\d)/g, '');
}
