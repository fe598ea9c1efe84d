import { endsSentence, type Word } from '../prose/model.js';
import type { Span } from '../readers/passage.js';
import { findCommonSubsequence, listGaps } from './sequences.js';

/** A range of the earlier words, and the range of the later words that replaces it. Either may be empty. */
export interface WordEdit {
  removed: Span;
  added: Span;
}

const ANCHOR_LENGTH = 4;
const MAX_TRIVIAL_GAP = 3;

/** Returns the edits that turn one list of words into another, grouped as a person would mark them. */
export function diffWords(before: readonly Word[], after: readonly Word[]): WordEdit[] {
  if (before.length === after.length && before.every(({ key }, at) => key === after[at]?.key)) return [];
  const keys = (words: readonly Word[]): string[] => words.map(({ key }) => key);
  const common = findCommonSubsequence(keys(before), keys(after), ANCHOR_LENGTH);
  const edits: WordEdit[] = [];
  for (let edit of listGaps(common, [before.length, after.length])) {
    for (let last = edits.at(-1); last && hasTrivialGap(last, edit); last = edits.at(-1)) {
      edits.pop();
      edit = mergeWordEdits(last, edit);
    }
    edits.push(edit);
  }
  return edits.map((edit, index) => shiftToSentenceStart(edit, edits[index - 1], before, after));
}

/** Groups the edits that are at most `distance` words apart. */
export function groupNearbyEdits(
  edits: readonly WordEdit[],
  distance: number,
): { merged: WordEdit; parts: WordEdit[] }[] {
  const groups: { merged: WordEdit; parts: WordEdit[] }[] = [];
  for (const edit of edits) {
    const last = groups.at(-1);
    if (last && edit.removed.start - last.merged.removed.end <= distance) {
      last.merged = mergeWordEdits(last.merged, edit);
      last.parts.push(edit);
    } else groups.push({ merged: edit, parts: [edit] });
  }
  return groups;
}

function mergeWordEdits(first: WordEdit, last: WordEdit): WordEdit {
  return {
    removed: { start: first.removed.start, end: last.removed.end },
    added: { start: first.added.start, end: last.added.end },
  };
}

export function sliceWords<Item>(words: readonly Item[], { start, end }: Span): Item[] {
  return words.slice(Math.max(0, start), end);
}

/** Tells whether two edits are separated only by words that match by chance, such as a "the" or a comma. */
function hasTrivialGap(first: WordEdit, second: WordEdit): boolean {
  const size = ({ removed, added }: WordEdit): number =>
    Math.max(removed.end - removed.start, added.end - added.start);
  const gap = second.removed.start - first.removed.end;
  return gap <= MAX_TRIVIAL_GAP && gap < Math.min(size(first), size(second));
}

/**
 * Shifts an insertion or deletion back to the start of a sentence if that is equivalent: "You must [pay. You must]
 * leave" becomes "[You must pay.] You must leave".
 */
function shiftToSentenceStart(
  edit: WordEdit,
  previous: WordEdit | undefined,
  before: readonly Word[],
  after: readonly Word[],
): WordEdit {
  const { removed, added } = edit;
  if (removed.start < removed.end && added.start < added.end) return edit;
  const [words, { start, end }] = added.start < added.end ? [after, added] : [before, removed];
  const room = removed.start - (previous ? previous.removed.end + 1 : 0);
  for (let back = 0; back <= Math.min(room, end - start); back++) {
    if (start === back || endsSentence(words[start - back - 1])) {
      const moved = (span: Span): Span => ({ start: span.start - back, end: span.end - back });
      return { removed: moved(removed), added: moved(added) };
    }
    if (words[start - back - 1]?.key !== words[end - back - 1]?.key) break;
  }
  return edit;
}
