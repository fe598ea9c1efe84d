// A row is aligned as one paragraph. This module pairs its cells, so that no change reaches across a border.

import type { Word } from '../prose/model.js';
import type { AlignmentSide, AlignmentStep } from './alignment.js';
import { findCommonSubsequence, listGaps } from './sequences.js';

/** The words of one column in a row, before and after. */
export type CellPair = readonly [before: Word[], after: Word[]];

/** A column of the two tables merged, with its index in each table that has it. */
type Column = readonly [before: number | undefined, after: number | undefined];

/**
 * Pairs the cells of each step that is one row on each side that it has. The rows of a table get the same columns, also
 * where one was added or removed.
 */
export function pairCells(steps: readonly AlignmentStep[]): Map<AlignmentStep, CellPair[]> {
  const tables: AlignmentStep[][] = [[]];
  for (const step of steps) {
    const isRow = [step.before, step.after].every((side) => side.paragraphs.length === 0 || isOneRow(side));
    if (isRow) tables.at(-1)?.push(step);
    else if (tables.at(-1)?.length) tables.push([]);
  }
  return new Map(
    tables.flatMap((table) => {
      const rows = table.map(({ before, after }) => [splitRow(before.words), splitRow(after.words)] as const);
      const columns = matchColumns(rows);
      return table.map((step, at) => {
        const [before = [], after = []] = rows[at] ?? [];
        return [
          step,
          columns.map(([a = -1, b = -1]): CellPair => [before[a] ?? [], after[b] ?? []]),
        ] as const;
      });
    }),
  );
}

/** Splits the words of a row into its cells. */
export function splitRow(words: readonly Word[]): Word[][] {
  const cells: Word[][] = words.length > 0 ? [[]] : [];
  for (const word of words) {
    if (word.grid === 'border') cells.push([]);
    else if (!word.grid) cells.at(-1)?.push(word);
  }
  return cells;
}

function isOneRow({ paragraphs: [first, second] }: AlignmentSide): boolean {
  return first?.kind === 'row' && !second;
}

/** Matches the columns by position or, if their number has changed, by the first row that both tables have. */
function matchColumns(rows: readonly (readonly [Word[][], Word[][]])[]): Column[] {
  const measure = (side: 0 | 1): number => rows.reduce((most, row) => Math.max(most, row[side].length), 0);
  const widths = [measure(0), measure(1)] as const;
  const sample =
    widths[0] === widths[1] ? undefined : rows.find((row) => row.every(({ length }) => length > 0));
  const [before = [], after = []] = (sample ?? []).map((cells) =>
    cells.map((words) => words.map(({ key }) => key).join(' ')),
  );
  const same = findCommonSubsequence(before, after, 1);
  const columns: Column[] = [];
  let next = 0;
  for (const { removed, added } of listGaps(same, widths)) {
    for (let pair = same[next]; pair && pair[0] < removed.start; pair = same[++next]) columns.push(pair);
    for (let [a, b] = [removed.start, added.start]; a < removed.end || b < added.end; a++, b++) {
      columns.push([a < removed.end ? a : undefined, b < added.end ? b : undefined]);
    }
  }
  return [...columns, ...same.slice(next)];
}
