/** A number such as 1.2.3, to count and compare with. Its methods change it, and give it back. */
export declare class TieredNumber {
    #private;
    array: number[];
    delim: string;
    constructor(text: string);
    get string(): string;
    get depth(): number;
    /** Adds zeros, or cuts tiers off. */
    set depth(depth: number);
    /** Tiers count from 0. The others stay as they are. */
    increment(tier?: number): this;
    decrement(tier?: number): this;
    /** Goes on to the first number below this one. */
    subincrement(): this;
    add(other: string | TieredNumber): this;
    subtract(other: string | TieredNumber): this;
    /** 1 if this is the greater, -1 if the other is, and 0 if they are the same, as 1.1 and 1.1.0 are. */
    compare(other: string | TieredNumber): number;
    toString(): string;
}
export declare function tieredNumbering(text: string): TieredNumber;
