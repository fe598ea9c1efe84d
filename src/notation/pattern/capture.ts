import { LIMITS } from '../../shared/limits.js';
import { readCharacter, type Automaton, type State } from './automaton.js';

/** The text of a field, and the offset in the name at which it begins. */
export interface Capture {
  name: string;
  text: string;
  start: number;
}

/** This is thrown when a field that is used twice could match too many parts of a name to try them all. */
export class BacktrackLimitError extends Error {
  constructor(readonly text: string) {
    super(
      `a pattern with a field that is used twice needs more than the limit of ${LIMITS.patternTries.toLocaleString('en')} tries`,
    );
  }
}

interface Attempt {
  state: State;
  at: number;
  /** The offset at which the current field began. */
  from: number;
  captures: readonly Capture[];
}

/**
 * Returns the fields of a text, or undefined if it does not match. It backtracks as a regular expression does, but
 * never tries a state twice at one offset, so its time is linear in the text. A repeated field breaks that guarantee,
 * and may make it throw a BacktrackLimitError.
 */
export function captureFields(
  { start, size, repeated }: Automaton,
  text: string,
): readonly Capture[] | undefined {
  const tried = new Set<number | string>();
  const isNew = ({ state, at, from, captures }: Attempt): boolean => {
    const key = at * size + state.id;
    // The value of a repeated field decides how the rest can match.
    const repeatedCaptures = repeated.size > 0 && captures.filter(({ name }) => repeated.has(name));
    if (repeatedCaptures && tried.size > LIMITS.patternTries) throw new BacktrackLimitError(text);
    return (
      tried.size <
      tried.add(repeatedCaptures ? [key, from, ...repeatedCaptures.map((each) => each.text)].join('/') : key)
        .size
    );
  };

  const pending: Attempt[] = [{ state: start, at: 0, from: 0, captures: [] }];
  for (let attempt = pending.pop(); attempt; attempt = pending.pop()) {
    const { state, at, from, captures } = attempt;
    const enqueue = (next: State, to = at, fieldStart = from, found = captures): void => {
      pending.push({ state: next, at: to, from: fieldStart, captures: found });
    };
    switch (state.kind) {
      case 'done':
        if (at === text.length) return captures;
        break;
      case 'one': {
        const character = readCharacter(text, at);
        if (character && state.test(character)) enqueue(state.next, at + character.length);
        break;
      }
      case 'fork':
        if (isNew(attempt)) for (const branch of state.branches.toReversed()) enqueue(branch);
        break;
      case 'predicate':
        if (isNew(attempt)) for (const end of findAcceptedEnds(state, text, at)) enqueue(state.next, end);
        break;
      case 'open': {
        const earlier = captures.find(({ name }) => name === state.name)?.text;
        if (earlier === undefined) enqueue(state.next, at, at);
        else if (text.startsWith(earlier, at)) enqueue(state.after, at + earlier.length);
        break;
      }
      case 'close':
        enqueue(state.next, at, 0, [
          ...captures,
          { name: state.name, text: text.slice(from, at), start: from },
        ]);
    }
  }
  return undefined;
}

function* findAcceptedEnds(
  state: State & { kind: 'predicate' },
  text: string,
  start: number,
): Generator<number> {
  const follower = state.next.kind === 'close' ? state.next.next : state.next;
  const last = Math.min(text.length, start + state.longest);
  for (let end = start + 1; end <= last && text[end - 1] !== '/'; end++) {
    // The predicate may be slow, so it is called only where the match could continue.
    const isDeadEnd =
      follower.kind === 'one'
        ? !follower.test(readCharacter(text, end))
        : follower.kind === 'done' && end < text.length;
    if (!isDeadEnd && state.accepts(text.slice(start, end))) yield end;
  }
}
