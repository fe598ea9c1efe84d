// Finds, with no pattern to go by, which names belong together and which part of them counts.

import { countingOf, MOMENT, valueOf, type Counting } from './counting.js';
import type { Tiers } from './tiers.js';

/** A name, cut around its number. */
export interface Numbered {
  path: string;
  isFolder: boolean;
  /** What stands before the number in the last name of the path. */
  lead: string;
  text: string;
  rest: string;
  value: Tiers;
}

export interface Series<Item extends Numbered = Numbered> {
  counting: Counting;
  items: Item[];
}

export type Named = Pick<Numbered, 'path' | 'isFolder'>;

/** A place in a name that could be its number. */
type Slot = Omit<Numbered, 'value'> & { kind: Counting; next?: Slot };

const DIGITS = [
  MOMENT,
  String.raw`(?<=^[VU])\d+(?:[._]\d+)+(?=__)`,
  String.raw`\d+(?:\.\d\d?(?![\dA-Za-z]))*`,
];
const LETTERS = String.raw`(?<![\p{L}\p{M}'\u2019])(?:[A-Za-z]|[ivxl]{2,8}|[IVXL]{2,8})(?![\p{L}\p{M}\d'\u2019])`;
const HASH = String.raw`(?<![\dA-Za-z])(?=\d*[a-f]+\d+[a-f])[\da-f]{7,}(?![\dA-Za-z])`;
/** Nothing tells whether its day or its month comes first. */
const LOCAL_DATE = String.raw`[0-3]?\d(?<mark>[-_.])[0-3]?\d\k<mark>(?:19|20)\d\d(?!\d|[-_.]\d\d[-_.]\d)`;
const SLOT = new RegExp([`(?<noise>${HASH}|${LOCAL_DATE})`, ...DIGITS, LETTERS].join('|'), 'gu');
const EXTENSION = /(?<=.)\.\d?[a-z][a-z\d]{0,9}$/i;
const MAX_SLOTS = 12;

/** The series among names that lie side by side, those of one name too. */
export function findSeries(names: readonly Named[]): Series[] {
  const found = sortOut(names.flatMap((name) => firstSlot(name) ?? []));
  const loners = found.filter(({ items }) => items.length === 1).flatMap(({ items }) => items);
  // "intro-1" and "usage-2" have nothing in common but the place of their numbers.
  const trailing = asSeries(loners.flatMap((item) => lastSlot(item) ?? []).filter(endsItsName));
  if (!trailing || trailing.items.length < 3 || !isDense(trailing)) return found;
  const taken = new Set(trailing.items.map(({ path }) => path));
  return [...found.filter(({ items }) => !items.some(({ path }) => taken.has(path))), trailing];
}

/** All the names as one series, by their first numbers or their last, whichever leaves it more whole. */
export function asOneSeries(names: readonly Named[]): Series | undefined {
  const numbers = names.map((name) => chain(firstSlot(name)).filter(({ kind }) => kind !== 'letter'));
  const ways = [0, -1].flatMap(
    (end) => asSeries(usualKindFirst(numbers.flatMap((slots) => slots.at(end) ?? []))) ?? [],
  );
  return ways.sort((a, b) => distinct(b) - distinct(a) || spread(a) - spread(b))[0] ?? findSeries(names)[0];
}

/** The first slot decides how a series counts, and a stray date must not. */
function usualKindFirst(slots: readonly Slot[]): Slot[] {
  const kindOf = ([first]: readonly Slot[]): string => first?.kind ?? '';
  return groups(slots, ({ kind }) => kind)
    .sort((a, b) => b.length - a.length || (kindOf(a) < kindOf(b) ? -1 : 1))
    .flat();
}

/** In Flyway, `U2__x.sql` takes back `V2__x.sql`. */
export function isUndo({ lead, rest }: Pick<Numbered, 'lead' | 'rest'>): boolean {
  return lead === 'U' && rest.startsWith('__');
}

/** `Map.groupBy`, without the keys. */
export function groups<Item>(items: readonly Item[], keyOf: (item: Item) => string): Item[][] {
  const found = new Map<string, Item[]>();
  for (const item of items) {
    const key = keyOf(item);
    if (!found.get(key)?.push(item)) found.set(key, [item]);
  }
  return [...found.values()];
}

