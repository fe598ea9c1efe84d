// Each thread runs this code to find the files in which a rule has nothing to report. It may keep a file that has no
// problem, which the rule then reads itself, but it must never skip a file that has one.

import { decodeVerbatim, normaliseLineEnds } from '../../shared/encoding.js';
import { LFS_POINTER } from '../../shared/lfs-pointer.js';
import { LIMITS } from '../../shared/limits.js';
import { matchesSelectedLines } from '../../shared/strings/lines.js';
import { TimeLimitError, withTimeout } from '../../shared/timeout.js';
import { readFileStart } from '../disk.js';
import type { Prefilter } from './model.js';

/** A thread takes this many files at a time. */
export const FILES_PER_CHUNK = 250;

export interface PrefilterJob {
  root: string;
  chunks: { first: number; paths: string; prefilters: readonly Prefilter[] }[];
  /** The index of the next chunk to take, which the threads share. */
  next: Int32Array;
  /** A flag for each file, which the threads share. It is 1 if the file can be skipped. */
  skippable: Uint8Array;
}

const MAX_BYTES = 256 * 1024;
/** Setting a timeout for the user's expressions costs as much as reading fifty files, so one covers this much text. */
const BATCH_LENGTH = 2 * 1024 * 1024;

interface ScannedFile {
  index: number;
  text: string;
  prefilters: readonly Prefilter[];
}

/** Scans chunks of files until none is left. `onProgress` receives the index of each chunk that it finishes. */
export function scanChunks(job: PrefilterJob, onProgress?: (chunkIndex: number) => void): void {
  const { root, chunks, next } = job;
  const buffer = Buffer.allocUnsafe(MAX_BYTES);
  const batch: ScannedFile[] = [];
  let length = 0;
  for (
    let chunkIndex, chunk;
    (chunk = chunks[(chunkIndex = Atomics.add(next, 0, 1))]);
    onProgress?.(chunkIndex)
  ) {
    let index = chunk.first;
    for (const path of chunk.paths.split('\0')) {
      const text = readSmallText(`${root}/${path}`, buffer);
      if (text !== undefined) batch.push({ index, text, prefilters: chunk.prefilters });
      index++;
      if ((length += text?.length ?? 0) < BATCH_LENGTH) continue;
      if (!markSkippable(batch.splice(0), job)) return;
      length = 0;
    }
  }
  markSkippable(batch, job);
}

/**
 * Marks the files that can be skipped. Returns false if an expression ran out of time or stack. Its rule will hit the
 * same limit and report it, so all threads stop.
 */
function markSkippable(batch: readonly ScannedFile[], { chunks, next, skippable }: PrefilterJob): boolean {
  try {
    withTimeout(LIMITS.regexSeconds, () => {
      for (const { index, text, prefilters } of batch) {
        if (prefilters.every((each) => canSkip(text, each))) skippable[index] = 1;
      }
    });
    return true;
  } catch (error) {
    if (!(error instanceof TimeLimitError || error instanceof RangeError)) throw error;
    Atomics.store(next, 0, chunks.length);
    return false;
  }
}

function canSkip(text: string, { forbid, require, lines }: Prefilter): boolean {
  return (
    !forbid.some((each) => matchesSelectedLines(text, each, lines)) &&
    require.every((each) => matchesSelectedLines(text, each, lines))
  );
}

/** Reads a regular text file of modest size, and returns undefined for any other file. */
function readSmallText(file: string, buffer: Buffer): string | undefined {
  const bytes = readFileStart(file, buffer);
  const text = bytes && bytes.length < MAX_BYTES ? decodeVerbatim(bytes) : undefined;
  return text?.startsWith(LFS_POINTER) ? undefined : text && normaliseLineEnds(text);
}
