/** A tiered number: 1.2.3 is [1, 2, 3], and a plain number has one tier. A tier that is left out is zero. */
export type Tiers = readonly number[];

/** An inclusive range of numbers, whose ends differ only in their last tier. */
export interface TierRange {
  first: Tiers;
  last: Tiers;
}

export function compareTiers(a: Tiers, b: Tiers): number {
  for (let tier = 0; tier < Math.max(a.length, b.length); tier++) {
    const difference = (a[tier] ?? 0) - (b[tier] ?? 0);
    if (difference !== 0) return Math.sign(difference);
  }
  return 0;
}

/** Returns a key that is the same for equal numbers, such as 1 and 1.0. */
export function toTiersKey(tiers: Tiers): string {
  return tiers.slice(0, tiers.findLastIndex(Boolean) + 1).join('.');
}

/** Returns the next number with `depth` tiers: after 2.3 comes 3, 2.4 or 2.3.1. */
export function increment(tiers: Tiers, depth: number, step = 1): Tiers {
  return Array.from({ length: depth }, (_, tier) => {
    const value = tiers[tier] ?? 0;
    return tier === depth - 1 ? value - (value % step) + step : value;
  });
}

/** Returns the ranges that are missing between two numbers: from 1.2 to 3.2, those are 2 and 3.1. */
export function findMissingRanges(low: Tiers, high: Tiers, step = 1): TierRange[] {
  const firstDifference = high.findIndex((value, tier) => value !== (low[tier] ?? 0));
  return high.flatMap((value, tier) => {
    const from = tier === firstDifference ? (low[tier] ?? 0) : 0;
    // Next to a number that was inserted between steps, such as 25 among tens, only round numbers count as missing.
    const [first, last] =
      (value - from) % step === 0
        ? [from + step, value - step]
        : [from - (from % step) + step, value - (value % step || step)];
    if (firstDifference < 0 || tier < firstDifference || first > last) return [];
    const parent = high.slice(0, tier);
    return [{ first: [...parent, first], last: [...parent, last] }];
  });
}
