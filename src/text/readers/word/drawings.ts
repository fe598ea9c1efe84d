// This module reads what a drawing shows, whether it is in DrawingML or in the older VML.

import { memoised } from '../../../shared/collections.js';
import { createTextCounter, type ObjectDraft } from '../transcript.js';
import { readChart } from './charts.js';
import { readDiagram } from './diagrams.js';
import { createObject } from './objects.js';
import type { WordPart } from './package.js';
import type { ColourChange } from './png.js';
import { findXmlChild, getXmlText, getXmlValue, listXmlDescendants, type XmlElement } from './xml.js';

export interface Drawing {
  /** The position of a floating drawing, in points. Its place among the words of its paragraph means nothing. */
  offsets?: { top: number; left: number };
  objects: ObjectDraft[];
  /** The text boxes, and the words of WordArt, watermarks and diagrams. */
  texts: (XmlElement | string)[];
}

export type DrawingReader = (element: XmlElement, part: WordPart) => Drawing;

const DRAWINGS = new Set(['drawing', 'pict', 'object', 'contentPart', 'subDoc']);
const EMBEDDED = new Set(['OLEObject', 'objectEmbed', 'objectLink', 'control', 'contentPart', 'subDoc']);
const SHAPES = new Set(['wsp', 'shape', 'rect', 'roundrect', 'oval', 'line', 'polyline', 'curve', 'arc']);
const EDGES = ['l', 't', 'r', 'b'];
const VML_EDGES = ['cropleft', 'croptop', 'cropright', 'cropbottom'];
/** A crop counts in steps of this share of the picture, since programs round it when they convert its units. */
const CROP_STEP = 0.02;
const EMUS_PER_POINT = 12_700;
/** Drawings whose tops are within this many points are side by side. */
const SAME_HEIGHT = 2;

/** Tells whether a drawing has lines or outlines, whose form is not compared. */
export function hasShapes(drawing: XmlElement): boolean {
  return drawing.children.some((each) => isPlainShape(each) || hasShapes(each));
}

export function isDrawing({ name }: XmlElement): boolean {
  return DRAWINGS.has(name);
}

/** Creates a reader that parses each chart and diagram once, however often it is shown. */
export function createDrawingReader(): DrawingReader {
  const getReaders = memoised((part: WordPart) => ({
    getChart: memoised((id: string | undefined) => readChart(part.byId(id))),
    getDiagram: memoised((id: string | undefined) => readDiagram(part.byId(id))),
  }));
  // A small file can show one large diagram very often.
  const countText = createTextCounter();
  return (drawing, part) => {
    const [objects, texts]: [ObjectDraft[], Drawing['texts']] = [[], []];
    const offsets = findOffsets(drawing);
    const visit = (element: XmlElement, parent: XmlElement): void => {
      const { name, attributes } = element;
      if (name === 'Fallback' || name === 'shapetype' || isHidden(element)) return;
      if (offsets && isPlainShape(element)) objects.push(createObject('shape'));
      else if (name === 'txbxContent') texts.push(element);
      else if (name === 'p') texts.push(getXmlText(element).trimEnd());
      else if (name === 'textpath') texts.push(attributes.string ?? '');
      else if (name === 'blip') objects.push(readPicture(element, parent, part));
      else if (name === 'imagedata' || name === 'fill') objects.push(...readVmlPicture(element, part));
      else if (EMBEDDED.has(name)) objects.push(createObject('embedded object', part.digest(attributes.id)));
      else if (name === 'chart') objects.push(getReaders(part).getChart(attributes.id));
      else if (name === 'relIds') {
        const { lines, object } = getReaders(part).getDiagram(attributes.dm);
        objects.push(object);
        for (const line of lines) {
          countText(line);
          texts.push(line);
        }
      } else for (const child of element.children) visit(child, element);
    };
    visit(drawing, drawing);
    return { offsets, objects, texts };
  };
}

