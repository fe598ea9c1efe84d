// How the readers keep to the limits.

import { getHeapStatistics } from 'node:v8';
import { LIMITS } from '../../shared/limits.js';
import { bytesInWords, figure } from '../../shared/strings/phrases.js';
import { OutOfTime, withTimeout } from '../../shared/timeout.js';

/** A file goes past a limit. The message is a clause that begins with "it", and names the limit. */
export class LimitError extends Error {
  static amount(most: number, things: string): LimitError {
    return new LimitError(`it has more than the limit of ${figure(most)} ${things}`);
  }

  static depth(most: number = LIMITS.depth): LimitError {
    return new LimitError(`it is nested deeper than the limit of ${figure(most)} levels`);
  }

  static size(does: string, most: number): LimitError {
    return new LimitError(`it ${does} more than the limit of ${bytesInWords(most)}`);
  }

  static large(most: number): LimitError {
    return new LimitError(`it is larger than the limit of ${bytesInWords(most)}`);
  }

  static text(): LimitError {
    return new LimitError(`it has more text than the limit of ${bytesInWords(LIMITS.textBytes)}`);
  }

  static marks(): LimitError {
    return LimitError.amount(LIMITS.marks, 'lines and marks of formatting');
  }

  static matches(): LimitError {
    return LimitError.amount(LIMITS.matches, 'places that one rule finds');
  }

  static expansion(): LimitError {
    return new LimitError(
      `it comes to more than the limit of ${bytesInWords(LIMITS.expandedBytes)} once its keys and aliases are written out`,
    );
  }

  static time(seconds: number = LIMITS.readingSeconds): LimitError {
    return new LimitError(`it takes longer to read than the limit of ${seconds} seconds`);
  }
}

/** The heap that the limits are set for. */
const SMALL_HEAP = 512 * 1024 * 1024;

/** A limit that real files come near, raised as far as the heap allows, but no more than so many times. */
export function forHeap(limit: number, times = Infinity): number {
  return limit * Math.min(times, Math.max(1, Math.floor(getHeapStatistics().heap_size_limit / SMALL_HEAP)));
}

/** With that, real data meets the limit on its size first. More would serve only what is made to be slow. */
export const DATA_HEAPS = 4;

/** Gives a function that adds to a total, and throws once that is past `most`. */
export function meter(most: number, fault: () => LimitError): (amount?: number) => void {
  let total = 0;
  return (amount = 1) => {
    if ((total += amount) > most) throw fault();
  };
}

/** Whether a global expression matches more than `most` times. A short text is not even searched. */
export function hasMore(text: string, marks: RegExp, most: number): boolean {
  return text.length > most && haveMore([text], marks, most);
}

/** The same for several texts together. */
export function haveMore(texts: readonly string[], marks: RegExp, most: number): boolean {
  let found = 0;
  for (const text of texts) for (marks.lastIndex = 0; found <= most && marks.test(text);) found++;
  return found > most;
}

/** Gives a function to call with the keys that lead to each value of some data. Many values may share long keys. */
export function keyMeter(): (keys: readonly (string | number)[]) => void {
  const add = meter(LIMITS.expandedBytes, () => LimitError.expansion());
  return (keys) => {
    if (keys.length > LIMITS.depth) throw LimitError.depth();
    for (const key of keys) add(String(key).length + '"": '.length);
  };
}

/** Starting the clock costs as much as reading a short text, and none of those takes long. */
const SHORT = 64 * 1024;

/** Runs a parser on a text of some length. Each has inputs on which its time grows with their square. */
export function bounded<Value>(
  length: number,
  read: () => Value,
  seconds: number = LIMITS.readingSeconds,
): Value {
  if (length < SHORT) return read();
  try {
    return withTimeout(seconds, read);
  } catch (error) {
    throw error instanceof OutOfTime ? LimitError.time(seconds) : error;
  }
}
