// This module finds the column that a cell is under when its row has merged or missing cells.

import { findLastAtMost } from '../../../shared/collections.js';
import { getXmlText, getXmlValue, listXmlDescendants, type XmlElement } from './xml.js';

/** Lists the cells of a row, each with its column. */
export type CellLister = (row: XmlElement) => (readonly [column: number, cell: XmlElement])[];

/** A place in a row, with the line of the table's grid at which it starts. A gap has no cell. */
interface Slot {
  start: number;
  cell?: XmlElement;
}

const WORDLESS_CONTENT = ['sym', 'symEx', 'drawing', 'pict', 'object', 'ffData'];

/** Lists the cells in the order in which they are stored. */
export const listStoredCells: CellLister = (row) => [
  ...row.children.filter(({ name }) => /^(?:tc|sdt|customXml)$/.test(name)).entries(),
];

/**
 * The columns are the cells of the fullest row. The table's own grid would not do, since it has a line wherever any
 * row has an edge, and each program draws it anew.
 */
export function createCellLister(table: XmlElement): CellLister {
  const columns = listXmlDescendants(table, 'tr')
    .map(listSlots)
    // Some programs fill a short row with empty cells.
    .map((slots) => slots.slice(0, slots.findLastIndex(hasContent) + 1))
    .reduce((fullest, slots) => (slots.length > fullest.length ? slots : fullest), []);
  return (row) => {
    let column = -1;
    return listSlots(row).flatMap(({ start, cell }) => {
      column = Math.max(
        column + 1,
        findLastAtMost(columns, start, (each) => each.start),
      );
      return cell ? [[column, cell] as const] : [];
    });
  };
}

function listSlots(row: XmlElement): Slot[] {
  let start = Number(getXmlValue(row, 'trPr', 'gridBefore')) || 0;
  const slots: Slot[] = start > 0 ? [{ start: 0 }] : [];
  for (const [, cell] of listStoredCells(row)) {
    slots.push({ start, cell });
    const unwrapped = cell.name === 'tc' ? cell : listXmlDescendants(cell, 'tc')[0];
    start += Number(getXmlValue(unwrapped, 'tcPr', 'gridSpan')) || 1;
  }
  return slots;
}

function hasContent({ cell }: Slot): boolean {
  return (
    cell !== undefined &&
    (getXmlText(cell).trim() !== '' || listXmlDescendants(cell, ...WORDLESS_CONTENT).length > 0)
  );
}
