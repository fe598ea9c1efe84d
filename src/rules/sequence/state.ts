// This module collects all that is known about the members of one sequence.

import {
  findCommonWidth,
  isConsecutive,
  padWithZeros,
  formatValueLike,
  type Counting,
} from '../../notation/numbering/counting.js';
import {
  groupByNumber,
  getTitleSlug,
  type SeriesMember,
  type NumberGroup,
} from '../../notation/numbering/members.js';
import type { Series } from '../../notation/numbering/series.js';
import type { Tiers } from '../../notation/numbering/tiers.js';
import type { PathTest } from '../../notation/pattern/paths.js';
import { compareText } from '../../shared/collections.js';
import { getFolderPrefix, stripExtension } from '../../shared/paths.js';
import type { Files } from '../api/files.js';
import type { SequenceItem } from './gather.js';
import type { TitleNumber } from './titles.js';

export interface SequenceState {
  counting: Counting;
  /** There is a group for each number that is taken here, with its oldest member first. */
  groups: NumberGroup<SequenceItem>[];
  /** These items were deleted by the change, or exist only on other branches. */
  absent: SequenceItem[];
  /** Returns the number of digits to which an item's number should be padded. */
  getWidth(item: SequenceItem): number;
  /** Formats a value in the style of an item. */
  formatNumber(value: Tiers, item: SequenceItem): string;
  /** Tells whether an item is ignored or excepted. Such an item keeps its number, and gets no findings. */
  isExempt(item: SequenceItem): boolean;
  /** Tells whether the change added a member, rather than only renamed it. */
  isNew(member: SeriesMember<SequenceItem>): boolean;
}

/** This is the input to the checks of one sequence. */
export interface SequenceContext {
  state: SequenceState;
  files: Files;
  step: number;
  allows: (allowance: 'duplicates' | 'order') => boolean;
  titles: ReadonlyMap<SequenceItem, readonly TitleNumber[]>;
}

export function buildSequenceState(
  { counting, items }: Series<SequenceItem>,
  files: Files,
  excepts: PathTest,
  byAge: (a: string, b: string) => number,
): SequenceState {
  const [here, absent] = [
    items.filter((item) => !item.absent && !isNumberedTemplate(item)),
    items.filter((item) => item.absent),
  ];
  const gone = absent.filter((item) => item.absent === 'gone');
  const [goneNumbers, goneTitles] = [
    new Set(gone.map(({ value }) => String(value))),
    new Set(gone.map(getTitleSlug)),
  ];
  const isRenamed = (item: SequenceItem): boolean =>
    /\p{L}/u.test(item.rest.replace(/\..*/s, '')) && goneTitles.has(getTitleSlug(item));
  const keepsNumber = (item: SequenceItem): boolean => isRenamed(item) && goneNumbers.has(String(item.value));
  // "nda (1).pdf" is a copy of "nda.pdf", and not the other way round.
  const ordered = here.toSorted(
    (a, b) =>
      Number(files.isNew(a.path)) - Number(files.isNew(b.path)) ||
      Number(keepsNumber(b)) - Number(keepsNumber(a)) ||
      byAge(a.path, b.path) ||
      compareText(stripExtension(a.path), stripExtension(b.path)),
  );

  const existing = ordered.filter(({ path }) => !files.isNew(path));
  const usual = findCommonWidth(
    (existing.some(({ text }) => /^0./.test(text) || text.length === 1) ? existing : ordered).map(
      ({ text }) => text,
    ),
  );
  const width = (item: SequenceItem): number => item.width ?? usual;
  return {
    counting,
    groups: groupByNumber({ counting, items: ordered }),
    absent,
    getWidth: width,
    formatNumber(value, item) {
      const plain = counting === 'number' && value.length === 1;
      return plain
        ? padWithZeros(String(value), width(item))
        : isConsecutive(counting)
          ? formatValueLike(value, counting, item.text)
          : item.text;
    },
    isExempt: ({ path }) => files.isIgnored(path) || excepts(path),
    isNew: (member) =>
      member.every(({ path }) => files.isNew(path)) &&
      !isRenamed(member[0]) &&
      !goneNumbers.has(String(member[0].value)),
  };
}

/** Returns the path that an item would have with another number. */
export function getRenumberedPath({ path, lead, rest }: SequenceItem, text: string): string {
  return getFolderPrefix(path) + lead + text + rest;
}

export function getCountingNoun({ counting }: SequenceState): string {
  return counting === 'letter' ? 'letter' : 'number';
}

/** Tells whether an item is like `0000-template.md` or `9999-template.md`, which stay clear of the real numbers. */
function isNumberedTemplate(item: SequenceItem): boolean {
  return /^(?:0+|99+)$/.test(item.text) && /(?:^|-)template$/.test(getTitleSlug(item));
}
