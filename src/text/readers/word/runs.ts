// This module reads the text of one paragraph, as it is once every tracked change is accepted.

import type { Leftover, Mark } from '../content.js';
import { TICKED, UNTICKED } from '../symbols.js';
import { UnreadableError, type ObjectDraft, type ParagraphDraft } from '../transcript.js';
import { BOUND_DATA, type Binder } from './bindings.js';
import { isDrawing, type Drawing, type DrawingReader } from './drawings.js';
import { layOutEquation } from './equations.js';
import {
  findFieldTarget,
  isFieldHidden,
  isNumberField,
  parseFieldCode,
  readResultOfCode,
  type WordField,
} from './fields.js';
import type { FieldCounter, FieldPlace } from './number-fields.js';
import { createObject } from './objects.js';
import type { WordPart } from './package.js';
import { readRunFormatting, type WordFormatting, type Styles } from './styles.js';
import { readLegacySymbol, readSymbol, toShownText } from './symbols.js';
import { findXmlChild, listXmlChildren, isOn, getXmlText, getXmlValue, type XmlElement } from './xml.js';

/** The state that the paragraphs of one part share. */
export interface WordPartState {
  /** See `ReadOptions`. */
  legacy: boolean;
  part: WordPart;
  styles: Styles;
  comments: ReadonlyMap<string | undefined, string>;
  bookmarks: string[];
  /** The footnotes and endnotes that are referred to, such as "footnote 2". */
  notes: Set<string>;
  /** The fields that are open. A field may span many paragraphs. */
  fields: WordField[];
  bind: Binder;
  countField: FieldCounter;
  readDrawing: DrawingReader;
}

const CHARACTERS = new Map([
  ['tab', ' '],
  ['ptab', ' '],
  ['br', '\n'],
  ['cr', '\n'],
  ['noBreakHyphen', '-'],
]);
const NOTE_REFERENCE = /^(?:foot|end)noteReference$/;
const MAX_FIELDS = 50;

