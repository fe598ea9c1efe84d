// A redline is a flat list of paragraphs and runs. This module gives it the structure that each format lays out.

import { groupBy } from '../../shared/collections.js';
import type { MarkedParagraph, RedlineRun } from '../../text/diff/model.js';
import type { TextStyle } from '../../text/readers/content.js';

/** A paragraph, or the rows of a table. */
export type RedlineBlock<Item = MarkedParagraph> = Item | Item[];

export function groupIntoBlocks<Item extends Pick<MarkedParagraph, 'kind'>>(
  paragraphs: readonly Item[],
): RedlineBlock<Item>[] {
  const blocks: RedlineBlock<Item>[] = [];
  for (const paragraph of paragraphs) {
    const last = blocks.at(-1);
    if (paragraph.kind !== 'row') blocks.push(paragraph);
    else if (Array.isArray(last)) last.push(paragraph);
    else blocks.push([paragraph]);
  }
  return blocks;
}

/** Returns the runs of each cell of each row. Every row gets as many cells as the widest has. */
export function listCells(rows: readonly Pick<MarkedParagraph, 'runs'>[]): RedlineRun[][][] {
  const length = rows.reduce((widest, { runs }) => Math.max(widest, 1 + (runs.at(-1)?.column ?? 0)), 1);
  return rows.map(({ runs }) => {
    const cells = groupBy(runs, ({ column = 0 }) => column);
    return Array.from({ length }, (_, column) => cells.get(column) ?? []);
  });
}

/** Splits the text of a run wherever its styles change. */
export function splitByStyle({ text, styled = [] }: RedlineRun): { text: string; styles: TextStyle[] }[] {
  const pieces = styled.flatMap(({ start, end, styles }, at) => [
    { text: text.slice(styled[at - 1]?.end ?? 0, start), styles: [] },
    { text: text.slice(start, end), styles },
  ]);
  return [...pieces, { text: text.slice(styled.at(-1)?.end ?? 0), styles: [] }].filter(
    (piece) => piece.text !== '',
  );
}
