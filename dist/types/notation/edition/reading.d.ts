import { type Edition, type Part } from './code.js';
export type Notation = 'code' | 'dotted' | 'spelled';
export type Fault = 'zero' | 'leading-zero' | 'capitals' | 'order' | 'repeated' | 'missing-letter' | 'missing-number' | 'unknown-letter' | 'separator' | 'too-large' | 'length' | 'label' | 'spelling' | 'notation' | 'unrecognised';
export interface Valid {
    valid: true;
    notation: Notation;
    edition: Edition;
}
export interface Malformed {
    valid: false;
    notation: Notation;
    faults: Fault[];
    /** A clause that completes `"2e05u" is not an edition: …`. */
    reason: string;
    /** The edition that the writer probably meant, if it can be guessed. */
    meant?: Edition;
}
export type Reading = Valid | Malformed;
export type NotationProblem = readonly [fault: Fault, reason: string];
export interface WrittenPart {
    part: Part;
    digits: string;
}
/** Validates numbers as they were written, in any notation. `earlier` lists the problems with the notation itself. */
export declare function validateEditionParts(notation: Notation, written: readonly WrittenPart[], earlier: readonly NotationProblem[]): Reading;
export declare function createUnrecognisedReading(notation: Notation): Reading;
/** Returns the edition that was read, or else the one that was probably meant. */
export declare function getLikelyEdition(reading: Reading): Edition | undefined;
/**
 * Returns what a malformed edition must have meant, or undefined if that is uncertain: "1e3" could be an update or a
 * correction, and "0e" anything.
 */
export declare function getObviousEdition({ faults, meant, reason }: Malformed): Edition | undefined;
