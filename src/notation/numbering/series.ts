// This module infers, without a pattern, which names belong together and which part of each is its number.

import { groupBy } from '../../shared/collections.js';
import { DATE_OR_TIMESTAMP, detectCounting, parseSequenceValue, type Counting } from './counting.js';
import type { Tiers } from './tiers.js';

/** A name that is split around its number. */
export interface NumberedName {
  path: string;
  isFolder: boolean;
  /** The text before the number in the last name of the path. */
  lead: string;
  text: string;
  rest: string;
  value: Tiers;
}

export interface Series<Item extends NumberedName = NumberedName> {
  counting: Counting;
  items: Item[];
}

export type PathEntry = Pick<NumberedName, 'path' | 'isFolder'>;

/** A part of a name that could be its number. */
type NumberCandidate = Omit<NumberedName, 'value'> & { kind: Counting; next?: NumberCandidate };

const DIGITS = [
  DATE_OR_TIMESTAMP,
  String.raw`(?<=^[VU])\d+(?:[._]\d+)+(?=__)`,
  String.raw`\d+(?:\.\d\d?(?![\dA-Za-z]))*`,
];
const LETTERS = String.raw`(?<![\p{L}\p{M}'\u2019])(?:[A-Za-z]|[ivxl]{2,8}|[IVXL]{2,8})(?![\p{L}\p{M}\d'\u2019])`;
const HASH = String.raw`(?<![\dA-Za-z])(?=\d*[a-f]+\d+[a-f])[\da-f]{7,}(?![\dA-Za-z])`;
/** This matches a date that ends in its year. It is ignored, since either its day or its month could come first. */
const LOCAL_DATE = String.raw`[0-3]?\d(?<mark>[-_.])[0-3]?\d\k<mark>(?:19|20)\d\d(?!\d|[-_.]\d\d[-_.]\d)`;
const CANDIDATE = new RegExp([`(?<noise>${HASH}|${LOCAL_DATE})`, ...DIGITS, LETTERS].join('|'), 'gu');
const EXTENSION = /(?<=.)\.\d?[a-z][a-z\d]{0,9}$/i;
const MAX_CANDIDATES = 12;

/** Finds the series among the names in one folder, including series with only one name. */
export function findSeries(names: readonly PathEntry[]): Series[] {
  const found = groupIntoSeries(names.flatMap((name) => findFirstCandidate(name) ?? []));
  const singles = found.filter(({ items }) => items.length === 1).flatMap(({ items }) => items);
  // "intro-1" and "usage-2" have nothing in common but the place of their numbers.
  const trailing = toSeries(
    singles.flatMap((item) => findLastCandidate(item) ?? []).filter(isTrailingNumber),
  );
  if (!trailing || trailing.items.length < 3 || !isDense(trailing)) return found;
  const taken = new Set(trailing.items.map(({ path }) => path));
  return [...found.filter(({ items }) => !items.some(({ path }) => taken.has(path))), trailing];
}

/** Treats all the names as one series, by their first numbers or their last, whichever makes it more complete. */
export function toSingleSeries(names: readonly PathEntry[]): Series | undefined {
  const numbers = names.map((name) =>
    listCandidates(findFirstCandidate(name)).filter(({ kind }) => kind !== 'letter'),
  );
  const alternatives = [0, -1].flatMap(
    (end) => toSeries(sortByCommonestKind(numbers.flatMap((candidates) => candidates.at(end) ?? []))) ?? [],
  );
  return (
    alternatives.sort(
      (a, b) => countDistinctValues(b) - countDistinctValues(a) || measureSpread(a) - measureSpread(b),
    )[0] ?? findSeries(names)[0]
  );
}

/** Moves the commonest kind to the front. The first candidate decides how a series counts, and a lone date must not. */
function sortByCommonestKind(candidates: readonly NumberCandidate[]): NumberCandidate[] {
  const getKind = ([first]: readonly NumberCandidate[]): string => first?.kind ?? '';
  return listGroups(candidates, ({ kind }) => kind)
    .sort((a, b) => b.length - a.length || (getKind(a) < getKind(b) ? -1 : 1))
    .flat();
}

/** Tells whether a name is a Flyway undo migration: `U2__x.sql` reverts `V2__x.sql`. */
export function isUndo({ lead, rest }: Pick<NumberedName, 'lead' | 'rest'>): boolean {
  return lead === 'U' && rest.startsWith('__');
}

/** Groups items like `Map.groupBy`, but returns only the groups. */
export function listGroups<Item>(items: readonly Item[], getKey: (item: Item) => string): Item[][] {
  return [...groupBy(items, getKey).values()];
}

