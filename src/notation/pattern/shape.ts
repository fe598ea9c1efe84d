import { LIMITS } from '../../shared/limits.js';

/** The form of a text, from which a matcher is built. */
export type Shape =
  | { kind: 'one'; test: (character: string) => boolean }
  | { kind: 'row' | 'either'; shapes: readonly Shape[] }
  | { kind: 'many'; shape: Shape; lazy: boolean }
  | { kind: 'field'; name: string; shape: Shape }
  /** This matches text within one name that a function accepts as a whole. */
  | { kind: 'predicate'; accepts: (text: string) => boolean; longest: number };

/** No file system allows a longer name. Without a bound, a predicate field would take quadratic time. */
export const LONGEST_NAME: number = LIMITS.fieldWidth;

export const ANYTHING: Shape = { kind: 'one', test: () => true };
export const IN_NAME: Shape = { kind: 'one', test: (character) => character !== '/' };

export type CharacterSet = Pick<RegExp, 'test'>;

/**
 * Matches Unicode general categories such as "Lu Lt". The class is built lazily, as that is slow and most are unused.
 */
export function categories(names: string, negated = false): CharacterSet {
  let set: RegExp | undefined;
  const source = `[${negated ? '^' : ''}${names.replace(/(\w+) ?/g, '\\p{$1}')}]`;
  return { test: (character) => (set ??= new RegExp(source, 'u')).test(character) };
}

/** Matches one character of a class, but never the slash between names. */
export function oneOf(set: CharacterSet): Shape {
  return { kind: 'one', test: (character) => character !== '/' && set.test(character) };
}

export function literal(text: string, ignoreCase = false): Shape {
  return row(
    ...Array.from(text, (wanted): Shape => {
      const lower = wanted.toLowerCase();
      return {
        kind: 'one',
        test: (found) => found === wanted || (ignoreCase && found.toLowerCase() === lower),
      };
    }),
  );
}

export function row(...shapes: Shape[]): Shape {
  return { kind: 'row', shapes };
}

/** Matches any one of the shapes, and prefers the first that fits. */
export function either(...shapes: Shape[]): Shape {
  return { kind: 'either', shapes };
}

export function optional(shape: Shape): Shape {
  return either(shape, row());
}

/** Matches a shape any number of times: as often as possible or, if `lazy`, as seldom as possible. */
export function many(shape: Shape, lazy = false): Shape {
  return { kind: 'many', shape, lazy };
}

export function some(shape: Shape, lazy = false): Shape {
  return row(shape, many(shape, lazy));
}

export function times(shape: Shape, min: number, max: number): Shape {
  const upTo = (left: number): Shape => (left === 0 ? row() : optional(row(shape, upTo(left - 1))));
  return row(...Array<Shape>(min).fill(shape), max === Infinity ? many(shape) : upTo(max - min));
}

export function judged(accepts: (text: string) => boolean, longest = LONGEST_NAME): Shape {
  return { kind: 'predicate', accepts, longest };
}
