import type { PatternShape } from './shape.js';
/** A state of a nondeterministic automaton. */
export type State = {
    kind: 'one';
    id: number;
    test: (character: string) => boolean;
    next: State;
} | {
    kind: 'fork';
    id: number;
    branches: State[];
}
/** `after` is the state that follows the end of the field. */
 | {
    kind: 'open';
    id: number;
    name: string;
    next: State;
    after: State;
} | {
    kind: 'close';
    id: number;
    name: string;
    next: State;
} | {
    kind: 'predicate';
    id: number;
    accepts: (text: string) => boolean;
    longest: number;
    next: State;
} | {
    kind: 'done';
    id: number;
};
export interface Automaton {
    start: State;
    size: number;
    /** The fields that appear in more than one place, and must have the same text in each. */
    repeated: ReadonlySet<string>;
    /** This is true if the next step depends on the current state alone. */
    regular: boolean;
}
export declare function buildAutomaton(whole: PatternShape): Automaton;
export declare function readCharacter(text: string, at: number): string;
