// A content control may be bound to a value in another part. On opening, Word shows that value and not the stored text.

import { lazy, memoised } from '../../../shared/collections.js';
import { sha256 } from '../../../shared/hash.js';
import { TICKED, UNTICKED } from '../symbols.js';
import { createTextCounter } from '../transcript.js';
import type { WordPart } from './package.js';
import { readSymbolCode } from './symbols.js';
import {
  findXmlChild,
  getXmlText,
  isOn,
  listXmlChildren,
  listXmlDescendants,
  type XmlElement,
} from './xml.js';

/** Puts the bound value into a content control, in place of a stored text that differs. */
export type Binder = (control: XmlElement) => void;

/** This element is put into a control whose value is not plain text. Its text is a hash of the value. */
export const BOUND_DATA = '#boundData';

/** Word gives these ids to the properties of a file. */
const PROPERTY_STORES = [
  ['{6C3C8BC8-F283-45AE-878A-BAB7291924A1}', 'core-properties'],
  ['{6668398D-A668-4E3E-A5EB-62B293D839F1}', 'extended-properties'],
] as const;
const STEP = /^(@)?(?:[^:[\]@()]+:)?([^:[\]@()]+)(?:\[(\d+)\])?$/;

export function createBinder(root: WordPart, main: WordPart): Binder {
  const listStores = lazy(() => [
    ...PROPERTY_STORES.flatMap(([id, type]) => root.listOfType(type).map((part) => ({ id, part }))),
    ...main.listOfType('customXml').map((part) => ({
      id: part.ofType('customXmlProps')?.parseIfIntact()?.attributes.itemID?.toUpperCase(),
      part,
    })),
  ]);
  const parse = memoised((part: WordPart) => part.parseIfIntact());
  // A small file can show one long value very often.
  const countText = createTextCounter();

  return (control) => {
    const [properties, content] = [findXmlChild(control, 'sdtPr'), findXmlChild(control, 'sdtContent')];
    const { xpath, storeItemID } = findXmlChild(properties, 'dataBinding')?.attributes ?? {};
    if (!properties || !content || !xpath) return;
    // If no part has the id, Word takes the first in which the path leads to something.
    const named = listStores().filter(({ id }) => id === storeItemID?.toUpperCase());
    const stores = (named.length > 0 ? named : listStores()).flatMap(({ part }) => parse(part) ?? []);
    const steps = xpath.replace(/^\/|\/text\(\)(?:\[1\])?$/g, '').split('/');
    if (!steps.every((step) => STEP.test(step))) {
      // Word itself writes only simple paths. With any other, the whole store may be what is shown.
      addBoundData(content, JSON.stringify([xpath, stores]));
      return;
    }
    const value = stores.map((store) => findValue(store, steps)).find((each) => each !== undefined);
    if (value === undefined) return;
    if (findXmlChild(properties, 'picture') ?? value.includes('<pkg:package')) addBoundData(content, value);
    else {
      const text = formatValue(value, properties);
      countText(text ?? '');
      replaceText(content, text);
    }
  };
}

function findValue(store: XmlElement, steps: readonly string[]): string | undefined {
  let found: XmlElement[] = [{ name: '', attributes: {}, children: [store], text: '' }];
  for (const step of steps) {
    const [, isAttribute, name = '', position] = STEP.exec(step) ?? [];
    if (isAttribute) return found.find(({ attributes }) => Object.hasOwn(attributes, name))?.attributes[name];
    found = found.flatMap((parent) => {
      const children = name === '*' ? parent.children : listXmlChildren(parent, name);
      return position ? (children[Number(position) - 1] ?? []) : children;
    });
  }
  return found[0] && joinText(found[0]);
}

function joinText({ text, children }: XmlElement): string {
  return text + children.map(joinText).join('');
}

/** Returns the text that a control shows for a value, or undefined if that is its stored text. */
function formatValue(value: string, properties: XmlElement): string | undefined {
  if (value.trim() === '') return isOn(properties, 'showingPlcHdr') ? undefined : '';
  const [date, box] = [findXmlChild(properties, 'date'), findXmlChild(properties, 'checkbox')];
  if (date) {
    // The stored text has the control's own format, so it stays as long as it is the same day.
    const day = /^\d{4}-\d\d-\d\d/.exec(value)?.[0];
    return day && date.attributes.fullDate?.startsWith(day) ? undefined : (day ?? value);
  }
  if (box) {
    const isTicked = /^(?:true|1)$/.test(value.trim());
    const { val, font } = findXmlChild(box, isTicked ? 'checkedState' : 'uncheckedState')?.attributes ?? {};
    if (isTicked === (isOn(box, 'checked') ?? false)) return undefined;
    return val ? readSymbolCode(parseInt(val, 16), font) : isTicked ? TICKED : UNTICKED;
  }
  const choice = listXmlDescendants(properties, 'listItem').find(
    ({ attributes }) => attributes.value === value,
  );
  return choice?.attributes.displayText ?? value;
}

function replaceText(content: XmlElement, text: string | undefined): void {
  if (text === undefined || text.replace(/\s/g, '') === getXmlText(content).replace(/\s/g, '')) return;
  const stored = listXmlDescendants(content, 't', 'sym');
  for (const [at, each] of stored.entries()) Object.assign(each, { name: 't', text: at === 0 ? text : '' });
  if (stored.length === 0) addToContent(content, 't', text);
}

function addBoundData(content: XmlElement, data: string): void {
  addToContent(content, BOUND_DATA, sha256(data));
}

function addToContent(content: XmlElement, name: string, text: string): void {
  (listXmlDescendants(content, 'p')[0] ?? content).children.push({
    name,
    attributes: {},
    children: [],
    text,
  });
}
