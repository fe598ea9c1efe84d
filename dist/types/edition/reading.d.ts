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
    /** What the writer probably meant, where that can be told. */
    meant?: Edition;
}
export type Reading = Valid | Malformed;
export type Complaint = readonly [fault: Fault, reason: string];
export interface WrittenPart {
    part: Part;
    digits: string;
}
/** Judges numbers as they were written, in any notation, after the complaints about the notation itself. */
export declare function judge(notation: Notation, written: readonly WrittenPart[], earlier: readonly Complaint[]): Reading;
export declare function unrecognised(notation: Notation): Reading;
/** The edition that was read, or else the one that was probably meant. */
export declare function likelyEdition(reading: Reading): Edition | undefined;
/** What a malformed edition must have meant. "1e3" could be an update or a correction, and "0e" anything. */
export declare function obviousEdition({ faults, meant, reason }: Malformed): Edition | undefined;
