import type { Tiers } from './tiers.js';
/** The way a sequence counts. A number may be tiered, and a timestamp is a date with a time, or seconds since 1970. */
export type Counting = 'number' | 'letter' | 'roman' | 'date' | 'timestamp';
/** This matches text that looks like a date or a timestamp, even if the calendar has no such day. */
export declare const DATE_OR_TIMESTAMP: string;
/** Infers from their form whether digits are a number, a date or a timestamp. */
export declare function detectCounting(digits: string): Counting;
/** Tells whether each member is expected to follow the one before, with none left out. */
export declare function isConsecutive(counting: Counting): boolean;
export declare function parseSequenceValue(text: string, counting: Counting): Tiers | undefined;
/** Formats a value in the style of `model`, with the same case, separator and leading zeros. */
export declare function formatValueLike(value: Tiers, counting: Counting, model: string): string;
/** Returns the width to which most of these plain numbers are padded with zeros, or 1 if they are not padded. */
export declare function findCommonWidth(texts: readonly string[]): number;
export declare function padWithZeros(digits: string, width: number): string;
