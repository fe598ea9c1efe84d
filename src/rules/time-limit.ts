import { Script } from 'node:vm';
import type { Entry } from '../files/model.js';
import type { Problem } from './rule.js';

/** `flatMap` over files and folders. */
export type Timed = <Item>(entries: readonly Entry[], work: (entry: Entry) => Item | Item[]) => Item[];

const SECONDS = 2;
/** Starting the clock costs more than matching a name. */
const BATCH = 2000;

export class TooSlow extends Error {
  readonly problem: Problem;

  constructor(readonly entry: Entry) {
    super();
    this.problem = {
      at: { path: entry.path },
      message: `The rule was stopped at this name: its regular expression took more than ${SECONDS} seconds.`,
      help: 'in the config, simplify the expression or put a pattern in its place',
    };
  }
}

/** A regular expression can take for ever on a short name. If `risky`, work that does so ends with a TooSlow. */
export function withinTime(risky: boolean): Timed {
  if (!risky) return (entries, work) => entries.flatMap(work);
  return (entries, work) => {
    const found: ReturnType<typeof work>[] = [];
    const batch = (): void => {
      for (const entry of entries.slice(found.length, found.length + BATCH)) found.push(work(entry));
    };
    for (let next = entries[0]; next; next = entries[found.length]) {
      try {
        new Script('batch()').runInNewContext({ batch }, { timeout: SECONDS * 1000 });
      } catch (error) {
        if ((error as NodeJS.ErrnoException).code !== 'ERR_SCRIPT_EXECUTION_TIMEOUT') throw error;
        // A batch may only have been slow as a whole.
        if (entries[found.length] === next) throw new TooSlow(next);
      }
    }
    return found.flatMap((each) => each);
  };
}
