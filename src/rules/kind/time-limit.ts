import { againstClock, OutOfTime } from '../../clock.js';
import { flatMapped } from '../../collections.js';
import { LIMITS } from '../../limits.js';
import type { Problem } from '../rule.js';

/** `flatMap` over files, folders or other things that have a place. */
export type Timed = <Subject extends { path: string }, Item>(
  subjects: readonly Subject[],
  work: (subject: Subject) => Item | Item[],
) => Item[];

export const SECONDS = LIMITS.regexSeconds;
/** Starting the clock costs more than matching a name. */
const BATCH = 2000;

const [AT_NAME, HERE] = ['at this name', 'here'];

export class TooSlow extends Error {
  readonly problem: Problem;

  constructor(path: string, place = HERE) {
    super();
    this.problem = {
      at: { path },
      message: `The rule was stopped ${place}: ${place === AT_NAME ? 'its regular expression' : 'it'} took more than ${SECONDS} seconds.`,
      help: `in the config, simplify the expression or ${place === AT_NAME ? 'put a pattern in its place' : 'the query, or take the file out of the rule'}`,
    };
  }
}

/** A regular expression can take for ever on a short name. If `risky`, work that does so ends with a TooSlow. */
export function withinTime(risky: boolean, place = AT_NAME): Timed {
  if (!risky) return flatMapped;
  return (subjects, work) => {
    const found: ReturnType<typeof work>[] = [];
    const batch = (): void => {
      for (const subject of subjects.slice(found.length, found.length + BATCH)) found.push(work(subject));
    };
    for (let next = subjects[0]; next; next = subjects[found.length]) {
      try {
        againstClock(SECONDS, batch);
      } catch (error) {
        // Some expressions run out of stack on a long text before they run out of time.
        if (error instanceof RangeError) throw new TooSlow((subjects[found.length] ?? next).path, place);
        if (!(error instanceof OutOfTime)) throw error;
        // A batch may only have been slow as a whole.
        if (subjects[found.length] === next) throw new TooSlow(next.path, place);
      }
    }
    return flatMapped(found, (each) => each);
  };
}

/** For the user's expressions on anything but names. */
export const timed = withinTime(true, HERE);
