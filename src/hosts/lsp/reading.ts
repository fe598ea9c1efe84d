// Two ways of reading a repository that is checked again and again.

import { setImmediate as turn } from 'node:timers/promises';
import type { Repository } from '../../repository/repository.js';
import { getFormat } from '../../text/formats/lookup.js';

const MAX_KEPT_BYTES = 128 * 1024 * 1024;
/** How long a check may keep the editor's messages waiting. */
const SLICE_MS = 20;

/**
 * Gives repositories that read each text only once. Where a text is as the last of them had it, the next hands out the
 * very same bytes, so that its scan is kept too.
 */
export function keeper(): (repository: Repository) => Repository {
  const kept = new Map<string, Uint8Array>();
  let size = 0;
  const keep = (key: string, bytes: Uint8Array): Uint8Array => {
    const earlier = kept.get(key);
    if (earlier && Buffer.compare(earlier, bytes) === 0) return earlier;
    size -= earlier?.length ?? 0;
    kept.delete(key);
    if (size + bytes.length > MAX_KEPT_BYTES) return bytes;
    size += bytes.length;
    kept.set(key, bytes);
    return bytes;
  };

  return (repository) => {
    const seen = new Set<string>();
    return {
      ...repository,
      async *read(paths, head) {
        const keyOf = (path: string): string => `${head ?? ''}/${path}`;
        const unknown: string[] = [];
        for (const path of paths) {
          const bytes = seen.has(keyOf(path)) && kept.get(keyOf(path));
          if (bytes) yield { path, bytes };
          else unknown.push(path);
        }
        for await (const file of repository.read(unknown, head)) {
          const isText = 'bytes' in file && getFormat(file.path).kind !== 'other';
          if (isText) seen.add(keyOf(file.path));
          yield isText ? { ...file, bytes: keep(keyOf(file.path), file.bytes) } : file;
        }
      },
    };
  };
}

/** A repository whose reading lets messages in, and throws once the check is no longer wanted. */
export function interruptible(repository: Repository, signal: AbortSignal): Repository {
  let since = performance.now();
  return {
    ...repository,
    async *read(paths, head) {
      for await (const file of repository.read(paths, head)) {
        if (performance.now() - since > SLICE_MS) {
          await turn();
          since = performance.now();
        }
        signal.throwIfAborted();
        yield file;
      }
    },
  };
}
