/** `Map.groupBy`, which Node 20 lacks. */
export function groupBy<Item, Key>(items: Iterable<Item>, keyOf: (item: Item) => Key): Map<Key, Item[]> {
  const groups = new Map<Key, Item[]>();
  for (const item of items) {
    const key = keyOf(item);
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

/** The index of the last item whose value is at most `value`, among items in ascending order; or -1. */
export function lastAtMost<Item>(
  items: ArrayLike<Item>,
  value: number,
  valueOf: (item: Item) => number,
): number {
  let [low, high] = [0, items.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (valueOf(items[middle] as Item) <= value) low = middle + 1;
    else high = middle;
  }
  return low - 1;
}

/** Whether texts in order include one. For a few questions about a long list, this is far cheaper than a set. */
export function sortedIncludes(ordered: readonly string[], text: string): boolean {
  return ordered[lastAtMost(ordered, 0, (each) => Number(each > text))] === text;
}

/** How often each item occurs. */
export function occurrences<Item>(items: readonly Item[]): Map<Item, number> {
  const counts = new Map<Item, number>();
  for (const item of items) counts.set(item, (counts.get(item) ?? 0) + 1);
  return counts;
}

/** The items that are left when each of `others` has taken out one that equals it. */
export function without<Item>(items: readonly Item[], others: readonly Item[]): Item[] {
  const left = occurrences(others);
  return items.filter((item) => {
    const count = left.get(item) ?? 0;
    left.set(item, count - 1);
    return count <= 0;
  });
}

/** A function that works out its value once for each key. */
export function memoised<Key, Value>(compute: (key: Key) => Value): (key: Key) => Value {
  return keptIn(new Map(), compute);
}

/** The same for keys that are objects, whose values go when they do. */
export function weaklyMemoised<Key extends object, Value>(compute: (key: Key) => Value): (key: Key) => Value {
  return keptIn(new WeakMap(), compute);
}

function keptIn<Key, Value>(
  values: Pick<Map<Key, Value>, 'get' | 'has'> & { set(key: Key, value: Value): unknown },
  compute: (key: Key) => Value,
): (key: Key) => Value {
  return (key) => {
    let value = values.get(key);
    if (value === undefined && !values.has(key)) values.set(key, (value = compute(key)));
    return value as Value;
  };
}

/** Calls a function on its owner once, and gives the same value whenever that function is passed again. */
export type Cached<Owner> = <Value>(compute: (owner: Owner) => Value) => Value;

/** Makes the `cached` method of an object, so that what is derived from the object lives as long as it does. */
export function createCached<Owner>(getOwner: () => Owner): Cached<Owner> {
  let values: Map<unknown, unknown> | undefined;
  return <Value>(compute: (owner: Owner) => Value) => {
    if (!(values ??= new Map()).has(compute)) values.set(compute, compute(getOwner()));
    return values.get(compute) as Value;
  };
}

/** A value that is worked out when it is first asked for. */
export function lazy<Value>(compute: () => Value): () => Value {
  let known: { value: Value } | undefined;
  return () => (known ??= { value: compute() }).value;
}

/** `Array.fromAsync`, which Node 20 lacks. */
export async function toArray<Item>(items: Iterable<Item> | AsyncIterable<Item>): Promise<Item[]> {
  const all: Item[] = [];
  for await (const item of items) all.push(item);
  return all;
}

/** An id, or else the first of `id-2`, `id-3` and so on that is not taken. */
export function freeId(wanted: string, isTaken: (id: string) => boolean): string {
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
