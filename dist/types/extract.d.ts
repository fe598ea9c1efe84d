import { type Mismatch } from './naming/mismatch.js';
import { type Fields } from './naming/pattern.js';
/**
 * A type of field: its values, a regular expression for its whole text, or a function. That gives the value of a
 * text, `true` to keep the text as it is, and `undefined`, `null` or `false` to refuse it.
 */
export type OwnType = readonly string[] | RegExp | ((text: string) => unknown);
export interface PatternOptions {
    ignoreCase?: boolean;
    types?: Readonly<Record<string, OwnType>>;
}
/** Gives the typed fields of a name, or undefined if it does not match. */
export interface Extractor {
    (name: string): Record<string, unknown> | undefined;
    /** The fields as they are written. */
    text(name: string): Fields | undefined;
    /** Why a name does not match; undefined if it does. */
    explain(name: string): Mismatch | undefined;
}
/** Compiles a pattern, or several of which the first to match counts. Throws a PatternError if one is not valid. */
export declare function compilePattern(sources: string | readonly string[], options?: PatternOptions): Extractor;
