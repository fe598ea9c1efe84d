import { LIMITS } from '../../shared/limits.js';
import { characterAt, type Automaton, type State } from './states.js';

/** A field's text, and where in the name it begins. */
export interface Capture {
  name: string;
  text: string;
  start: number;
}

/** A field that is used twice could hold too many texts of a name to try them all. */
export class TooManyTries extends Error {
  constructor(readonly text: string) {
    super(
      `a pattern with a field that is used twice needs more than the limit of ${LIMITS.patternTries.toLocaleString('en')} tries`,
    );
  }
}

interface Attempt {
  state: State;
  at: number;
  /** Where the field that is being read began. */
  from: number;
  captures: readonly Capture[];
}

/**
 * The fields of a text, or undefined if it does not match. It backtracks as a regular expression does, but never
 * tries a state twice at one place, so its time is linear in the text. With a repeated field it is not, and it may
 * throw a TooManyTries.
 */
export function capture({ start, size, repeated }: Automaton, text: string): readonly Capture[] | undefined {
  const tried = new Set<number | string>();
  const isNew = ({ state, at, from, captures }: Attempt): boolean => {
    const place = at * size + state.id;
    // What a repeated field holds decides how the rest can match.
    const held = repeated.size > 0 && captures.filter(({ name }) => repeated.has(name));
    if (held && tried.size > LIMITS.patternTries) throw new TooManyTries(text);
    return (
      tried.size < tried.add(held ? [place, from, ...held.map((each) => each.text)].join('/') : place).size
    );
  };

  const pending: Attempt[] = [{ state: start, at: 0, from: 0, captures: [] }];
  for (let attempt = pending.pop(); attempt; attempt = pending.pop()) {
    const { state, at, from, captures } = attempt;
    const go = (next: State, to = at, began = from, found = captures): void => {
      pending.push({ state: next, at: to, from: began, captures: found });
    };
    switch (state.kind) {
      case 'done':
        if (at === text.length) return captures;
        break;
      case 'one': {
        const character = characterAt(text, at);
        if (character && state.test(character)) go(state.next, at + character.length);
        break;
      }
      case 'fork':
        if (isNew(attempt)) for (const way of state.ways.toReversed()) go(way);
        break;
      case 'judged':
        if (isNew(attempt)) for (const end of acceptedEnds(state, text, at)) go(state.next, end);
        break;
      case 'open': {
        const earlier = captures.find(({ name }) => name === state.name)?.text;
        if (earlier === undefined) go(state.next, at, at);
        else if (text.startsWith(earlier, at)) go(state.after, at + earlier.length);
        break;
      }
      case 'close':
        go(state.next, at, 0, [...captures, { name: state.name, text: text.slice(from, at), start: from }]);
    }
  }
  return undefined;
}

function* acceptedEnds(state: State & { kind: 'judged' }, text: string, start: number): Generator<number> {
  const follower = state.next.kind === 'close' ? state.next.next : state.next;
  const last = Math.min(text.length, start + state.longest);
  for (let end = start + 1; end <= last && text[end - 1] !== '/'; end++) {
    // The judge may be slow, so it is asked only where the match could go on.
    const hopeless =
      follower.kind === 'one'
        ? !follower.test(characterAt(text, end))
        : follower.kind === 'done' && end < text.length;
    if (!hopeless && state.accepts(text.slice(start, end))) yield end;
  }
}
