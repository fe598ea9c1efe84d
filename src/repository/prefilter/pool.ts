// The threads return only a flag for each file and no findings, so their number cannot change a result.

import { once } from 'node:events';
import { Worker } from 'node:worker_threads';
import type { FileGroup } from './model.js';
import { FILES_PER_CHUNK, scanChunks, type PrefilterJob } from './scan.js';

/** The worker's path relative to the bundle. It is not a string literal, or the bundler would try to copy the file. */
const WORKER_PATH = ['..', 'worker.js'].join('/');

/**
 * Returns the files of each group that its prefilters cannot skip, in their original order. The result does not depend
 * on the number of threads.
 */
export async function runPrefilters(
  root: string,
  groups: readonly FileGroup[],
  threads: number,
  onProgress?: (files: number) => void,
): Promise<string[][]> {
  const chunks: PrefilterJob['chunks'] = [];
  let count = 0;
  for (const { paths, prefilters } of groups) {
    for (let at = 0; at < paths.length; at += FILES_PER_CHUNK) {
      // One long string is copied to another thread much faster than many short ones.
      chunks.push({ first: count + at, paths: paths.slice(at, at + FILES_PER_CHUNK).join('\0'), prefilters });
    }
    count += paths.length;
  }
  const next = new Int32Array(new SharedArrayBuffer(4));
  const job = { root, chunks, next, skippable: new Uint8Array(new SharedArrayBuffer(count)) };

  const workers = Array.from({ length: threads - 1 }, () => runWorker(job));
  let reported = 0;
  scanChunks(job, (chunkIndex) => {
    const done = chunks[chunkIndex + 1]?.first ?? count;
    onProgress?.(done - reported);
    reported = done;
  });
  await Promise.all(workers);

  let at = 0;
  return groups.map(({ paths }) => paths.filter(() => job.skippable[at++] === 0));
}

async function runWorker(workerData: PrefilterJob): Promise<void> {
  try {
    await once(new Worker(new URL(WORKER_PATH, import.meta.url), { workerData, execArgv: [] }), 'exit');
  } catch (error) {
    // If the system refuses a thread, or another program has bundled this one, the other threads do this one's share.
    const { code = '' } = error as NodeJS.ErrnoException;
    if (!/^ERR_WORKER_|MODULE_NOT_FOUND$|^E[MN]FILE$/.test(code)) throw error;
  }
}
