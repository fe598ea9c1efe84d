// This module writes an equation on one line, much as Word's own linear format does: (a+b)/c, x^2, √(x).

import { findXmlChild, getXmlText, getXmlValue, isOn, listXmlChildren, type XmlElement } from './xml.js';

/** Signs that the layout stands for, and the elements between them. */
type Pieces = (string | XmlElement)[];

interface Structure {
  element: XmlElement;
  properties: XmlElement | undefined;
  /** Returns an operand, in brackets unless it is one letter or number. An empty operand loses its sign too. */
  operand: (name: string, sign?: string) => Pieces;
  getSign: (name: string, usual: string) => string;
}

const LAYOUTS = new Map<string, (structure: Structure) => Pieces>([
  ['oMathPara', ({ element }) => join(listXmlChildren(element, 'oMath'), '\n')],
  ['f', layOutFraction],
  ['sSup', ({ operand }) => [...operand('e'), ...operand('sup', '^')]],
  ['sSub', ({ operand }) => [...operand('e'), ...operand('sub', '_')]],
  ['sSubSup', ({ operand }) => [...operand('e'), ...operand('sub', '_'), ...operand('sup', '^')]],
  ['sPre', ({ operand }) => ['(', ...operand('sub', '_'), ...operand('sup', '^'), ')', ...operand('e')]],
  ['rad', ({ operand }) => ['√', ...operand('deg', '^'), ' ', ...operand('e')]],
  [
    'nary',
    ({ operand, getSign }) => [
      getSign('chr', '∫'),
      ...operand('sub', '_'),
      ...operand('sup', '^'),
      ' ',
      ...operand('e'),
    ],
  ],
  ['func', ({ element, operand }) => [...listXmlChildren(element, 'fName'), ' ', ...operand('e')]],
  ['limLow', ({ operand }) => [...operand('e'), ...operand('lim', '┬')]],
  ['limUpp', ({ operand }) => [...operand('e'), ...operand('lim', '┴')]],
  ['acc', ({ operand, getSign }) => [...operand('e'), getSign('chr', '\u0302')]],
  ['bar', ({ operand, getSign }) => operand('e', getSign('pos', '') === 'top' ? '¯' : '▁')],
  ['groupChr', ({ operand, getSign }) => operand('e', getSign('chr', '⏟'))],
  ['borderBox', ({ operand, properties }) => operand('e', isStruck(properties) ? '╱' : '▭')],
  ['phant', ({ element, properties }) => (isOn(properties, 'show') === false ? [] : element.children)],
  [
    'd',
    ({ element, getSign }) => [
      getSign('begChr', '('),
      ...join(listXmlChildren(element, 'e'), getSign('sepChr', '|')),
      getSign('endChr', ')'),
    ],
  ],
  ['eqArr', ({ element }) => ['(', ...join(listXmlChildren(element, 'e'), '; '), ')']],
  ['m', ({ element }) => ['(', ...join(listXmlChildren(element, 'mr'), '; '), ')']],
  ['mr', ({ element }) => join(listXmlChildren(element, 'e'), ' & ')],
]);

/** Returns the pieces of a fraction, a root or the like, or undefined for any other element. */
export function layOutEquation(element: XmlElement): Pieces | undefined {
  const layOut = LAYOUTS.get(element.name);
  if (!layOut) return undefined;
  const properties = findXmlChild(element, `${element.name}Pr`);
  if (findXmlChild(properties, 'ctrlPr', 'del')) return element.children;
  const operand: Structure['operand'] = (name, sign = '') => {
    const child = findXmlChild(element, name);
    const parts = child?.children.filter((each) => !each.name.endsWith('Pr')) ?? [];
    if (!child || isOn(properties, `${name}Hide`)) return [];
    const text = parts.every((each) => each.name === 'r') ? getXmlText(child).trim() : undefined;
    if (text === '' && parts.every((each) => !findXmlChild(each, 'sym'))) return [];
    const isWhole = /^(?:[\d.]+|.)$/u.test(text ?? '') || (parts.length === 1 && parts[0]?.name === 'd');
    return isWhole ? [sign, child] : [sign, '(', child, ')'];
  };
  const getSign: Structure['getSign'] = (name, usual) => getXmlValue(properties, name) ?? usual;
  // The spaces keep an operand apart from what is next to it, or "x^2 3" would be "x^23".
  return [' ', ...layOut({ element, properties, operand, getSign }), ' '];
}

function layOutFraction({ element, operand, getSign }: Structure): Pieces {
  const type = getSign('type', 'bar');
  // A linear fraction is shown as it is typed, without brackets.
  if (type === 'lin') return [...listXmlChildren(element, 'num'), '/', ...listXmlChildren(element, 'den')];
  return [...operand('num'), type === 'noBar' ? '¦' : '/', ...operand('den')];
}

function join(elements: readonly XmlElement[], separator: string): Pieces {
  return elements.flatMap((element, at) => (at === 0 ? [element] : [separator, element]));
}

function isStruck(properties: XmlElement | undefined): boolean {
  return ['strikeH', 'strikeV', 'strikeBLTR', 'strikeTLBR'].some((name) => isOn(properties, name));
}
