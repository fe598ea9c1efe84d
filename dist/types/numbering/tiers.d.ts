/** A tiered number: 1.2.3 is [1, 2, 3], and a plain number has one tier. A tier that is left out is zero. */
export type Tiers = readonly number[];
/** Both ends belong to it. They differ in their last tier alone. */
export interface Stretch {
    first: Tiers;
    last: Tiers;
}
export declare function compareTiers(a: Tiers, b: Tiers): number;
/** The same for 1 and 1.0. */
export declare function tiersKey(tiers: Tiers): string;
/** The next number with `depth` tiers: after 2.3 come 3, 2.4 or 2.3.1. */
export declare function increment(tiers: Tiers, depth: number, step?: number): Tiers;
/** What is left out between a number and the next that is there: from 1.2 to 3.2, that is 2 and 3.1. */
export declare function between(low: Tiers, high: Tiers, step?: number): Stretch[];
