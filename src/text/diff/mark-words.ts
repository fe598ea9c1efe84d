import { isWord, joinWordTexts, type Paragraph, type Word } from '../prose/model.js';
import type { AlignmentStep } from './alignment.js';
import type { CellPair } from './cells.js';
import { diffWords, sliceWords, type WordEdit } from './edits.js';
import type { RedlineRun, RunStatus } from './model.js';
import { appendToRuns, getSpaceBefore } from './runs.js';

/** The words of one paragraph of a redline. */
export interface MarkedWords {
  paragraph: Paragraph;
  /** The paragraph's own label, or else the number that is typed before it, unless that number has changed. */
  label?: string;
  runs: RedlineRun[];
  counts: Record<RunStatus, number>;
}

interface MarkedWord {
  word: Word;
  status: RunStatus;
  column?: number;
}

/** Tells whether to show the address of a link that has not changed. */
export type AddressFilter = (address: string) => boolean;

/** Marks the later paragraphs of a step, each with its share of the edits, or else the removed paragraph. */
export function markWords(
  step: AlignmentStep,
  cells: readonly CellPair[] | undefined,
  showsAddress?: AddressFilter,
): MarkedWords[] {
  const { before, after, edits } = step;
  const paragraphs = (after.paragraphs.length > 0 ? after : before).paragraphs;
  const shares = cells
    ? [
        cells.flatMap(([a, b], column) =>
          mergeWords(a, b, diffWords(a, b)).map((each) => ({ ...each, column })),
        ),
      ]
    : divideAmongParagraphs(mergeWords(before.words, after.words, edits), paragraphs);
  return paragraphs.map((paragraph, index) => {
    const words = shares[index] ?? [];
    const labelLength = paragraph.label === undefined ? measureTypedLabel(words) : 0;
    const runs: RedlineRun[] = [];
    const counts = { same: 0, added: 0, removed: 0 };
    for (const [at, { word, status, column }] of words.entries()) {
      if (isWord(word)) counts[status]++;
      if (at < labelLength || word.grid) continue;
      const { text, masked = text, role, styles } = word;
      if (role !== 'target') appendToRuns(runs, status, getSpaceBefore(word) + masked, { styles, column });
      else if (status !== 'same' || showsAddress?.(masked)) {
        appendToRuns(runs, status, ` \u27e8${masked}\u27e9`, { column });
      }
    }
    const typed = joinWordTexts(words.slice(0, labelLength).map(({ word }) => word));
    return { paragraph, label: paragraph.label ?? (typed || undefined), runs, counts };
  });
}

/** Lists the later words, with the removed ones before those that replace them. */
function mergeWords(
  before: readonly Word[],
  after: readonly Word[],
  edits: readonly WordEdit[],
): MarkedWord[] {
  const merged: MarkedWord[] = [];
  const take = (status: RunStatus, words: readonly Word[]): void => {
    for (const word of words) merged.push({ word, status });
  };
  let at = 0;
  for (const { removed, added } of edits) {
    take('same', after.slice(at, added.start));
    take('removed', sliceWords(before, removed));
    take('added', sliceWords(after, added));
    at = added.end;
  }
  take('same', after.slice(at));
  return merged;
}

/** Cuts merged words where the later paragraphs end. Words removed there go with those that replace them, if any do. */
function divideAmongParagraphs(
  merged: readonly MarkedWord[],
  paragraphs: readonly Paragraph[],
): MarkedWord[][] {
  let start = 0;
  return paragraphs.map(({ kind, words }, index) => {
    let end = start;
    for (let left = words.length; left > 0 && end < merged.length; end++) {
      if (merged[end]?.status !== 'removed') left--;
    }
    let next = end;
    while (merged[next]?.status === 'removed') next++;
    if (merged[next]?.status !== 'added' || index === paragraphs.length - 1) end = next;
    const share = merged.slice(start, (start = end));
    let column = 0;
    return kind === 'row'
      ? share.map((each) => ({
          ...each,
          column: (column += Number(each.word.grid === 'border' && each.status !== 'removed')),
        }))
      : share;
  });
}

/** Counts the words of the number that a paragraph begins with. A number that was edited stays among the words. */
function measureTypedLabel(words: readonly MarkedWord[]): number {
  const length = Math.max(
    0,
    words.findIndex(({ word }) => word.role !== 'label'),
  );
  const status = words[0]?.status;
  const whole = status === 'same' ? words.slice(0, length) : words;
  return whole.every((each) => each.status === status) ? length : 0;
}
