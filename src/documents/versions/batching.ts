import type { Repository } from '../../repository/repository.js';
import { flatMapAtOnce } from '../../shared/concurrency.js';
import { CACHED_CHARACTERS } from '../../text/source-file.js';

/** This many documents share a call to git, and no more of them are held in memory at once. */
const BATCH_SIZE = 12;

/** A file is usually compared with two others: its earlier self and the edition before it. */
const VERSIONS_PER_FILE = 3;

export function mapInBatches<Item, Out>(
  items: readonly Item[],
  map: (item: Item) => Promise<Out[]>,
): Promise<Out[]> {
  return flatMapAtOnce(items, BATCH_SIZE, map);
}

/** Splits work into batches whose files, with their earlier versions, fit into the cache of parses together. */
export function* splitIntoBatches<Item>(
  items: readonly Item[],
  listPaths: (item: Item) => readonly string[],
  { attributes }: Repository,
): Generator<Item[]> {
  let [batch, total] = [[] as Item[], 0];
  for (const item of items) {
    const size =
      VERSIONS_PER_FILE * listPaths(item).reduce((sum, path) => sum + (attributes(path).size ?? 0), 0);
    if (batch.length === BATCH_SIZE || (batch.length > 0 && total + size > CACHED_CHARACTERS)) {
      yield batch;
      [batch, total] = [[], 0];
    }
    batch.push(item);
    total += size;
  }
  if (batch.length > 0) yield batch;
}
