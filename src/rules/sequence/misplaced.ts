import { isConsecutive } from '../../notation/numbering/counting.js';
import { ranksOf, rivalsIn, titleOf, type Member } from '../../notation/numbering/members.js';
import { compareTiers, increment, tiersKey, type Tiers } from '../../notation/numbering/tiers.js';
import { groupBy } from '../../shared/collections.js';
import type { RelatedLocation } from '../../shared/finding.js';
import { baseName } from '../../shared/paths.js';
import { count } from '../../shared/strings/phrases.js';
import { getFormat } from '../../text/formats/lookup.js';
import type { Problem } from '../api/rule.js';
import { DJANGO_HELP, isDjango, isMerged } from './django.js';
import type { Item } from './gather.js';
import { renumbered, unitOf, type Line, type SequenceContext } from './line.js';
import { renumbering, type Move } from './renumber.js';

type Complaint = Pick<Problem, 'message' | 'related'>;

/** Members that need another number: theirs is taken, here or on another branch, or lies before the base's last. */
export function* misplaced(context: SequenceContext): Generator<Problem> {
  const { line, allows } = context;
  const members = line.ranks.flatMap((rank) => rank.members).filter(([item]) => !line.isExcused(item));
  const unique = line.counting !== 'date' && !allows('duplicates');
  const [taken, takenElsewhere, late] = [takenHere(line), takenAway(context), belowHighest(context)];
  const complaints = new Map(
    members.flatMap((member) => {
      const complaint =
        (unique ? (taken.get(member) ?? takenElsewhere(member)) : undefined) ??
        (allows('order') ? undefined : late(member));
      return complaint && !isMerged(member, context) ? [[member, complaint] as const] : [];
    }),
  );
  if (!isConsecutive(line.counting)) {
    const help = `give it the ${line.counting === 'date' ? 'date of today' : 'present date and time'}`;
    for (const [[{ path }], complaint] of complaints) yield { at: { path }, ...complaint, help };
    return;
  }

  const convoy = convoyOf(members, complaints, context);
  const nextFree = numberGiver(context, convoy);
  // The last moves first, and so makes room.
  const together = convoy
    .map((member): Move => [member, nextFree(member[0])])
    .filter(([[item], value]) => compareTiers(item.value, value) !== 0)
    .reverse();
  // An old duplicate may be there to stay, as in a baseline, so what is new gets the first free number.
  const newFirst = [...complaints].sort(([a], [b]) => Number(line.isNew(b)) - Number(line.isNew(a)));
  for (const [member, complaint] of newFirst) {
    const [item] = member;
    if (isDjango(item, context)) {
      yield { at: { path: item.path }, ...complaint, help: DJANGO_HELP };
      continue;
    }
    const behind = together.findIndex(([each]) => each === member);
    const value = together[behind]?.[1] ?? nextFree(item);
    const text = line.write(value, item);
    const rename = `rename it to ${baseName(renumbered(item, text))}`;
    yield {
      at: { path: item.path },
      ...complaint,
      help:
        behind > 0
          ? `${rename}, and move the ${count(behind, 'new member')} after it along to keep the order`
          : `take the next free ${unitOf(line)}, ${text}: ${rename}`,
      fix: renumbering(behind < 0 ? [[member, value]] : together, context),
    };
  }
}

/**
 * The new members that must move as one: a migration may build on the one before it.
 * Documents do not, and each that moves leaves citations behind.
 */
function convoyOf(
  members: readonly Member<Item>[],
  complaints: ReadonlyMap<Member<Item>, Complaint>,
  { line, allows }: SequenceContext,
): Member<Item>[] {
  const fresh = members.filter((member) => line.isNew(member));
  const first = fresh.findIndex((member) => complaints.has(member));
  const run = first < 0 || allows('order') ? [] : fresh.slice(first);
  const runs = run.every(([{ path, value }]) => value.length === 1 && getFormat(path).kind !== 'prose');
  return runs && run.length > 1 ? run : [];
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

function takenAway({ line, files }: SequenceContext): (member: Member<Item>) => Complaint | undefined {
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

function belowHighest({ line, files }: SequenceContext): (member: Member<Item>) => Complaint | undefined {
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
      message: `${item.text} is out of order: it is new, but the sequence has already reached ${highest.text} (${baseName(highest.path)}).`,
    };
  };
}

/** Gives out numbers that no member has, on any branch, and each only once. Those `leaving` give theirs up. */
function numberGiver(
  { line, step, allows }: SequenceContext,
  leaving: readonly Member<Item>[],
): (item: Item) => Tiers {
  const staying = line.ranks.filter(({ members }) => members.some((member) => !leaving.includes(member)));
  const taken = [...staying, ...line.away.filter(({ away }) => away !== 'gone')].map(({ value }) => ({
    value,
  }));
  return ({ value: own }) => {
    // Where order is free, 1.2 stays in chapter 1.
    const parent = allows('order') ? own.slice(0, -1) : [];
    const siblings = taken.filter(({ value }) => parent.every((tier, index) => value[index] === tier));
    const next = increment(highestOf(siblings)?.value ?? own, own.length, step);
    const value = compareTiers(next, own) > 0 ? next : own;
    taken.push({ value });
    return value;
  };
}

function highestOf<Each extends { value: Tiers }>(items: readonly Each[]): Each | undefined {
  return items.reduce<Each | undefined>(
    (best, each) => (best && compareTiers(best.value, each.value) >= 0 ? best : each),
    undefined,
  );
}
