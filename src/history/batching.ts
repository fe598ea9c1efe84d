import { flatMapAtOnce } from '../collections.js';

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

/** This many documents share a call to git, and no more of them are held in memory at once. */
const AT_ONCE = 12;

export function mapInBatches<Item, Out>(
  items: readonly Item[],
  map: (item: Item) => Promise<Out[]>,
): Promise<Out[]> {
  return flatMapAtOnce(items, AT_ONCE, map);
}
