// The body of the file holds only the two texts, so that accepting or rejecting all changes leaves exactly one of them.
// Whatever else there is to say is in the page header or in a comment.

import * as docx from 'docx';
import { unzipSync, zipSync } from 'fflate';
import type { Comparison } from '../../documents/versions/comparison-model.js';
import { computeDocxChecksum, PROPERTIES_PART } from '../../linter/docx-authorship.js';
import { CHECKSUM_LEAD, PACKAGE_NAME } from '../../shared/package-info.js';
import { joinList, quote } from '../../shared/strings/phrases.js';
import { escapeControlCharacters } from '../../shared/strings/printable.js';
import type { ParagraphLayout, RedlineRun, RunStatus, TrackedParagraph } from '../../text/diff/model.js';
import { groupIntoBlocks, listCells, splitByStyle } from './blocks.js';
import { describeChangeExtent, formatRedlineTitle, formatReviewAdvice, NOTHING_CHANGED } from './wording.js';

/** Word measures in twentieths of a point, and type in half points. */
const [INDENT, TEXT_WIDTH, BODY_SIZE, SMALL_SIZE] = [567, 9026, 22, 18];
const [MAX_INDENT, MAX_COLUMNS] = [8, 63];
const [BODY_FONT, CODE_FONT] = ['Times New Roman', 'Courier New'];
const HEADINGS = ['Heading1', 'Heading2', 'Heading3', 'Heading4', 'Heading5', 'Heading6'] as const;

interface Revision {
  id: number;
  author: string;
  date: string;
}

/** The tracked changes and comments of one file, whose ids must all differ. */
interface Markup {
  createRevision: () => Revision;
  comments: docx.ICommentOptions[];
}

/** Formats redlines as a Word file with tracked changes. Each document begins on a new page. */
export async function formatRedlineDocx(comparisons: readonly Comparison[]): Promise<Uint8Array> {
  const date = new Date().toISOString().replace(/\.\d+/, '');
  let id = 0;
  const markup: Markup = { createRevision: () => ({ id: id++, author: PACKAGE_NAME, date }), comments: [] };
  const sections = comparisons.map((comparison) =>
    createSection(
      [
        formatRedlineTitle(comparison),
        `${formatReviewAdvice(comparison)} ${describeChangeExtent(comparison)}`,
      ],
      createBody(comparison.tracked ?? [], markup),
    ),
  );
  const headingStyles = HEADINGS.map((_, level) => {
    const run = { bold: true, color: '000000', font: BODY_FONT, size: Math.max(BODY_SIZE, 30 - 3 * level) };
    return [
      `heading${level + 1}`,
      { run, paragraph: { keepNext: true, spacing: { before: 240, after: 120 } } },
    ] as const;
  });
  const file = new docx.Document({
    creator: PACKAGE_NAME,
    lastModifiedBy: PACKAGE_NAME,
    description: CHECKSUM_LEAD,
    features: { trackRevisions: true },
    styles: {
      default: {
        document: { run: { font: BODY_FONT, size: BODY_SIZE }, paragraph: { spacing: { after: 120 } } },
        ...Object.fromEntries(headingStyles),
      },
    },
    comments: { children: markup.comments },
    sections: sections.length > 0 ? sections : [createSection([NOTHING_CHANGED], [])],
  });
  return addChecksum(await docx.Packer.toBuffer(file));
}

function addChecksum(file: Uint8Array): Uint8Array {
  const parts = unzipSync(file);
  const properties = Buffer.from(parts[PROPERTIES_PART] ?? [])
    .toString()
    .replace(CHECKSUM_LEAD, CHECKSUM_LEAD + computeDocxChecksum(Object.entries(parts)));
  return zipSync({ ...parts, [PROPERTIES_PART]: Buffer.from(properties) });
}

function createSection(header: readonly string[], children: docx.FileChild[]): docx.ISectionOptions {
  const small = { size: SMALL_SIZE, color: '5F5B54' };
  const lines = header.map(
    (text, at) =>
      new docx.Paragraph({
        children: [new docx.TextRun({ ...small, text: toXmlText(text), bold: at === 0 })],
      }),
  );
  const page = new docx.TextRun({ ...small, children: [docx.PageNumber.CURRENT] });
  return {
    headers: { default: new docx.Header({ children: lines }) },
    footers: {
      default: new docx.Footer({ children: [new docx.Paragraph({ alignment: 'center', children: [page] })] }),
    },
    // Word needs a last paragraph that is neither tracked nor in a table.
    children: [...children, new docx.Paragraph({})],
  };
}

function createBody(tracked: readonly TrackedParagraph[], markup: Markup): docx.FileChild[] {
  return groupIntoBlocks(tracked.map((each) => ({ ...each, kind: each.layout.kind }))).map((block) =>
    Array.isArray(block) ? createTable(block, markup) : createParagraph(block, markup),
  );
}

function createParagraph(paragraph: TrackedParagraph, markup: Markup): docx.Paragraph {
  const { layout, formerLayout = layout, end, runs } = paragraph;
  const [properties, former] = [toParagraphProperties(layout), toParagraphProperties(formerLayout)];
  const isRestyled = JSON.stringify(properties) !== JSON.stringify(former);
  return new docx.Paragraph({
    ...properties,
    ...(isRestyled && { revision: { ...markup.createRevision(), ...former } }),
    run: trackElement(end, markup),
    children: addComment(createRuns(runs, layout, markup), describeUntracked(paragraph), markup),
  });
}

