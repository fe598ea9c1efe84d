import { flatMapAtOnce } from '../../shared/concurrency.js';

/** This many documents share a call to git, and no more of them are held in memory at once. */
const AT_ONCE = 12;

export function mapInBatches<Item, Out>(
  items: readonly Item[],
  map: (item: Item) => Promise<Out[]>,
): Promise<Out[]> {
  return flatMapAtOnce(items, AT_ONCE, map);
}
