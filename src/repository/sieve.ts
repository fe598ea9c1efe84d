// What each thread does to sort out the files that give a rule nothing to say. It may doubt a sound file, which the
// rule then reads for itself, but it must never clear a faulty one.

import { againstClock, OutOfTime } from '../clock.js';
import type { Sieve } from '../files/model.js';
import { LIMITS } from '../limits.js';
import { characters, plainLines } from '../readers/decode.js';
import { fileType, isOffice } from '../readers/formats.js';
import { isIn } from '../text/lines.js';
import { readStart } from './disk.js';

/** So many files are one thread's turn, with one clock for the user's expressions. */
export const PORTION = 250;

export interface Sifting {
  root: string;
  portions: { first: number; paths: string; sieves: readonly Sieve[] }[];
  /** Shared by the threads: the number of the next portion, and for each file whether it is cleared. */
  next: Int32Array;
  cleared: Uint8Array;
}

const MAX_BYTES = 256 * 1024;

/** Takes portions until none is left. `tell` hears how many have been taken. */
export function sieve({ root, portions, next, cleared }: Sifting, tell?: (taken: number) => void): void {
  const buffer = Buffer.allocUnsafe(MAX_BYTES);
  for (let turn, portion; (portion = portions[(turn = Atomics.add(next, 0, 1))]); tell?.(turn)) {
    const { first, paths, sieves } = portion;
    const texts = paths.split('\0').map((path) => textOf(`${root}/${path}`, buffer));
    const judge = (): void => {
      texts.forEach((text, at) => {
        if (text !== undefined && sieves.every((each) => passes(text, each))) cleared[first + at] = 1;
      });
    };
    try {
      againstClock(LIMITS.regexSeconds, judge);
    } catch (error) {
      if (!(error instanceof OutOfTime || error instanceof RangeError)) throw error;
      // An expression has run out of time or stack. Its rule will meet the same, and say so.
      Atomics.store(next, 0, portions.length);
    }
  }
}

function passes(text: string, { forbid, require, lines }: Sieve): boolean {
  return !forbid.some((each) => isIn(text, each, lines)) && require.every((each) => isIn(text, each, lines));
}

/** Undefined for all but an ordinary text file of modest size. */
function textOf(file: string, buffer: Buffer): string | undefined {
  if (isOffice(fileType(file).syntax)) return undefined;
  const bytes = readStart(file, buffer);
  const text = bytes && bytes.length < MAX_BYTES ? characters(bytes) : undefined;
  return text && plainLines(text);
}
