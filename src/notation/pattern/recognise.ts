import { capture } from './capture.js';
import type { Shape } from './shape.js';
import { automatonOf, type State } from './states.js';

/** All the states that the automaton may be in at once. */
interface Position {
  states: State[];
  accepts: boolean;
  /** By code point. */
  onward: (Position | undefined)[];
}

/** Some patterns have exponentially many positions. Past this many, new ones are worked out each time. */
const MAX_KEPT = 2000;

/** A test of whether a text has a shape. It keeps the steps that it has worked out, so a character costs one look-up. */
export function recogniser(shape: Shape): (text: string) => boolean {
  const automaton = automatonOf(shape);
  if (!automaton.regular) return (text) => capture(automaton, text) !== undefined;

  const kept = new Map<string, Position>();
  const positionOf = (entered: readonly State[]): Position => {
    const reached = new Set(entered);
    for (const state of reached) {
      if (state.kind === 'fork') for (const way of state.ways) reached.add(way);
      else if (state.kind === 'open' || state.kind === 'close') reached.add(state.next);
    }
    const states = [...reached].filter(({ kind }) => kind === 'one' || kind === 'done');
    const key = String(states.map(({ id }) => id).sort());
    const accepts = states.some(({ kind }) => kind === 'done');
    const position = kept.get(key) ?? { states, accepts, onward: [] };
    if (kept.size < MAX_KEPT) kept.set(key, position);
    return position;
  };
  const step = (from: Position, code: number): Position => {
    const character = String.fromCodePoint(code);
    const to = positionOf(
      from.states.flatMap((state) => (state.kind === 'one' && state.test(character) ? [state.next] : [])),
    );
    if (kept.size < MAX_KEPT) from.onward[code] = to;
    return to;
  };

  const start = positionOf([automaton.start]);
  return (text) => {
    let position = start;
    for (let at = 0; at < text.length && position.states.length > 0; at++) {
      let code = text.charCodeAt(at);
      if (code >= 0xd800 && (code = text.codePointAt(at) ?? 0) > 0xffff) at++;
      position = position.onward[code] ?? step(position, code);
    }
    return position.accepts;
  };
}
