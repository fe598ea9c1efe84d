import { type Counting } from './counting.js';
/** A whole number without its leading zeros, or any other value as it is written: "1.2", "b", "IV", "2024-09-24". */
type NumberLabel = number | string;
/** A range that includes both its ends. */
export interface SequenceRange {
    first: NumberLabel;
    last: NumberLabel;
}
export interface Sequence {
    /** A template such as `frames/shot.%04d.exr`. A `*` stands for the part that differs between the names. */
    template: string;
    counting: Counting;
    members: {
        number: NumberLabel;
        names: string[];
    }[];
    ranges: SequenceRange[];
    missing: SequenceRange[];
    /** The numbers that more than one member has taken. */
    doubled: NumberLabel[];
}
export declare const TEMPLATE_STYLES: readonly ["percent", "hash", "dollar"];
export interface SequenceOptions {
    /** The way a template shows the number: `%04d` (the default), `####` or `$F4`. */
    style?: (typeof TEMPLATE_STYLES)[number];
    /** If this is true, all the names are treated as one sequence, whatever their folders and their words. */
    asOne?: boolean;
}
/** Finds the sequences among any names, sorted by template. A name that ends in "/" is a folder. */
export declare function findSequences(names: Iterable<string>, options?: SequenceOptions): Sequence[];
export {};
