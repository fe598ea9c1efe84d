import { memoised } from '../../../shared/collections.js';
import { child, children, isOn, valueOf, type XmlElement } from './xml.js';

/** The formatting that a paragraph or a run sets itself, or inherits from its style. */
export interface Format {
  /** The level is 1 for the title, 2 for "Heading 1", and 0 for body text. */
  level?: number;
  list?: string;
  listLevel?: string;
  /** The style that assigned the list, from which the level in the list is looked up. */
  listStyle?: string;
  /** The paragraph is a line of a table of contents. */
  contents?: boolean;
  quoted?: boolean;
  bold?: boolean;
  italic?: boolean;
  struck?: boolean;
  hidden?: boolean;
}

export type Styles = (id: string | undefined) => Format;

const BODY_TEXT = 9;
const MAX_CHAIN = 20;

export function readStyles(root: XmlElement | undefined): Styles {
  const byId = new Map(children(root, 'style').map((style) => [style.attributes.styleId, style]));
  const resolve = (id: string | undefined, depth: number): Format => {
    const style = id === undefined ? undefined : byId.get(id);
    if (!style || depth > MAX_CHAIN) return {};
    // Word keeps these names in English, whatever the language of its interface.
    const name = valueOf(style, 'name')?.toLowerCase() ?? '';
    const heading = /^heading (\d)$/.exec(name)?.[1];
    return {
      ...resolve(valueOf(style, 'basedOn'), depth + 1),
      ...(name === 'title' && { level: 1 }),
      ...(name === 'subtitle' && { level: 0 }),
      ...(heading && { level: Number(heading) + 1 }),
      ...(/^(?:toc|contents) /.test(name) && { contents: true }),
      ...(/quot(?:e|ations?)$|^block text$/.test(name) && { quoted: true }),
      ...(child(style, 'pPr', 'numPr') && { listStyle: id }),
      ...paragraphFormat(child(style, 'pPr')),
      ...runFormat(child(style, 'rPr')),
    };
  };
  return memoised((id) => resolve(id, 0));
}

export function paragraphFormat(properties: XmlElement | undefined): Format {
  const outline = valueOf(properties, 'outlineLvl');
  return omitUndefined({
    level: outline === undefined ? undefined : Number(outline) < BODY_TEXT ? Number(outline) + 2 : 0,
    list: valueOf(properties, 'numPr', 'numId'),
    listLevel: valueOf(properties, 'numPr', 'ilvl'),
  });
}

export function runFormat(properties: XmlElement | undefined): Format {
  if (!properties) return {};
  return omitUndefined({
    bold: isOn(properties, 'b') ?? isOn(properties, 'u'),
    italic: isOn(properties, 'i'),
    struck: isOn(properties, 'strike') ?? isOn(properties, 'dstrike'),
    hidden: isOn(properties, 'vanish'),
  });
}

/** Removes the undefined properties, so that they do not override a style. */
function omitUndefined(format: Format): Format {
  return Object.fromEntries(Object.entries(format).filter(([, value]) => value !== undefined));
}
