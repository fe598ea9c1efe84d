// This module decides whether files are prefiltered before the rules read them, and on how many threads.

import { availableParallelism } from 'node:os';
import { SetupError } from '../../shared/errors.js';
import { quote } from '../../shared/strings/phrases.js';
import { IS_WINDOWS } from '../disk.js';
import type { WorkingTree } from '../repository.js';

/** With fewer files than this, it is faster to let the rules read them directly. */
const MIN_FILES = 100;
/** A thread needs this many files to be worth its start-up time. */
const FILES_PER_THREAD = 10_000;
/** Each thread costs memory, and more than this would only wait for the disk. */
const MAX_THREADS = 4;
const MAX_REQUESTED_THREADS = 64;

/** Creates the function that prefilters files. Throws a SetupError if EDITIONLINT_THREADS is not valid. */
export function createPrefilterRunner(root: string): WorkingTree['prefilter'] {
  const requested = readRequestedThreads();
  // `readFileStart` reads nothing on Windows, so no file would be skipped.
  if (IS_WINDOWS) return undefined;
  return async (groups, onProgress) => {
    const files = groups.reduce((sum, { paths }) => sum + paths.length, 0);
    if (files < MIN_FILES) return groups.map(({ paths }) => [...paths]);
    const worthwhile = Math.max(1, Math.floor(files / FILES_PER_THREAD));
    const threads = requested ?? Math.min(availableParallelism(), MAX_THREADS, worthwhile);
    return (await import('./pool.js')).runPrefilters(root, groups, threads, onProgress);
  };
}

function readRequestedThreads(): number | undefined {
  const requested = process.env.EDITIONLINT_THREADS;
  if (!requested) return undefined;
  if (/^[1-9]\d*$/.test(requested) && Number(requested) <= MAX_REQUESTED_THREADS) return Number(requested);
  throw new SetupError(
    `EDITIONLINT_THREADS is ${quote(requested)}. It must be a whole number from 1 to ${MAX_REQUESTED_THREADS}.`,
  );
}
