import { isConsecutive } from '../../notation/numbering/counting.js';
import {
  findDuplicateMembers,
  getTitleSlug,
  groupByNumber,
  type SeriesMember,
} from '../../notation/numbering/members.js';
import { compareTiers, increment, toTiersKey, type Tiers } from '../../notation/numbering/tiers.js';
import { groupBy } from '../../shared/collections.js';
import type { RelatedLocation } from '../../shared/finding.js';
import { getBaseName } from '../../shared/paths.js';
import { formatCount } from '../../shared/strings/phrases.js';
import { getFormat } from '../../text/formats/lookup.js';
import type { Problem } from '../api/rule.js';
import { DJANGO_HELP, hasMergeMigration, isDjango } from './django.js';
import type { SequenceItem } from './gather.js';
import { buildRenumberFix, type Renumbering } from './renumber.js';
import { getCountingNoun, getRenumberedPath, type SequenceContext, type SequenceState } from './state.js';

type NumberConflict = Pick<Problem, 'message' | 'related'>;

/** Reports the members whose number is taken, here or on another branch, or is lower than the last one on the base. */
export function* checkMisplacedMembers(context: SequenceContext): Generator<Problem> {
  const { state, allows } = context;
  const members = state.groups.flatMap((group) => group.members).filter(([item]) => !state.isExempt(item));
  const unique = state.counting !== 'date' && !allows('duplicates');
  const [taken, checkOtherBranches, checkOrder] = [
    findLocalDuplicates(state),
    createBranchDuplicateCheck(context),
    createOrderCheck(context),
  ];
  const conflicts = new Map(
    members.flatMap((member) => {
      const conflict =
        (unique ? (taken.get(member) ?? checkOtherBranches(member)) : undefined) ??
        (allows('order') ? undefined : checkOrder(member));
      return conflict && !hasMergeMigration(member, context) ? [[member, conflict] as const] : [];
    }),
  );
  if (!isConsecutive(state.counting)) {
    const help = `give it the ${state.counting === 'date' ? 'date of today' : 'present date and time'}`;
    for (const [[{ path }], conflict] of conflicts) yield { at: { path }, ...conflict, help };
    return;
  }

  const dependent = findDependentMembers(members, conflicts, context);
  const nextFree = createNumberAllocator(context, dependent);
  // The last member is renamed first, which frees its number for the one before it.
  const together = dependent
    .map((member): Renumbering => [member, nextFree(member[0])])
    .filter(([[item], value]) => compareTiers(item.value, value) !== 0)
    .reverse();
  // An old duplicate may be there to stay, as in a baseline, so new members get the first free numbers.
  const newFirst = [...conflicts].sort(([a], [b]) => Number(state.isNew(b)) - Number(state.isNew(a)));
  for (const [member, conflict] of newFirst) {
    const [item] = member;
    if (isDjango(item, context)) {
      yield { at: { path: item.path }, ...conflict, help: DJANGO_HELP };
      continue;
    }
    const behind = together.findIndex(([each]) => each === member);
    const value = together[behind]?.[1] ?? nextFree(item);
    const text = state.formatNumber(value, item);
    const rename = `rename it to ${getBaseName(getRenumberedPath(item, text))}`;
    yield {
      at: { path: item.path },
      ...conflict,
      help:
        behind > 0
          ? `${rename}, and move the ${formatCount(behind, 'new member')} after it along to keep the order`
          : `take the next free ${getCountingNoun(state)}, ${text}: ${rename}`,
      fix: buildRenumberFix(behind < 0 ? [[member, value]] : together, context),
    };
  }
}

/**
 * Returns the new members that must be renumbered together, since a migration may build on the one before it. Documents
 * do not, and each one that is renumbered leaves outdated citations.
 */
function findDependentMembers(
  members: readonly SeriesMember<SequenceItem>[],
  conflicts: ReadonlyMap<SeriesMember<SequenceItem>, NumberConflict>,
  { state, allows }: SequenceContext,
): SeriesMember<SequenceItem>[] {
  const added = members.filter((member) => state.isNew(member));
  const first = added.findIndex((member) => conflicts.has(member));
  const run = first < 0 || allows('order') ? [] : added.slice(first);
  const areMigrations = run.every(
    ([{ path, value }]) => value.length === 1 && getFormat(path).kind !== 'prose',
  );
  return areMigrations && run.length > 1 ? run : [];
}

