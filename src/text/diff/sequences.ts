import { diffArrays } from 'diff/lib/diff/array.js';
import type { Span } from '../readers/passage.js';

/** An index in the earlier sequence and one in the later. */
export type IndexPair = readonly [before: number, after: number];

/** Finding the shortest edit script takes time quadratic in its length, so beyond this the input is split first. */
const MAX_EDITS = 600;

/**
 * Returns the indexes of the items that two sequences have in common, in order. `anchorLength` is the number of
 * consecutive matching items at which the sequences can safely be split.
 */
export function findCommonSubsequence(
  before: readonly string[],
  after: readonly string[],
  anchorLength: number,
): IndexPair[] {
  const whole = diffRange(before, after, [0, 0], [before.length, after.length]);
  if (whole) return whole;

  const pairs: IndexPair[] = [];
  let from: IndexPair = [0, 0];
  for (const cut of [...findAnchors(before, after, anchorLength), [before.length, after.length] as const]) {
    for (const pair of diffRange(before, after, from, cut) ?? []) pairs.push(pair);
    if (cut[0] < before.length) pairs.push(cut);
    from = [cut[0] + 1, cut[1] + 1];
  }
  return pairs;
}

/** Lists the ranges of two sequences that lie between their common items. `lengths` are those of the sequences. */
export function listGaps(common: readonly IndexPair[], lengths: IndexPair): { removed: Span; added: Span }[] {
  const gaps: { removed: Span; added: Span }[] = [];
  let from: IndexPair = [0, 0];
  for (const [a, b] of [...common, lengths]) {
    if (a > from[0] || b > from[1]) {
      gaps.push({ removed: { start: from[0], end: a }, added: { start: from[1], end: b } });
    }
    from = [a + 1, b + 1];
  }
  return gaps;
}

/** Returns the subset of pairs with the greatest total weight in which both indexes increase. */
export function findHeaviestChain<Item extends readonly [...IndexPair, ...number[]]>(
  pairs: readonly Item[],
  weigh: (pair: Item) => number,
): Item[] {
  interface Link {
    pair: Item;
    weight: number;
    previous?: Link;
  }
  const ranks = new Map([...new Set(pairs.map(([, b]) => b))].sort((a, b) => a - b).map((b, at) => [b, at]));
  // This Fenwick tree holds the heaviest chain that ends below each rank.
  const tree = new Array<Link | undefined>(ranks.size + 1).fill(undefined);
  const heaviestBelow = (rank: number): Link | undefined => {
    let best: Link | undefined;
    for (let at = rank; at > 0; at -= at & -at) {
      if ((tree[at]?.weight ?? 0) > (best?.weight ?? 0)) best = tree[at];
    }
    return best;
  };
  for (const pair of pairs.toSorted((x, y) => x[0] - y[0] || y[1] - x[1])) {
    const rank = ranks.get(pair[1]) ?? 0;
    const previous = heaviestBelow(rank);
    const link = { pair, previous, weight: weigh(pair) + (previous?.weight ?? 0) };
    for (let at = rank + 1; at < tree.length; at += at & -at) {
      if (link.weight > (tree[at]?.weight ?? 0)) tree[at] = link;
    }
  }

  const chain: Item[] = [];
  for (let link = heaviestBelow(ranks.size); link; link = link.previous) chain.push(link.pair);
  return chain.reverse();
}

function diffRange(
  before: readonly string[],
  after: readonly string[],
  from: IndexPair,
  to: IndexPair,
): IndexPair[] | undefined {
  let [a, b] = from;
  if (a >= to[0] || b >= to[1]) return [];
  const parts = diffArrays(before.slice(a, to[0]), after.slice(b, to[1]), { maxEditLength: MAX_EDITS });
  if (!parts) return undefined;
  const pairs: IndexPair[] = [];
  for (const { added, removed, count } of parts) {
    if (!added && !removed) for (let step = 0; step < count; step++) pairs.push([a + step, b + step]);
    if (!added) a += count;
    if (!removed) b += count;
  }
  return pairs;
}

/** Returns the starts of the runs that occur exactly once in each sequence, as far as they are in the same order. */
function findAnchors(before: readonly string[], after: readonly string[], length: number): IndexPair[] {
  const unique = (items: readonly string[]): Map<string, number> => {
    const starts = new Map<string, number>();
    for (let at = 0; at + length <= items.length; at++) {
      const run = items.slice(at, at + length).join('\0');
      starts.set(run, starts.has(run) ? -1 : at);
    }
    return starts;
  };
  const later = unique(after);
  const pairs = [...unique(before)].map(([run, at]): IndexPair => [at, later.get(run) ?? -1]);
  return findHeaviestChain(
    pairs.filter(([a, b]) => a >= 0 && b >= 0),
    () => 1,
  );
}
