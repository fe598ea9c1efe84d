import { type Shape } from './shape.js';
export interface FieldType {
    name: string;
    shape: Shape;
    /** What is taken for a failed attempt at it. */
    near: Shape;
    /** Completes `the number "12" …`. */
    fault: (text: string) => string;
    /** What the library gives for it, if not its text. */
    value?: (text: string) => unknown;
    /** A guess at what was meant, which is then tested. */
    mend?: (text: string) => string;
    /** A field of this name has this type without saying so. */
    implied?: boolean;
    /** For a run of like characters: the same type with a width. */
    sized?: (least: number, most: number) => FieldType;
    /** The least number of characters, if a width was given. */
    width?: number;
}
export type FieldTypes = ReadonlyMap<string, FieldType>;
export declare const ANY_TEXT: Shape;
export declare const ONE_WORD: Shape;
export declare const TEXT: FieldType;
export declare const BASIC_TYPES: FieldTypes;
/** One of a list of values. */
export declare function valuesType(values: readonly string[], ignoreCase: boolean): FieldType;
/** A type whose function gives the value of a text, `true` to keep the text, or nothing or `false` to refuse it. */
export declare function functionType(name: string, read: (text: string) => unknown): FieldType;
