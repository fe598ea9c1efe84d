/** Groups items by key like `Map.groupBy`, which Node 20 lacks. */
export function groupBy<Item, Key>(items: Iterable<Item>, getKey: (item: Item) => Key): Map<Key, Item[]> {
  const groups = new Map<Key, Item[]>();
  for (const item of items) {
    const key = getKey(item);
    const group = groups.get(key);
    if (group) group.push(item);
    else groups.set(key, [item]);
  }
  return groups;
}

/** Orders texts the same way in every locale. */
export function compareText(a: string, b: string): number {
  return a < b ? -1 : Number(a > b);
}

/** Returns the index of the last item whose value is at most `value`, or -1. The items must be in ascending order. */
export function findLastAtMost<Item>(
  items: ArrayLike<Item>,
  value: number,
  getValue: (item: Item) => number,
): number {
  let [low, high] = [0, items.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (getValue(items[middle] as Item) <= value) low = middle + 1;
    else high = middle;
  }
  return low - 1;
}

/** Tells whether a sorted list includes a text. For a few look-ups in a long list, this is far cheaper than a set. */
export function sortedIncludes(sorted: readonly string[], text: string): boolean {
  return sorted[findLastAtMost(sorted, 0, (each) => Number(each > text))] === text;
}

/** Counts how often each item occurs. */
export function countOccurrences<Item>(items: readonly Item[]): Map<Item, number> {
  const counts = new Map<Item, number>();
  for (const item of items) counts.set(item, (counts.get(item) ?? 0) + 1);
  return counts;
}

/** Returns the items that remain after each of `others` has removed one equal item. */
export function subtractItems<Item>(items: readonly Item[], others: readonly Item[]): Item[] {
  const remaining = countOccurrences(others);
  return items.filter((item) => {
    const count = remaining.get(item) ?? 0;
    remaining.set(item, count - 1);
    return count <= 0;
  });
}

/** Wraps a function so that it computes its value only once for each key. */
export function memoised<Key, Value>(compute: (key: Key) => Value): (key: Key) => Value {
  return memoiseWith(new Map(), compute);
}

/** Memoises a function whose keys are objects. A cached value is released together with its key. */
export function weaklyMemoised<Key extends object, Value>(compute: (key: Key) => Value): (key: Key) => Value {
  return memoiseWith(new WeakMap(), compute);
}

function memoiseWith<Key, Value>(
  values: Pick<Map<Key, Value>, 'get' | 'has'> & { set(key: Key, value: Value): unknown },
  compute: (key: Key) => Value,
): (key: Key) => Value {
  return (key) => {
    let value = values.get(key);
    if (value === undefined && !values.has(key)) values.set(key, (value = compute(key)));
    return value as Value;
  };
}

/** Calls a function on its owner once, and returns the same value whenever that function is passed again. */
export type Cached<Owner> = <Value>(compute: (owner: Owner) => Value) => Value;

/** Creates the `cached` method of an object, so that values derived from the object live as long as it does. */
export function createCached<Owner>(getOwner: () => Owner): Cached<Owner> {
  let values: Map<unknown, unknown> | undefined;
  return <Value>(compute: (owner: Owner) => Value) => {
    if (!(values ??= new Map()).has(compute)) values.set(compute, compute(getOwner()));
    return values.get(compute) as Value;
  };
}

/** Wraps a function so that it runs only on the first call, and returns the same value afterwards. */
export function lazy<Value>(compute: () => Value): () => Value {
  let cached: { value: Value } | undefined;
  return () => (cached ??= { value: compute() }).value;
}

/** Collects items into an array like `Array.fromAsync`, which Node 20 lacks. */
export async function toArray<Item>(items: Iterable<Item> | AsyncIterable<Item>): Promise<Item[]> {
  const all: Item[] = [];
  for await (const item of items) all.push(item);
  return all;
}

/** Returns the wanted id if it is free, or else the first of `id-2`, `id-3` and so on that is. */
export function findFreeId(wanted: string, isTaken: (id: string) => boolean): string {
  let id = wanted;
  for (let number = 2; isTaken(id); number++) id = `${wanted}-${number}`;
  return id;
}

/** Does what `flatMap` does. On the hot paths of the benchmark, the built-in one is several times as slow. */
export function fastFlatMap<Item, Out>(items: readonly Item[], map: (item: Item) => Out | Out[]): Out[] {
  const all: Out[] = [];
  for (const item of items) {
    const out = map(item);
    if (!Array.isArray(out)) all.push(out);
    else if (out.length > 0) for (const each of out) all.push(each);
  }
  return all;
}
