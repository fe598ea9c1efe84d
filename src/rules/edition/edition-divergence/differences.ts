// How two copies of one edition differ in meaning. Formats break paragraphs and pages in their own ways,
// so each copy is compared as one run of words.

import type { Location, Region } from '../../../shared/finding.js';
import type { AlignmentSide } from '../../../text/diff/alignment.js';
import { diffWords, sliceWords, type WordEdit } from '../../../text/diff/edits.js';
import { settingOf } from '../../../text/meaning/assess.js';
import { isEnglish } from '../../../text/meaning/language.js';
import type { Shift } from '../../../text/meaning/model.js';
import { ofEdits } from '../../../text/meaning/passages.js';
import type { Prose, Word } from '../../../text/prose/model.js';
import { runOf, type Rendition, type Run } from './flatten.js';
import { keysOf, withoutNoise } from './format-noise.js';

/** A difference between two copies, with its place in the source too. */
export type CopyShift = Shift & { origin?: Location['region'] };

/** Words around an edit that are read with it, so that "thirty (30) days" is seen whole. */
const CONTEXT = 12;

export function differences(
  source: Rendition,
  copy: Rendition,
  editionNames: readonly string[],
): CopyShift[] {
  const [a, b] = [runOf(source), runOf(copy)];
  const [x, y] = [keysOf(a.words), keysOf(b.words)];
  // A translation under the same name, or a page that only leads to the text.
  const [shorter, length, whole] =
    x.length < y.length ? [source, x.length, y.length] : [copy, y.length, x.length];
  if (length < 0.1 * whole ? !shorter.parsed.format.isTranscribed : isEnglish(x) !== isEnglish(y)) {
    return [];
  }

  const setting = settingOf(source.prose, copy.prose, editionNames);
  const edits = diffWords(a.words, b.words);
  const telling = new Set(withoutNoise(edits, a, b, copy.parsed.format.hasGuessedStructure ?? false));
  const shifts = edits.flatMap((edit) => {
    const { removed, added } = edit;
    const [was, is] = [around(a, removed), around(b, added)];
    const step = { before: was.side, after: is.side, edits: [], moved: false };
    const found =
      misdirected(edit, a, b) ??
      (telling.has(edit) ? ofEdits(step, [{ removed: was.span, added: is.span }], setting) : []);
    return found.map(({ at, ...shift }) => ({
      ...shift,
      region: regionOf(at, copy.prose),
      origin: regionOf(
        sliceWords(a.words, {
          start: removed.start - Number(removed.start === removed.end),
          end: removed.end,
        }),
        source.prose,
      ),
    }));
  });
  // "Thirty (30)" for "sixty (60)" is two edits, and one difference.
  const said = (shift: (typeof shifts)[number] | undefined): string =>
    JSON.stringify([shift?.removed, shift?.added, shift?.region?.line]);
  return shifts.filter((shift, at) => said(shift) !== said(shifts[at - 1]));
}

/** A correction may mend a reference or a mail address, but copies of one edition must agree in both. */
function misdirected({ removed, added }: WordEdit, a: Run, b: Run): ReturnType<typeof ofEdits> | undefined {
  const [was, is] = [a.words[removed.start], b.words[added.start]];
  if (!was || !is) return undefined;
  const [x, y] = [a.cited.get(was), b.cited.get(is)];
  const shift = (from: string, to: string): ReturnType<typeof ofEdits> => [
    { kind: 'link', removed: from, added: to, at: [is] },
  ];
  if (x && y && x.numbers !== y.numbers) return shift(x.text, y.text);
  const mail = [was, is].every(({ text }) => /^[^@/]+@[^@/]+\.\p{L}{2,}$/u.test(text));
  return mail && !was.key.includes(is.key) && !is.key.includes(was.key)
    ? shift(was.text, is.text)
    : undefined;
}

function around(
  { words }: Run,
  { start, end }: WordEdit['added'],
): { side: AlignmentSide; span: WordEdit['added'] } {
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
