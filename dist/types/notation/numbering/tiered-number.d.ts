/** A number such as 1.2.3 that supports counting and comparing. Its arithmetic methods change it and return it. */
export declare class TieredNumber {
    #private;
    array: number[];
    delim: string;
    constructor(text: string);
    get string(): string;
    get depth(): number;
    /** Sets the number of tiers, by adding zeros or removing tiers. */
    set depth(depth: number);
    /** Adds one to a tier, counted from 0. The other tiers are unchanged. */
    increment(tier?: number): this;
    decrement(tier?: number): this;
    /** Moves to the first number one tier deeper, as from 1.2 to 1.2.1. */
    subincrement(): this;
    add(other: string | TieredNumber): this;
    subtract(other: string | TieredNumber): this;
    /** Returns 1 if this is greater, -1 if the other is, and 0 if they are equal, as 1.1 and 1.1.0 are. */
    compare(other: string | TieredNumber): number;
    toString(): string;
}
export declare function tieredNumbering(text: string): TieredNumber;
