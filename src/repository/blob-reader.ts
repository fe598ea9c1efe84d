import { toArray } from '../shared/collections.js';
import { readBlobs } from './blobs.js';
import type { FileEvent } from './file-history.js';
import type { Git } from './git.js';
import { HistoryError, type FileRead } from './repository.js';

/** Reads one of a file's successive versions. Throws a HistoryError if git does not have it. */
export type BlobReader = (versions: readonly FileEvent[], index: number) => Promise<FileRead>;

const BATCH_SIZE = 10;
const MAX_CACHED = 2 * BATCH_SIZE;

/** Creates a reader that fetches the next few versions too, since starting git takes longer than reading one. */
export function createBlobReader(git: Git): BlobReader {
  const cache = new Map<FileEvent | undefined, FileRead | undefined>();
  return async (versions, index) => {
    if (!cache.has(versions[index])) {
      const batch = versions.slice(index, index + BATCH_SIZE);
      const files = await toArray(readBlobs(git, batch[0]?.commit ?? 'HEAD', batch));
      for (const [at, version] of batch.entries()) {
        cache.delete(version);
        cache.set(version, files[at]);
      }
      for (const oldest of [...cache.keys()].slice(0, -MAX_CACHED)) cache.delete(oldest);
    }
    const file = cache.get(versions[index]);
    if (file && ('bytes' in file || file.unread.cause !== 'access')) return file;
    throw new HistoryError(file?.unread.reason ?? 'git did not return the file');
  };
}
