// Word stores no result for LISTNUM and the AUTONUM fields. ECMA-376, Part 1, section 17.16.5 says how to count them.

import type { FieldCode } from './fields.js';
import { LIST_LEVELS, type List, type Lists } from './lists.js';
import { formatNumeral } from './number-formats.js';
import { advanceCounts, type ListCounter, type ListItem } from './numbering.js';

/** The paragraph that a field is in. */
export interface FieldPlace {
  item?: ListItem;
  /** The level is 2 for "Heading 1", as in `WordFormatting`. */
  headingLevel?: number;
}

/** Counts the next number field, and returns its number and level. */
export type FieldCounter = (code: FieldCode, place: FieldPlace) => Omit<ListItem, 'list'> | undefined;

/** Word's own lists are given by the first label at each level. */
const NUMBER_DEFAULT = '1) a) i) (1) (a) (i) 1. a. i.';
const OUTLINE_DEFAULT = 'I. A. 1. a) (1) (a) (i) (a) (i)';
const FORMATS = new Map([
  ['a', 'lowerLetter'],
  ['A', 'upperLetter'],
  ['i', 'lowerRoman'],
  ['I', 'upperRoman'],
]);
const SWITCH_FORMATS: readonly [RegExp, string][] = [
  [/^A[Ll][Pp]/, 'upperLetter'],
  [/^alphabetic$/i, 'lowerLetter'],
  [/^R[Oo][Mm]/, 'upperRoman'],
  [/^roman$/i, 'lowerRoman'],
  [/^ordinal$/i, 'ordinal'],
  [/^ordtext$/i, 'ordinalText'],
  [/^cardtext$/i, 'cardinalText'],
];

export function createFieldCounter(lists: Lists, counter: ListCounter): FieldCounter {
  const numberDefault = createListFromLabels(NUMBER_DEFAULT);
  const builtIn = new Map([
    ['numberdefault', numberDefault],
    ['outlinedefault', createListFromLabels(OUTLINE_DEFAULT)],
    ['legaldefault', createLegalList()],
  ]);
  const automatic = createListFromLabels(OUTLINE_DEFAULT);
  let bodyLevel = 0;

  const countListField: FieldCounter = ({ operands: [name = ''], switches }, { item }) => {
    const last = counter.getLast();
    const own = item?.number === undefined ? undefined : item;
    const list =
      builtIn.get(name.toLowerCase()) ?? own?.list ?? lists.byName(name) ?? last?.list ?? numberDefault;
    const usual = own?.list === list ? own.level + 1 : last?.list === list ? last.level : 0;
    const [stated, start] = [parseInt(switches.get('l') ?? ''), parseInt(switches.get('s') ?? '')];
    const level = clampLevel(Number.isNaN(stated) ? usual : stated - 1);
    if (!Number.isNaN(start)) list.restarts.set(level, start);
    return counter.countItem(list, level);
  };

  const countAutomaticField: FieldCounter = ({ name, switches }, { headingLevel = 0 }) => {
    // Body text is numbered one level below the last heading that has such a field.
    const level = clampLevel(headingLevel > 1 ? headingLevel - 2 : bodyLevel);
    if (headingLevel > 1) bodyLevel = level + 1;
    if (name === 'AUTONUMOUT') return counter.countItem(automatic, level);
    advanceCounts(automatic, level);
    const format = SWITCH_FORMATS.find(([pattern]) => pattern.test(switches.get('*') ?? ''))?.[1] ?? '';
    const counts = automatic.counts.slice(name === 'AUTONUMLGL' ? 0 : level, level + 1);
    const end = switches.has('e') ? '' : (switches.get('s') ?? '.').charAt(0);
    return { level, number: counts.map((count = 0) => formatNumeral(count, format)).join('.') + end };
  };

  return (code, place) => (code.name === 'LISTNUM' ? countListField : countAutomaticField)(code, place);
}

function clampLevel(level: number): number {
  return Math.min(Math.max(level, 0), LIST_LEVELS.length - 1);
}

function createListFromLabels(labels: string): List {
  const levels = labels.split(' ').map((label, level) => ({
    format: FORMATS.get(label.replace(/\W/g, '')) ?? 'decimal',
    text: label.replace(/\w/, `%${level + 1}`),
    start: 1,
  }));
  return { levels, counts: [], restarts: new Map() };
}

function createLegalList(): List {
  const tiers = LIST_LEVELS.map((level) => `%${level + 1}.`);
  const levels = LIST_LEVELS.map((level) => ({
    format: 'decimal',
    text: tiers.slice(0, level + 1).join(''),
    start: 1,
  }));
  return { levels, counts: [], restarts: new Map() };
}
