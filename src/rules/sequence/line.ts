// This module collects all that is known about the members of one sequence.

import {
  commonWidth,
  isConsecutive,
  padded,
  writeLike,
  type Counting,
} from '../../notation/numbering/counting.js';
import { ranksOf, titleOf, type Member, type Rank } from '../../notation/numbering/members.js';
import type { Series } from '../../notation/numbering/series.js';
import type { Tiers } from '../../notation/numbering/tiers.js';
import type { PathTest } from '../../notation/pattern/paths.js';
import { compareText } from '../../shared/collections.js';
import { folderPrefix, stemOf } from '../../shared/paths.js';
import type { Files } from '../api/files.js';
import type { Item } from './gather.js';
import type { TitleNumber } from './titles.js';

export interface Line {
  counting: Counting;
  /** There is a group for each number that is taken here, with its oldest member first. */
  groups: Rank<Item>[];
  /** These items were deleted by the change, or exist only on other branches. */
  absent: Item[];
  /** Returns the number of digits to which an item's number should be padded. */
  getWidth(item: Item): number;
  /** Formats a value in the style of an item. */
  formatNumber(value: Tiers, item: Item): string;
  /** Tells whether an item is ignored or excepted. Such an item keeps its number, and gets no findings. */
  isExempt(item: Item): boolean;
  /** Tells whether the change added a member, rather than only renamed it. */
  isNew(member: Member<Item>): boolean;
}

/** This is the input to the checks of one sequence. */
export interface SequenceContext {
  state: Line;
  files: Files;
  step: number;
  allows: (allowance: 'duplicates' | 'order') => boolean;
  titles: ReadonlyMap<Item, readonly TitleNumber[]>;
}

export function lineOf(
  { counting, items }: Series<Item>,
  files: Files,
  excepts: PathTest,
  byAge: (a: string, b: string) => number,
): Line {
  const [here, absent] = [
    items.filter((item) => !item.absent && !isNumberedTemplate(item)),
    items.filter((item) => item.absent),
  ];
  const gone = absent.filter((item) => item.absent === 'gone');
  const [goneNumbers, goneTitles] = [
    new Set(gone.map(({ value }) => String(value))),
    new Set(gone.map(titleOf)),
  ];
  const isRenamed = (item: Item): boolean =>
    /\p{L}/u.test(item.rest.replace(/\..*/s, '')) && goneTitles.has(titleOf(item));
  const keepsNumber = (item: Item): boolean => isRenamed(item) && goneNumbers.has(String(item.value));
  // "nda (1).pdf" is a copy of "nda.pdf", and not the other way round.
  const ordered = here.toSorted(
    (a, b) =>
      Number(files.isNew(a.path)) - Number(files.isNew(b.path)) ||
      Number(keepsNumber(b)) - Number(keepsNumber(a)) ||
      byAge(a.path, b.path) ||
      compareText(stemOf(a.path), stemOf(b.path)),
  );

  const existing = ordered.filter(({ path }) => !files.isNew(path));
  const usual = commonWidth(
    (existing.some(({ text }) => /^0./.test(text) || text.length === 1) ? existing : ordered).map(
      ({ text }) => text,
    ),
  );
  const width = (item: Item): number => item.width ?? usual;
  return {
    counting,
    groups: ranksOf({ counting, items: ordered }),
    absent,
    getWidth: width,
    formatNumber(value, item) {
      const plain = counting === 'number' && value.length === 1;
      return plain
        ? padded(String(value), width(item))
        : isConsecutive(counting)
          ? writeLike(value, counting, item.text)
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
export function renumbered({ path, lead, rest }: Item, text: string): string {
  return folderPrefix(path) + lead + text + rest;
}

export function unitOf({ counting }: Line): string {
  return counting === 'letter' ? 'letter' : 'number';
}

/** Tells whether an item is like `0000-template.md` or `9999-template.md`, which stay clear of the real numbers. */
function isNumberedTemplate(item: Item): boolean {
  return /^(?:0+|99+)$/.test(item.text) && /(?:^|-)template$/.test(titleOf(item));
}
