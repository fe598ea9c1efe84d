import { Parser } from 'htmlparser2';
import { LIMITS } from '../../../shared/limits.js';
import { LimitError } from '../bounds.js';
import { UnreadableError } from '../transcript.js';

/** An XML element. Its names lack their namespace prefixes, which each program chooses for itself. */
export interface XmlElement {
  name: string;
  attributes: Partial<Record<string, string>>;
  children: XmlElement[];
  text: string;
}

/**
 * Parses XML and returns the root. Each child of a `body` is passed to `inBody` as soon as it is read, and is kept only
 * if that returns true. `countElements` is called with each change in the number of elements in memory.
 */
export function parseXml(
  xml: string,
  countElements: (change: number) => void,
  inBody?: (element: XmlElement) => boolean,
): XmlElement {
  const top: XmlElement = { name: '', attributes: {}, children: [], text: '' };
  const open = [top];
  const local = (name: string): string => name.slice(name.indexOf(':') + 1);
  let isInputFinished = false;
  let inBlock = 0;
  const parser = new Parser(
    {
      onopentag(name, prefixed) {
        const attributes: XmlElement['attributes'] = {};
        for (const key in prefixed) attributes[local(key)] = prefixed[key];
        if (open.length > LIMITS.depth) throw LimitError.fromDepth();
        inBlock = open.at(-1)?.name === 'body' ? 1 : inBlock + 1;
        countElements(1);
        open.push({ name: local(name), attributes, children: [], text: '' });
      },
      ontext(text) {
        (open.at(-1) ?? top).text += text;
      },
      onclosetag() {
        // The parser closes the elements that a truncated file has left open.
        if (isInputFinished) throw UnreadableError.fromDamage();
        const [element = top, parent = top] = [open.pop(), open.at(-1)];
        if (!inBody || parent.name !== 'body') parent.children.push(element);
        else if (!inBody(element)) countElements(-inBlock);
      },
    },
    { xmlMode: true },
  );
  parser.write(xml);
  isInputFinished = true;
  parser.end();
  const [root] = top.children;
  if (!root) throw UnreadableError.fromDamage();
  return root;
}

/** Returns the first descendant at a path of names. */
export function findXmlChild(parent: XmlElement | undefined, ...names: string[]): XmlElement | undefined {
  return names.reduce((element, name) => element?.children.find((each) => each.name === name), parent);
}

export function listXmlChildren(parent: XmlElement | undefined, name: string): XmlElement[] {
  return parent?.children.filter((each) => each.name === name) ?? [];
}

export function getXmlValue(parent: XmlElement | undefined, ...names: string[]): string | undefined {
  return findXmlChild(parent, ...names)?.attributes.val;
}

/** Reads a toggle such as `<w:b/>`. Returns undefined if the element is absent. */
export function isOn(parent: XmlElement | undefined, name: string): boolean | undefined {
  const element = findXmlChild(parent, name);
  return element && !/^(?:0|false|off|none)$/.test(element.attributes.val ?? '');
}

/** Returns all the text within an element, including deleted text. */
export function getXmlText({ name, text, children: within }: XmlElement): string {
  return name === 't' || name === 'delText'
    ? text
    : within.map(getXmlText).join('') + (name === 'p' ? ' ' : '');
}

/** Lists the outermost elements within a parent that have one of some names. */
export function listXmlDescendants(parent: XmlElement | undefined, ...names: string[]): XmlElement[] {
  return (parent?.children ?? []).flatMap((each) =>
    names.includes(each.name) ? each : listXmlDescendants(each, ...names),
  );
}