/** Orders the drawings of a paragraph: those in its lines, then the floating ones from the top down. */
export function compareDrawings({ offsets: a }: Drawing, { offsets: b }: Drawing): number {
  if (!a || !b) return Number(Boolean(a)) - Number(Boolean(b));
  return Math.abs(a.top - b.top) > SAME_HEIGHT ? a.top - b.top : a.left - b.left;
}

function findOffsets(drawing: XmlElement): Drawing['offsets'] {
  const anchor = findXmlChild(drawing, 'anchor');
  const style = drawing.children.find(({ attributes }) => /position:\s*absolute/.test(attributes.style ?? ''))
    ?.attributes.style;
  if (!anchor && !style) return undefined;
  const getOffset = (axis: string, margin: RegExp): number =>
    Number(findXmlChild(anchor, axis, 'posOffset')?.text) / EMUS_PER_POINT ||
    Number(margin.exec(style ?? '')?.[1]) ||
    0;
  return {
    top: getOffset('positionV', /margin-top:(-?[\d.]+)pt/),
    left: getOffset('positionH', /margin-left:(-?[\d.]+)pt/),
  };
}

/**
 * Tells whether an element is a line, an arrow or the like, which may strike out or cover words if it floats. Only
 * its presence counts, since programs redraw it.
 */
function isPlainShape(element: XmlElement): boolean {
  const { name, attributes } = element;
  // DrawingML has a "rect" of its own, which has no style.
  if (!SHAPES.has(name) || (name !== 'wsp' && attributes.style === undefined)) return false;
  return (
    listXmlDescendants(element, 'txbxContent', 'linkedTxbx', 'textpath', 'imagedata', 'blip').length === 0
  );
}

function isHidden(element: XmlElement): boolean {
  return (
    /^(?:1|true)$/.test(findXmlChild(element, 'docPr')?.attributes.hidden ?? '') ||
    /visibility:\s*hidden/.test(element.attributes.style ?? '')
  );
}

function readPicture(blip: XmlElement, fill: XmlElement, part: WordPart): ObjectDraft {
  // Word shows a vector picture if there is one, and other programs show the bitmap beside it.
  const ids = [blip, ...listXmlDescendants(blip, 'svgBlip')].map(({ attributes }) => attributes);
  const crop = findXmlChild(fill, 'srcRect')?.attributes;
  const shares = EDGES.map((edge) => parseShare(crop?.[edge], 100_000));
  const change = readColourChange(findXmlChild(blip, 'clrChange'));
  return createPicture(
    ids.map(({ embed, link }) => part.digestPicture(embed || link, change)),
    shares,
  );
}

/** Reads what "Set Transparent Color" stores. Other programs apply it to the pixels when they save. */
function readColourChange(change: XmlElement | undefined): ColourChange | undefined {
  const [from, to] = ['clrFrom', 'clrTo'].map((name) => {
    const colour = findXmlChild(change, name, 'srgbClr');
    const opacity = parseShare(getXmlValue(colour, 'alpha') ?? '100%', 100_000);
    return colour && parseInt(colour.attributes.val ?? '', 16) * 0x100 + Math.round(opacity * 0xff);
  });
  return from === undefined || to === undefined ? undefined : { from, to };
}

function readVmlPicture({ attributes }: XmlElement, part: WordPart): ObjectDraft[] {
  const id = attributes.id ?? attributes.relid;
  if (!id && !attributes.href) return attributes.src ? [createObject('picture', attributes.src)] : [];
  const shares = VML_EDGES.map((edge) => parseShare(attributes[edge], 1));
  return [createPicture([part.digestPicture(id || attributes.href)], shares)];
}

function createPicture(digests: (string | undefined)[], crop: number[]): ObjectDraft {
  // A negative crop only adds a margin.
  const steps = crop.map((share) => Math.max(0, Math.round(share / CROP_STEP)));
  return createObject(
    'picture',
    digests.filter((digest) => digest !== undefined),
    steps,
  );
}

/** Converts a number to a share of the whole. VML marks one in 65,536ths with an "f". */
function parseShare(text = '', whole: number): number {
  return (parseFloat(text) || 0) / (text.endsWith('f') ? 65_536 : text.endsWith('%') ? 100 : whole);
}
