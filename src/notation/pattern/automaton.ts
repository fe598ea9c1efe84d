import type { PatternShape } from './shape.js';

/** A state of a nondeterministic automaton. */
export type State =
  | { kind: 'one'; id: number; test: (character: string) => boolean; next: State }
  | { kind: 'fork'; id: number; branches: State[] }
  /** `after` is the state that follows the end of the field. */
  | { kind: 'open'; id: number; name: string; next: State; after: State }
  | { kind: 'close'; id: number; name: string; next: State }
  | { kind: 'predicate'; id: number; accepts: (text: string) => boolean; longest: number; next: State }
  | { kind: 'done'; id: number };

export interface Automaton {
  start: State;
  size: number;
  /** The fields that appear in more than one place, and must have the same text in each. */
  repeated: ReadonlySet<string>;
  /** This is true if the next step depends on the current state alone. */
  regular: boolean;
}

export function buildAutomaton(whole: PatternShape): Automaton {
  const [fields, repeated] = [new Set<string>(), new Set<string>()];
  let [size, predicates] = [0, 0];
  const build = (shape: PatternShape, next: State): State => {
    const id = size++;
    switch (shape.kind) {
      case 'one':
        return { kind: 'one', id, test: shape.test, next };
      case 'predicate':
        predicates++;
        return { ...shape, id, next };
      case 'row':
        return shape.shapes.reduceRight((after, each) => build(each, after), next);
      case 'either':
        return { kind: 'fork', id, branches: shape.shapes.map((each) => build(each, next)) };
      case 'many': {
        const loop: State = { kind: 'fork', id, branches: [] };
        const again = build(shape.shape, loop);
        loop.branches = shape.lazy ? [next, again] : [again, next];
        return loop;
      }
      case 'field': {
        const { name } = shape;
        (fields.has(name) ? repeated : fields).add(name);
        const inside = build(shape.shape, { kind: 'close', id: size++, name, next });
        return { kind: 'open', id, name, next: inside, after: next };
      }
    }
  };
  const start = build(whole, { kind: 'done', id: size++ });
  return { start, size, repeated, regular: predicates + repeated.size === 0 };
}

export function readCharacter(text: string, at: number): string {
  const code = text.codePointAt(at);
  return code === undefined ? '' : text.slice(at, at + (code > 0xffff ? 2 : 1));
}
