// Word's XML is read here, because the libraries that convert it drop automatic numbers, headers and tracked changes.

import { BULLET, type Block } from '../content.js';
import { limitParagraphs } from '../density.js';
import {
  buildTranscript,
  createTextCounter,
  UnreadableError,
  type ParagraphDraft,
  type Transcribed,
} from '../transcript.js';
import { readNumbering, type ListCounter } from './numbering.js';
import { openPackage, type WordPart } from './package.js';
import { isFieldHidden, readRuns, type WordPartState } from './runs.js';
import { readParagraphFormatting, readStyles } from './styles.js';
import { findXmlChild, getXmlText, getXmlValue, isOn, listXmlChildren, type XmlElement } from './xml.js';

/** Some contracts give a whole clause the style of a heading, for the sake of its number. */
const MAX_HEADING = 150;

/** Reads the text, then the notes, then the headers and footers. Automatic numbers appear as in Word. */
export function readWord(bytes: Uint8Array): Transcribed {
  const main = openPackage(bytes);
  const count = readNumbering(main.ofType('numbering')?.parse());
  const shared = {
    styles: readStyles(main.ofType('styles')?.parse()),
    comments: new Map(
      listXmlChildren(main.ofType('comments')?.parse(), 'comment').map((each) => [
        each.attributes.id,
        getXmlText(each),
      ]),
    ),
    bookmarks: [],
    notes: new Set<string>(),
  };
  const drafts: ParagraphDraft[] = [];
  const [sections, inserts]: [XmlElement[], XmlElement[]] = [[], []];
  const fields: WordPartState['fields'] = [];
  const countText = createTextCounter();
  const createPartReader = (part: WordPart, zone?: Block['zone']): ((element: XmlElement) => boolean) =>
    createBlockReader({ ...shared, part, fields: zone ? [] : fields }, count, {
      drafts,
      sections,
      inserts,
      zone,
      countText,
    });

  const readBody = createPartReader(main);
  if (main.parse(readBody).name !== 'document') throw UnreadableError.fromDamage('it holds no Word document');
  // An empty paragraph flushes the last one, which may be waiting to be joined to the next.
  readBody({ name: 'p', attributes: {}, children: [], text: '' });
  if (fields.some(isFieldHidden)) throw UnreadableError.fromDamage();
  for (const kind of ['footnote', 'endnote']) {
    const part = main.ofType(`${kind}s`);
    for (const note of listXmlChildren(part?.parse(), kind)) {
      if (part && shared.notes.has(`${kind} ${note.attributes.id ?? ''}`)) {
        createPartReader(part, 'note')(note);
      }
    }
  }
  for (const part of listHeadersAndFooters(main, sections)) createPartReader(part, 'running')(part.parse());

  const empty = drafts.every(({ zone, text }) => zone === 'running' || text.trim() === '');
  // Each section has its own headers, which are mostly identical.
  const seen = new Set<string>();
  const isNew = (text: string): boolean => seen.size < seen.add(text).size;
  return buildTranscript(
    drafts.filter(({ zone, text, leftovers }) => zone !== 'running' || isNew(text) || leftovers),
    {
      anchors: shared.bookmarks,
      unread:
        inserts.length > 0
          ? 'it holds a text in another format, which only Word reads'
          : empty
            ? 'its body holds no text, as with a scan'
            : undefined,
    },
  );
}

/** Lists the headers and footers that are shown. Word keeps those of first and even pages even when they are hidden. */
function listHeadersAndFooters(main: WordPart, sections: readonly XmlElement[]): WordPart[] {
  const even = isOn(main.ofType('settings')?.parse(), 'evenAndOddHeaders');
  const ids = sections.flatMap((section) =>
    section.children
      .filter(({ name }) => name === 'headerReference' || name === 'footerReference')
      .filter(({ attributes: { type } }) =>
        type === 'first' ? isOn(section, 'titlePg') : type !== 'even' || even,
      )
      .map(({ attributes }) => attributes.id),
  );
  return [...new Set(ids)].flatMap((id) => main.byId(id) ?? []);
}

interface Sink {
  drafts: ParagraphDraft[];
  sections: XmlElement[];
  /** The elements that embed a whole file, such as a web page. */
  inserts: XmlElement[];
  zone?: Block['zone'];
  countText: ReturnType<typeof createTextCounter>;
}

