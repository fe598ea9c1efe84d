// How two copies of one edition differ in meaning. Formats break paragraphs and pages in their own ways,
// so each copy is compared as one run of words.

import { without } from '../collections.js';
import type { Divergence } from '../documents/model.js';
import type { Edition } from '../edition/code.js';
import type { Region } from '../finding.js';
import { settingOf } from '../meaning/assess.js';
import { isEnglish } from '../meaning/language.js';
import { ofEdits } from '../meaning/passages.js';
import { endsSentence, isWord, type Prose, type Word } from '../prose/model.js';
import type { Side } from '../redline/alignment.js';
import { editsBetween, wordsIn, type Edit } from '../redline/edits.js';
import { runOf, type Rendition, type Run } from './rendition.js';

/** Words around an edit that are read with it, so that "thirty (30) days" is seen whole. */
const CONTEXT = 12;
const MIN_SENTENCE = 4;
const SIGNING =
  /\b(?:sign(?:ed|ing|atures?)|witness|executed|document ends|left blank|generated|printed|copyright|table of contents)\b/;

export function differences(source: Rendition, copy: Rendition, edition: Edition): Divergence['shifts'] {
  const [a, b] = [runOf(source), runOf(copy)];
  const [x, y] = [keysOf(a.words), keysOf(b.words)];
  // A translation under the same name, or a page that only leads to the text.
  if (isEnglish(x) !== isEnglish(y) || Math.min(x.length, y.length) < 0.1 * Math.max(x.length, y.length)) {
    return [];
  }

  const setting = settingOf(source.prose, copy.prose, [edition]);
  const edits = unmoved(
    editsBetween(a.words, b.words).filter((edit) => !isOfFormat(edit, a, b)),
    a,
    b,
  );
  return edits.flatMap(({ removed, added }) => {
    const [was, is] = [around(a, removed), around(b, added)];
    const step = { before: was.side, after: is.side, edits: [], moved: false };
    return ofEdits(step, [{ removed: was.span, added: is.span }], setting).map(({ at, ...shift }) => ({
      ...shift,
      region: regionOf(at, copy.prose),
      origin: regionOf(
        wordsIn(a.words, { start: removed.start - Number(removed.start === removed.end), end: removed.end }),
        source.prose,
      ),
    }));
  });
}

function keysOf(words: readonly Word[]): string[] {
  return words.filter(isWord).map(({ key }) => key);
}

function around({ words }: Run, { start, end }: Edit['added']): { side: Side; span: Edit['added'] } {
  const from = Math.max(0, start - CONTEXT);
  const near = words.slice(from, end + CONTEXT);
  return {
    side: { paragraphs: [{ kind: 'text', depth: 0, words: near }], words: near },
    span: { start: start - from, end: end - from },
  };
}

function regionOf(words: readonly Word[], { locate }: Prose): Region | undefined {
  const [first] = words;
  return first && locate({ start: first.start, end: Math.max(first.end, words.at(-1)?.end ?? 0) });
}

/** Whether an edit is only what one format shows and the other does not. */
function isOfFormat({ removed, added }: Edit, a: Run, b: Run): boolean {
  const sides = [
    { run: a, other: b, span: removed, words: wordsIn(a.words, removed) },
    { run: b, other: a, span: added, words: wordsIn(b.words, added) },
  ];
  const own = sides.map(({ run, words }) => words.filter((word) => isWord(word) && !run.open.has(word)));
  const [gone = [], come = []] = own.map(keysOf);
  const [lost, gained] = [without(gone, come), without(come, gone)];
  if (gone.join('') === come.join('')) return true;

  // Whatever stands in the place of a blank or a reference is right, as long as it is brief.
  const filled = sides.some(
    ({ run, words }, at) =>
      words.some((word) => run.open.has(word)) &&
      (at === 0 ? lost : gained).length === 0 &&
      !(own[1 - at] ?? []).slice(0, -1).some(endsSentence),
  );
  if (filled) return true;

  const atEdge =
    sides.every(({ span }) => span.start === 0) ||
    sides.every(({ span, run }) => span.end >= run.words.length - 1);
  const onOneSide = lost.length === 0 || gained.length === 0;
  return sides.every(({ run, other, words }, at) => {
    const extra = at === 0 ? lost : gained;
    const body = words.filter((word) => !run.headings.has(word));
    if (atEdge && !provides(body, other)) return true;
    const shownAside = extra.every((key) => other.aside.has(key)) && (extra.length === 0 || extra.length > 2);
    const mark =
      onOneSide &&
      extra.every((key) => /^(?:\d{1,2}|[a-z]|[ivx]+)$/.test(key)) &&
      !words.some(
        (word, index) =>
          word.key === '%' ||
          /\p{Sc}/u.test(word.key) ||
          (isWord(word) && index > 0 && word.spaced && words.length > 3),
      );
    return (
      extra.length === 0 ||
      (onOneSide &&
        (shownAside ||
          mark ||
          keysOf(body).length === 0 ||
          words.every((word) => !isWord(word) || word.role === 'address')))
    );
  });
}

/** Whether words before or after the text hold a sentence, and are more than a title page or a signature block. */
function provides(words: readonly Word[], other: Run): boolean {
  let sentence: Word[] = [];
  for (const word of words) {
    sentence.push(word);
    if (!endsSentence(word)) continue;
    const keys = keysOf(sentence);
    const plain = sentence.filter(({ text }) => /^\p{Ll}/u.test(text));
    if (
      plain.length >= MIN_SENTENCE - 1 &&
      !SIGNING.test(keys.join(' ')) &&
      !keys.every((key) => other.aside.has(key))
    ) {
      return true;
    }
    sentence = [];
  }
  return false;
}

/** Without the words that stand elsewhere in the other copy, as table cells and footnotes do in a PDF. */
function unmoved(edits: readonly Edit[], a: Run, b: Run): Edit[] {
  const sides = edits.map((edit) => {
    const [gone, come] = [keysOf(wordsIn(a.words, edit.removed)), keysOf(wordsIn(b.words, edit.added))];
    return { edit, lost: without(gone, come), gained: without(come, gone) };
  });
  const [lost, gained] = [sides.flatMap((each) => each.lost), sides.flatMap((each) => each.gained)];
  const [reallyLost, reallyGained] = [new Set(without(lost, gained)), new Set(without(gained, lost))];
  return sides
    .filter((each) => {
      // "30" for "60" here and "60" for "30" there is no move.
      const exchanged = each.lost.length === each.gained.length && each.lost.length <= 2;
      return (
        exchanged ||
        each.lost.some((key) => reallyLost.has(key)) ||
        each.gained.some((key) => reallyGained.has(key))
      );
    })
    .map(({ edit }) => edit);
}
