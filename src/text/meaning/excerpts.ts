// This module reduces both sides of an edited paragraph to what could change its meaning.

import { findLastAtMost } from '../../shared/collections.js';
import { sliceWords, type WordEdit } from '../diff/edits.js';
import { endsSentence, type Word } from '../prose/model.js';
import type { Span } from '../readers/passage.js';
import type { MeaningContext } from './context.js';
import { findQuantities, findSectionReferenceEnd, type Quantity } from './quantities.js';
import { isOperative, isRespelling, stemWord } from './spelling.js';
import { identifyTerm } from './terms.js';
import { expandContraction } from './vocabulary.js';
import { isSubstantive } from './word-filters.js';

/** One side of an edit, with the word before and the word after it. */
export interface EditExcerpt {
  /** The excerpt's letters and figures, without spaces and punctuation. */
  letters: string;
  quantities: Quantity[];
  /** The words outside quantities and references, in lower case and with contractions written out. */
  words: string[];
  /** The party or term that each of `words` names, if any. */
  terms: (string | undefined)[];
  /** The number of sentences that end in the edit. */
  sentenceEnds: number;
  /** The number of commas and semicolons in the edit. */
  commas: number;
  /** The number of section numbers in the edit. */
  sectionNumbers: number;
}

/** An edit with more pairs of words than this is a rewrite, and is not searched for misspellings. */
const MAX_PAIRS = 2500;

/** Returns a function that reads the two sides of any of the edits. */
export function createExcerptReader(
  before: readonly Word[],
  after: readonly Word[],
  edits: readonly WordEdit[],
  context: MeaningContext,
): (edit: WordEdit) => [EditExcerpt, EditExcerpt] {
  const sides = [before, after].map((words) => words.map((word) => normaliseWord(word, context)));
  const [earlier = [], later = []] = sides;
  for (const edit of edits) {
    for (const [a, b] of findRespellings(edit, [before, after], [earlier, later], context)) {
      earlier[a] = later[b] = (isOperative(earlier[a] ?? '') ? earlier[a] : later[b]) ?? '';
    }
  }
  const [readBefore, readAfter] = [
    createSideReader(before, earlier, context),
    createSideReader(after, later, context),
  ];
  return ({ removed, added }) => [readBefore(removed), readAfter(added)];
}

function normaliseWord(word: Word, { isOwnEdition }: MeaningContext): string {
  const template = word.key.startsWith('{{') && /edition|version/i.test(word.key);
  return isSubstantive(word) && !template && !isOwnEdition(word) ? word.key.toLowerCase() : '';
}

function findRespellings(
  { removed, added }: WordEdit,
  words: readonly [readonly Word[], readonly Word[]],
  [earlier, later]: readonly [string[], string[]],
  context: MeaningContext,
): [number, number][] {
  if ((removed.end - removed.start) * (added.end - added.start) > MAX_PAIRS) return [];
  const listUniqueWords = (plain: string[], span: Span, others: string[]): { word: string; at: number }[] =>
    sliceWords(plain, span)
      .map((word, index) => ({ word, at: span.start + index }))
      .filter(({ word }) => /\p{L}/u.test(word) && !others.includes(word));
  const candidates = listUniqueWords(later, added, sliceWords(earlier, removed));
  return listUniqueWords(earlier, removed, sliceWords(later, added)).flatMap((old) => {
    const index = candidates.findIndex(({ word, at }) => {
      // "US" and "UK", or "Class A" and "Class B", are not misspellings. Nor are two terms that both texts use.
      const initials = [words[0][old.at], words[1][at]].every((each) =>
        /^\p{Lu}{1,3}$/u.test(each?.text ?? ''),
      );
      const { terms } = context;
      const established = terms[1].has(stemWord(old.word)) && terms[0].has(stemWord(word));
      return !initials && !established && isRespelling(old.word, word);
    });
    return index < 0 ? [] : candidates.splice(index, 1).map(({ at }): [number, number] => [old.at, at]);
  });
}

function createSideReader(
  words: readonly Word[],
  plain: readonly string[],
  context: MeaningContext,
): (span: Span) => EditExcerpt {
  const quantities = findQuantities(plain, context.english);
  const rest = [...plain];
  for (const { start, end } of quantities) rest.fill('', start, end);
  const isInReference = plain.map(() => false);
  for (let at = 0; at < rest.length; at++) {
    const end = rest[at] ? findSectionReferenceEnd(plain, at) : at;
    rest.fill('', at, end);
    isInReference.fill(true, at, end);
  }
  const isTerm = (stem: string): boolean => context.terms.some((terms) => terms.has(stem));

  return (span) => {
    const around = { start: Math.max(0, span.start - 1), end: span.end + 1 };
    const findLastQuantity = (offset: number): number =>
      findLastAtMost(quantities, offset, ({ start }) => start);
    const parts = sliceWords(rest, around).flatMap((word, index) =>
      /[\p{L}\p{N}&]/u.test(word)
        ? expandContraction(word).map((part) => ({ part, at: around.start + index }))
        : [],
    );
    return {
      letters: joinLetters(sliceWords(plain, around)),
      quantities: quantities
        .slice(Math.max(0, findLastQuantity(around.start)), findLastQuantity(span.end) + 1)
        .filter(({ end }) => end > around.start),
      words: parts.map(({ part }) => part),
      terms: parts.map(({ part, at }) => identifyTerm(words, at, part, isTerm)),
      sectionNumbers: sliceWords(plain, span).filter(
        (word, at) => /^\d/.test(word) && isInReference[span.start + at],
      ).length,
      sentenceEnds: sliceWords(words, span).filter((word) => isSubstantive(word) && endsSentence(word))
        .length,
      commas: sliceWords(plain, span).filter((word) => word === ',' || word === ';').length,
    };
  };
}

/** Joins words without punctuation, so that "non-exclusive" equals "nonexclusive" but "1-5" does not equal "15". */
function joinLetters(plain: readonly string[]): string {
  return plain
    .filter((word) => !/^(?![%&])\p{P}*$/u.test(word))
    .join(' ')
    .replace(/(?<!\d) | (?!\d)/g, '');
}
