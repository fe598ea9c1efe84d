// What each thread does to sort out the files that give a rule nothing to say. It may doubt a sound file, which the
// rule then reads for itself, but it must never clear a faulty one.

import { characters, plainLines } from '../../shared/encoding.js';
import { LFS_POINTER } from '../../shared/lfs-pointer.js';
import { LIMITS } from '../../shared/limits.js';
import { isIn } from '../../shared/strings/lines.js';
import { OutOfTime, withTimeout } from '../../shared/timeout.js';
import { readStart } from '../disk.js';
import type { Prefilter } from './model.js';

/** So many files are one thread's turn. */
export const PORTION = 250;

export interface Sifting {
  root: string;
  portions: { first: number; paths: string; sieves: readonly Prefilter[] }[];
  /** Shared by the threads: the number of the next portion, and for each file whether it is cleared. */
  next: Int32Array;
  cleared: Uint8Array;
}

const MAX_BYTES = 256 * 1024;
/** Starting the clock for the user's expressions costs as much as reading fifty files, so it serves this much text. */
const BATCH_LENGTH = 2 * 1024 * 1024;

interface Candidate {
  index: number;
  text: string;
  sieves: readonly Prefilter[];
}

/** Takes portions until none is left. `tell` hears how many have been taken. */
export function sieve(sifting: Sifting, tell?: (taken: number) => void): void {
  const { root, portions, next } = sifting;
  const buffer = Buffer.allocUnsafe(MAX_BYTES);
  const batch: Candidate[] = [];
  let length = 0;
  for (let turn, portion; (portion = portions[(turn = Atomics.add(next, 0, 1))]); tell?.(turn)) {
    let index = portion.first;
    for (const path of portion.paths.split('\0')) {
      const text = textOf(`${root}/${path}`, buffer);
      if (text !== undefined) batch.push({ index, text, sieves: portion.sieves });
      index++;
      if ((length += text?.length ?? 0) < BATCH_LENGTH) continue;
      if (!judge(batch.splice(0), sifting)) return;
      length = 0;
    }
  }
  judge(batch, sifting);
}

/** False if an expression has run out of time or stack. Its rule will meet the same and say so, so all threads stop. */
function judge(batch: readonly Candidate[], { portions, next, cleared }: Sifting): boolean {
  try {
    withTimeout(LIMITS.regexSeconds, () => {
      for (const { index, text, sieves } of batch) {
        if (sieves.every((each) => passes(text, each))) cleared[index] = 1;
      }
    });
    return true;
  } catch (error) {
    if (!(error instanceof OutOfTime || error instanceof RangeError)) throw error;
    Atomics.store(next, 0, portions.length);
    return false;
  }
}

function passes(text: string, { forbid, require, lines }: Prefilter): boolean {
  return !forbid.some((each) => isIn(text, each, lines)) && require.every((each) => isIn(text, each, lines));
}

/** Undefined for all but an ordinary text file of modest size. */
function textOf(file: string, buffer: Buffer): string | undefined {
  const bytes = readStart(file, buffer);
  const text = bytes && bytes.length < MAX_BYTES ? characters(bytes) : undefined;
  return text?.startsWith(LFS_POINTER) ? undefined : text && plainLines(text);
}
