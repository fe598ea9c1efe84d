/** A selection or a section map is not valid. The message is for the user. */
export declare class SelectionError extends Error {
    readonly name = "SelectionError";
}
/** An inclusive range of positions in an ordered list. */
export type IndexRange = [first: number, last: number];
/** Parses a selection such as `2.1,3...5`. `find` returns the range that one name stands for, or throws. */
export declare function parseSelectionRanges(selection: string, find: (name: string) => IndexRange): IndexRange[];
/** Lists every number in the ranges, in order and without duplicates. */
export declare function expandRanges(ranges: readonly IndexRange[]): number[];
export declare function normaliseHyphens(name: string): string;
