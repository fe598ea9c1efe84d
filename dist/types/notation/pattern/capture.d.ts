import { type Automaton } from './automaton.js';
/** The text of a field, and the offset in the name at which it begins. */
export interface Capture {
    name: string;
    text: string;
    start: number;
}
/** This is thrown when a field that is used twice could match too many parts of a name to try them all. */
export declare class BacktrackLimitError extends Error {
    readonly text: string;
    constructor(text: string);
}
/**
 * Returns the fields of a text, or undefined if it does not match. It backtracks as a regular expression does, but
 * never tries a state twice at one offset, so its time is linear in the text. A repeated field breaks that guarantee,
 * and may make it throw a BacktrackLimitError.
 */
export declare function captureFields({ start, size, repeated }: Automaton, text: string): readonly Capture[] | undefined;
