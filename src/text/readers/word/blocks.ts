// This module reads the paragraphs and tables of one part of a Word file.

import { BULLET, type Block } from '../content.js';
import { limitParagraphs } from '../density.js';
import type { createTextCounter, ParagraphDraft } from '../transcript.js';
import { compareDrawings } from './drawings.js';
import { normaliseLinks } from './links.js';
import type { ListCounter, ListItem } from './numbering.js';
import { createObject } from './objects.js';
import { appendObject, readRuns, type WordPartState } from './runs.js';
import { readParagraphFormatting, readRunFormatting, type WordFormatting } from './styles.js';
import { isTickOrCross, toShownText } from './symbols.js';
import { createCellLister, listStoredCells, type CellLister } from './tables.js';
import { findXmlChild, getXmlText, getXmlValue, listXmlChildren, type XmlElement } from './xml.js';

/** Some contracts give a whole clause the style of a heading, for the sake of its number. */
const MAX_HEADING = 150;

interface Sink {
  drafts: ParagraphDraft[];
  sections: XmlElement[];
  /** The elements that embed a whole file, such as a web page. */
  inserts: XmlElement[];
  zone?: Block['zone'];
  countText: ReturnType<typeof createTextCounter>;
}

/** Creates a function that reads an element of the body, and returns whether it keeps a reference to any of it. */
export function createBlockReader(
  state: WordPartState,
  counter: ListCounter,
  { drafts, sections, inserts, zone, countText }: Sink,
): (element: XmlElement) => boolean {
  const { legacy } = state;
  // A paragraph whose end is deleted is joined to the next, and so is a drop cap.
  let joining: XmlElement[] = [];
  let isEndDeleted = false;
  const add = (draft: ParagraphDraft): number => {
    const { text, links, marks, leftovers = [], objects = [] } = draft;
    countText(text, links.length + marks.length + leftovers.length + objects.length);
    limitParagraphs(drafts.length + 1);
    return drafts.push(draft);
  };

  const readParagraph = (paragraph: XmlElement, cell: Block['cell']): void => {
    const properties = findXmlChild(paragraph, 'pPr');
    const ending = findXmlChild(properties, 'rPr');
    for (const section of listXmlChildren(properties, 'sectPr')) sections.push(section);
    joining.push(paragraph);
    if (findXmlChild(ending, 'del') ?? findXmlChild(ending, 'moveFrom')) {
      isEndDeleted = true;
      return;
    }
    if (!legacy && isDropCap(properties)) return;

    const style = getXmlValue(properties, 'pStyle');
    const format: WordFormatting = { ...state.styles(style), ...readParagraphFormatting(properties) };
    const item = counter.countParagraph(format, style);
    const draft = startDraft(item, cell, legacy);
    const [leadLength, leadObjects] = [draft.text.length, draft.objects?.length];
    const inContents = state.fields.some(({ code }) => /^\s*TOC\b/.test(code));
    const attached = readRuns(joining, format, { item, headingLevel: format.level }, draft, state);
    // A hidden paragraph is counted but shows no number. Word itself uses such paragraphs to skip numbers.
    const isEmpty = draft.text.slice(leadLength).trim() === '' && draft.objects?.length === leadObjects;
    if (!legacy && isEmpty && (readRunFormatting(ending).hidden ?? format.hidden)) {
      Object.assign(draft, { text: '', objects: undefined });
    }
    attached.sort(compareDrawings);
    for (const object of attached.flatMap(({ objects }) => objects)) appendObject(draft, object);
    const change = isEndDeleted ? 'deletion' : findXmlChild(ending, 'ins') ? 'insertion' : undefined;
    const kind = change ?? (findXmlChild(properties, 'pPrChange') && 'formatting');
    if (kind) draft.leftovers ??= [{ kind, text: '', start: 0, end: draft.text.length }];
    [joining, isEndDeleted] = [[], false];

    const isHeading = format.level && !zone && (format.level === 1 || draft.text.length <= MAX_HEADING);
    const isEntry =
      (format.contents ?? inContents) && (draft.links.length > 0 || !/\p{L}\.\s*$/u.test(draft.text));
    add({
      ...draft,
      ...(!legacy && { links: normaliseLinks(draft) }),
      ...(isHeading && { level: format.level }),
      ...(item && item.number === undefined && { label: BULLET, depth: item.level + 1 }),
      ...(format.quoted && { quoted: true }),
      ...(zone && { zone, area: 'aside' }),
      ...(isEntry && { zone: 'navigation', area: 'aside' }),
    });
    for (const text of attached.flatMap(({ texts }) => texts)) {
      if (typeof text !== 'string') read(text, cell);
      else add({ text, links: [], marks: [], cell, ...(zone && { zone, area: 'aside' }) });
    }
  };

  const readRow = (row: XmlElement, listCells: CellLister): void => {
    const properties = findXmlChild(row, 'trPr');
    const kind = findXmlChild(properties, 'del')
      ? 'deletion'
      : findXmlChild(properties, 'ins') && 'insertion';
    const leftovers = kind ? [{ kind, text: getXmlText(row), start: 0, end: 0 } as const] : undefined;
    const id = add({ text: '', links: [], marks: [], leftovers });
    for (const [column, cell] of kind === 'deletion' ? [] : listCells(row)) read(cell, { row: id, column });
  };

  const read = (element: XmlElement, cell?: Block['cell'], listCells = listStoredCells): void => {
    if (!legacy) {
      if (element.name === 'sdt') state.bind(element);
      else if (element.name === 'tbl') listCells = createCellLister(element);
    }
    if (element.name === 'p') readParagraph(element, cell);
    else if (element.name === 'tr') readRow(element, listCells);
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
    else if (element.name !== 'Fallback') for (const each of element.children) read(each, cell, listCells);
  };
  return (element) => {
    const keptBefore = sections.length + inserts.length;
    read(element);
    return joining.length > 0 || sections.length + inserts.length > keptBefore;
  };
}

function isDropCap(properties: XmlElement | undefined): boolean {
  return /^(?:drop|margin)$/.test(findXmlChild(properties, 'framePr')?.attributes.dropCap ?? '');
}

/** Returns the draft of a paragraph before its runs are read: its number, or a bullet that is a tick or a cross. */
function startDraft(item: ListItem | undefined, cell: Block['cell'], legacy: boolean): ParagraphDraft {
  const draft: ParagraphDraft = { text: '', links: [], marks: [], cell, indent: item?.level };
  const { text = '', hidden, font } = (legacy ? undefined : item?.list.levels[item.level]) ?? {};
  if (hidden) return draft;
  if (item?.number) return { ...draft, text: `${item.number} ` };
  const bullet = toShownText(text, { font });
  if (isTickOrCross(bullet)) appendObject(draft, createObject(`bullet ${bullet}`));
  return draft;
}