function toParagraphProperties({
  kind,
  level,
  indent,
  hasLabel,
}: ParagraphLayout): docx.IParagraphPropertiesOptionsBase {
  const left =
    INDENT *
    Math.min(MAX_INDENT, Math.max(indent + Number(kind === 'heading' && hasLabel), Number(hasLabel)));
  return {
    ...(kind === 'heading' && { heading: HEADINGS[Math.min(level, HEADINGS.length - 1)] }),
    ...(left > 0 && { indent: { left, ...(hasLabel && { hanging: INDENT }) } }),
  };
}

function createTable(rows: readonly TrackedParagraph[], markup: Markup): docx.Table {
  // Word opens no wider table, so further cells share the last column.
  const cells = listCells(rows).map((all) =>
    all.length > MAX_COLUMNS
      ? [
          ...all.slice(0, MAX_COLUMNS - 1),
          all.slice(MAX_COLUMNS - 1).flatMap((runs) => [...runs, { status: 'same' as const, text: '\n' }]),
        ]
      : all,
  );
  const [first = []] = cells;
  const createRow = (row: TrackedParagraph, at: number): docx.TableRow =>
    new docx.TableRow({
      ...trackElement(row.end, markup),
      tableHeader: at === 0 ? row.layout.isHeader : undefined,
      children: (cells[at] ?? []).map((runs, column) => {
        const comment = column === 0 ? describeUntracked(row) : '';
        const children = addComment(createRuns(runs, row.layout, markup), comment, markup);
        const run = trackElement(row.end, markup);
        return new docx.TableCell({
          children: [new docx.Paragraph({ spacing: { before: 40, after: 40 }, run, children })],
        });
      }),
    });
  return new docx.Table({
    width: { size: TEXT_WIDTH, type: 'dxa' },
    columnWidths: first.map(() => Math.floor(TEXT_WIDTH / first.length)),
    margins: { left: 80, right: 80 },
    rows: rows.map(createRow),
  });
}

/** Returns the properties that mark a row, or the end of a paragraph, as added or removed. */
function trackElement(
  status: RunStatus,
  { createRevision }: Markup,
): { insertion?: Revision; deletion?: Revision } | undefined {
  return status === 'same'
    ? undefined
    : { [status === 'added' ? 'insertion' : 'deletion']: createRevision() };
}

function createRuns(
  runs: readonly RedlineRun[],
  { isHeader, isListing }: ParagraphLayout,
  { createRevision }: Markup,
): docx.ParagraphChild[] {
  return runs.flatMap((run) =>
    splitByStyle(run).flatMap(({ text, styles }) =>
      text
        .split(/([\t\n])/)
        .filter(Boolean)
        .map((piece) => {
          const options = {
            bold: isHeader ?? (styles.includes('bold') || undefined),
            italics: styles.includes('italic') || undefined,
            ...((isListing ?? styles.includes('code')) && { font: CODE_FONT, size: SMALL_SIZE }),
            // The library would take some words among `children`, such as "CURRENT", for fields.
            ...(piece === '\t'
              ? { children: [new docx.Tab()] }
              : piece === '\n'
                ? { break: 1 }
                : { text: toXmlText(piece) }),
          };
          if (run.status === 'same') return new docx.TextRun(options);
          const Run = run.status === 'added' ? docx.InsertedTextRun : docx.DeletedTextRun;
          return new Run({ ...options, ...createRevision() });
        }),
    ),
  );
}

function addComment(children: docx.ParagraphChild[], text: string, markup: Markup): docx.ParagraphChild[] {
  if (text === '') return children;
  const { id, author, date } = markup.createRevision();
  const body = new docx.Paragraph({ children: [new docx.TextRun({ text: toXmlText(text) })] });
  markup.comments.push({ id, author, date: new Date(date), children: [body] });
  return [
    new docx.CommentRangeStart(id),
    ...children,
    new docx.CommentRangeEnd(id),
    new docx.TextRun({ children: [new docx.CommentReference(id)] }),
  ];
}

/** Describes what the tracked changes of a paragraph cannot show: that it has moved, and where its links lead. */
function describeUntracked({ move, links }: TrackedParagraph): string {
  const edits = (move?.edits ?? []).map(({ removed, added }) =>
    removed && added
      ? `${quote(removed)} became ${quote(added)}`
      : `${quote(removed || added)} was ${added ? 'put in' : 'taken out'}`,
  );
  return [
    move && `Moved here from ${move.movedFrom ? quote(move.movedFrom) : 'the opening'}.`,
    edits.length > 0 && `On the way, ${joinList(edits)}.`,
    ...links.map(({ removed, added }) =>
      removed && added
        ? `A link led to ${removed} and now leads to ${added}`
        : `A link to ${removed || added} was ${added ? 'put in' : 'taken out'}.`,
    ),
  ]
    .filter(Boolean)
    .join(' ');
}

/** Word refuses a file with a character that XML cannot hold. */
function toXmlText(text: string): string {
  return escapeControlCharacters(text).replace(/[\ufffe\uffff]/g, '\ufffd');
}
