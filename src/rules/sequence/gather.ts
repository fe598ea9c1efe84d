// This module finds the files and folders in a rule's sequences: here, before the change, and on other branches.

import { detectCounting, parseSequenceValue, type Counting } from '../../notation/numbering/counting.js';
import { isPicture } from '../../notation/numbering/members.js';
import { findSeries, type NumberedName, type Series } from '../../notation/numbering/series.js';
import { CASE_STYLES } from '../../notation/pattern/cases.js';
import { ANY_TEXT, type FieldType } from '../../notation/pattern/field-types.js';
import { createPatternMatcher, type Pattern } from '../../notation/pattern/pattern.js';
import { satisfying, many, oneOf, concat, some, type PatternShape } from '../../notation/pattern/shape.js';
import { listPatternFields, type PatternField } from '../../notation/pattern/syntax.js';
import { groupBy } from '../../shared/collections.js';
import { getBaseName, getFolderPrefix } from '../../shared/paths.js';
import type { BranchEntries, Entry } from '../api/files.js';
import { OptionError } from '../api/kind/errors.js';
import { matchesWholePaths, requireField, getTextToMatch } from '../api/kind/name-patterns.js';
import type { TargetFiles } from '../api/kind/target-files.js';

export interface SequenceItem extends NumberedName {
  /** This is set if the change deleted the item, or only another branch has it. */
  absent?: 'gone' | BranchEntries;
  /** This is the number of digits that the item's pattern requires. */
  width?: number;
}

/** Groups files and folders into series. */
export type SeriesFinder = (entries: readonly Entry[]) => Series<SequenceItem>[];

const COUNTINGS: Partial<Record<string, Counting>> = {
  digits: 'number',
  tiered: 'number',
  letters: 'letter',
  roman: 'roman',
  date: 'date',
  timestamp: 'timestamp',
};
const DIGITS = some(oneOf(/\d/));

/**
 * Creates a finder that uses the rule's patterns. `within` lists what starts a separate series: `folder`, and fields.
 */
export function createPatternSeriesFinder(
  patterns: readonly Pattern[],
  within: readonly string[] | undefined,
  targets: TargetFiles,
): SeriesFinder {
  for (const field of within ?? []) {
    if (field !== 'folder') requireField({ pattern: [...patterns] }, field, ['within']);
  }
  const readers = patterns.map((pattern) => createItemReader(pattern, within));
  return (entries) => {
    const covered = entries.filter(
      (entry) => hasTargetType(entry, targets) && (targets.covers?.(entry.path) ?? true),
    );
    const read = targets.timed(covered, (entry) =>
      readers.flatMap((reader) => reader(entry) ?? []).slice(0, 1),
    );
    return [...groupBy(read, ({ key }) => key).values()].map((same) => ({
      counting: same[0]?.counting ?? 'number',
      items: [...new Map(same.map(({ item }) => [item.path, item])).values()],
    }));
  };
}

export function createHeuristicSeriesFinder(
  within: readonly string[] | undefined,
  targets: TargetFiles,
): SeriesFinder {
  const [field] = within?.filter((each) => each !== 'folder') ?? [];
  if (field) throw new OptionError(`A field such as {${field}} needs a "pattern".`, ['within']);
  return (entries) => {
    const covered = entries.filter((entry) => hasTargetType(entry, targets) && targets.covers?.(entry.path));
    // A folder is a member instead of the files in it that have no number, such as "up.sql".
    const memberFolders = new Set(
      targets.for
        ? []
        : covered
            .filter(({ path, isFolder }) => !isFolder && !/\d/.test(getBaseName(path)))
            .map(({ path }) => getFolderPrefix(path).slice(0, -1)),
    );
    const named = targets.for
      ? covered
      : [
          ...covered.filter(({ isFolder }) => !isFolder),
          ...entries.filter(
            ({ path, isFolder }) => isFolder && (memberFolders.has(path) || isCoveredAlone(path, targets)),
          ),
        ];
    const byFolder = groupBy(named, ({ path }) => (within?.length === 0 ? '' : getFolderPrefix(path)));
    const found = [...byFolder.values()].flatMap((some) => dropAccidentalSeries(findSeries(some)));
    const withoutPictures = found.filter(({ items }) => !items.every(isPicture));
    return withoutPictures.length > 0 ? withoutPictures : found;
  };
}

/** Tells whether the rule covers a folder but not its contents, as `migrations/*` does. */
function isCoveredAlone(folder: string, { covers }: TargetFiles): boolean {
  return covers?.(folder) === true && !covers(`${folder}/${getBaseName(folder)}`);
}

