import { type Mismatch } from './pattern/mismatch.js';
import { type Fields } from './pattern/pattern.js';
/**
 * A custom type of field: a list of its values, a regular expression for its whole text, or a function. The function
 * returns the value of a text, `true` to keep the text as it is, or `undefined`, `null` or `false` to reject it.
 */
export type OwnType = readonly string[] | RegExp | ((text: string) => unknown);
export interface PatternOptions {
    ignoreCase?: boolean;
    types?: Readonly<Record<string, OwnType>>;
}
/** A function that returns the typed fields of a name, or undefined if the name does not match. */
export interface Extractor {
    (name: string): Record<string, unknown> | undefined;
    /** Returns the fields as they are written. */
    text(name: string): Fields | undefined;
    /** Explains why a name does not match, or returns undefined if it does. */
    explain(name: string): Mismatch | undefined;
}
/** Compiles a pattern, or several of which the first to match counts. Throws a PatternError if one is not valid. */
export declare function compilePattern(sources: string | readonly string[], options?: PatternOptions): Extractor;
