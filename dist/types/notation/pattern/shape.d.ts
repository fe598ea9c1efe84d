/** The form of a text, from which a matcher is built. */
export type PatternShape = {
    kind: 'one';
    test: (character: string) => boolean;
} | {
    kind: 'row' | 'either';
    shapes: readonly PatternShape[];
} | {
    kind: 'many';
    shape: PatternShape;
    lazy: boolean;
} | {
    kind: 'field';
    name: string;
    shape: PatternShape;
}
/** This matches text within one name that a function accepts as a whole. */
 | {
    kind: 'predicate';
    accepts: (text: string) => boolean;
    longest: number;
};
/** No file system allows a longer name. Without a bound, a predicate field would take quadratic time. */
export declare const LONGEST_NAME: number;
export declare const ANYTHING: PatternShape;
export declare const NAME_CHARACTER: PatternShape;
export type CharacterSet = Pick<RegExp, 'test'>;
/**
 * Matches Unicode general categories such as "Lu Lt". The class is built lazily, as that is slow and most are unused.
 */
export declare function categories(names: string, negated?: boolean): CharacterSet;
/** Matches one character of a class, but never the slash between names. */
export declare function oneOf(set: CharacterSet): PatternShape;
export declare function literal(text: string, ignoreCase?: boolean): PatternShape;
export declare function concat(...shapes: PatternShape[]): PatternShape;
/** Matches any one of the shapes, and prefers the first that fits. */
export declare function either(...shapes: PatternShape[]): PatternShape;
export declare function zeroOrOne(shape: PatternShape): PatternShape;
/** Matches a shape any number of times: as often as possible or, if `lazy`, as seldom as possible. */
export declare function many(shape: PatternShape, lazy?: boolean): PatternShape;
export declare function some(shape: PatternShape, lazy?: boolean): PatternShape;
export declare function times(shape: PatternShape, min: number, max: number): PatternShape;
export declare function satisfying(accepts: (text: string) => boolean, longest?: number): PatternShape;
