// This module describes how an HTML element affects the text within it.

import { toLetters, toRoman } from '../../notation/numbering/numerals.js';
import { BULLET, type Block, type Mark, type ReadOptions, type TextStyle } from './content.js';
import type { Passage } from './passage.js';

const toNameSet = (list: string): Set<string> => new Set(list.split(' '));
export const INLINE_ELEMENTS = toNameSet(
  'a abbr b bdi bdo br cite code data del dfn em font i img ins kbd mark q s samp small span strong sub sup time tt u var wbr',
);
const SKIPPED_ELEMENTS = toNameSet('script style template svg textarea select');
const ASIDES = toNameSet('nav footer aside');
const NAVIGATION = toNameSet('navigation nav navbar menu breadcrumb breadcrumbs toc');
const ZONES = new Map<string, Block['zone']>([
  ['main', 'main'],
  ['article', 'article'],
  ['header', 'header'],
  ['banner', 'header'],
  ['aside', 'sidebar'],
  ['complementary', 'sidebar'],
  ['footer', 'margin'],
  ['contentinfo', 'margin'],
]);
/** A page without landmarks may give this class or id to its footer, or to the small print of its text. */
const MARGIN_LABEL = /^(?:(?:site|page)[-_]?)?footer$/;
const MARKS = new Map([
  ...[...toNameSet('code kbd samp tt')].map((name) => [name, 'code'] as const),
  ...[...toNameSet('b strong i em dfn')].map((name) => [name, 'emphasis'] as const),
  ...[...toNameSet('s del')].map((name) => [name, 'struck'] as const),
]);
export const ELEMENT_STYLES = new Map<string, TextStyle>([
  ...[...toNameSet('b strong')].map((name) => [name, 'bold'] as const),
  ...[...toNameSet('i em dfn')].map((name) => [name, 'italic'] as const),
]);
const LABELS: readonly Mark['name'][] = ['edition', 'version', 'permalink'];
const ITEM_ELEMENTS = toNameSet('td th li');

export type HtmlAttributes = Partial<Record<string, Passage>>;

/** Such text is marked and not dropped, since a script or a click may show it after all. */
export type Concealment = 'hidden' | 'struck out';

export interface OpenElement {
  name: string;
  sourceStart: number;
  /** The offset at which the element's text begins in the block being built. */
  start: number;
  target?: Passage;
  mark?: Mark['name'];
  /** The number of the next item of a numbered list, or of the next cell of a row. */
  count?: number;
  /** The `type` of a numbered list. */
  numerals?: string;
  /** This is set if the element hides its text, with the number of blocks and characters that came before it. */
  concealed?: { how: Concealment; position: string };
  // Nested elements inherit the remaining members.
  level?: number;
  area?: Block['area'];
  zone?: Block['zone'];
  cell?: Block['cell'];
  /** The element is in a table or list, where a class or id marks only one of many editions. */
  listed: boolean;
  unread: boolean;
  preformatted: boolean;
  depth: number;
}

export function classifyHtmlElement(
  name: string,
  attributes: HtmlAttributes,
  parent: OpenElement | undefined,
  { legacy }: ReadOptions,
): Omit<OpenElement, 'name' | 'sourceStart' | 'start'> {
  const labels = `${attributes.class?.text ?? ''} ${attributes.id?.text ?? ''}`.toLowerCase().split(/\s+/);
  const role = attributes.role?.text ?? '';
  const aside = parent?.area === 'aside' || ASIDES.has(name) || role === 'navigation';
  const main = name === 'main' || name === 'article';
  // A class on the whole page, or on a heading, does not turn it into navigation.
  const isNavigation = [name, role, ...(name === 'div' || name === 'ul' ? labels : [])].some((each) =>
    NAVIGATION.has(each),
  );
  const term = labels.includes('term') ? 'emphasis' : undefined;
  const unread =
    (parent?.unread ?? false) ||
    (SKIPPED_ELEMENTS.has(name) && (name !== 'textarea' || legacy === true)) ||
    (attributes.hidden !== undefined && attributes.hidden.text !== 'until-found');
  const margin =
    !legacy && name === 'div' && labels.some((label) => MARGIN_LABEL.test(label)) ? 'sidebar' : undefined;
  const listed = (parent?.listed ?? false) || ITEM_ELEMENTS.has(name);
  return {
    listed,
    target: name === 'a' && !unread ? attributes.href : undefined,
    mark: LABELS.find((label) => !listed && labels.includes(label)) ?? MARKS.get(name) ?? term,
    count: name === 'ol' ? parseInt(attributes.start?.text ?? '') || 1 : name === 'tr' ? 0 : undefined,
    numerals: name === 'ol' ? attributes.type?.text : undefined,
    cell: name === 'table' ? undefined : parent?.cell,
    zone:
      isNavigation || (!legacy && name === 'button' && parent?.zone === 'header')
        ? 'navigation'
        : (parent?.zone ?? ZONES.get(role) ?? ZONES.get(name) ?? margin),
    level: /^h[1-6]$/.test(name) ? Number(name[1]) : parent?.level,
    area: aside ? 'aside' : main ? 'main' : parent?.area,
    unread,
    preformatted: (parent?.preformatted ?? false) || name === 'pre',
    depth: (parent?.depth ?? 0) + Number(name === 'li'),
  };
}

/** Counts an item of a list, and returns the label that a browser shows before it. */
export function takeNextItemLabel(list: OpenElement | undefined, { value }: HtmlAttributes): string {
  if (list?.count === undefined) return BULLET;
  const count = parseInt(value?.text ?? '') || list.count;
  list.count = count + 1;
  const type = count > 0 && count < 4000 ? (list.numerals ?? '') : '';
  const lower = /^a$/i.test(type) ? toLetters(count) : /^i$/i.test(type) ? toRoman(count) : String(count);
  return `${/[AI]/.test(type) ? lower.toUpperCase() : lower}.`;
}
