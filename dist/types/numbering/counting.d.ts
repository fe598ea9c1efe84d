import type { Tiers } from './tiers.js';
/** How a sequence counts. A number may be tiered, and a timestamp is a date with a time, or seconds since 1970. */
export type Counting = 'number' | 'letter' | 'roman' | 'date' | 'timestamp';
/** What looks like a date or a timestamp, although the calendar may not have it. */
export declare const MOMENT: string;
/** How digits count, by their look. */
export declare function countingOf(digits: string): Counting;
/** Whether each member is expected to follow the one before, with none left out. */
export declare function isConsecutive(counting: Counting): boolean;
export declare function valueOf(text: string, counting: Counting): Tiers | undefined;
/** Writes a value in the manner of `model`: with its capitals, its separator and its zeros. */
export declare function writeLike(value: Tiers, counting: Counting, model: string): string;
/** The width to which most of these plain numbers are padded with zeros; 1 for none. */
export declare function commonWidth(texts: readonly string[]): number;
export declare function padded(digits: string, width: number): string;
