/** The form of a text, from which a matcher is built. */
export type Shape = {
    kind: 'one';
    test: (character: string) => boolean;
} | {
    kind: 'row' | 'either';
    shapes: readonly Shape[];
} | {
    kind: 'many';
    shape: Shape;
    lazy: boolean;
} | {
    kind: 'field';
    name: string;
    shape: Shape;
}
/** Text within one name, which a function judges as a whole. */
 | {
    kind: 'judged';
    accepts: (text: string) => boolean;
    longest: number;
};
/** No file system allows a longer name. Without a bound, a judged field would take quadratic time. */
export declare const LONGEST_NAME = 255;
export declare const ANYTHING: Shape;
export declare const IN_NAME: Shape;
export type CharacterSet = Pick<RegExp, 'test'>;
/** A class of Unicode's general categories, such as "Lu Lt". It takes long to build, and most are never used. */
export declare function categories(names: string, negated?: boolean): CharacterSet;
/** One character of a class, which is never the slash between names. */
export declare function oneOf(set: CharacterSet): Shape;
export declare function literal(text: string, ignoreCase?: boolean): Shape;
export declare function row(...shapes: Shape[]): Shape;
/** The first that fits is preferred. */
export declare function either(...shapes: Shape[]): Shape;
export declare function optional(shape: Shape): Shape;
/** Any number of times: as often as it can or, if `lazy`, as seldom. */
export declare function many(shape: Shape, lazy?: boolean): Shape;
export declare function some(shape: Shape, lazy?: boolean): Shape;
export declare function times(shape: Shape, least: number, most: number): Shape;
export declare function judged(accepts: (text: string) => boolean, longest?: number): Shape;
