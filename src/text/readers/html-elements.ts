// What an HTML element makes of the text within it.

import { toLetters, toRoman } from '../../notation/numbering/numerals.js';
import { BULLET, type Block, type Mark } from './content.js';
import type { Passage } from './passage.js';

const names = (list: string): Set<string> => new Set(list.split(' '));
export const INLINE = names(
  'a abbr b bdi bdo br cite code data del dfn em font i img ins kbd mark q s samp small span strong sub sup time tt u var wbr',
);
const UNREAD = names('script style template svg textarea select');
const ASIDES = names('nav footer aside');
const NAVIGATION = names('navigation nav navbar menu breadcrumb breadcrumbs toc');
const ZONES = new Map<string, Block['zone']>([
  ['main', 'main'],
  ['article', 'article'],
  ['header', 'header'],
  ['banner', 'header'],
  ...[...names('footer aside contentinfo complementary')].map((name) => [name, 'margin'] as const),
]);
const MARKS = new Map([
  ...[...names('code kbd samp tt')].map((name) => [name, 'code'] as const),
  ...[...names('b strong i em dfn')].map((name) => [name, 'emphasis'] as const),
  ...[...names('s del')].map((name) => [name, 'struck'] as const),
]);
const LABELS: readonly Mark['name'][] = ['edition', 'version', 'permalink'];
const LISTINGS = names('td th li');

export type Attributes = Partial<Record<string, Passage>>;

export interface OpenElement {
  name: string;
  sourceStart: number;
  /** Where its text begins in the block being built. */
  start: number;
  target?: Passage;
  mark?: Mark['name'];
  /** For a numbered list or a row: the number of its next item or cell. */
  count?: number;
  /** The `type` of a numbered list. */
  numerals?: string;
  // The rest is inherited by the elements within it.
  level?: number;
  area?: Block['area'];
  zone?: Block['zone'];
  cell?: Block['cell'];
  /** In a table or list, where a label marks one of many editions. */
  listed: boolean;
  unread: boolean;
  preformatted: boolean;
  depth: number;
}

export function describe(
  name: string,
  attributes: Attributes,
  parent: OpenElement | undefined,
): Omit<OpenElement, 'name' | 'sourceStart' | 'start'> {
  const labels = `${attributes.class?.text ?? ''} ${attributes.id?.text ?? ''}`.toLowerCase().split(/\s+/);
  const role = attributes.role?.text ?? '';
  const aside = parent?.area === 'aside' || ASIDES.has(name) || role === 'navigation';
  const main = name === 'main' || name === 'article';
  // A class on the whole page, or on a heading, does not make navigation of it.
  const leads = [name, role, ...(name === 'div' || name === 'ul' ? labels : [])].some((each) =>
    NAVIGATION.has(each),
  );
  const term = labels.includes('term') ? 'emphasis' : undefined;
  const unread =
    (parent?.unread ?? false) ||
    UNREAD.has(name) ||
    (attributes.hidden !== undefined && attributes.hidden.text !== 'until-found');
  const listed = (parent?.listed ?? false) || LISTINGS.has(name);
  return {
    listed,
    target: name === 'a' && !unread ? attributes.href : undefined,
    mark: LABELS.find((label) => !listed && labels.includes(label)) ?? MARKS.get(name) ?? term,
    count: name === 'ol' ? parseInt(attributes.start?.text ?? '') || 1 : name === 'tr' ? 0 : undefined,
    numerals: name === 'ol' ? attributes.type?.text : undefined,
    cell: name === 'table' ? undefined : parent?.cell,
    zone: leads ? 'navigation' : (parent?.zone ?? ZONES.get(role) ?? ZONES.get(name)),
    level: /^h[1-6]$/.test(name) ? Number(name[1]) : parent?.level,
    area: aside ? 'aside' : main ? 'main' : parent?.area,
    unread,
    preformatted: (parent?.preformatted ?? false) || name === 'pre',
    depth: (parent?.depth ?? 0) + Number(name === 'li'),
  };
}

/** Counts an item of a list, and gives what a browser shows before it. */
export function nextLabel(list: OpenElement | undefined, { value }: Attributes): string {
  if (list?.count === undefined) return BULLET;
  const count = parseInt(value?.text ?? '') || list.count;
  list.count = count + 1;
  const type = count > 0 && count < 4000 ? (list.numerals ?? '') : '';
  const lower = /^a$/i.test(type) ? toLetters(count) : /^i$/i.test(type) ? toRoman(count) : String(count);
  return `${/[AI]/.test(type) ? lower.toUpperCase() : lower}.`;
}
