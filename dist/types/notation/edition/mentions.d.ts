import type { Reading } from './reading.js';
/** A span of text that looks like an edition, well formed or not. */
export interface Mention {
    text: string;
    start: number;
    end: number;
    reading: Reading;
}
/** This prefilter matches every text in which `findTokens` could find something. */
export declare const MAY_HOLD_TOKEN: RegExp;
/** Finds codes and dotted editions, and near misses of them, but not hashes, exponents or dates. */
export declare function findTokens(text: string): Mention[];
/** Finds what looks like an edition in any notation, in order. */
export declare function findMentions(text: string): Mention[];
/**
 * Tells whether a token is a code of two or more parts, or a near miss of one, and unlikely to be anything else.
 * Without a "u" a code is also a hexadecimal number, so then its numbers must be small and in order.
 */
export declare function isDistinctive(token: string): boolean;
