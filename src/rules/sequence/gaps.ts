import { isPicture } from '../../notation/numbering/members.js';
import { findMissingRanges, compareTiers, toTiersKey, type Tiers } from '../../notation/numbering/tiers.js';
import { getBaseName } from '../../shared/paths.js';
import { joinList } from '../../shared/strings/phrases.js';
import { getFormat } from '../../text/formats/lookup.js';
import type { Problem } from '../api/rule.js';
import { isDjango, createSquashResolver } from './django.js';
import type { SequenceItem } from './gather.js';
import { getRenumberedPath, getCountingNoun, type SequenceContext } from './state.js';
import { buildRenumberFix } from './renumber.js';

/** A number that is at most this many steps off counts as mistyped. One that is further off is taken as deliberate. */
const MAX_TYPO_STEPS = 20;

export function* checkSequenceGaps(context: SequenceContext): Generator<Problem> {
  const { state, step } = context;
  // A number that another branch has taken is left free on purpose.
  const reserved = new Map(
    state.absent.filter(({ absent }) => absent !== 'gone').map(({ value }) => [toTiersKey(value), value]),
  );
  const own = new Map(state.groups.map((group) => [toTiersKey(group.value), group]));
  const values = [
    ...new Map([...reserved, ...[...own].map(([key, { value }]) => [key, value] as const)]).values(),
  ].sort(compareTiers);
  const skipSquashed = createSquashResolver(state);
  const lowest = state.groups[0]?.value ?? [];

  for (const [index, value] of values.entries()) {
    const [previous, group] = [values[index - 1], own.get(toTiersKey(value))];
    const before = previous && skipSquashed(previous);
    const follows = before && compareTiers(value, lowest) > 0 && compareTiers(value, before) > 0;
    const missing = follows && group ? findMissingRanges(before, value, step) : [];
    const [item] = group?.members[0] ?? [];
    const free = missing[0]?.first;
    if (!before || !item || !free || state.isExempt(item)) continue;

    const write = (tiers: Tiers): string => state.formatNumber(tiers, item);
    const names = missing.map(({ first, last }) =>
      compareTiers(first, last) === 0 ? write(first) : `${write(first)} to ${write(last)}`,
    );
    const isSingular = names.length === 1 && !names[0]?.includes(' ');
    const deleted = state.absent.filter(
      (each) =>
        each.absent === 'gone' && compareTiers(before, each.value) < 0 && compareTiers(each.value, value) < 0,
    );
    // Only new members at the end can be renumbered without breaking citations.
    const tail = state.groups.filter((each) => compareTiers(each.value, value) >= 0);
    const movable =
      deleted.length === 0 &&
      !isDjango(item, context) &&
      values.length - index === tail.length &&
      (tail.at(-1)?.value[0] ?? 0) - (free[0] ?? 0) < (tail.length + MAX_TYPO_STEPS) * step &&
      tail.every(
        (each) =>
          each.value.length === 1 &&
          each.members.length === 1 &&
          state.isNew(each.members[0]) &&
          canRenumber(each.members[0][0]),
      );
    yield {
      at: { path: item.path },
      message: `The ${getCountingNoun(state)}${isSingular ? '' : 's'} ${joinList(names)} ${isSingular ? 'is' : 'are'} missing: ${item.text} follows ${write(before)}.`,
      help: movable
        ? `rename it to ${getBaseName(getRenumberedPath(item, write(free)))}`
        : `restore what is missing, or list ${item.path} under "except" in the rule if the gap is to stay`,
      related: deleted.map(({ path }) => ({ location: { path }, message: 'deleted by this change' })),
      fix: movable
        ? buildRenumberFix(
            tail.map(({ members }, at) => [members[0], [(free[0] ?? 0) + at * step]]),
            context,
          )
        : undefined,
    };
  }
}

/**
 * Tells whether an item can be renumbered. A year cannot, and a PDF or a scan shows a number that no rename changes.
 */
function canRenumber(item: SequenceItem): boolean {
  const printed = isPicture(item) || getFormat(item.path).isRendered;
  return !printed && !/^(?:19|20)\d\d$/.test(item.text);
}
