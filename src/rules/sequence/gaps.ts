import { isPicture } from '../../notation/numbering/members.js';
import { between, compareTiers, tiersKey, type Tiers } from '../../notation/numbering/tiers.js';
import { baseName } from '../../shared/paths.js';
import { list } from '../../shared/strings/phrases.js';
import { getFormat } from '../../text/formats/lookup.js';
import type { Problem } from '../api/rule.js';
import { isDjango, squashesIn } from './django.js';
import type { Item } from './gather.js';
import { renumbered, unitOf, type SequenceContext } from './line.js';
import { renumbering } from './renumber.js';

/** The most steps by which a number is taken to be mistyped. One further off is meant. */
const MAX_SLIP = 20;

export function* gaps(context: SequenceContext): Generator<Problem> {
  const { line, step } = context;
  // A number that another branch has taken is left free on purpose.
  const held = new Map(
    line.away.filter(({ away }) => away !== 'gone').map(({ value }) => [tiersKey(value), value]),
  );
  const own = new Map(line.ranks.map((rank) => [tiersKey(rank.value), rank]));
  const values = [
    ...new Map([...held, ...[...own].map(([key, { value }]) => [key, value] as const)]).values(),
  ].sort(compareTiers);
  const createTargetFiles = squashesIn(line);
  const lowest = line.ranks[0]?.value ?? [];

  for (const [index, value] of values.entries()) {
    const [previous, rank] = [values[index - 1], own.get(tiersKey(value))];
    const before = previous && createTargetFiles(previous);
    const follows = before && compareTiers(value, lowest) > 0 && compareTiers(value, before) > 0;
    const missing = follows && rank ? between(before, value, step) : [];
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
      !isDjango(item, context) &&
      values.length - index === tail.length &&
      (tail.at(-1)?.value[0] ?? 0) - (free[0] ?? 0) < (tail.length + MAX_SLIP) * step &&
      tail.every(
        (each) =>
          each.value.length === 1 &&
          each.members.length === 1 &&
          line.isNew(each.members[0]) &&
          mayMove(each.members[0][0]),
      );
    yield {
      at: { path: item.path },
      message: `The ${unitOf(line)}${one ? '' : 's'} ${list(names)} ${one ? 'is' : 'are'} missing: ${item.text} follows ${write(before)}.`,
      help: movable
        ? `rename it to ${baseName(renumbered(item, write(free)))}`
        : `restore what is missing, or list ${item.path} under "except" in the rule if the gap is to stay`,
      related: deleted.map(({ path }) => ({ location: { path }, message: 'deleted by this change' })),
      fix: movable
        ? renumbering(
            tail.map(({ members }, at) => [members[0], [(free[0] ?? 0) + at * step]]),
            context,
          )
        : undefined,
    };
  }
}

/** A year is no count, and a PDF or a scan shows a number that no rename changes. */
function mayMove(item: Item): boolean {
  const printed = isPicture(item) || getFormat(item.path).isRendered;
  return !printed && !/^(?:19|20)\d\d$/.test(item.text);
}
