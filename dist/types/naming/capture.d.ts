import { type Automaton } from './states.js';
/** A field's text, and where in the name it begins. */
export interface Capture {
    name: string;
    text: string;
    start: number;
}
/** A field that is used twice could hold too many texts of a name to try them all. */
export declare class TooManyTries extends Error {
    readonly text: string;
    constructor(text: string);
}
/**
 * The fields of a text, or undefined if it does not match. It backtracks as a regular expression does, but never
 * tries a state twice at one place, so its time is linear in the text. With a repeated field it is not, and it may
 * throw a TooManyTries.
 */
export declare function capture({ start, size, repeated }: Automaton, text: string): readonly Capture[] | undefined;
