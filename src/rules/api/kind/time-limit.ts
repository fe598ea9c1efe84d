import { TooManyTries } from '../../../notation/pattern/capture.js';
import { fastFlatMap } from '../../../shared/collections.js';
import { LIMITS } from '../../../shared/limits.js';
import { OutOfTime, withTimeout } from '../../../shared/timeout.js';
import type { Problem } from '../rule.js';

/** `flatMap` over files, folders or other things that have a place. */
export type Timed = <Subject extends { path: string }, Item>(
  subjects: readonly Subject[],
  work: (subject: Subject) => Item | Item[],
) => Item[];

/** Work that runs none of the user's regular expressions needs no time limit. */
export const untimed: Timed = fastFlatMap;

export const SECONDS = LIMITS.regexSeconds;
/** Starting the clock costs more than matching a name. */
const BATCH = 2000;

/** Why a rule is stopped, and what to do about it. */
const STOPS = {
  name: {
    reason: `at this name: its regular expression took more than ${SECONDS} seconds`,
    help: 'in the config, simplify the expression or put a pattern in its place',
  },
  contents: {
    reason: `here: it took more than ${SECONDS} seconds`,
    help: 'in the config, simplify the expression or the query, or take the file out of the rule',
  },
};

export class TooSlow extends Error {
  readonly problem: Problem;

  constructor(path: string, { reason, help } = STOPS.contents) {
    super();
    this.problem = {
      at: { path },
      message: `The rule was stopped ${reason}.`,
      help: `${help}; until then, the rule checks no further files`,
    };
  }
}

/**
 * Times one rule, with the rules within it. Its work on thousands of files may be under way at once, so once it has
 * run out of time, the rest of that work ends with the same TooSlow and is not begun.
 */
export class Timer {
  stop: TooSlow | undefined;

  /** For work that may run the user's expressions on names. */
  readonly onNames: Timed = (subjects, work) => this.watch(() => withinTime(subjects, work, STOPS.name));

  /** For the user's expressions on anything else. */
  readonly timed: Timed = (subjects, work) => this.watch(() => withinTime(subjects, work, STOPS.contents));

  /** For work that keeps to a limit by itself. */
  watch<Value>(work: () => Value): Value {
    if (this.stop) throw this.stop;
    try {
      return work();
    } catch (error) {
      this.stop = stopOf(error);
      throw this.stop ?? error;
    }
  }
}

/** The TooSlow that an error comes to, if any. */
export function stopOf(error: unknown): TooSlow | undefined {
  if (!(error instanceof TooManyTries)) return error instanceof TooSlow ? error : undefined;
  return new TooSlow(error.text, {
    reason: `at this name: ${error.message}`,
    help: 'in the config, simplify the pattern',
  });
}

/** A regular expression can take for ever on a short name. Work that does so ends with a TooSlow. */
function withinTime<Subject extends { path: string }, Item>(
  subjects: readonly Subject[],
  work: (subject: Subject) => Item | Item[],
  stop: typeof STOPS.name,
): Item[] {
  const found: (Item | Item[])[] = [];
  const batch = (): void => {
    for (const subject of subjects.slice(found.length, found.length + BATCH)) found.push(work(subject));
  };
  for (let next = subjects[0]; next; next = subjects[found.length]) {
    try {
      withTimeout(SECONDS, batch);
    } catch (error) {
      const { path } = subjects[found.length] ?? next;
      // Some expressions run out of stack on a long text before they run out of time.
      if (error instanceof RangeError) throw new TooSlow(path, stop);
      // It may have been matching only the last part of the path.
      if (error instanceof TooManyTries) throw new TooManyTries(path);
      if (!(error instanceof OutOfTime)) throw error;
      // A batch may only have been slow as a whole.
      if (subjects[found.length] === next) throw new TooSlow(path, stop);
    }
  }
  return fastFlatMap(found, (each) => each);
}
