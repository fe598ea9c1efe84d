// This module filters out the edits between two copies that come from their formats and not from their wording.

import { subtractItems } from '../../../shared/collections.js';
import { sliceWords, type WordEdit } from '../../../text/diff/edits.js';
import { NEGATIONS } from '../../../text/meaning/vocabulary.js';
import { isSubstantive } from '../../../text/meaning/word-filters.js';
import { endsSentence, isWord, type Word } from '../../../text/prose/model.js';
import type { Span } from '../../../text/readers/passage.js';
import type { FlatText } from './flatten.js';

/** One side of an edit. */
interface EditSide {
  flat: FlatText;
  span: Span;
  words: Word[];
  /** The keys of the substantive words that the other side lacks. */
  extra: string[];
}

const MIN_SENTENCE_WORDS = 3;
const BOILERPLATE =
  /\b(?:sign(?:ed|ing|atures?)?|witness|executed|document ends|left blank|generated|printed|^copyright|copyright \d+|this page|table of contents)\b/;
/** This matches the number of a list item or a footnote. */
const ITEM_NUMBER = /^(?:\d{1,2}(?:\.\d{1,2})*|[a-z]|[ivx]+)$/;

const UNIT = /^(?:(?:hour|day|week|month|year)s?|business|calendar|working|percent|%)$/;

/**
 * Returns the edits that formats do not explain. `hasPageLayout` means that the second copy is a PDF, whose tables are
 * read in another order and cut at every page.
 */
export function removeFormatNoise(
  edits: readonly WordEdit[],
  a: FlatText,
  b: FlatText,
  hasPageLayout: boolean,
): WordEdit[] {
  const all = edits.map((edit) => ({ edit, sides: toEditSides(edit, a, b) }));
  const significant = new Set(all.filter(({ sides }) => !isFormatNoise(...sides)));
  // Footnotes and table cells may be at another position in the other copy.
  const movable = all.filter(
    (each) => significant.has(each) || each.sides.some(({ words }) => endsSentence(words.at(-1))),
  );
  const [lost, gained] = [
    movable.flatMap(({ sides }) => sides[0].extra),
    movable.flatMap(({ sides }) => sides[1].extra),
  ];
  const [missing, added] = [new Set(subtractItems(lost, gained)), new Set(subtractItems(gained, lost))];
  return [...significant].flatMap(({ edit, sides: [was, is] }) => {
    // Replacing "60" with "30" in one place and "30" with "60" in another is not a move.
    const exchanged = was.extra.length === is.extra.length && was.extra.length <= 2;
    const unmatched = [
      ...dropFootnoteNumber(was, is).filter((key) => missing.has(key)),
      ...dropFootnoteNumber(is, was).filter((key) => added.has(key)),
    ];
    const inTable =
      hasPageLayout &&
      sliceWords(a.words, { start: was.span.start - 1, end: was.span.end + 1 }).some((word) =>
        a.cells.has(word),
      );
    // A narrow column breaks words anywhere.
    const broken =
      inTable &&
      is.extra.some((key) => /\p{L}/u.test(key) && was.words.some((word) => word.key.includes(key)));
    return (exchanged && !broken) || unmatched.some((key) => !inTable || /\d/.test(key) || NEGATIONS.has(key))
      ? [edit]
      : [];
  });
}

/** Returns the extra words without a footnote's leading number, which one copy may have and the other lack. */
function dropFootnoteNumber({ words: [first], extra }: EditSide, other: EditSide): string[] {
  const startsWithNumber =
    first &&
    first.key === extra[0] &&
    ITEM_NUMBER.test(first.key) &&
    extra.length > 1 &&
    other.extra.length === 0;
  return extra.slice(startsWithNumber ? 1 : 0);
}

export function listWordKeys(words: readonly Word[]): string[] {
  return words.filter(isWord).map(({ key }) => key);
}

