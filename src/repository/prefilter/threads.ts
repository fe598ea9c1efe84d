// Whether files are sifted before the rules read them, and on how many threads.

import { availableParallelism } from 'node:os';
import { SetupError } from '../../shared/errors.js';
import { quote } from '../../shared/strings/phrases.js';
import { IS_WINDOWS } from '../disk.js';
import type { Present } from '../repository.js';

/** Fewer files are sooner read by those who want them. */
const MIN_SIFTED = 100;
/** With fewer, a thread would not earn its start. */
const FILES_PER_THREAD = 10_000;
/** Each costs memory, and soon the disk is what they wait for. */
const MAX_THREADS = 4;
const MAX_ASKED = 64;

/** Throws a SetupError if the user has asked for a number of threads that cannot be. */
export function sifterOf(root: string): Present['sift'] {
  const asked = askedThreads();
  // No file would be cleared there.
  if (IS_WINDOWS) return undefined;
  return async (lots, tell) => {
    const files = lots.reduce((sum, { paths }) => sum + paths.length, 0);
    if (files < MIN_SIFTED) return lots.map(({ paths }) => [...paths]);
    const worthwhile = Math.max(1, Math.floor(files / FILES_PER_THREAD));
    const threads = asked ?? Math.min(availableParallelism(), MAX_THREADS, worthwhile);
    return (await import('./pool.js')).sift(root, lots, threads, tell);
  };
}

function askedThreads(): number | undefined {
  const asked = process.env.EDITIONLINT_THREADS;
  if (!asked) return undefined;
  if (/^[1-9]\d*$/.test(asked) && Number(asked) <= MAX_ASKED) return Number(asked);
  throw new SetupError(
    `EDITIONLINT_THREADS is ${quote(asked)}. It must be a whole number from 1 to ${MAX_ASKED}.`,
  );
}
