import { formatValueLike } from '../../notation/numbering/counting.js';
import type { SeriesMember } from '../../notation/numbering/members.js';
import { compareTiers, type Tiers } from '../../notation/numbering/tiers.js';
import type { Fix } from '../../shared/finding.js';
import { joinList } from '../../shared/strings/phrases.js';
import type { SequenceItem } from './gather.js';
import { getRenumberedPath, getCountingNoun, type SequenceContext } from './state.js';

export type Renumbering = readonly [SeriesMember<SequenceItem>, Tiers];

/** Builds a fix that gives members new numbers, in their names and in the titles that agree with those names. */
export function buildRenumberFix(moves: readonly Renumbering[], { state, titles }: SequenceContext): Fix {
  const items = moves.flatMap(([member, value]) => member.map((item) => ({ item, value })));
  const edits = items.flatMap(({ item, value }) =>
    (titles.get(item) ?? [])
      .filter((title) => compareTiers(title.value, item.value) === 0)
      .map(({ at, text }) => ({
        location: at,
        was: text,
        text: formatValueLike(value, state.counting, text),
      })),
  );
  const renames = items.map(({ item, value }) => ({
    from: item.path,
    to: getRenumberedPath(item, state.formatNumber(value, item)),
  }));
  const moved = joinList(moves.map(([[item]]) => item.path));
  const caution = `Check any text that cites ${moved} by the old ${getCountingNoun(state)}, and anything that relies on the old order.`;
  return { renames, ...(edits.length > 0 && { edits }), caution };
}
