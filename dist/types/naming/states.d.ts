import type { Shape } from './shape.js';
/** A step of a nondeterministic automaton. */
export type State = {
    kind: 'one';
    id: number;
    test: (character: string) => boolean;
    next: State;
} | {
    kind: 'fork';
    id: number;
    ways: State[];
}
/** `after` is where the field ends. */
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
    kind: 'judged';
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
    /** The fields that stand in more than one place, and must hold the same text in each. */
    repeated: ReadonlySet<string>;
    /** Where it can go next depends on its state alone. */
    regular: boolean;
}
export declare function automatonOf(whole: Shape): Automaton;
export declare function characterAt(text: string, at: number): string;