function findLocalDuplicates(state: SequenceState): Map<SeriesMember<SequenceItem>, NumberConflict> {
  const conflicts = new Map<SeriesMember<SequenceItem>, NumberConflict>();
  for (const duplicates of state.groups.flatMap(findDuplicateMembers)) {
    const [first, ...later] = duplicates.toSorted(
      ([a], [b]) => Number(state.isExempt(b)) - Number(state.isExempt(a)),
    );
    for (const member of first ? later : []) {
      const path = first?.[0].path ?? '';
      const related: RelatedLocation[] = [
        { location: { path }, message: `has this ${getCountingNoun(state)} too` },
      ];
      conflicts.set(member, {
        message: `The ${getCountingNoun(state)} ${member[0].text} is taken already by ${path}.`,
        related,
      });
    }
  }
  return conflicts;
}

function createBranchDuplicateCheck({
  state,
  files,
}: SequenceContext): (member: SeriesMember<SequenceItem>) => NumberConflict | undefined {
  const others = groupBy(
    state.absent.filter(({ absent }) => absent !== 'gone'),
    ({ value }) => toTiersKey(value),
  );
  return (member) => {
    const [item] = member;
    if (files.hasBase && !state.isNew(member)) return undefined;
    for (const other of others.get(toTiersKey(item.value)) ?? []) {
      const { absent } = other;
      const clash = groupByNumber({ counting: state.counting, items: [item, other] }).some(
        (group) => findDuplicateMembers(group).length > 0,
      );
      if (typeof absent !== 'object' || !clash || absent.entries.some(({ path }) => path === item.path)) {
        continue;
      }
      // The same title under the same number is this very member, as that branch spells it.
      if (getTitleSlug(other) === getTitleSlug(item) && other.text !== item.text) continue;
      return {
        message: `The ${getCountingNoun(state)} ${item.text} is taken already by ${other.path} on ${absent.branch}.`,
      };
    }
    return undefined;
  };
}

function createOrderCheck({
  state,
  files,
}: SequenceContext): (member: SeriesMember<SequenceItem>) => NumberConflict | undefined {
  const merged = [
    ...state.groups.flatMap(({ members }) => members.flat()).filter(({ path }) => !files.isNew(path)),
    ...state.absent.filter(({ absent }) => typeof absent === 'object' && absent.isBase),
  ];
  const highest = findHighest(merged);
  const numbers = new Set(merged.map(({ value }) => toTiersKey(value)));
  return (member) => {
    const [item] = member;
    // A number that is taken twice is left to the check for duplicates.
    const shared = state.counting !== 'date' && numbers.has(toTiersKey(item.value));
    if (!highest || shared || !state.isNew(member) || compareTiers(item.value, highest.value) >= 0) {
      return undefined;
    }
    return {
      message: `${item.text} is out of order: it is new, but the sequence has already reached ${highest.text} (${getBaseName(highest.path)}).`,
    };
  };
}

/**
 * Returns a function that hands out numbers which no member has on any branch, each only once. The members in `leaving`
 * release theirs.
 */
function createNumberAllocator(
  { state, step, allows }: SequenceContext,
  leaving: readonly SeriesMember<SequenceItem>[],
): (item: SequenceItem) => Tiers {
  const staying = state.groups.filter(({ members }) => members.some((member) => !leaving.includes(member)));
  const taken = [...staying, ...state.absent.filter(({ absent }) => absent !== 'gone')].map(({ value }) => ({
    value,
  }));
  return ({ value: own }) => {
    // If any order is allowed, 1.2 stays in chapter 1.
    const parent = allows('order') ? own.slice(0, -1) : [];
    const siblings = taken.filter(({ value }) => parent.every((tier, index) => value[index] === tier));
    const next = increment(findHighest(siblings)?.value ?? own, own.length, step);
    const value = compareTiers(next, own) > 0 ? next : own;
    taken.push({ value });
    return value;
  };
}

function findHighest<Each extends { value: Tiers }>(items: readonly Each[]): Each | undefined {
  return items.reduce<Each | undefined>(
    (best, each) => (best && compareTiers(best.value, each.value) >= 0 ? best : each),
    undefined,
  );
}
