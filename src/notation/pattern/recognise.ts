import { captureFields } from './capture.js';
import type { PatternShape } from './shape.js';
import { buildAutomaton, type State } from './automaton.js';

/** A state of the deterministic automaton: all the states that the nondeterministic one may be in at once. */
interface StateSet {
  states: State[];
  accepts: boolean;
  /** The next state for each code point. */
  transitions: (StateSet | undefined)[];
}

/** Some patterns have exponentially many state sets. Beyond this many, new ones are computed each time. */
const MAX_CACHED = 2000;

/** Creates a test of whether a text has a shape. It caches the transitions, so a character costs one look-up. */
export function createRecogniser(shape: PatternShape): (text: string) => boolean {
  const automaton = buildAutomaton(shape);
  if (!automaton.regular) return (text) => captureFields(automaton, text) !== undefined;

  const cache = new Map<string, StateSet>();
  const getStateSet = (entered: readonly State[]): StateSet => {
    const reached = new Set(entered);
    for (const state of reached) {
      if (state.kind === 'fork') for (const branch of state.branches) reached.add(branch);
      else if (state.kind === 'open' || state.kind === 'close') reached.add(state.next);
    }
    const states = [...reached].filter(({ kind }) => kind === 'one' || kind === 'done');
    const key = String(states.map(({ id }) => id).sort());
    const accepts = states.some(({ kind }) => kind === 'done');
    const stateSet = cache.get(key) ?? { states, accepts, transitions: [] };
    if (cache.size < MAX_CACHED) cache.set(key, stateSet);
    return stateSet;
  };
  const step = (from: StateSet, code: number): StateSet => {
    const character = String.fromCodePoint(code);
    const to = getStateSet(
      from.states.flatMap((state) => (state.kind === 'one' && state.test(character) ? [state.next] : [])),
    );
    if (cache.size < MAX_CACHED) from.transitions[code] = to;
    return to;
  };

  const start = getStateSet([automaton.start]);
  return (text) => {
    let stateSet = start;
    for (let at = 0; at < text.length && stateSet.states.length > 0; at++) {
      let code = text.charCodeAt(at);
      if (code >= 0xd800 && (code = text.codePointAt(at) ?? 0) > 0xffff) at++;
      stateSet = stateSet.transitions[code] ?? step(stateSet, code);
    }
    return stateSet.accepts;
  };
}
