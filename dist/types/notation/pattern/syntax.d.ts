import { type FieldType, type FieldTypes } from './field-types.js';
import { type PatternShape } from './shape.js';
/** A pattern is not valid. The message is a clause that explains why. */
export declare class PatternError extends Error {
    readonly name = "PatternError";
}
export interface PatternField {
    kind: 'field';
    name: string;
    type: FieldType;
}
export type PatternPiece = PatternField | {
    kind: 'text';
    text: string;
} | {
    kind: 'wildcard';
    source: string;
    shape: PatternShape;
} | {
    kind: 'choice';
    options: PatternPiece[][];
};
export declare function parsePattern(source: string, types: FieldTypes, ignoreCase: boolean): PatternPiece[];
/** Lists the fields in order, including those within choices. */
export declare function listPatternFields(pieces: readonly PatternPiece[]): PatternField[];
/** Builds the shape of a pattern. `getFieldShape` overrides the shape that each field would take from its type. */
export declare function buildPatternShape(pieces: readonly PatternPiece[], ignoreCase: boolean, getFieldShape?: (field: PatternField) => PatternShape): PatternShape;
