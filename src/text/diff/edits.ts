import { endsSentence, type Word } from '../prose/model.js';
import type { Span } from '../readers/passage.js';
import { inCommon, type Pair } from './sequences.js';

/** A stretch of the earlier words, and the stretch of the later ones that takes its place. Either may be empty. */
export interface Edit {
  removed: Span;
  added: Span;
}

const LANDMARK = 4;
const MAX_STRAY = 3;

/** How one run of words became another, in pieces that a person would mark. */
export function editsBetween(before: readonly Word[], after: readonly Word[]): Edit[] {
  if (before.length === after.length && before.every(({ key }, at) => key === after[at]?.key)) return [];
  const keys = (words: readonly Word[]): string[] => words.map(({ key }) => key);
  const ends: Pair = [before.length, after.length];
  const edits: Edit[] = [];
  let from: Pair = [0, 0];
  for (const [a, b] of [...inCommon(keys(before), keys(after), LANDMARK), ends]) {
    if (a > from[0] || b > from[1]) {
      let edit = { removed: { start: from[0], end: a }, added: { start: from[1], end: b } };
      for (let last = edits.at(-1); last && isStray(last, edit); last = edits.at(-1)) {
        edits.pop();
        edit = joined(last, edit);
      }
      edits.push(edit);
    }
    from = [a + 1, b + 1];
  }
  return edits.map((edit, index) => atSentence(edit, edits[index - 1], before, after));
}

export function joined(first: Edit, last: Edit): Edit {
  return {
    removed: { start: first.removed.start, end: last.removed.end },
    added: { start: first.added.start, end: last.added.end },
  };
}

export function wordsIn<Item>(words: readonly Item[], { start, end }: Span): Item[] {
  return words.slice(Math.max(0, start), end);
}

/** A "the" or a comma that two different phrases happen to share is no common ground. */
function isStray(first: Edit, second: Edit): boolean {
  const size = ({ removed, added }: Edit): number =>
    Math.max(removed.end - removed.start, added.end - added.start);
  const gap = second.removed.start - first.removed.end;
  return gap <= MAX_STRAY && gap < Math.min(size(first), size(second));
}

/** "You must [pay. You must] leave" is the same insertion as "[You must pay.] You must leave". */
function atSentence(
  edit: Edit,
  previous: Edit | undefined,
  before: readonly Word[],
  after: readonly Word[],
): Edit {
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
