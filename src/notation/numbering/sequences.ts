import { commonWidth, isConsecutive, writeLike, type Counting } from './counting.js';
import { endingOf, ranksOf, rivalsIn, type Member, type Rank } from './members.js';
import { asOneSeries, findSeries, groups, type Numbered, type Series } from './series.js';
import { between, compareTiers, increment, tiersKey, type Tiers } from './tiers.js';

/** A whole number without its zeros, or else as it is written: "1.2", "b", "IV", "2024-09-24". */
type Label = number | string;

/** Both ends belong to it. */
export interface Range {
  first: Label;
  last: Label;
}

export interface Sequence {
  /** Such as `frames/shot.%04d.exr`. A `*` stands for what differs between its names. */
  template: string;
  counting: Counting;
  members: { number: Label; names: string[] }[];
  ranges: Range[];
  missing: Range[];
  /** The numbers that more than one member has taken. */
  doubled: Label[];
}

export const TEMPLATE_STYLES = ['percent', 'hash', 'dollar'] as const;

export interface SequenceOptions {
  /** How a template shows the number: `%04d` (the default), `####` or `$F4`. */
  style?: (typeof TEMPLATE_STYLES)[number];
  /** Take all the names for one sequence, whatever their folders and their words. */
  asOne?: boolean;
}

/** The sequences among any names, in order of template. A name that ends in "/" is a folder's. */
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
    ? [asOneSeries(named) ?? []].flat()
    : groups(named, ({ path }) => path.slice(0, path.lastIndexOf('/') + 1))
        .flatMap(findSeries)
        .flatMap(byEnding);
  return found
    .map((series) => ({ series, ranks: ranksOf(series) }))
    .filter(
      ({ series, ranks }) =>
        ranks.length > 1 || (ranks.some(isDoubled) && series.items.every(isClearlyNumbered)),
    )
    .map(({ series, ranks }) => describe(series, ranks, style))
    .sort((a, b) => (a.template < b.template ? -1 : 1));
}

function isDoubled(rank: Rank): boolean {
  return rivalsIn(rank).length > 0;
}

/** That "s3-reader" and "s3-writer" share a number makes no sequence. */
function isClearlyNumbered({ lead, text }: Numbered): boolean {
  return /^V?$/.test(lead) || text.startsWith('0');
}

/** Frames come as several sequences that run side by side: left and right, or in two formats. */
function byEnding(series: Series): Series[] {
  const parts = groups(series.items, ({ rest }) => rest);
  const shared = new Set(series.items.map(({ value }) => tiersKey(value))).size < series.items.length;
  return shared && parts.every(({ length }) => length > 1)
    ? parts.map((items) => ({ ...series, items }))
    : [series];
}

function describe(series: Series, ranks: readonly Rank[], style: SequenceOptions['style']): Sequence {
  const { counting } = series;
  const consecutive = isConsecutive(counting);
  const label = (value: Tiers, { members }: Rank): Label => {
    const { text } = members[0][0];
    if (!consecutive) return text;
    return counting === 'number' && value.length === 1 ? Number(value[0]) : writeLike(value, counting, text);
  };

  const [ranges, missing]: [Range[], Range[]] = [[], []];
  ranks.forEach((rank, index) => {
    const [before, open, own] = [ranks[index - 1]?.value, ranges.at(-1), label(rank.value, rank)];
    const gaps = before && consecutive ? between(before, rank.value) : [];
    const follows =
      before && (!consecutive || compareTiers(increment(before, before.length), rank.value) === 0);
    if (open && follows) open.last = own;
    else ranges.push({ first: own, last: own });
    missing.push(...gaps.map(({ first, last }) => ({ first: label(first, rank), last: label(last, rank) })));
  });
  return {
    template: templateOf(
      ranks.flatMap(({ members }) => members.flatMap(ofMainFormat)),
      counting,
      style,
    ),
    counting,
    members: ranks.map((rank) => ({
      number: label(rank.value, rank),
      names: rank.members.flat().map(({ path, isFolder }) => (isFolder ? `${path}/` : path)),
    })),
    ranges,
    missing,
    doubled: counting === 'date' ? [] : ranks.filter(isDoubled).map((rank) => label(rank.value, rank)),
  };
}

/** Both of `1.up.sql` and `1.down.sql`, and none of their pictures. */
function ofMainFormat(member: Member): Numbered[] {
  return member.filter((item) => endingOf(item) === endingOf(member[0]));
}

function templateOf(items: readonly Numbered[], counting: Counting, style: SequenceOptions['style']): string {
  const texts = items.map(({ text }) => text);
  const even = texts.every(({ length }) => length === texts[0]?.length && length > 2);
  const width = even ? (texts[0]?.length ?? 1) : commonWidth(texts);
  const digits = texts.every((text) => /^\d+$/.test(text));
  const before = items.map(({ path, text, rest }) => path.slice(0, path.length - text.length - rest.length));
  const after = items.map(({ rest, isFolder }) => (isFolder ? `${rest}/` : rest));
  const [start, end] = [outline(before), outline(after)];
  const padding = digits && width > 1 ? width : '';
  if (style === 'hash') return start + '#'.repeat(padding || 1) + end;
  if (style === 'dollar') return `${start}$F${padding}${end}`;
  const number = digits && counting !== 'letter' ? `%${padding && `0${padding}`}d` : '%s';
  return [start, end].map((text) => text.replaceAll('%', '%%')).join(number);
}

/** The whole words that texts begin and end with alike, around a `*`. */
function outline(texts: readonly string[]): string {
  if (texts.every((text) => text === texts[0])) return texts[0] ?? '';
  const split = texts.map((text) => text.match(/\.?[\p{L}\p{M}\d]+|[^]/gu) ?? []);
  const shared = (lists: readonly string[][]): string[] => {
    const [first = []] = lists;
    const end = first.findIndex((word, index) => lists.some((words) => words[index] !== word));
    return end < 0 ? first : first.slice(0, end);
  };
  const start = shared(split);
  const end = shared(split.map((words) => words.slice(start.length).reverse())).reverse();
  return `${start.join('')}*${end.join('')}`;
}
