// The faults in the numbers of one sequence.

import { groupBy } from '../../collections.js';
import type { Files } from '../../files/model.js';
import type { Fix, RelatedLocation } from '../../finding.js';
import { isConsecutive, writeLike } from '../../numbering/counting.js';
import { ranksOf, rivalsIn, titleOf, type Member } from '../../numbering/members.js';
import { between, compareTiers, increment, tiersKey, type Tiers } from '../../numbering/tiers.js';
import { list } from '../../text/phrases.js';
import type { Problem } from '../rule.js';
import type { Item } from './gather.js';
import { nameOf, renumbered, type Line } from './line.js';
import type { TitleNumber } from './titles.js';

export interface Inquiry {
  line: Line;
  files: Files;
  step: number;
  allows: (fault: 'duplicates' | 'order') => boolean;
  titles: ReadonlyMap<Item, readonly TitleNumber[]>;
}

type Complaint = Pick<Problem, 'message' | 'related'>;

/** Members that need another number: theirs is taken, here or on another branch, or lies before the base's last. */
export function* misplaced(inquiry: Inquiry): Generator<Problem> {
  const { line, allows } = inquiry;
  const members = line.ranks.flatMap((rank) => rank.members).filter(([item]) => !line.isExcused(item));
  const unique = line.counting !== 'date' && !allows('duplicates');
  const [taken, takenElsewhere, late] = [takenHere(line), takenAway(inquiry), belowHighest(inquiry)];
  const nextFree = numberGiver(inquiry);
  for (const member of members) {
    const complaint =
      (unique ? (taken.get(member) ?? takenElsewhere(member)) : undefined) ??
      (allows('order') ? undefined : late(member));
    if (!complaint) continue;
    const [item] = member;
    if (!isConsecutive(line.counting)) {
      yield {
        at: { path: item.path },
        ...complaint,
        help: `give it the ${line.counting === 'date' ? 'date of today' : 'present date and time'}`,
      };
      continue;
    }
    const value = nextFree(item);
    const text = line.write(value, item);
    const help = `take the next free ${unitOf(line)}, ${text}: rename it to ${nameOf({ ...item, path: renumbered(item, text) })}`;
    yield { at: { path: item.path }, ...complaint, help, fix: renumbering([[member, value]], inquiry) };
  }
}

export function* gaps(inquiry: Inquiry): Generator<Problem> {
  const { line, step } = inquiry;
  // A number that another branch has taken is left free on purpose.
  const held = new Map(
    line.away.filter(({ away }) => away !== 'gone').map(({ value }) => [tiersKey(value), value]),
  );
  const own = new Map(line.ranks.map((rank) => [tiersKey(rank.value), rank]));
  const values = [
    ...new Map([...held, ...[...own].map(([key, { value }]) => [key, value] as const)]).values(),
  ].sort(compareTiers);
  const lowest = line.ranks[0]?.value ?? [];

  for (const [index, value] of values.entries()) {
    const [before, rank] = [values[index - 1], own.get(tiersKey(value))];
    const missing = before && rank && compareTiers(value, lowest) > 0 ? between(before, value, step) : [];
    const [item] = rank?.members[0] ?? [];
    const free = missing[0]?.first;
    if (!before || !item || !free || line.isExcused(item)) continue;

    const write = (tiers: Tiers): string => line.write(tiers, item);
    const names = missing.map(({ first, last }) =>
      compareTiers(first, last) === 0 ? write(first) : `${write(first)} to ${write(last)}`,
    );
    const one = names.length === 1 && !names[0]?.includes(' ');
    const deleted = line.away.filter(
      (each) =>
        each.away === 'gone' && compareTiers(before, each.value) < 0 && compareTiers(each.value, value) < 0,
    );
    // Only what is new, at the end, can move up without breaking what cites it.
    const tail = line.ranks.filter((each) => compareTiers(each.value, value) >= 0);
    const movable =
      deleted.length === 0 &&
      values.length - index === tail.length &&
      tail.every(
        (each) => each.value.length === 1 && each.members.length === 1 && line.isNew(each.members[0]),
      );
    yield {
      at: { path: item.path },
      message: `The ${unitOf(line)}${one ? '' : 's'} ${list(names)} ${one ? 'is' : 'are'} missing: ${item.text} follows ${write(before)}.`,
      help: movable
        ? `rename it to ${nameOf({ ...item, path: renumbered(item, write(free)) })}`
        : `restore what is missing, or list ${nameOf(item)} under "except" in the rule if the gap is to stay`,
      related: deleted.map(({ path }) => ({ location: { path }, message: 'deleted by this change' })),
      fix: movable
        ? renumbering(
            tail.map(({ members }, at) => [members[0], [(free[0] ?? 0) + at * step]]),
            inquiry,
          )
        : undefined,
    };
  }
}

