// These helpers keep the readers within the limits on size, depth and time.

import { getHeapStatistics } from 'node:v8';
import { LIMITS } from '../../shared/limits.js';
import { formatByteSize, formatInteger } from '../../shared/strings/phrases.js';
import { TimeLimitError, withTimeout } from '../../shared/timeout.js';

/** A file exceeds a limit. The message is a clause that begins with "it", and names the limit. */
export class LimitError extends Error {
  static fromAmount(max: number, things: string): LimitError {
    return new LimitError(`it has more than the limit of ${formatInteger(max)} ${things}`);
  }

  static fromDepth(max: number = LIMITS.depth): LimitError {
    return new LimitError(`it is nested deeper than the limit of ${formatInteger(max)} levels`);
  }

  static fromSize(verb: string, max: number): LimitError {
    return new LimitError(`it ${verb} more than the limit of ${formatByteSize(max)}`);
  }

  static fromFileSize(max: number): LimitError {
    return new LimitError(`it is larger than the limit of ${formatByteSize(max)}`);
  }

  static fromTextSize(): LimitError {
    return new LimitError(`it has more text than the limit of ${formatByteSize(LIMITS.textBytes)}`);
  }

  static fromMarks(): LimitError {
    return LimitError.fromAmount(LIMITS.marks, 'lines and marks of formatting');
  }

  static fromMatches(): LimitError {
    return LimitError.fromAmount(LIMITS.matches, 'places that one rule finds');
  }

  static fromExpansion(): LimitError {
    return new LimitError(
      `it comes to more than the limit of ${formatByteSize(LIMITS.expandedBytes)} once its keys and aliases are written out`,
    );
  }

  static fromTime(seconds: number = LIMITS.readingSeconds): LimitError {
    return new LimitError(`it takes longer to read than the limit of ${seconds} seconds`);
  }
}

/** The limits are chosen for a heap of this size. */
const SMALL_HEAP = 512 * 1024 * 1024;

/** Scales up a limit that real files come near in proportion to the heap, by a factor of at most `maxFactor`. */
export function scaleLimitToHeap(limit: number, maxFactor = Infinity): number {
  return (
    limit * Math.min(maxFactor, Math.max(1, Math.floor(getHeapStatistics().heap_size_limit / SMALL_HEAP)))
  );
}

/**
 * At this factor, real data reaches the limit on its size first. A higher one would only admit input made to be slow.
 */
export const MAX_DATA_HEAP_FACTOR = 4;

/** Returns a function that adds to a total, and throws once the total exceeds `max`. */
export function createLimitCounter(max: number, createError: () => LimitError): (amount?: number) => void {
  let total = 0;
  return (amount = 1) => {
    if ((total += amount) > max) throw createError();
  };
}

/** Tells whether a global expression matches more than `max` times. A short text is not searched at all. */
export function hasMoreMatches(text: string, pattern: RegExp, max: number): boolean {
  return text.length > max && haveMoreMatches([text], pattern, max);
}

/** Tells whether a global expression matches more than `max` times in several texts together. */
export function haveMoreMatches(texts: readonly string[], pattern: RegExp, max: number): boolean {
  let found = 0;
  for (const text of texts) for (pattern.lastIndex = 0; found <= max && pattern.test(text);) found++;
  return found > max;
}

/** Returns a function that counts the key path of each value towards the limits. Many values may share long keys. */
export function createKeyCounter(): (keys: readonly (string | number)[]) => void {
  const add = createLimitCounter(LIMITS.expandedBytes, () => LimitError.fromExpansion());
  return (keys) => {
    if (keys.length > LIMITS.depth) throw LimitError.fromDepth();
    for (const key of keys) add(String(key).length + '"": '.length);
  };
}

/** Starting a timeout costs as much as parsing a text below this length, and no such text takes long. */
const MIN_TIMED_LENGTH = 64 * 1024;

/** Runs a parser with a timeout, unless the text is short. Every parser takes quadratic time on some inputs. */
export function runWithParseTimeout<Value>(
  length: number,
  read: () => Value,
  seconds: number = LIMITS.readingSeconds,
): Value {
  if (length < MIN_TIMED_LENGTH) return read();
  try {
    return withTimeout(seconds, read);
  } catch (error) {
    throw error instanceof TimeLimitError ? LimitError.fromTime(seconds) : error;
  }
}
