import { type PatternShape } from './shape.js';
export interface FieldType {
    name: string;
    shape: PatternShape;
    /** A looser shape that matches failed attempts at this type, so that a mismatch can be explained. */
    looseShape: PatternShape;
    /** Returns the words that complete a message such as `the number "12" …`. */
    describeProblem: (text: string) => string;
    /** Converts the text to the value that the library returns. Without this, the value is the text. */
    value?: (text: string) => unknown;
    /** Guesses what was meant. The guess is tested before it is suggested. */
    suggestFix?: (text: string) => string;
    /** If this is true, a field with the same name as the type has this type by default. */
    implied?: boolean;
    /** Returns the same type with a width. Only types that are a run of one class of characters have this. */
    sized?: (min: number, max: number) => FieldType;
    /** The minimum number of characters, if a width was given. */
    width?: number;
}
export type FieldTypes = ReadonlyMap<string, FieldType>;
export declare const ANY_TEXT: PatternShape;
export declare const WORD_SHAPE: PatternShape;
export declare const TEXT_FIELD_TYPE: FieldType;
export declare const BASIC_TYPES: FieldTypes;
/** Creates a type that accepts one of a list of values. */
export declare function createValuesType(values: readonly string[], ignoreCase: boolean): FieldType;
/**
 * Creates a type from a function. The function returns the value of a text, `true` to keep the text, or nothing or
 * `false` to reject it.
 */
export declare function createFunctionType(name: string, read: (text: string) => unknown): FieldType;
