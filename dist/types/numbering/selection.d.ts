/** A selection or a section map is wrong. The message is for the user. */
export declare class SelectionError extends Error {
    readonly name = "SelectionError";
}
/** The first and last of some items that stand in order. */
export type Run = [first: number, last: number];
/** Reads a selection such as `2.1,3...5`. `find` gives the items that one name stands for, or throws. */
export declare function selectRuns(selection: string, find: (name: string) => Run): Run[];
/** Every number in the runs, once and in order. */
export declare function numbersIn(runs: readonly Run[]): number[];
export declare function withHyphens(name: string): string;
