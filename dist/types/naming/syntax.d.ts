import { type FieldType, type FieldTypes } from './field-types.js';
import { type Shape } from './shape.js';
/** A pattern is wrong. The message is a clause that says how. */
export declare class PatternError extends Error {
    readonly name = "PatternError";
}
export interface Field {
    kind: 'field';
    name: string;
    type: FieldType;
}
export type Piece = Field | {
    kind: 'text';
    text: string;
} | {
    kind: 'wildcard';
    source: string;
    shape: Shape;
} | {
    kind: 'choice';
    options: Piece[][];
};
export declare function parsePattern(source: string, types: FieldTypes, ignoreCase: boolean): Piece[];
/** In order, those within choices too. */
export declare function fieldsOf(pieces: readonly Piece[]): Field[];
/** `inside` gives the shape of each field, where that is not to be its type's own. */
export declare function shapeOf(pieces: readonly Piece[], ignoreCase: boolean, inside?: (field: Field) => Shape): Shape;