function hasTargetType({ isFolder }: Entry, targets: TargetFiles): boolean {
  return targets.for !== (isFolder ? 'files' : 'folders');
}

/** Drops accidental series: beside a real sequence, "oauth2-notes.md" is not a sequence of one. */
function dropAccidentalSeries(found: readonly Series[]): Series[] {
  const likely = found.filter(({ items }) => items.length > 1 || items.every(({ lead }) => lead === ''));
  const isWord = ({ items }: Series): boolean =>
    items.every(
      ({ lead, text }) => /\p{Ll}{2}$/u.test(lead) && text === items[0]?.text && !text.startsWith('0'),
    );
  const kept = likely.filter((series) => !isWord(series));
  return kept.length > 0 ? kept : [...found];
}

function createItemReader(
  pattern: Pattern,
  within: readonly string[] | undefined,
): (entry: Entry) => { key: string; counting: Counting; item: SequenceItem } | undefined {
  const fields = listPatternFields(pattern.pieces);
  const number = findNumberField(pattern, fields);
  const before = fields
    .slice(0, fields.indexOf(number))
    .filter(({ type }) => COUNTINGS[type.name] && type.name !== 'letters');
  const groupingFields = within ?? ['folder', ...before.map(({ name }) => name)];
  // A member whose title is in the wrong case, or whose number lacks a zero, still occupies its number.
  const [strict, loose] = [false, true].map((isLoose) =>
    createPatternMatcher(pattern, ({ name, type }) =>
      name === number.name
        ? getNumberShape(number.type, isLoose)
        : isLoose && type.name in CASE_STYLES
          ? ANY_TEXT
          : type.shape,
    ),
  );

  return (entry) => {
    const subject = getTextToMatch(pattern, entry.path).normalize();
    const exact = strict?.(subject);
    // "{number:4d}*" would take 00123 for 0012.
    const cutShort = exact?.some(
      ({ name, text, start }) => name === number.name && /\d/.test(subject.charAt(start + text.length)),
    );
    const captures = exact && !cutShort ? exact : (loose?.(subject) ?? exact);
    const { text, start = 0 } = captures?.find(({ name }) => name === number.name) ?? {};
    if (!captures || text === undefined) return undefined;
    const stated = COUNTINGS[number.type.name] ?? 'number';
    const counting = stated === 'number' && (number.type.width ?? 8) >= 8 ? detectCounting(text) : stated;
    const value = parseSequenceValue(text, counting);

    // The member is the name that holds the number, which may be that of a folder on the way.
    const [lead, after] = [
      getBaseName(subject.slice(0, start)),
      subject.slice(start + text.length).split('/'),
    ];
    const names = entry.path.split('/');
    const path = names.slice(0, names.length - after.length + 1).join('/');
    const key = groupingFields.map((name) =>
      name === 'folder' ? getFolderPrefix(path) : captures.find((each) => each.name === name)?.text,
    );
    const width = counting === 'number' && number.type.name === 'digits' ? number.type.width : undefined;
    const isFolder = entry.isFolder || (matchesWholePaths(pattern) && after.length > 1);
    return (
      value && {
        key: [counting, ...key].join('\0'),
        counting,
        item: { path, isFolder, lead, text, rest: after[0] ?? '', value, width },
      }
    );
  };
}

function getNumberShape({ name, shape, looseShape: near }: FieldType, isLoose: boolean): PatternShape {
  if (name === 'text') return concat(DIGITS, many(concat(oneOf(/\./), DIGITS)));
  if (!isLoose) return shape;
  if (name === 'timestamp') return satisfying((text) => detectCounting(text) === 'timestamp', 22);
  return name === 'digits' ? DIGITS : name === 'date' ? near : shape;
}

function findNumberField({ source }: Pattern, fields: readonly PatternField[]): PatternField {
  const countable = fields.filter(({ type }) => COUNTINGS[type.name]);
  const named = fields.find(({ name }) => name === 'number');
  const sole = new Set(countable.map(({ name }) => name)).size === 1 ? countable[0] : undefined;
  const field = named ?? sole;
  if (field && (COUNTINGS[field.type.name] ?? field.type.name === 'text')) return field;
  throw new OptionError(
    countable.length > 1 && !named
      ? `The pattern "${source}" has several fields that could count. Call the one that does {number}.`
      : `The pattern "${source}" has no field that counts. Give it one such as {number:4d}, or one of letters, roman, tiered, date or timestamp.`,
    ['pattern'],
  );
}
