import { compareTiers, type Tiers } from './tiers.js';

/** A number such as 1.2.3 that supports counting and comparing. Its arithmetic methods change it and return it. */
export class TieredNumber {
  array: number[];
  delim: string;

  constructor(text: string) {
    const [, delim = '.'] = /^\d+(\D+)?/.exec(text) ?? [];
    const tiers = text.split(delim);
    if (!tiers.every((tier) => /^\d{1,15}$/.test(tier))) {
      throw new TypeError(`"${text}" is not a tiered number, such as 1.2.3.`);
    }
    this.array = tiers.map(Number);
    this.delim = delim;
  }

  get string(): string {
    return this.array.join(this.delim);
  }

  get depth(): number {
    return this.array.length;
  }

  /** Sets the number of tiers, by adding zeros or removing tiers. */
  set depth(depth: number) {
    if (!Number.isInteger(depth) || depth < 1) throw new RangeError('The depth must be 1 or more.');
    this.array = Array.from({ length: depth }, (_, tier) => this.array[tier] ?? 0);
  }

  /** Adds one to a tier, counted from 0. The other tiers are unchanged. */
  increment(tier = this.depth - 1): this {
    return this.#move(this.#createUnit(tier), 1);
  }

  decrement(tier = this.depth - 1): this {
    return this.#move(this.#createUnit(tier), -1);
  }

  /** Moves to the first number one tier deeper, as from 1.2 to 1.2.1. */
  subincrement(): this {
    return this.increment(this.depth);
  }

  add(other: string | TieredNumber): this {
    return this.#move(toTiers(other), 1);
  }

  subtract(other: string | TieredNumber): this {
    return this.#move(toTiers(other), -1);
  }

  /** Returns 1 if this is greater, -1 if the other is, and 0 if they are equal, as 1.1 and 1.1.0 are. */
  compare(other: string | TieredNumber): number {
    return compareTiers(this.array, toTiers(other));
  }

  toString(): string {
    return this.string;
  }

  #createUnit(tier: number): Tiers {
    if (!Number.isInteger(tier) || tier < 0) throw new RangeError('The tier must be 0 or more.');
    return [...Array<number>(tier).fill(0), 1];
  }

  #move(by: Tiers, sign: 1 | -1): this {
    const length = Math.max(this.depth, by.length);
    const moved = Array.from({ length }, (_, tier) => (this.array[tier] ?? 0) + sign * (by[tier] ?? 0));
    if (moved.some((value) => value < 0)) {
      throw new RangeError(`A tier of ${this.string} would fall below 0.`);
    }
    this.array = moved;
    return this;
  }
}

export function tieredNumbering(text: string): TieredNumber {
  return new TieredNumber(text);
}

function toTiers(number: string | TieredNumber): Tiers {
  return (typeof number === 'string' ? new TieredNumber(number) : number).array;
}
