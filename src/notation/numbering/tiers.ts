/** A tiered number: 1.2.3 is [1, 2, 3], and a plain number has one tier. A tier that is left out is zero. */
export type Tiers = readonly number[];

/** Both ends belong to it. They differ in their last tier alone. */
export interface Stretch {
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

/** The same for 1 and 1.0. */
export function tiersKey(tiers: Tiers): string {
  return tiers.slice(0, tiers.findLastIndex(Boolean) + 1).join('.');
}

/** The next number with `depth` tiers: after 2.3 come 3, 2.4 or 2.3.1. */
export function increment(tiers: Tiers, depth: number, step = 1): Tiers {
  return Array.from({ length: depth }, (_, tier) => {
    const value = tiers[tier] ?? 0;
    return tier === depth - 1 ? value - (value % step) + step : value;
  });
}

/** What is left out between a number and the next that is there: from 1.2 to 3.2, that is 2 and 3.1. */
export function between(low: Tiers, high: Tiers, step = 1): Stretch[] {
  const parting = high.findIndex((value, tier) => value !== (low[tier] ?? 0));
  return high.flatMap((value, tier) => {
    const from = tier === parting ? (low[tier] ?? 0) : 0;
    // Beside a number that was slipped in, as 25 among tens, the steps are the round numbers.
    const [first, last] =
      (value - from) % step === 0
        ? [from + step, value - step]
        : [from - (from % step) + step, value - (value % step || step)];
    if (parting < 0 || tier < parting || first > last) return [];
    const parent = high.slice(0, tier);
    return [{ first: [...parent, first], last: [...parent, last] }];
  });
}
