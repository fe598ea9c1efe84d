// These functions control how much asynchronous work runs at once.

/** Lets work run before anyone awaits it. A failure is kept for whoever awaits it, and does not end the process. */
export function startEagerly<Value>(work: Promise<Value>): Promise<Value> {
  work.catch(() => undefined);
  return work;
}

/** Maps and flattens asynchronously, with at most `concurrency` items in progress at once. */
export async function flatMapConcurrently<Item, Out>(
  items: readonly Item[],
  concurrency: number,
  map: (item: Item) => Promise<Out[]>,
): Promise<Out[]> {
  const results: Out[][] = [];
  for (let first = 0; first < items.length; first += concurrency) {
    results.push(...(await Promise.all(items.slice(first, first + concurrency).map(map))));
  }
  return results.flat();
}

/**
 * Turns a look-up of many keys into a look-up of one. Keys that are requested together go into one call, and only one
 * call runs at a time.
 */
export function batchLookUps<Value>(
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
