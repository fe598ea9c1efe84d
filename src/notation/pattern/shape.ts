import { LIMITS } from '../../shared/limits.js';

/** The form of a text, from which a matcher is built. */
export type PatternShape =
  | { kind: 'one'; test: (character: string) => boolean }
  | { kind: 'row' | 'either'; shapes: readonly PatternShape[] }
  | { kind: 'many'; shape: PatternShape; lazy: boolean }
  | { kind: 'field'; name: string; shape: PatternShape }
  /** This matches text within one name that a function accepts as a whole. */
  | { kind: 'predicate'; accepts: (text: string) => boolean; longest: number };

/** No file system allows a longer name. Without a bound, a predicate field would take quadratic time. */
export const LONGEST_NAME: number = LIMITS.fieldWidth;

export const ANYTHING: PatternShape = { kind: 'one', test: () => true };
export const NAME_CHARACTER: PatternShape = { kind: 'one', test: (character) => character !== '/' };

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
export function oneOf(set: CharacterSet): PatternShape {
  return { kind: 'one', test: (character) => character !== '/' && set.test(character) };
}

export function literal(text: string, ignoreCase = false): PatternShape {
  return concat(
    ...Array.from(text, (wanted): PatternShape => {
      const lower = wanted.toLowerCase();
      return {
        kind: 'one',
        test: (found) => found === wanted || (ignoreCase && found.toLowerCase() === lower),
      };
    }),
  );
}

export function concat(...shapes: PatternShape[]): PatternShape {
  return { kind: 'row', shapes };
}

/** Matches any one of the shapes, and prefers the first that fits. */
export function either(...shapes: PatternShape[]): PatternShape {
  return { kind: 'either', shapes };
}

export function zeroOrOne(shape: PatternShape): PatternShape {
  return either(shape, concat());
}

/** Matches a shape any number of times: as often as possible or, if `lazy`, as seldom as possible. */
export function many(shape: PatternShape, lazy = false): PatternShape {
  return { kind: 'many', shape, lazy };
}

export function some(shape: PatternShape, lazy = false): PatternShape {
  return concat(shape, many(shape, lazy));
}

export function times(shape: PatternShape, min: number, max: number): PatternShape {
  const upTo = (left: number): PatternShape =>
    left === 0 ? concat() : zeroOrOne(concat(shape, upTo(left - 1)));
  return concat(...Array<PatternShape>(min).fill(shape), max === Infinity ? many(shape) : upTo(max - min));
}

export function satisfying(accepts: (text: string) => boolean, longest = LONGEST_NAME): PatternShape {
  return { kind: 'predicate', accepts, longest };
}
