/** The four numbers of a Reviewers Edition. Each is a whole number from 1; absent ones are left out. */
export interface Edition {
    edition: number;
    update?: number;
    correction?: number;
    draft?: number;
}
export type Part = keyof Edition;
/** The names of the numbers, in the order in which they are written. */
export declare const numbers: readonly Part[];
/** Matches a whole code, with one group for each of `numbers`. */
export declare const regularExpression: RegExp;
/** Reads a code such as `2e1u3c`. Anything else gives `false`, as does a number too large to hold exactly. */
export declare function parse(code: unknown): Edition | false;
/** Builds an edition from values in the order of `numbers`, where 0 stands for an absent number. */
export declare function fromValues([edition, update, correction, draft]: readonly number[]): Edition;
