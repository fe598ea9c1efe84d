// How much work that takes time is under way at once.

/** Work that is under way before anyone waits for it. Its failure is kept for whoever does, and does not end the process. */
export function startEagerly<Value>(work: Promise<Value>): Promise<Value> {
  work.catch(() => undefined);
  return work;
}

/** `flatMap` for work that takes time, with so many items under way at once. */
export async function flatMapAtOnce<Item, Out>(
  items: readonly Item[],
  atOnce: number,
  map: (item: Item) => Promise<Out[]>,
): Promise<Out[]> {
  const results: Out[][] = [];
  for (let first = 0; first < items.length; first += atOnce) {
    results.push(...(await Promise.all(items.slice(first, first + atOnce).map(map))));
  }
  return results.flat();
}

/** Turns a look-up of many keys into one of a single key. Those asked for together go in one call, one call at a time. */
export function batched<Value>(
  lookUp: (keys: string[]) => Promise<ReadonlyMap<string, Value>>,
): (key: string) => Promise<Value | undefined> {
  let running: Promise<unknown> = Promise.resolve();
  let next: { keys: Set<string>; values: Promise<ReadonlyMap<string, Value>> } | undefined;
  return async (key) => {
    if (!next) {
      const keys = new Set<string>();
      const values = running
        .then(() => new Promise((resolve) => setImmediate(resolve)))
        .then(() => {
          next = undefined;
          return lookUp([...keys]);
        });
      running = values.catch(() => undefined);
      next = { keys, values };
    }
    next.keys.add(key);
    return (await next.values).get(key);
  };
}
