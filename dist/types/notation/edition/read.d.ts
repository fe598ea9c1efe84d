import { type Reading } from './reading.js';
export interface ReadOptions {
    /** If this is true, a dotted edition of two numbers, such as `1.10`, is accepted. */
    short?: boolean;
}
/** Reads an edition in any notation. For a malformed one, the result has the reason and what was probably meant. */
export declare function read(text: string, { short }?: ReadOptions): Reading;
