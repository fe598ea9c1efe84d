import { type Reading } from './reading.js';
export interface ReadOptions {
    /** Accept a dotted edition of two numbers, such as `1.10`. */
    short?: boolean;
}
/** Reads an edition in any notation. For a malformed one it says why, and what was probably meant. */
export declare function read(text: string, { short }?: ReadOptions): Reading;
