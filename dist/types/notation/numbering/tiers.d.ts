/** A tiered number: 1.2.3 is [1, 2, 3], and a plain number has one tier. A tier that is left out is zero. */
export type Tiers = readonly number[];
/** An inclusive range of numbers, whose ends differ only in their last tier. */
export interface TierRange {
    first: Tiers;
    last: Tiers;
}
export declare function compareTiers(a: Tiers, b: Tiers): number;
/** Returns a key that is the same for equal numbers, such as 1 and 1.0. */
export declare function toTiersKey(tiers: Tiers): string;
/** Returns the next number with `depth` tiers: after 2.3 comes 3, 2.4 or 2.3.1. */
export declare function increment(tiers: Tiers, depth: number, step?: number): Tiers;
/** Returns the ranges that are missing between two numbers: from 1.2 to 3.2, those are 2 and 3.1. */
export declare function findMissingRanges(low: Tiers, high: Tiers, step?: number): TierRange[];
