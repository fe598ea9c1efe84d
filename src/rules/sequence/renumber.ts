import { writeLike } from '../../notation/numbering/counting.js';
import type { Member } from '../../notation/numbering/members.js';
import { compareTiers, type Tiers } from '../../notation/numbering/tiers.js';
import type { Fix } from '../../shared/finding.js';
import { list } from '../../shared/strings/phrases.js';
import type { Item } from './gather.js';
import { renumbered, unitOf, type SequenceContext } from './line.js';

export type Move = readonly [Member<Item>, Tiers];

/** Builds a fix that gives members new numbers, in their names and in the titles that agree with those names. */
export function renumbering(moves: readonly Move[], { state, titles }: SequenceContext): Fix {
  const items = moves.flatMap(([member, value]) => member.map((item) => ({ item, value })));
  const edits = items.flatMap(({ item, value }) =>
    (titles.get(item) ?? [])
      .filter((title) => compareTiers(title.value, item.value) === 0)
      .map(({ at, text }) => ({ location: at, was: text, text: writeLike(value, state.counting, text) })),
  );
  const renames = items.map(({ item, value }) => ({
    from: item.path,
    to: renumbered(item, state.formatNumber(value, item)),
  }));
  const moved = list(moves.map(([[item]]) => item.path));
  const caution = `Check any text that cites ${moved} by the old ${unitOf(state)}, and anything that relies on the old order.`;
  return { renames, ...(edits.length > 0 && { edits }), caution };
}
