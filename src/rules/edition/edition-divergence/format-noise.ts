// The edits between two copies that come from their formats, and not from what they say.

import { subtractItems } from '../../../shared/collections.js';
import { isSubstance } from '../../../text/meaning/phrasing.js';
import { NEGATIONS } from '../../../text/meaning/vocabulary.js';
import { endsSentence, isWord, type Word } from '../../../text/prose/model.js';
import type { Span } from '../../../text/readers/passage.js';
import { sliceWords, type WordEdit } from '../../../text/diff/edits.js';
import type { Run } from './flatten.js';

/** One side of an edit. */
interface Piece {
  run: Run;
  span: Span;
  words: Word[];
  /** The words of substance that the other side lacks. */
  extra: string[];
}

const MIN_SENTENCE = 3;
const FRAME =
  /\b(?:sign(?:ed|ing|atures?)?|witness|executed|document ends|left blank|generated|printed|^copyright|copyright \d+|this page|table of contents)\b/;
/** The number of an item or a footnote. */
const MARK = /^(?:\d{1,2}(?:\.\d{1,2})*|[a-z]|[ivx]+)$/;

const UNIT = /^(?:(?:hour|day|week|month|year)s?|business|calendar|working|percent|%)$/;

/** `laidOut` says that the later copy is a PDF, whose tables are read in another order and cut at every page. */
export function withoutNoise(edits: readonly WordEdit[], a: Run, b: Run, laidOut: boolean): WordEdit[] {
  const all = edits.map((edit) => ({ edit, pieces: piecesOf(edit, a, b) }));
  const telling = new Set(all.filter(({ pieces }) => !isOfFormat(...pieces)));
  // Footnotes and table cells stand elsewhere in the other copy.
  const movable = all.filter(
    (each) => telling.has(each) || each.pieces.some(({ words }) => endsSentence(words.at(-1))),
  );
  const [lost, gained] = [
    movable.flatMap(({ pieces }) => pieces[0].extra),
    movable.flatMap(({ pieces }) => pieces[1].extra),
  ];
  const [missing, added] = [new Set(subtractItems(lost, gained)), new Set(subtractItems(gained, lost))];
  return [...telling].flatMap(({ edit, pieces: [was, is] }) => {
    // "30" for "60" here and "60" for "30" there is no move.
    const exchanged = was.extra.length === is.extra.length && was.extra.length <= 2;
    const unmatched = [
      ...withoutMark(was, is).filter((key) => missing.has(key)),
      ...withoutMark(is, was).filter((key) => added.has(key)),
    ];
    const inTable =
      laidOut &&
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

/** A footnote begins with its number in one copy, and not in the other. */
function withoutMark({ words: [first], extra }: Piece, other: Piece): string[] {
  const marked =
    first && first.key === extra[0] && MARK.test(first.key) && extra.length > 1 && other.extra.length === 0;
  return extra.slice(marked ? 1 : 0);
}

export function keysOf(words: readonly Word[]): string[] {
  return words.filter(isWord).map(({ key }) => key);
}

function piecesOf({ removed, added }: WordEdit, a: Run, b: Run): [Piece, Piece] {
  const [gone, come] = [sliceWords(a.words, removed), sliceWords(b.words, added)];
  const piece = (run: Run, span: Span, words: Word[], others: readonly Word[]): Piece => {
    const firm = words.filter((word) => isSubstance(word) && !run.open.has(word));
    return { run, span, words, extra: subtractItems(keysOf(firm), keysOf(others)) };
  };
  return [piece(a, removed, gone, come), piece(b, added, come, gone)];
}

function isOfFormat(a: Piece, b: Piece): boolean {
  // A word that is broken at the end of a line.
  if (keysOf(a.words).join('') === keysOf(b.words).join('')) return !differInSigns(a, b);
  if (fills(a, b) || fills(b, a)) return true;
  const atEdge =
    (a.span.start === 0 && b.span.start === 0) ||
    [a, b].some(({ span, run }) => span.end >= run.words.length - 1);
  // A short change to the first or last words of the text is not a title or a signature.
  const reworded =
    a.extra.length > 0 &&
    b.extra.length > 0 &&
    [a, b].every(
      ({ words, run, span }) =>
        words.length <= 3 &&
        [...words, run.words[span.start - 1]].some((word) => /^[\p{Ll}\d]/u.test(word?.text ?? '')),
    );
  if (atEdge && !reworded && !provides(a, b.run) && !provides(b, a.run)) return true;
  return (a.extra.length === 0 && isTrimming(b, a)) || (b.extra.length === 0 && isTrimming(a, b));
}

function differInSigns(a: Piece, b: Piece): boolean {
  const signs = ({ words }: Piece): string =>
    words.flatMap(({ key }) => (/^[\p{Sc}%]$/u.test(key) ? key : [])).join('');
  return signs(a) !== signs(b);
}

/** Whatever stands in the place of a blank or a reference is right, as long as it is not several sentences. */
function fills(filling: Piece, { run, words, extra }: Piece): boolean {
  const sentences = filling.words.filter(isSubstance).slice(0, -1).filter(endsSentence).length;
  return extra.length === 0 && words.some((word) => run.open.has(word)) && sentences < 2;
}

/** Whether all that one side adds is a heading, a number, or something that the other has outside its text. */
function isTrimming({ run, span, words, extra }: Piece, other: Piece): boolean {
  if (
    extra.length === 0 ||
    words.every((word) => !isWord(word) || !isSubstance(word) || run.headings.has(word))
  ) {
    return true;
  }
  if (extra.length > 2 && extra.every((key) => other.run.aside.has(key))) return true;
  return (
    keysOf(other.words).length === 0 &&
    extra.every((key) => MARK.test(key)) &&
    !UNIT.test(run.words[span.end]?.key ?? '') &&
    !words.some(({ key }) => /[\p{Sc}%]/u.test(key))
  );
}

/** Whether words before or after the text hold a sentence, and are more than a title page or a signature block. */
function provides({ run, words }: Piece, other: Run): boolean {
  const body = words.filter((word) => !run.headings.has(word));
  const ends = body.flatMap((word, at) => (endsSentence(word) || at === body.length - 1 ? [at + 1] : []));
  return ends.some((end, at) => {
    const sentence = body.slice(ends[at - 1] ?? 0, end);
    const [keys, plain] = [keysOf(sentence), sentence.filter(({ text }) => /^\p{Ll}/u.test(text))];
    const shouted =
      keys.length >= 2 * MIN_SENTENCE &&
      endsSentence(sentence.at(-1)) &&
      sentence.every(({ text }) => !/\p{Ll}/u.test(text));
    return (
      (plain.length >= MIN_SENTENCE || shouted) &&
      !FRAME.test(keys.join(' ')) &&
      !keys.every((key) => other.aside.has(key))
    );
  });
}
