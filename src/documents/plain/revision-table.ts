import { findDates } from '../../notation/date/find.js';
import { readWrittenDate } from '../../notation/date/read.js';
import { parseVersion, WHOLE_VERSION } from '../../notation/version/number.js';
import { numbered } from '../../notation/version/scheme.js';
import { compareText, groupBy } from '../../shared/collections.js';
import type { Block } from '../../text/readers/content.js';
import { VERSION_WORD } from './labels.js';
import { isHistoryHeading, isInLink, toStatement, type Line } from './lines.js';
import type { DateStatement, GetLanguage, VersionStatement } from './model.js';

interface Table {
  heading: string;
  /** The cells that head the columns. */
  header: Block[];
  cells: Block[];
}

const VERSION_COLUMN = new RegExp(
  `^(?:document |policy )?(?:${VERSION_WORD})(?: ?(?:no\\.?|number|#))?$`,
  'iu',
);
const DATE_COLUMN = /\b(?:date|effective|adopted|approved|published|updated)\b/i;
const CHANGE_COLUMN = /\b(?:changes?|description|summary|notes?|comments?|author|ballot|details)\b/i;
/** A table with such a column lists the versions of a product. */
const PRODUCT_COLUMN = /support|end of|\beol\b|compatib|download|deprecat/i;

/** Finds the newest row of the table in which a text lists its own revisions. `stated` are its other versions. */
export function findNewestRevision(
  blocks: readonly Block[],
  stated: readonly VersionStatement[],
  getLanguage: GetLanguage,
): { version?: VersionStatement; date?: DateStatement; cells?: Block[] } {
  // A table of dates and changes that opens or closes a text needs no heading.
  const outermost = new Set([...blocks.slice(0, 3), ...blocks.slice(-3)]);
  for (const { heading, header, cells } of listTables(blocks)) {
    const findColumn = (label: RegExp): Block[] => {
      const column = header.findLast(({ passage }) => label.test(passage.text.trim()))?.cell?.column;
      return cells.filter(({ cell }) => cell?.column === column);
    };
    const [versionCells, dateCells] = [findColumn(VERSION_COLUMN), findColumn(DATE_COLUMN)];
    // One row at the very top describes this edition, and is rewritten for the next.
    const isMasthead = heading === '' && new Set(cells.map(({ cell }) => cell?.row)).size === 1;
    if (isMasthead || findColumn(PRODUCT_COLUMN).length > 0) continue;
    const versions = versionCells.flatMap((block) => {
      const text = block.passage.text.trim();
      const edition = WHOLE_VERSION.test(text) ? parseVersion(text) : undefined;
      return edition ? [{ block, edition }] : [];
    });
    const listsOwnVersion =
      (dateCells.length > 0 || findColumn(CHANGE_COLUMN).length > 0) &&
      stated.some(({ text }) => versions.some(({ edition }) => numbered.equals(edition, parseVersion(text))));
    const listsOwnDates =
      (versions.length === 0 || dateCells.length > 0) &&
      findColumn(CHANGE_COLUMN).length > 0 &&
      [...header, ...cells].some((cell) => outermost.has(cell));
    if (!listsOwnVersion && !listsOwnDates && !isHistoryHeading(heading)) continue;

    const newest = versions.sort((a, b) => numbered.compare(a.edition, b.edition)).at(-1)?.block;
    const date = findLatestDate(
      dateCells
        .filter(({ cell }) => !newest || cell?.row === newest.cell?.row)
        .map((block) => ({ block, start: 0, text: block.passage.text.slice(0, 80) })),
      getLanguage,
    );
    if (newest ?? date) return { version: newest && toCellStatement(newest), date, cells };
  }
  return {};
}

function toCellStatement(block: Block): VersionStatement {
  const { text } = block.passage;
  return toStatement(
    { block, start: 0 },
    { start: text.search(/\S/), end: text.trimEnd().length },
    'revision table',
  );
}

/** Finds the latest date in the entries of a list of revisions. Outside a table, a linked one is another edition's. */
export function findLatestDate(
  lines: readonly Pick<Line, 'block' | 'start' | 'text'>[],
  getLanguage: GetLanguage,
): DateStatement | undefined {
  const latest = lines
    .flatMap((line) =>
      findDates(line.text, getLanguage()).map((date) => ({
        line,
        date,
        iso: readWrittenDate(date).iso ?? '',
      })),
    )
    .filter(({ line, date, iso }) => line.block.cell !== undefined || (iso !== '' && !isInLink(line, date)))
    .sort((a, b) => compareText(a.iso, b.iso))
    .at(-1);
  return latest && { ...toStatement(latest.line, latest.date, 'revision table'), kind: 'logged' };
}

function listTables(blocks: readonly Block[]): Table[] {
  const runs: { heading: string; cells: Block[] }[] = [];
  let [heading, inTable] = ['', false];
  for (const block of blocks) {
    if (block.cell && !inTable) runs.push({ heading, cells: [] });
    if (block.cell) runs.at(-1)?.cells.push(block);
    else if (block.level !== undefined || isHistoryHeading(block.passage.text)) heading = block.passage.text;
    inTable = block.cell !== undefined;
  }
  return runs.map(({ heading, cells }) => {
    const [header = []] = groupBy(cells, ({ cell }) => cell?.row).values();
    return { heading, header, cells: cells.slice(header.length) };
  });
}