/** Creates a function that reads an element of the body, and returns whether it keeps a reference to any of it. */
function createBlockReader(
  state: WordPartState,
  count: ListCounter,
  { drafts, sections, inserts, zone, countText }: Sink,
): (element: XmlElement) => boolean {
  // A paragraph whose end is deleted is joined to the next.
  let joining: XmlElement[] = [];
  const add = (draft: ParagraphDraft): number => {
    countText(draft.text, draft.links.length + draft.marks.length + (draft.leftovers?.length ?? 0));
    limitParagraphs(drafts.length + 1);
    return drafts.push(draft);
  };

  const readParagraph = (paragraph: XmlElement, cell: Block['cell']): void => {
    const properties = findXmlChild(paragraph, 'pPr');
    const ending = findXmlChild(properties, 'rPr');
    for (const section of listXmlChildren(properties, 'sectPr')) sections.push(section);
    joining.push(paragraph);
    if (findXmlChild(ending, 'del') ?? findXmlChild(ending, 'moveFrom')) return;

    const style = getXmlValue(properties, 'pStyle');
    const format = { ...state.styles(style), ...readParagraphFormatting(properties) };
    const item = count(format, style);
    const lead = item?.number ? `${item.number} ` : '';
    const draft: ParagraphDraft = { text: lead, links: [], marks: [], cell, indent: item?.level };
    const inContents = state.fields.some(({ code }) => /^\s*TOC\b/.test(code));
    const boxes = joining.flatMap((each) => readRuns(each, format, draft, state));
    const change = joining.length > 1 ? 'deletion' : findXmlChild(ending, 'ins') ? 'insertion' : undefined;
    const kind = change ?? (findXmlChild(properties, 'pPrChange') && 'formatting');
    if (kind) draft.leftovers ??= [{ kind, text: '', start: 0, end: draft.text.length }];
    joining = [];

    const isHeading = format.level && !zone && (format.level === 1 || draft.text.length <= MAX_HEADING);
    const isEntry =
      (format.contents ?? inContents) && (draft.links.length > 0 || !/\p{L}\.\s*$/u.test(draft.text));
    add({
      ...draft,
      ...(isHeading && { level: format.level }),
      ...(item && item.number === undefined && { label: BULLET, depth: item.level + 1 }),
      ...(format.quoted && { quoted: true }),
      ...(zone && { zone, area: 'aside' }),
      ...(isEntry && { zone: 'navigation', area: 'aside' }),
    });
    for (const box of boxes) read(box, cell);
  };

  const readRow = (row: XmlElement): void => {
    const properties = findXmlChild(row, 'trPr');
    const kind = findXmlChild(properties, 'del')
      ? 'deletion'
      : findXmlChild(properties, 'ins') && 'insertion';
    const leftovers = kind ? [{ kind, text: getXmlText(row), start: 0, end: 0 } as const] : undefined;
    const id = add({ text: '', links: [], marks: [], leftovers });
    const cells = row.children.filter(({ name }) => /^(?:tc|sdt|customXml)$/.test(name));
    for (const [column, cell] of kind === 'deletion' ? [] : cells.entries()) read(cell, { row: id, column });
  };

  const read = (element: XmlElement, cell?: Block['cell']): void => {
    if (element.name === 'p') readParagraph(element, cell);
    else if (element.name === 'tr') readRow(element);
    else if (element.name === 'sectPr') sections.push(element);
    else if (element.name === 'altChunk') inserts.push(element);
    else if (/^(?:cell(?:Ins|Del|Merge)|t\w+PrChange)$/.test(element.name)) {
      add({
        text: '',
        links: [],
        marks: [],
        leftovers: [{ kind: 'formatting', text: '', start: 0, end: 0 }],
      });
    } else if (element.name === 'bookmarkStart') state.bookmarks.push(element.attributes.name ?? '');
    else if (element.name !== 'Fallback') for (const each of element.children) read(each, cell);
  };
  return (element) => {
    const keptBefore = sections.length + inserts.length;
    read(element);
    return joining.length > 0 || sections.length + inserts.length > keptBefore;
  };
}
