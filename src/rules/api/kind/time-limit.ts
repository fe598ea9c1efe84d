import { BacktrackLimitError } from '../../../notation/pattern/capture.js';
import { fastFlatMap } from '../../../shared/collections.js';
import { LIMITS } from '../../../shared/limits.js';
import { TimeLimitError, withTimeout } from '../../../shared/timeout.js';
import type { Problem } from '../rule.js';

/** A `flatMap`, which may have a time limit, over files, folders or other things that have a path. */
export type TimedFlatMap = <Subject extends { path: string }, Item>(
  subjects: readonly Subject[],
  work: (subject: Subject) => Item | Item[],
) => Item[];

/** Work that runs none of the user's regular expressions needs no time limit. */
export const flatMapUntimed: TimedFlatMap = fastFlatMap;

export const RULE_TIMEOUT_SECONDS = LIMITS.regexSeconds;
/** Names are matched in batches, since setting a timeout costs more than matching a name. */
const BATCH_SIZE = 2000;

/** The reasons for which a rule is stopped, each with its help. */
const TIMEOUT_MESSAGES = {
  name: {
    reason: `at this name: its regular expression took more than ${RULE_TIMEOUT_SECONDS} seconds`,
    help: 'in the config, simplify the expression or put a pattern in its place',
  },
  contents: {
    reason: `here: it took more than ${RULE_TIMEOUT_SECONDS} seconds`,
    help: 'in the config, simplify the expression or the query, or take the file out of the rule',
  },
};

export class RuleTimeoutError extends Error {
  readonly problem: Problem;

  constructor(path: string, { reason, help } = TIMEOUT_MESSAGES.contents) {
    super();
    this.problem = {
      at: { path },
      message: `The rule was stopped ${reason}.`,
      help: `${help}; until then, the rule checks no further files`,
    };
  }
}

/**
 * Times one rule, with its nested rules. Its work on thousands of files may be under way at once, so once it has
 * run out of time, the rest of that work ends with the same RuleTimeoutError and is not begun.
 */
export class RuleTimer {
  stop: RuleTimeoutError | undefined;

  /** Applies the time limit to work that may run the user's expressions on names. */
  readonly onNames: TimedFlatMap = (subjects, work) =>
    this.watch(() => flatMapWithTimeout(subjects, work, TIMEOUT_MESSAGES.name));

  /** Applies the time limit to work that runs the user's expressions on anything but names. */
  readonly timed: TimedFlatMap = (subjects, work) =>
    this.watch(() => flatMapWithTimeout(subjects, work, TIMEOUT_MESSAGES.contents));

  /** Runs work that enforces its own limit, and records a timeout. Throws at once after an earlier timeout. */
  watch<Value>(work: () => Value): Value {
    if (this.stop) throw this.stop;
    try {
      return work();
    } catch (error) {
      this.stop = toRuleTimeoutError(error);
      throw this.stop ?? error;
    }
  }
}

/** Converts an error to a RuleTimeoutError, or returns undefined if it is not about a limit. */
export function toRuleTimeoutError(error: unknown): RuleTimeoutError | undefined {
  if (!(error instanceof BacktrackLimitError)) return error instanceof RuleTimeoutError ? error : undefined;
  return new RuleTimeoutError(error.text, {
    reason: `at this name: ${error.message}`,
    help: 'in the config, simplify the pattern',
  });
}

/** Throws a RuleTimeoutError if one subject takes too long, as a regular expression can even on a short name. */
function flatMapWithTimeout<Subject extends { path: string }, Item>(
  subjects: readonly Subject[],
  work: (subject: Subject) => Item | Item[],
  stop: typeof TIMEOUT_MESSAGES.name,
): Item[] {
  const found: (Item | Item[])[] = [];
  const runBatch = (): void => {
    for (const subject of subjects.slice(found.length, found.length + BATCH_SIZE)) found.push(work(subject));
  };
  for (let next = subjects[0]; next; next = subjects[found.length]) {
    try {
      withTimeout(RULE_TIMEOUT_SECONDS, runBatch);
    } catch (error) {
      const { path } = subjects[found.length] ?? next;
      // Some expressions run out of stack on a long text before they run out of time.
      if (error instanceof RangeError) throw new RuleTimeoutError(path, stop);
      // The pattern may have been matching only the last part of the path.
      if (error instanceof BacktrackLimitError) throw new BacktrackLimitError(path);
      if (!(error instanceof TimeLimitError)) throw error;
      // A batch may only have been slow as a whole.
      if (subjects[found.length] === next) throw new RuleTimeoutError(path, stop);
    }
  }
  return fastFlatMap(found, (each) => each);
}
