// This module finds the column that a cell is under when its row has merged or missing cells.

import { findLastAtMost } from '../../../shared/collections.js';
import { getXmlText, getXmlValue, listXmlDescendants, type XmlElement } from './xml.js';

/** Lists the cells of a row, each with its column. */
export type CellLister = (row: XmlElement) => (readonly [column: number, cell: XmlElement])[];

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
    .map((row) => listGridPositions(row).slice(0, countUsedCells(row)))
    .reduce((fullest, row) => (row.length > fullest.length ? row : fullest), []);
  return (row) => {
    const [cells, positions] = [listStoredCells(row), listGridPositions(row)];
    let column = -1;
    return cells.map(([at, cell]) => {
      const under = findLastAtMost(columns, positions[at] ?? 0, Number);
      column = Math.max(column + 1, under);
      return [column, cell];
    });
  };
}

/** Counts the cells up to the last one with content, since some programs fill a short row with empty cells. */
function countUsedCells(row: XmlElement): number {
  const hasContent = (cell: XmlElement): boolean =>
    getXmlText(cell).trim() !== '' ||
    listXmlDescendants(cell, 'sym', 'symEx', 'drawing', 'pict', 'object', 'ffData').length > 0;
  return listStoredCells(row).findLastIndex(([, cell]) => hasContent(cell)) + 1;
}

function listGridPositions(row: XmlElement): number[] {
  let position = Number(getXmlValue(row, 'trPr', 'gridBefore')) || 0;
  return listStoredCells(row).map(([, wrapped]) => {
    const cell = wrapped.name === 'tc' ? wrapped : listXmlDescendants(wrapped, 'tc')[0];
    const start = position;
    position += Number(getXmlValue(cell, 'tcPr', 'gridSpan')) || 1;
    return start;
  });
}
