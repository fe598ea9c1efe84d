import { memoised } from '../../../shared/collections.js';
import { findXmlChild, listXmlChildren, isOn, getXmlValue, type XmlElement } from './xml.js';

/** The formatting that a paragraph or a run sets itself, or inherits from its style. */
export interface WordFormatting {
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
  /** The legacy reading has one switch for both kinds of strike, though turning one off leaves the other on. */
  struck?: boolean;
  singleStrike?: boolean;
  doubleStrike?: boolean;
  hidden?: boolean;
  /** The font of Latin letters. */
  font?: string;
  shift?: 'raised' | 'lowered' | 'level';
}

export type Styles = (id: string | undefined) => WordFormatting;

const BODY_TEXT = 9;
const MAX_CHAIN = 20;
/** Text that is moved by fewer half points than this is only being aligned. */
const MIN_SHIFT = 6;

export function readStyles(root: XmlElement | undefined): Styles {
  const byId = new Map(listXmlChildren(root, 'style').map((style) => [style.attributes.styleId, style]));
  const resolve = (id: string | undefined, depth: number): WordFormatting => {
    const style = id === undefined ? undefined : byId.get(id);
    if (!style || depth > MAX_CHAIN) return {};
    // Word keeps these names in English, whatever the language of its interface.
    const name = getXmlValue(style, 'name')?.toLowerCase() ?? '';
    const heading = /^heading (\d)$/.exec(name)?.[1];
    return {
      ...resolve(getXmlValue(style, 'basedOn'), depth + 1),
      ...(name === 'title' && { level: 1 }),
      ...(name === 'subtitle' && { level: 0 }),
      ...(heading && { level: Number(heading) + 1 }),
      ...(/^(?:toc|contents) /.test(name) && { contents: true }),
      ...(/quot(?:e|ations?)$|^block text$/.test(name) && { quoted: true }),
      ...(findXmlChild(style, 'pPr', 'numPr') && { listStyle: id }),
      ...readParagraphFormatting(findXmlChild(style, 'pPr')),
      ...readRunFormatting(findXmlChild(style, 'rPr')),
    };
  };
  return memoised((id) => resolve(id, 0));
}

export function readParagraphFormatting(properties: XmlElement | undefined): WordFormatting {
  const outline = getXmlValue(properties, 'outlineLvl');
  return omitUndefined({
    level: outline === undefined ? undefined : Number(outline) < BODY_TEXT ? Number(outline) + 2 : 0,
    list: getXmlValue(properties, 'numPr', 'numId'),
    listLevel: getXmlValue(properties, 'numPr', 'ilvl'),
  });
}

export function readRunFormatting(properties: XmlElement | undefined): WordFormatting {
  if (!properties) return {};
  return omitUndefined({
    bold: isOn(properties, 'b') ?? isOn(properties, 'u'),
    italic: isOn(properties, 'i'),
    struck: isOn(properties, 'strike') ?? isOn(properties, 'dstrike'),
    singleStrike: isOn(properties, 'strike'),
    doubleStrike: isOn(properties, 'dstrike'),
    hidden: isOn(properties, 'vanish'),
    font: readFont(findXmlChild(properties, 'rFonts')),
    shift: readShift(properties),
  });
}

function readFont(fonts: XmlElement | undefined): string | undefined {
  return fonts?.attributes.asciiTheme ?? fonts?.attributes.ascii;
}

function readShift(properties: XmlElement): WordFormatting['shift'] {
  const [alignment, position] = [getXmlValue(properties, 'vertAlign'), getXmlValue(properties, 'position')];
  if (alignment === 'superscript') return 'raised';
  if (alignment === 'subscript') return 'lowered';
  if (Math.abs(Number(position)) >= MIN_SHIFT) return Number(position) > 0 ? 'raised' : 'lowered';
  return alignment === undefined ? undefined : 'level';
}

/** Removes the undefined properties, so that they do not override a style. */
function omitUndefined(format: WordFormatting): WordFormatting {
  return Object.fromEntries(Object.entries(format).filter(([, value]) => value !== undefined));
}
