import { findCommonWidth, isConsecutive, formatValueLike, type Counting } from './counting.js';
import {
  getItemEnding,
  groupByNumber,
  findDuplicateMembers,
  type SeriesMember,
  type NumberGroup,
} from './members.js';
import { toSingleSeries, findSeries, listGroups, type NumberedName, type Series } from './series.js';
import { findMissingRanges, compareTiers, increment, toTiersKey, type Tiers } from './tiers.js';

/** A whole number without its leading zeros, or any other value as it is written: "1.2", "b", "IV", "2024-09-24". */
type NumberLabel = number | string;

/** A range that includes both its ends. */
export interface SequenceRange {
  first: NumberLabel;
  last: NumberLabel;
}

export interface Sequence {
  /** A template such as `frames/shot.%04d.exr`. A `*` stands for the part that differs between the names. */
  template: string;
  counting: Counting;
  members: { number: NumberLabel; names: string[] }[];
  ranges: SequenceRange[];
  missing: SequenceRange[];
  /** The numbers that more than one member has taken. */
  doubled: NumberLabel[];
}

export const TEMPLATE_STYLES = ['percent', 'hash', 'dollar'] as const;

export interface SequenceOptions {
  /** The way a template shows the number: `%04d` (the default), `####` or `$F4`. */
  style?: (typeof TEMPLATE_STYLES)[number];
  /** If this is true, all the names are treated as one sequence, whatever their folders and their words. */
  asOne?: boolean;
}

/** Finds the sequences among any names, sorted by template. A name that ends in "/" is a folder. */
export function findSequences(names: Iterable<string>, options: SequenceOptions = {}): Sequence[] {
  const { style = 'percent', asOne = false } = options;
  if (!TEMPLATE_STYLES.includes(style)) {
    throw new TypeError(`The style must be one of ${TEMPLATE_STYLES.join(', ')}.`);
  }
  const named = [...new Set(names)].map((name) => ({
    path: name.replace(/\/$/, ''),
    isFolder: name.endsWith('/'),
  }));
  const found = asOne
    ? [toSingleSeries(named) ?? []].flat()
    : listGroups(named, ({ path }) => path.slice(0, path.lastIndexOf('/') + 1))
        .flatMap(findSeries)
        .flatMap(splitByEnding);
  return found
    .map((series) => ({ series, ranks: groupByNumber(series) }))
    .filter(
      ({ series, ranks }) =>
        ranks.length > 1 || (ranks.some(hasDuplicates) && series.items.every(isClearlyNumbered)),
    )
    .map(({ series, ranks }) => buildSequence(series, ranks, style))
    .sort((a, b) => (a.template < b.template ? -1 : 1));
}

function hasDuplicates(rank: NumberGroup): boolean {
  return findDuplicateMembers(rank).length > 0;
}

/** Tells whether a number is clearly a sequence number. "s3-reader" and "s3-writer" share a number only by chance. */
function isClearlyNumbered({ lead, text }: NumberedName): boolean {
  return /^V?$/.test(lead) || text.startsWith('0');
}

/** Splits a series by ending, since frames come as parallel sequences: left and right, or in two formats. */
function splitByEnding(series: Series): Series[] {
  const parts = listGroups(series.items, ({ rest }) => rest);
  const shared = new Set(series.items.map(({ value }) => toTiersKey(value))).size < series.items.length;
  return shared && parts.every(({ length }) => length > 1)
    ? parts.map((items) => ({ ...series, items }))
    : [series];
}

function buildSequence(
  series: Series,
  ranks: readonly NumberGroup[],
  style: SequenceOptions['style'],
): Sequence {
  const { counting } = series;
  const consecutive = isConsecutive(counting);
  const toLabel = (value: Tiers, { members }: NumberGroup): NumberLabel => {
    const { text } = members[0][0];
    if (!consecutive) return text;
    return counting === 'number' && value.length === 1
      ? Number(value[0])
      : formatValueLike(value, counting, text);
  };

  const [ranges, missing]: [SequenceRange[], SequenceRange[]] = [[], []];
  ranks.forEach((rank, index) => {
    const [before, lastRange, currentLabel] = [
      ranks[index - 1]?.value,
      ranges.at(-1),
      toLabel(rank.value, rank),
    ];
    const gaps = before && consecutive ? findMissingRanges(before, rank.value) : [];
    const follows =
      before && (!consecutive || compareTiers(increment(before, before.length), rank.value) === 0);
    if (lastRange && follows) lastRange.last = currentLabel;
    else ranges.push({ first: currentLabel, last: currentLabel });
    missing.push(
      ...gaps.map(({ first, last }) => ({ first: toLabel(first, rank), last: toLabel(last, rank) })),
    );
  });
  return {
    template: buildTemplate(
      ranks.flatMap(({ members }) => members.flatMap(listMainFormatFiles)),
      counting,
      style,
    ),
    counting,
    members: ranks.map((rank) => ({
      number: toLabel(rank.value, rank),
      names: rank.members.flat().map(({ path, isFolder }) => (isFolder ? `${path}/` : path)),
    })),
    ranges,
    missing,
    doubled: counting === 'date' ? [] : ranks.filter(hasDuplicates).map((rank) => toLabel(rank.value, rank)),
  };
}

/** Returns the files in a member's main format: both `1.up.sql` and `1.down.sql`, but none of their pictures. */
function listMainFormatFiles(member: SeriesMember): NumberedName[] {
  return member.filter((item) => getItemEnding(item) === getItemEnding(member[0]));
}

function buildTemplate(
  items: readonly NumberedName[],
  counting: Counting,
  style: SequenceOptions['style'],
): string {
  const texts = items.map(({ text }) => text);
  const hasFixedWidth = texts.every(({ length }) => length === texts[0]?.length && length > 2);
  const width = hasFixedWidth ? (texts[0]?.length ?? 1) : findCommonWidth(texts);
  const digits = texts.every((text) => /^\d+$/.test(text));
  const before = items.map(({ path, text, rest }) => path.slice(0, path.length - text.length - rest.length));
  const after = items.map(({ rest, isFolder }) => (isFolder ? `${rest}/` : rest));
  const [start, end] = [generaliseTexts(before), generaliseTexts(after)];
  const padding = digits && width > 1 ? width : '';
  if (style === 'hash') return start + '#'.repeat(padding || 1) + end;
  if (style === 'dollar') return `${start}$F${padding}${end}`;
  const number = digits && counting !== 'letter' ? `%${padding && `0${padding}`}d` : '%s';
  return [start, end].map((text) => text.replaceAll('%', '%%')).join(number);
}

/** Returns the whole words with which all the texts begin and end, with a `*` for the part that differs. */
function generaliseTexts(texts: readonly string[]): string {
  if (texts.every((text) => text === texts[0])) return texts[0] ?? '';
  const split = texts.map((text) => text.match(/\.?[\p{L}\p{M}\d]+|[^]/gu) ?? []);
  const findCommonPrefix = (lists: readonly string[][]): string[] => {
    const [first = []] = lists;
    const end = first.findIndex((word, index) => lists.some((words) => words[index] !== word));
    return end < 0 ? first : first.slice(0, end);
  };
  const start = findCommonPrefix(split);
  const end = findCommonPrefix(split.map((words) => words.slice(start.length).reverse())).reverse();
  return `${start.join('')}*${end.join('')}`;
}
