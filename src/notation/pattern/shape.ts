import { LIMITS } from '../../shared/limits.js';

/** The form of a text, from which a matcher is built. */
export type Shape =
  | { kind: 'one'; test: (character: string) => boolean }
  | { kind: 'row' | 'either'; shapes: readonly Shape[] }
  | { kind: 'many'; shape: Shape; lazy: boolean }
  | { kind: 'field'; name: string; shape: Shape }
  /** Text within one name, which a function judges as a whole. */
  | { kind: 'judged'; accepts: (text: string) => boolean; longest: number };

/** No file system allows a longer name. Without a bound, a judged field would take quadratic time. */
export const LONGEST_NAME: number = LIMITS.fieldWidth;

export const ANYTHING: Shape = { kind: 'one', test: () => true };
export const IN_NAME: Shape = { kind: 'one', test: (character) => character !== '/' };

export type CharacterSet = Pick<RegExp, 'test'>;

/** A class of Unicode's general categories, such as "Lu Lt". It takes long to build, and most are never used. */
export function categories(names: string, negated = false): CharacterSet {
  let set: RegExp | undefined;
  const source = `[${negated ? '^' : ''}${names.replace(/(\w+) ?/g, '\\p{$1}')}]`;
  return { test: (character) => (set ??= new RegExp(source, 'u')).test(character) };
}

/** One character of a class, which is never the slash between names. */
export function oneOf(set: CharacterSet): Shape {
  return { kind: 'one', test: (character) => character !== '/' && set.test(character) };
}

export function literal(text: string, ignoreCase = false): Shape {
  return row(
    ...Array.from(text, (wanted): Shape => {
      const small = wanted.toLowerCase();
      return {
        kind: 'one',
        test: (found) => found === wanted || (ignoreCase && found.toLowerCase() === small),
      };
    }),
  );
}

export function row(...shapes: Shape[]): Shape {
  return { kind: 'row', shapes };
}

/** The first that fits is preferred. */
export function either(...shapes: Shape[]): Shape {
  return { kind: 'either', shapes };
}

export function optional(shape: Shape): Shape {
  return either(shape, row());
}

/** Any number of times: as often as it can or, if `lazy`, as seldom. */
export function many(shape: Shape, lazy = false): Shape {
  return { kind: 'many', shape, lazy };
}

export function some(shape: Shape, lazy = false): Shape {
  return row(shape, many(shape, lazy));
}

export function times(shape: Shape, least: number, most: number): Shape {
  const upTo = (left: number): Shape => (left === 0 ? row() : optional(row(shape, upTo(left - 1))));
  return row(...Array<Shape>(least).fill(shape), most === Infinity ? many(shape) : upTo(most - least));
}

export function judged(accepts: (text: string) => boolean, longest = LONGEST_NAME): Shape {
  return { kind: 'judged', accepts, longest };
}
