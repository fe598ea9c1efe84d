// This module reads the text of one paragraph, as it is once every tracked change is accepted.

import type { Leftover, Mark } from '../content.js';
import { UnreadableError, type ParagraphDraft } from '../transcript.js';
import type { WordPart } from './package.js';
import { readRunFormatting, type WordFormatting, type Styles } from './styles.js';
import { findXmlChild, listXmlChildren, isOn, getXmlText, getXmlValue, type XmlElement } from './xml.js';

/** The state that the paragraphs of one part share. */
export interface WordPartState {
  part: WordPart;
  styles: Styles;
  comments: ReadonlyMap<string | undefined, string>;
  bookmarks: string[];
  /** The footnotes and endnotes that are referred to, such as "footnote 2". */
  notes: Set<string>;
  /** The fields that are open. A field may span many paragraphs. */
  fields: WordField[];
}

interface WordField {
  code: string;
  /** The position at which the field's displayed result begins. It is absent while the field's code is being read. */
  shown?: { draft: ParagraphDraft; start: number };
}

const CHARACTERS = new Map([
  ['tab', ' '],
  ['ptab', ' '],
  ['br', '\n'],
  ['cr', '\n'],
  ['noBreakHyphen', '-'],
]);
const PAGE_NUMBER = /^\s*(?:PAGE|NUMPAGES|SECTIONPAGES|PAGEREF)\b/;
const LINK = /^\s*(?:HYPERLINK\s+(\\l\s+)?"([^"]*)"|REF\s+"?([^\s"]+))/;

const MAX_FIELDS = 50;
const [TICKED, UNTICKED] = ['\u2612', '\u2610'];

/** Tells whether the current content of a field is left out of the text, as its code and page numbers are. */
export function isFieldHidden({ code, shown }: WordField): boolean {
  return !shown || PAGE_NUMBER.test(code);
}

/** Adds the runs within an element to a draft. Returns the text boxes among them, which are read after it. */
export function readRuns(
  paragraph: XmlElement,
  format: WordFormatting,
  draft: ParagraphDraft,
  state: WordPartState,
): XmlElement[] {
  const boxes: XmlElement[] = [];
  const { fields } = state;
  const addLeftover = (kind: Leftover['kind'], text: string, start = draft.text.length): void => {
    (draft.leftovers ??= []).push({ kind, text, start, end: draft.text.length });
  };
  const endField = (): void => {
    const { code = '', shown } = fields.pop() ?? {};
    const [, local, address, bookmark] = LINK.exec(code) ?? [];
    const target = bookmark ? `#${bookmark}` : local ? `#${address ?? ''}` : address;
    if (target && shown?.draft === draft) {
      draft.links.push({ start: shown.start, end: draft.text.length, target });
    }
  };

  const visit = (element: XmlElement, inherited: WordFormatting): void => {
    const { name, attributes } = element;
    const start = draft.text.length;
    const visitChildren = (own = inherited): void => {
      for (const each of element.children) visit(each, own);
    };
    const field = fields.at(-1);
    if (name === 't' || name === 'sym' || CHARACTERS.has(name)) {
      const text = name === 'sym' ? readSymbol(element) : (CHARACTERS.get(name) ?? element.text);
      if (!inherited.hidden && (!fields.some(isFieldHidden) || text.startsWith('Error! '))) {
        appendText(draft, text, inherited);
      }
    } else if (name === 'r') {
      const properties = findXmlChild(element, 'rPr');
      visitChildren({
        ...inherited,
        ...state.styles(getXmlValue(properties, 'rStyle')),
        ...readRunFormatting(properties),
      });
      if (findXmlChild(properties, 'rPrChange')) addLeftover('formatting', getXmlText(element), start);
    } else if (name === 'del' || name === 'moveFrom') addLeftover('deletion', getXmlText(element));
    else if (name === 'ins' || name === 'moveTo') {
      visitChildren();
      addLeftover('insertion', getXmlText(element), start);
    } else if (name === 'hyperlink') {
      visitChildren();
      const target =
        (state.part.address(attributes.id) ?? '') + (attributes.anchor ? `#${attributes.anchor}` : '');
      if (target) draft.links.push({ start, end: draft.text.length, target });
    } else if (name === 'fldSimple') {
      fields.push({ code: attributes.instr ?? '', shown: { draft, start } });
      visitChildren();
      endField();
    } else if (name === 'fldChar') {
      if (attributes.fldCharType === 'begin') {
        appendText(draft, readChoice(findXmlChild(element, 'ffData')), inherited);
        if (fields.push({ code: '' }) > MAX_FIELDS) throw UnreadableError.fromDamage();
      } else if (attributes.fldCharType === 'end') endField();
      else if (field) field.shown = { draft, start };
    } else if (name === 'instrText') {
      if (field) field.code += element.text;
    } else if (name === 'bookmarkStart') state.bookmarks.push(attributes.name ?? '');
    else if (name === 'commentReference') addLeftover('comment', state.comments.get(attributes.id) ?? '');
    else if (/^(?:foot|end)noteReference$/.test(name)) {
      state.notes.add(`${name.slice(0, -9)} ${attributes.id ?? ''}`);
    } else if (name === 'txbxContent') boxes.push(element);
    // A fallback repeats a drawing for older programs, and properties hold no text.
    else if (name !== 'Fallback' && !name.endsWith('Pr')) visitChildren();
  };

  visit(paragraph, format);
  return boxes;
}

/**
 * Returns the character of a symbol. Symbol fonts use private code points, of which Wingdings' checkboxes are mapped.
 */
function readSymbol({ attributes: { char = '' } }: XmlElement): string {
  if (/^f0(?:fe|fd|78)$/i.test(char)) return TICKED;
  return /^f0(?:a8|6f|71)$/i.test(char) ? UNTICKED : String.fromCharCode(parseInt(char, 16));
}

/** Returns the text that a checkbox or a drop-down list shows, which is not in any run. */
function readChoice(data: XmlElement | undefined): string {
  const [box, list] = [findXmlChild(data, 'checkBox'), findXmlChild(data, 'ddList')];
  if (box) return (isOn(box, 'checked') ?? isOn(box, 'default')) ? TICKED : UNTICKED;
  const chosen = getXmlValue(list, 'result') ?? getXmlValue(list, 'default') ?? 0;
  return listXmlChildren(list, 'listEntry')[Number(chosen)]?.attributes.val ?? '';
}

/** Appends text to a draft. Word splits text into runs wherever it was edited, so a mark is extended across them. */
function appendText(draft: ParagraphDraft, text: string, { bold, italic, struck }: WordFormatting): void {
  if (text === '') return;
  const start = draft.text.length;
  draft.text += text;
  const mark = (name: Mark['name'], strong?: boolean): void => {
    const last = draft.marks.slice(-2).find((each) => each.name === name && each.strong === strong);
    if (last?.end === start) last.end = draft.text.length;
    else draft.marks.push({ name, start, end: draft.text.length, strong });
  };
  if (bold === true || italic === true) mark('emphasis', bold === true);
  if (struck) mark('struck');
}
