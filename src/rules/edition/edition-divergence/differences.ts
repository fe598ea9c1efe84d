// This module finds how two copies of one edition differ in meaning. Formats break paragraphs and pages in their own
// ways, so each copy is compared as one sequence of words.

import type { Location, Region } from '../../../shared/finding.js';
import type { AlignmentSide } from '../../../text/diff/alignment.js';
import { diffWords, sliceWords, type WordEdit } from '../../../text/diff/edits.js';
import { createMeaningContext } from '../../../text/meaning/context.js';
import { findShiftsInEdits } from '../../../text/meaning/edit-shifts.js';
import { isEnglish } from '../../../text/meaning/language.js';
import type { Shift } from '../../../text/meaning/model.js';
import type { Prose, Word } from '../../../text/prose/model.js';
import { flattenRendition, type FlatText, type Rendition } from './flatten.js';
import { listWordKeys, removeFormatNoise } from './format-noise.js';

/** A difference between two copies, with its place in the source too. */
export type CopyShift = Shift & { origin?: Location['region'] };

/** This many words on each side of an edit are read with it, so that "thirty (30) days" is seen whole. */
const CONTEXT_WORDS = 12;

export function findCopyDifferences(
  source: Rendition,
  copy: Rendition,
  editionNames: readonly string[],
): CopyShift[] {
  const hasPdf = [source, copy].some(({ parsed }) => parsed.format.hasGuessedStructure);
  const [a, b] = [flattenRendition(source, hasPdf), flattenRendition(copy, hasPdf)];
  const [sourceKeys, copyKeys] = [listWordKeys(a.words), listWordKeys(b.words)];
  // A translation under the same name is not compared, and neither is a page that only links to the text.
  const [shorter, length, longerLength] =
    sourceKeys.length < copyKeys.length
      ? [source, sourceKeys.length, copyKeys.length]
      : [copy, copyKeys.length, sourceKeys.length];
  if (
    length < 0.1 * longerLength
      ? !shorter.parsed.format.isTranscribed
      : isEnglish(sourceKeys) !== isEnglish(copyKeys)
  ) {
    return [];
  }

  const setting = createMeaningContext(source.prose, copy.prose, editionNames);
  const edits = diffWords(a.words, b.words);
  const significantEdits = new Set(
    removeFormatNoise(edits, a, b, copy.parsed.format.hasGuessedStructure ?? false),
  );
  const shifts = edits.flatMap((edit) => {
    const { removed, added } = edit;
    const [was, is] = [sliceWithContext(a, removed), sliceWithContext(b, added)];
    const step = { before: was.side, after: is.side, edits: [], moved: false };
    const found =
      findChangedTarget(edit, a, b) ??
      (significantEdits.has(edit)
        ? findShiftsInEdits(step, [{ removed: was.span, added: is.span }], setting)
        : []);
    return found.map(({ at, ...shift }) => ({
      ...shift,
      region: locateWords(at, copy.prose),
      origin: locateWords(
        sliceWords(a.words, {
          start: removed.start - Number(removed.start === removed.end),
          end: removed.end,
        }),
        source.prose,
      ),
    }));
  });
  // "Thirty (30)" for "sixty (60)" is two edits, and one difference.
  const toKey = (shift: (typeof shifts)[number] | undefined): string =>
    JSON.stringify([shift?.removed, shift?.added, shift?.region?.line]);
  return shifts.filter((shift, at) => toKey(shift) !== toKey(shifts[at - 1]));
}

/**
 * Detects a changed section reference or email address. A correction may fix either, but copies of one edition must
 * agree on both.
 */
function findChangedTarget(
  { removed, added }: WordEdit,
  a: FlatText,
  b: FlatText,
): ReturnType<typeof findShiftsInEdits> | undefined {
  const [was, is] = [a.words[removed.start], b.words[added.start]];
  if (!was || !is) return undefined;
  const [x, y] = [a.references.get(was), b.references.get(is)];
  const shift = (from: string, to: string): ReturnType<typeof findShiftsInEdits> => [
    { kind: 'link', removed: from, added: to, at: [is] },
  ];
  if (x && y && x.numbers !== y.numbers) return shift(x.text, y.text);
  const areEmailAddresses = [was, is].every(({ text }) => /^[^@/]+@[^@/]+\.\p{L}{2,}$/u.test(text));
  return areEmailAddresses && !was.key.includes(is.key) && !is.key.includes(was.key)
    ? shift(was.text, is.text)
    : undefined;
}

function sliceWithContext(
  { words }: FlatText,
  { start, end }: WordEdit['added'],
): { side: AlignmentSide; span: WordEdit['added'] } {
  const from = Math.max(0, start - CONTEXT_WORDS);
  const near = words.slice(from, end + CONTEXT_WORDS);
  return {
    side: { paragraphs: [{ kind: 'text', depth: 0, words: near }], words: near },
    span: { start: start - from, end: end - from },
  };
}

function locateWords(words: readonly Word[], { locate }: Prose): Region | undefined {
  const [first] = words;
  return first && locate({ start: first.start, end: Math.max(first.end, words.at(-1)?.end ?? 0) });
}