/** Names with the same words before a number are a series, unless it is a later number that counts. */
function sortOut(slots: readonly Slot[]): Series[] {
  const passedOn: Slot[] = [];
  const found = groups(slots, leadKey).flatMap((group) => {
    const series = countsLater(group) ? undefined : asSeries(group);
    if (series && (group[0]?.kind !== 'letter' || areLabels(series))) return [series];
    for (const { next } of group) if (next) passedOn.push(next);
    return series ? [] : (asSeries(group.filter(({ next, kind }) => !next && kind !== 'letter')) ?? []);
  });
  return passedOn.length > 0 ? [...found, ...sortOut(passedOn)] : found;
}

function leadKey(slot: Slot): string {
  return `${slot.kind} ${(isUndo(slot) ? 'V' : slot.lead)
    .toLowerCase()
    .replace(/[-_. ]+/g, ' ')
    .trim()}`;
}

/** Whether most names differ from some other only from their next number on: `shot1.0001`, `shot1.0002`. */
function countsLater(group: readonly Slot[]): boolean {
  const onward = group.flatMap(({ lead, text, kind, next }) => {
    // In `0006-phase-1` the 1 is part of the title.
    const titled = /^0/.test(text) && /\p{L}/u.test(next?.lead.slice(lead.length + text.length) ?? '');
    return next && kind !== 'date' && kind !== 'timestamp' && !(titled && lead.length < 5) ? [next] : [];
  });
  const varying = groups(onward, leadKey).filter((some) => some.some(({ text }) => text !== some[0]?.text));
  return varying.flat().length * 2 > group.length;
}

function asSeries(slots: readonly Slot[]): Series | undefined {
  const kind = slots[0]?.kind;
  if (!kind) return undefined;
  const read = (counting: Counting): Numbered[] =>
    slots.flatMap(({ path, isFolder, lead, text, rest }) => {
      const value = valueOf(text, counting);
      return value ? [{ path, isFolder, lead, text, rest, value }] : [];
    });
  const romans = kind === 'letter' ? read('roman').filter(({ text }) => /^[ivxl]+$/i.test(text)) : [];
  const counting = romans.length * 4 > slots.length * 3 ? 'roman' : kind;
  const items =
    counting === 'roman' ? romans : read(kind).filter(({ text }) => kind !== 'letter' || text.length === 1);
  return items.length > 0 ? { counting, items } : undefined;
}

/** "a" and "I" are words too, so letters count only after a word that labels parts, or if they lie close together. */
function areLabels(series: Series): boolean {
  const labelled =
    /(?:exhibit|schedule|appendix|annex|attachment|addendum|part|chapter|section|article)[-_. ]+$/i;
  return labelled.test(series.items[0]?.lead ?? '') || (distinct(series) > 1 && isDense(series));
}

function isDense(series: Series): boolean {
  return distinct(series) * 2 >= Math.max(spread(series), series.items.length);
}

function distinct({ items }: Series): number {
  return new Set(items.map(({ value }) => String(value))).size;
}

function spread({ items }: Series): number {
  const values = items.map(({ value }) => value[0] ?? 0).sort((a, b) => a - b);
  return (values.at(-1) ?? 0) - (values[0] ?? 0) + 1;
}

function endsItsName({ kind, lead, rest }: Slot): boolean {
  return kind === 'number' && /[-_ #]$/.test(lead) && /^(?:\.[a-z\d]+)*$/i.test(rest);
}

function lastSlot(name: Named): Slot | undefined {
  return chain(firstSlot(name)).at(-1);
}

function chain(slot: Slot | undefined): Slot[] {
  return slot ? [slot, ...chain(slot.next)] : [];
}

function firstSlot({ path, isFolder }: Named): Slot | undefined {
  const name = path.slice(path.lastIndexOf('/') + 1);
  const slots: Slot[] = [];
  for (const { 0: text, index, groups: found } of (isFolder ? name : name.replace(EXTENSION, '')).matchAll(
    SLOT,
  )) {
    const [lead, rest] = [name.slice(0, index), name.slice(index + text.length)];
    const kind = /^\d/.test(text) ? countingOf(text) : 'letter';
    // After a number, a letter counts only where it clings to it, as in "3a". The 2 of "2fa" is no number.
    const word =
      kind === 'letter'
        ? /\d/.test(lead) && !/\d$/.test(lead)
        : /^[1-9]\d?[a-z]{2}/.test(name) && index === 0;
    if (found?.noise !== undefined || word) continue;
    const slot: Slot = { path, isFolder, lead, text, rest, kind };
    const last = slots.at(-1);
    if (last) last.next = slot;
    if (slots.push(slot) === MAX_SLOTS) break;
  }
  return slots[0];
}
