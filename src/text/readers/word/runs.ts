// The text within one paragraph, as it reads once every tracked change is accepted.

import type { Leftover, Mark } from '../content.js';
import { UnreadableError, type Draft } from '../transcript.js';
import type { Part } from './package.js';
import { runFormat, type Format, type Styles } from './styles.js';
import { child, children, isOn, textIn, valueOf, type XmlElement } from './xml.js';

/** What the paragraphs of one part share. */
export interface Story {
  part: Part;
  styles: Styles;
  comments: ReadonlyMap<string | undefined, string>;
  bookmarks: string[];
  /** The footnotes and endnotes that are referred to, such as "footnote 2". */
  notes: Set<string>;
  /** The fields that are open. One may run on through many paragraphs. */
  fields: Field[];
}

interface Field {
  code: string;
  /** Where what it shows begins. Absent while its code is being read. */
  shown?: { draft: Draft; start: number };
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

/** Whether what stands in a field is left out: its code, or a page number. */
export function hides({ code, shown }: Field): boolean {
  return !shown || PAGE_NUMBER.test(code);
}

/** Adds the runs within an element to a draft. Gives the text boxes among them, which are read after it. */
export function readRuns(paragraph: XmlElement, format: Format, draft: Draft, story: Story): XmlElement[] {
  const boxes: XmlElement[] = [];
  const { fields } = story;
  const leave = (kind: Leftover['kind'], text: string, start = draft.text.length): void => {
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

  const visit = (element: XmlElement, look: Format): void => {
    const { name, attributes } = element;
    const start = draft.text.length;
    const within = (own = look): void => {
      for (const each of element.children) visit(each, own);
    };
    const field = fields.at(-1);
    if (name === 't' || name === 'sym' || CHARACTERS.has(name)) {
      const text = name === 'sym' ? symbolOf(element) : (CHARACTERS.get(name) ?? element.text);
      if (!look.hidden && (!fields.some(hides) || text.startsWith('Error! '))) write(draft, text, look);
    } else if (name === 'r') {
      const properties = child(element, 'rPr');
      within({ ...look, ...story.styles(valueOf(properties, 'rStyle')), ...runFormat(properties) });
      if (child(properties, 'rPrChange')) leave('formatting', textIn(element), start);
    } else if (name === 'del' || name === 'moveFrom') leave('deletion', textIn(element));
    else if (name === 'ins' || name === 'moveTo') {
      within();
      leave('insertion', textIn(element), start);
    } else if (name === 'hyperlink') {
      within();
      const target =
        (story.part.address(attributes.id) ?? '') + (attributes.anchor ? `#${attributes.anchor}` : '');
      if (target) draft.links.push({ start, end: draft.text.length, target });
    } else if (name === 'fldSimple') {
      fields.push({ code: attributes.instr ?? '', shown: { draft, start } });
      within();
      endField();
    } else if (name === 'fldChar') {
      if (attributes.fldCharType === 'begin') {
        write(draft, choiceIn(child(element, 'ffData')), look);
        if (fields.push({ code: '' }) > MAX_FIELDS) throw UnreadableError.damaged();
      } else if (attributes.fldCharType === 'end') endField();
      else if (field) field.shown = { draft, start };
    } else if (name === 'instrText') {
      if (field) field.code += element.text;
    } else if (name === 'bookmarkStart') story.bookmarks.push(attributes.name ?? '');
    else if (name === 'commentReference') leave('comment', story.comments.get(attributes.id) ?? '');
    else if (/^(?:foot|end)noteReference$/.test(name)) {
      story.notes.add(`${name.slice(0, -9)} ${attributes.id ?? ''}`);
    } else if (name === 'txbxContent') boxes.push(element);
    // A fallback repeats a drawing for older programs, and properties hold no text.
    else if (name !== 'Fallback' && !name.endsWith('Pr')) within();
  };

  visit(paragraph, format);
  return boxes;
}

/** Symbol fonts have their signs at private code points. Those of Wingdings' boxes are known. */
function symbolOf({ attributes: { char = '' } }: XmlElement): string {
  if (/^f0(?:fe|fd|78)$/i.test(char)) return TICKED;
  return /^f0(?:a8|6f|71)$/i.test(char) ? UNTICKED : String.fromCharCode(parseInt(char, 16));
}

/** What a box to tick or a drop-down list shows, which is in no run. */
function choiceIn(data: XmlElement | undefined): string {
  const [box, list] = [child(data, 'checkBox'), child(data, 'ddList')];
  if (box) return (isOn(box, 'checked') ?? isOn(box, 'default')) ? TICKED : UNTICKED;
  const chosen = valueOf(list, 'result') ?? valueOf(list, 'default') ?? 0;
  return children(list, 'listEntry')[Number(chosen)]?.attributes.val ?? '';
}

/** Word splits a text into runs wherever it was edited, so a mark is carried on through them. */
function write(draft: Draft, text: string, { bold, italic, struck }: Format): void {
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