/** Groups names with the same words before a number into a series, unless a later number is the one that counts. */
function groupIntoSeries(candidates: readonly NumberCandidate[]): Series[] {
  const deferred: NumberCandidate[] = [];
  const found = listGroups(candidates, getLeadKey).flatMap((group) => {
    const series = isNumberedLater(group) ? undefined : toSeries(group);
    if (series && (group[0]?.kind !== 'letter' || areLabels(series))) return [series];
    for (const { next } of group) if (next) deferred.push(next);
    return series ? [] : (toSeries(group.filter(({ next, kind }) => !next && kind !== 'letter')) ?? []);
  });
  return deferred.length > 0 ? [...found, ...groupIntoSeries(deferred)] : found;
}

function getLeadKey(candidate: NumberCandidate): string {
  return `${candidate.kind} ${(isUndo(candidate) ? 'V' : candidate.lead)
    .toLowerCase()
    .replace(/[-_. ]+/g, ' ')
    .trim()}`;
}

/** Tells whether most names differ from another only from their next number on, as `shot1.0001` and `shot1.0002` do. */
function isNumberedLater(group: readonly NumberCandidate[]): boolean {
  const nextCandidates = group.flatMap(({ lead, text, kind, next }) => {
    // In `0006-phase-1` the 1 is part of the title.
    const isTitle = /^0/.test(text) && /\p{L}/u.test(next?.lead.slice(lead.length + text.length) ?? '');
    return next && kind !== 'date' && kind !== 'timestamp' && !(isTitle && lead.length < 5) ? [next] : [];
  });
  const varying = listGroups(nextCandidates, getLeadKey).filter((some) =>
    some.some(({ text }) => text !== some[0]?.text),
  );
  return varying.flat().length * 2 > group.length;
}

function toSeries(candidates: readonly NumberCandidate[]): Series | undefined {
  const kind = candidates[0]?.kind;
  if (!kind) return undefined;
  const read = (counting: Counting): NumberedName[] =>
    candidates.flatMap(({ path, isFolder, lead, text, rest }) => {
      const value = parseSequenceValue(text, counting);
      return value ? [{ path, isFolder, lead, text, rest, value }] : [];
    });
  const romans = kind === 'letter' ? read('roman').filter(({ text }) => /^[ivxl]+$/i.test(text)) : [];
  const counting = romans.length * 4 > candidates.length * 3 ? 'roman' : kind;
  const items =
    counting === 'roman' ? romans : read(kind).filter(({ text }) => kind !== 'letter' || text.length === 1);
  return items.length > 0 ? { counting, items } : undefined;
}

/**
 * Tells whether letters are labels. "a" and "I" are words too, so letters count only after a word such as "exhibit", or
 * if they are close together in the alphabet.
 */
function areLabels(series: Series): boolean {
  const labelled =
    /(?:exhibit|schedule|appendix|annex|attachment|addendum|part|chapter|section|article)[-_. ]+$/i;
  return labelled.test(series.items[0]?.lead ?? '') || (countDistinctValues(series) > 1 && isDense(series));
}

function isDense(series: Series): boolean {
  return countDistinctValues(series) * 2 >= Math.max(measureSpread(series), series.items.length);
}

function countDistinctValues({ items }: Series): number {
  return new Set(items.map(({ value }) => String(value))).size;
}

function measureSpread({ items }: Series): number {
  const values = items.map(({ value }) => value[0] ?? 0).sort((a, b) => a - b);
  return (values.at(-1) ?? 0) - (values[0] ?? 0) + 1;
}

function isTrailingNumber({ kind, lead, rest }: NumberCandidate): boolean {
  return kind === 'number' && /[-_ #]$/.test(lead) && /^(?:\.[a-z\d]+)*$/i.test(rest);
}

function findLastCandidate(name: PathEntry): NumberCandidate | undefined {
  return listCandidates(findFirstCandidate(name)).at(-1);
}

function listCandidates(candidate: NumberCandidate | undefined): NumberCandidate[] {
  return candidate ? [candidate, ...listCandidates(candidate.next)] : [];
}

function findFirstCandidate({ path, isFolder }: PathEntry): NumberCandidate | undefined {
  const name = path.slice(path.lastIndexOf('/') + 1);
  const candidates: NumberCandidate[] = [];
  for (const { 0: text, index, groups: found } of (isFolder ? name : name.replace(EXTENSION, '')).matchAll(
    CANDIDATE,
  )) {
    const [lead, rest] = [name.slice(0, index), name.slice(index + text.length)];
    const kind = /^\d/.test(text) ? detectCounting(text) : 'letter';
    // After a number, a letter counts only if it is attached to it, as in "3a". The 2 of "2fa" is not a number.
    const isWord =
      kind === 'letter'
        ? /\d/.test(lead) && !/\d$/.test(lead)
        : /^[1-9]\d?[a-z]{2}/.test(name) && index === 0;
    if (found?.noise !== undefined || isWord) continue;
    const candidate: NumberCandidate = { path, isFolder, lead, text, rest, kind };
    const last = candidates.at(-1);
    if (last) last.next = candidate;
    if (candidates.push(candidate) === MAX_CANDIDATES) break;
  }
  return candidates[0];
}