function toEditSides({ removed, added }: WordEdit, a: FlatText, b: FlatText): [EditSide, EditSide] {
  const [removedWords, addedWords] = [sliceWords(a.words, removed), sliceWords(b.words, added)];
  const createSide = (flat: FlatText, span: Span, words: Word[], others: readonly Word[]): EditSide => {
    const substantive = words.filter((word) => isSubstantive(word) && !flat.wildcards.has(word));
    return { flat, span, words, extra: subtractItems(listWordKeys(substantive), listWordKeys(others)) };
  };
  return [createSide(a, removed, removedWords, addedWords), createSide(b, added, addedWords, removedWords)];
}

function isFormatNoise(a: EditSide, b: EditSide): boolean {
  // The letters are the same if a word was only broken at the end of a line.
  if (listWordKeys(a.words).join('') === listWordKeys(b.words).join('')) return !hasDifferentSymbols(a, b);
  if (fillsWildcard(a, b) || fillsWildcard(b, a)) return true;
  const atEdge =
    (a.span.start === 0 && b.span.start === 0) ||
    [a, b].some(({ span, flat }) => span.end >= flat.words.length - 1);
  // A short change to the first or last words of the text is not a title or a signature.
  const reworded =
    a.extra.length > 0 &&
    b.extra.length > 0 &&
    [a, b].every(
      ({ words, flat, span }) =>
        words.length <= 3 &&
        [...words, flat.words[span.start - 1]].some((word) => /^[\p{Ll}\d]/u.test(word?.text ?? '')),
    );
  if (atEdge && !reworded && !containsProvision(a, b.flat) && !containsProvision(b, a.flat)) return true;
  return (
    (a.extra.length === 0 && addsOnlyDecoration(b, a)) || (b.extra.length === 0 && addsOnlyDecoration(a, b))
  );
}

function hasDifferentSymbols(a: EditSide, b: EditSide): boolean {
  const listSymbols = ({ words }: EditSide): string =>
    words.flatMap(({ key }) => (/^[\p{Sc}%]$/u.test(key) ? key : [])).join('');
  return listSymbols(a) !== listSymbols(b);
}

/** Tells whether one side fills in a blank or a reference of the other. Anything short of several sentences does. */
function fillsWildcard(filling: EditSide, { flat, words, extra }: EditSide): boolean {
  const sentences = filling.words.filter(isSubstantive).slice(0, -1).filter(endsSentence).length;
  return extra.length === 0 && words.some((word) => flat.wildcards.has(word)) && sentences < 2;
}

/** Tells whether one side adds only a heading, a number, or something that the other has outside its body. */
function addsOnlyDecoration({ flat, span, words, extra }: EditSide, other: EditSide): boolean {
  if (
    extra.length === 0 ||
    words.every((word) => !isWord(word) || !isSubstantive(word) || flat.headings.has(word))
  ) {
    return true;
  }
  if (extra.length > 2 && extra.every((key) => other.flat.outsideKeys.has(key))) return true;
  return (
    listWordKeys(other.words).length === 0 &&
    extra.every((key) => ITEM_NUMBER.test(key)) &&
    !UNIT.test(flat.words[span.end]?.key ?? '') &&
    !words.some(({ key }) => /[\p{Sc}%]/u.test(key))
  );
}

/** Tells whether words at either end of the text hold a sentence, beyond a title page or a signature block. */
function containsProvision({ flat, words }: EditSide, other: FlatText): boolean {
  const body = words.filter((word) => !flat.headings.has(word));
  const ends = body.flatMap((word, at) => (endsSentence(word) || at === body.length - 1 ? [at + 1] : []));
  return ends.some((end, at) => {
    const sentence = body.slice(ends[at - 1] ?? 0, end);
    const [keys, lowerCaseWords] = [
      listWordKeys(sentence),
      sentence.filter(({ text }) => /^\p{Ll}/u.test(text)),
    ];
    const isUpperCaseSentence =
      keys.length >= 2 * MIN_SENTENCE_WORDS &&
      endsSentence(sentence.at(-1)) &&
      sentence.every(({ text }) => !/\p{Ll}/u.test(text));
    return (
      (lowerCaseWords.length >= MIN_SENTENCE_WORDS || isUpperCaseSentence) &&
      !BOILERPLATE.test(keys.join(' ')) &&
      !keys.every((key) => other.outsideKeys.has(key))
    );
  });
}