/** Adds the runs within the elements of a paragraph to a draft. Returns what is read after its words. */
export function readRuns(
  elements: readonly XmlElement[],
  format: WordFormatting,
  place: FieldPlace,
  draft: ParagraphDraft,
  state: WordPartState,
): Drawing[] {
  const attached: Drawing[] = [];
  const { fields, legacy } = state;
  const isShown = ({ hidden }: WordFormatting): boolean =>
    !hidden && !fields.some((field) => isFieldHidden(field, legacy));
  const show = (shown: string | ObjectDraft, inherited: WordFormatting): void => {
    if (!isShown(inherited)) return;
    if (typeof shown === 'string') appendText(draft, shown, inherited);
    else appendObject(draft, shown);
  };
  const addLeftover = (kind: Leftover['kind'], text: string, start = draft.text.length): void => {
    (draft.leftovers ??= []).push({ kind, text, start, end: draft.text.length });
  };

  const addFieldLink = ({ code, shown }: WordField): void => {
    // A link may have begun in an earlier paragraph.
    const start = shown?.draft === draft ? shown.start : shown && !legacy ? 0 : undefined;
    const target = findFieldTarget(code, legacy);
    if (target && start !== undefined) draft.links.push({ start, end: draft.text.length, target });
  };

  const endField = (inherited: WordFormatting): void => {
    const { code = '', shown } = fields.pop() ?? {};
    addFieldLink({ code, shown });
    if (legacy) return;
    if (isNumberField(code)) {
      const { number = '', level } = state.countField(parseFieldCode(code), place) ?? {};
      if (draft.text.trim() === '') draft.indent ??= level;
      show(number, inherited);
    } else if (!shown || (shown.draft === draft && isEmptyFrom(draft, shown.start))) {
      show(readResultOfCode(code), inherited);
    }
  };

  /** Reads the elements that the legacy reading passes over, and returns false for any other. */
  const visitFurther = (element: XmlElement, inherited: WordFormatting): boolean => {
    const { name } = element;
    const pieces = layOutEquation(element);
    if (pieces) {
      for (const piece of pieces) {
        if (typeof piece === 'string') show(piece, inherited);
        else visit(piece, inherited);
      }
    } else if (isDrawing(element)) {
      if (!isShown(inherited)) return true;
      const drawing = state.readDrawing(element, state.part);
      attached.push(drawing.offsets ? drawing : { objects: [], texts: drawing.texts });
      if (!drawing.offsets) for (const object of drawing.objects) appendObject(draft, object);
    } else if (name === 'AlternateContent') {
      const choice = element.children.find(isKnownChoice) ?? findXmlChild(element, 'Fallback');
      for (const each of (choice ?? element).children) visit(each, inherited);
    } else if (name === 'sym' || name === 'symEx') show(readSymbol(element), inherited);
    else if (name === BOUND_DATA) show(createObject('content control', element.text), inherited);
    else {
      if (name === 'sdt') state.bind(element);
      else if (NOTE_REFERENCE.test(name)) show(createObject('note mark', name), inherited);
      return false;
    }
    return true;
  };

  const visit = (element: XmlElement, inherited: WordFormatting): void => {
    const { name, attributes } = element;
    const start = draft.text.length;
    const visitChildren = (own = inherited): void => {
      for (const each of element.children) visit(each, own);
    };
    const field = fields.at(-1);
    if (!legacy && visitFurther(element, inherited)) return;
    if (name === 't' || name === 'sym' || CHARACTERS.has(name)) {
      const text = name === 'sym' ? readLegacySymbol(element) : (CHARACTERS.get(name) ?? element.text);
      if (isShown(inherited) || (!inherited.hidden && text.startsWith('Error! '))) {
        appendText(draft, legacy ? text : toShownText(text, inherited), inherited);
      }
    } else if (name === 'r') {
      const properties = findXmlChild(element, 'rPr');
      const own = {
        ...inherited,
        ...state.styles(getXmlValue(properties, 'rStyle')),
        ...readRunFormatting(properties),
      };
      visitChildren(legacy ? own : { ...own, struck: own.singleStrike === true || own.doubleStrike });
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
      fields.push({ code: attributes.instr ?? '', locked: isLocked(element), shown: { draft, start } });
      visitChildren();
      endField(inherited);
    } else if (name === 'fldChar') {
      if (attributes.fldCharType === 'begin') {
        appendText(draft, readChoice(findXmlChild(element, 'ffData')), inherited);
        if (fields.push({ code: '', locked: isLocked(element) }) > MAX_FIELDS) {
          throw UnreadableError.fromDamage();
        }
      } else if (attributes.fldCharType === 'end') endField(inherited);
      else if (field) field.shown = { draft, start };
    } else if (name === 'instrText') {
      if (field) field.code += element.text;
    } else if (name === 'bookmarkStart') state.bookmarks.push(attributes.name ?? '');
    else if (name === 'commentReference') addLeftover('comment', state.comments.get(attributes.id) ?? '');
    else if (NOTE_REFERENCE.test(name)) {
      state.notes.add(`${name.slice(0, -9)} ${attributes.id ?? ''}`);
    } else if (name === 'txbxContent') attached.push({ objects: [], texts: [element] });
    // A fallback repeats a drawing for older programs, and properties hold no text.
    else if (name !== 'Fallback' && !name.endsWith('Pr')) visitChildren();
  };

  for (const element of elements) visit(element, format);
  if (!legacy) for (const field of fields) addFieldLink(field);
  return attached;
}

/** Tells whether one of several alternatives is understood here. If none is, their fallback shows the same. */
function isKnownChoice(choice: XmlElement): boolean {
  const isKnown = (element: XmlElement): boolean =>
    element.name === 't' || element.name === 'symEx' || isDrawing(element) || element.children.some(isKnown);
  return choice.name === 'Choice' && isKnown(choice);
}

function isLocked({ attributes }: XmlElement): boolean {
  return /^(?:1|true|on)$/.test(attributes.fldLock ?? '');
}

function isEmptyFrom({ text, objects }: ParagraphDraft, start: number): boolean {
  return text.length === start && objects?.at(-1)?.start !== start;
}

export function appendObject(draft: ParagraphDraft, object: ObjectDraft): void {
  (draft.objects ??= []).push({ ...object, start: draft.text.length, end: draft.text.length });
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
