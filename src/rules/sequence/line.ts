// One sequence, with all that is known of its members.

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
  /** Each number that is taken here, with its members from the oldest. */
  ranks: Rank<Item>[];
  /** What the change has deleted, and what only other branches have. */
  away: Item[];
  /** To how many digits its numbers are padded. */
  width(item: Item): number;
  /** A value as this item would write it. */
  write(value: Tiers, item: Item): string;
  /** It holds its number, and gets no findings. */
  isExcused(item: Item): boolean;
  /** The change has brought it, and not merely given it another name. */
  isNew(member: Member<Item>): boolean;
}

/** What the checks of one sequence go by. */
export interface SequenceContext {
  line: Line;
  files: Files;
  step: number;
  allows: (fault: 'duplicates' | 'order') => boolean;
  titles: ReadonlyMap<Item, readonly TitleNumber[]>;
}

export function lineOf(
  { counting, items }: Series<Item>,
  files: Files,
  excepts: PathTest,
  byAge: (a: string, b: string) => number,
): Line {
  const [here, away] = [
    items.filter((item) => !item.away && !isTemplate(item)),
    items.filter((item) => item.away),
  ];
  const gone = away.filter((item) => item.away === 'gone');
  const [goneNumbers, goneTitles] = [
    new Set(gone.map(({ value }) => String(value))),
    new Set(gone.map(titleOf)),
  ];
  const moved = (item: Item): boolean =>
    /\p{L}/u.test(item.rest.replace(/\..*/s, '')) && goneTitles.has(titleOf(item));
  const stayed = (item: Item): boolean => moved(item) && goneNumbers.has(String(item.value));
  // "nda (1).pdf" is a copy of "nda.pdf", and not the other way round.
  const ordered = here.toSorted(
    (a, b) =>
      Number(files.isNew(a.path)) - Number(files.isNew(b.path)) ||
      Number(stayed(b)) - Number(stayed(a)) ||
      byAge(a.path, b.path) ||
      compareText(stemOf(a.path), stemOf(b.path)),
  );

  const settled = ordered.filter(({ path }) => !files.isNew(path));
  const usual = commonWidth(
    (settled.some(({ text }) => /^0./.test(text) || text.length === 1) ? settled : ordered).map(
      ({ text }) => text,
    ),
  );
  const width = (item: Item): number => item.width ?? usual;
  return {
    counting,
    ranks: ranksOf({ counting, items: ordered }),
    away,
    width,
    write(value, item) {
      const plain = counting === 'number' && value.length === 1;
      return plain
        ? padded(String(value), width(item))
        : isConsecutive(counting)
          ? writeLike(value, counting, item.text)
          : item.text;
    },
    isExcused: ({ path }) => files.isIgnored(path) || excepts(path),
    isNew: (member) =>
      member.every(({ path }) => files.isNew(path)) &&
      !moved(member[0]) &&
      !goneNumbers.has(String(member[0].value)),
  };
}

/** The path of an item with another number. */
export function renumbered({ path, lead, rest }: Item, text: string): string {
  return folderPrefix(path) + lead + text + rest;
}

export function unitOf({ counting }: Line): string {
  return counting === 'letter' ? 'letter' : 'number';
}

/** `0000-template.md` and `9999-template.md` keep out of the way of the real numbers. */
function isTemplate(item: Item): boolean {
  return /^(?:0+|99+)$/.test(item.text) && /(?:^|-)template$/.test(titleOf(item));
}
