import type { Repository } from '../../repository/repository.js';
import { flatMapConcurrently } from '../../shared/concurrency.js';
import { CACHED_CHARACTERS } from '../../text/source-file.js';

/** This many documents share a call to git, and no more of them are held in memory at once. */
const BATCH_SIZE = 12;

/** A file is usually compared with two others: its earlier version and the previous edition. */
const VERSIONS_PER_FILE = 3;

export function mapInBatches<Item, Out>(
  items: readonly Item[],
  map: (item: Item) => Promise<Out[]>,
): Promise<Out[]> {
  return flatMapConcurrently(items, BATCH_SIZE, map);
}

/** Splits work into batches whose files, with their earlier versions, fit into the parse cache together. */
export function splitIntoBatches<Item extends { paths: readonly string[] }>(
  items: readonly Item[],
  { attributes }: Repository,
): { batches: Item[][]; fitsInCache: boolean } {
  const batches: Item[][] = [];
  let [batchSize, totalSize] = [0, 0];
  for (const item of items) {
    const size = VERSIONS_PER_FILE * item.paths.reduce((sum, path) => sum + (attributes(path).size ?? 0), 0);
    const last = batches.at(-1);
    if (last && last.length < BATCH_SIZE && batchSize + size <= CACHED_CHARACTERS) {
      last.push(item);
      batchSize += size;
    } else {
      batches.push([item]);
      batchSize = size;
    }
    totalSize += size;
  }
  return { batches, fitsInCache: totalSize <= CACHED_CHARACTERS };
}
