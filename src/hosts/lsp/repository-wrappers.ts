// These wrappers add caching and cancellation to a repository that is checked repeatedly.

import { setImmediate as yieldToEventLoop } from 'node:timers/promises';
import type { Repository } from '../../repository/repository.js';
import { getFormat } from '../../text/formats/lookup.js';

const MAX_CACHED_BYTES = 128 * 1024 * 1024;
/** The longest time for which a check may keep the editor's messages waiting. */
const SLICE_MS = 20;

/**
 * Creates a wrapper that makes a repository read each text only once. If a text is unchanged since the previous
 * repository read it, the same byte array is returned, so that its cached scan stays valid.
 */
export function createReadCache(): (repository: Repository) => Repository {
  const cache = new Map<string, Uint8Array>();
  let size = 0;
  const store = (key: string, bytes: Uint8Array): Uint8Array => {
    const earlier = cache.get(key);
    if (earlier && Buffer.compare(earlier, bytes) === 0) return earlier;
    size -= earlier?.length ?? 0;
    cache.delete(key);
    if (size + bytes.length > MAX_CACHED_BYTES) return bytes;
    size += bytes.length;
    cache.set(key, bytes);
    return bytes;
  };

  return (repository) => {
    const seen = new Set<string>();
    return {
      ...repository,
      async *read(paths, head) {
        const toKey = (path: string): string => `${head ?? ''}/${path}`;
        const uncached: string[] = [];
        for (const path of paths) {
          const bytes = seen.has(toKey(path)) && cache.get(toKey(path));
          if (bytes) yield { path, bytes };
          else uncached.push(path);
        }
        for await (const file of repository.read(uncached, head)) {
          const isText = 'bytes' in file && getFormat(file.path).kind !== 'other';
          if (isText) seen.add(toKey(file.path));
          yield isText ? { ...file, bytes: store(toKey(file.path), file.bytes) } : file;
        }
      },
    };
  };
}

/** Wraps a repository so that reading yields to the editor's messages, and throws once the check is cancelled. */
export function makeInterruptible(repository: Repository, signal: AbortSignal): Repository {
  let since = performance.now();
  return {
    ...repository,
    async *read(paths, head) {
      for await (const file of repository.read(paths, head)) {
        if (performance.now() - since > SLICE_MS) {
          await yieldToEventLoop();
          since = performance.now();
        }
        signal.throwIfAborted();
        yield file;
      }
    },
  };
}
