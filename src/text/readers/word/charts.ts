// A chart is compared by what it plots and says. Its part also holds layout, which each program writes in its own way.

import type { ObjectDraft } from '../transcript.js';
import { createObject } from './objects.js';
import type { WordPart } from './package.js';
import { findXmlChild, getXmlText, getXmlValue, listXmlDescendants, type XmlElement } from './xml.js';

/** These hold the name and the data of a series. The last two belong to the charts that came with Word 2016. */
const DATA = ['tx', 'cat', 'val', 'xVal', 'yVal', 'bubbleSize', 'strDim', 'numDim'];
/** Programs round the last digits of a stored number differently. */
const PRECISION = 12;
/** Word shows these words for a title that has no text, and other programs store them. */
const DEFAULT_CAPTION = /^(?:(?:Chart|Axis) Title)?$/;

export function readChart(part: WordPart | undefined): ObjectDraft {
  const root = part?.parse();
  const plots = listXmlDescendants(root, 'plotArea').flatMap(({ children }) =>
    children.filter(({ name }) => name.endsWith('Chart')).map(({ name }) => name),
  );
  const series = listXmlDescendants(root, 'ser', 'series', 'data').map((each) =>
    DATA.map((name) => listPoints(findXmlChild(each, name))),
  );
  const notes = part?.ofType('chartUserShapes')?.parse();
  const captions = [...listXmlDescendants(root, 'title', 'dLbl'), ...(notes ? [notes] : [])]
    .map((each) => (getXmlText(each).trim() || listPoints(each).join()).replace(/\s+/g, ' '))
    .filter((text) => !DEFAULT_CAPTION.test(text));
  const units = listXmlDescendants(root, 'dispUnits').map((each) => getXmlValue(each, 'builtInUnit'));
  return createObject('chart', plots, series, captions.sort(), units);
}

function listPoints(data: XmlElement | undefined): string[] {
  return listXmlDescendants(data, 'pt', 'v').flatMap((point) => {
    const text = (findXmlChild(point, 'v') ?? point).text.trim();
    const value = Number.isNaN(Number(text)) ? text : Number(text).toPrecision(PRECISION);
    return text === '' ? [] : `${point.attributes.idx ?? '0'} ${value}`;
  });
}