/** Gives members new numbers, in their names and in those titles that agree with them. */
export function renumbering(moves: readonly [Member<Item>, Tiers][], { line, titles }: Inquiry): Fix {
  const items = moves.flatMap(([member, value]) => member.map((item) => ({ item, value })));
  const edits = items.flatMap(({ item, value }) =>
    (titles.get(item) ?? [])
      .filter((title) => compareTiers(title.value, item.value) === 0)
      .map(({ at, text }) => ({ location: at, was: text, text: writeLike(value, line.counting, text) })),
  );
  const renames = items.map(({ item, value }) => ({
    from: item.path,
    to: renumbered(item, line.write(value, item)),
  }));
  return edits.length > 0 ? { renames, edits } : { renames };
}

function takenHere(line: Line): Map<Member<Item>, Complaint> {
  const complaints = new Map<Member<Item>, Complaint>();
  for (const rivals of line.ranks.flatMap(rivalsIn)) {
    const [first, ...later] = rivals.toSorted(
      ([a], [b]) => Number(line.isExcused(b)) - Number(line.isExcused(a)),
    );
    for (const member of first ? later : []) {
      const path = first?.[0].path ?? '';
      const related: RelatedLocation[] = [{ location: { path }, message: `has this ${unitOf(line)} too` }];
      complaints.set(member, {
        message: `The ${unitOf(line)} ${member[0].text} is taken already by ${path}.`,
        related,
      });
    }
  }
  return complaints;
}

function takenAway({ line, files }: Inquiry): (member: Member<Item>) => Complaint | undefined {
  const others = groupBy(
    line.away.filter(({ away }) => away !== 'gone'),
    ({ value }) => tiersKey(value),
  );
  return (member) => {
    const [item] = member;
    if (files.hasBase && !line.isNew(member)) return undefined;
    for (const other of others.get(tiersKey(item.value)) ?? []) {
      const { away } = other;
      const clash = ranksOf({ counting: line.counting, items: [item, other] }).some(
        (rank) => rivalsIn(rank).length > 0,
      );
      if (typeof away !== 'object' || !clash || away.entries.some(({ path }) => path === item.path)) continue;
      // The same title under the same number is this very member, as that branch spells it.
      if (titleOf(other) === titleOf(item) && other.text !== item.text) continue;
      return {
        message: `The ${unitOf(line)} ${item.text} is taken already by ${other.path} on ${away.branch}.`,
      };
    }
    return undefined;
  };
}

function belowHighest({ line, files }: Inquiry): (member: Member<Item>) => Complaint | undefined {
  const merged = [
    ...line.ranks.flatMap(({ members }) => members.flat()).filter(({ path }) => !files.isNew(path)),
    ...line.away.filter(({ away }) => typeof away === 'object' && away.isBase),
  ];
  const highest = highestOf(merged);
  const numbers = new Set(merged.map(({ value }) => tiersKey(value)));
  return (member) => {
    const [item] = member;
    // Whether a number may be taken twice is another matter.
    const shared = line.counting !== 'date' && numbers.has(tiersKey(item.value));
    if (!highest || shared || !line.isNew(member) || compareTiers(item.value, highest.value) >= 0) {
      return undefined;
    }
    return {
      message: `${item.text} is out of order: it is new, but the sequence has already reached ${highest.text} (${nameOf(highest)}).`,
    };
  };
}

/** Gives out numbers that no member has, on any branch, and each only once. */
function numberGiver({ line, step, allows }: Inquiry): (item: Item) => Tiers {
  const taken = [...line.ranks, ...line.away.filter(({ away }) => away !== 'gone')].map(({ value }) => ({
    value,
  }));
  return ({ value: own }) => {
    // Where order is free, 1.2 stays in chapter 1.
    const parent = allows('order') ? own.slice(0, -1) : [];
    const siblings = taken.filter(({ value }) => parent.every((tier, index) => value[index] === tier));
    const value = increment(highestOf(siblings)?.value ?? own, own.length, step);
    taken.push({ value });
    return value;
  };
}

function unitOf({ counting }: Line): string {
  return counting === 'letter' ? 'letter' : 'number';
}

function highestOf<Each extends { value: Tiers }>(items: readonly Each[]): Each | undefined {
  return items.reduce<Each | undefined>(
    (best, each) => (best && compareTiers(best.value, each.value) >= 0 ? best : each),
    undefined,
  );
}
