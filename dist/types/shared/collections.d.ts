/** Groups items by key like `Map.groupBy`, which Node 20 lacks. */
export declare function groupBy<Item, Key>(items: Iterable<Item>, getKey: (item: Item) => Key): Map<Key, Item[]>;
/** Orders texts the same way in every locale. */
export declare function compareText(a: string, b: string): number;
/** Returns the index of the last item whose value is at most `value`, or -1. The items must be in ascending order. */
export declare function findLastAtMost<Item>(items: ArrayLike<Item>, value: number, getValue: (item: Item) => number): number;
/** Tells whether a sorted list includes a text. For a few look-ups in a long list, this is far cheaper than a set. */
export declare function sortedIncludes(sorted: readonly string[], text: string): boolean;
/** Counts how often each item occurs. */
export declare function countOccurrences<Item>(items: readonly Item[]): Map<Item, number>;
/** Returns the items that remain after each of `others` has removed one equal item. */
export declare function subtractItems<Item>(items: readonly Item[], others: readonly Item[]): Item[];
/** Wraps a function so that it computes its value only once for each key. */
export declare function memoised<Key, Value>(compute: (key: Key) => Value): (key: Key) => Value;
/** Memoises a function whose keys are objects. A cached value is released together with its key. */
export declare function weaklyMemoised<Key extends object, Value>(compute: (key: Key) => Value): (key: Key) => Value;
/** Calls a function on its owner once, and returns the same value whenever that function is passed again. */
export type Cached<Owner> = <Value>(compute: (owner: Owner) => Value) => Value;
/** Creates the `cached` method of an object, so that values derived from the object live as long as it does. */
export declare function createCached<Owner>(getOwner: () => Owner): Cached<Owner>;
/** Wraps a function so that it runs only on the first call, and returns the same value afterwards. */
export declare function lazy<Value>(compute: () => Value): () => Value;
/** Collects items into an array like `Array.fromAsync`, which Node 20 lacks. */
export declare function toArray<Item>(items: Iterable<Item> | AsyncIterable<Item>): Promise<Item[]>;
/** Returns the wanted id if it is free, or else the first of `id-2`, `id-3` and so on that is. */
export declare function findFreeId(wanted: string, isTaken: (id: string) => boolean): string;
/** Does what `flatMap` does. On the hot paths of the benchmark, the built-in one is several times as slow. */
export declare function fastFlatMap<Item, Out>(items: readonly Item[], map: (item: Item) => Out | Out[]): Out[];
