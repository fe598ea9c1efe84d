import { type Capture } from './capture.js';
import { type FieldTypes } from './field-types.js';
import type { Shape } from './shape.js';
import { type Field, type Piece } from './syntax.js';
/** The text of a pattern's fields in one name. */
export type Fields = Readonly<Partial<Record<string, string>>>;
export interface PatternSettings {
    types?: FieldTypes;
    ignoreCase?: boolean;
}
export interface Pattern {
    source: string;
    pieces: readonly Piece[];
    ignoreCase: boolean;
    /** The names of its fields. */
    fields: readonly string[];
    /** What comes before the first wildcard, field or choice. */
    literalStart: string;
    match(name: string): Fields | undefined;
    /** Where a field's value begins in a name that matches. */
    offsetOf(field: string, name: string): number;
}
/** Gives the fields of a name. Their text and places are those of its composed form (NFC). */
export type Matcher = (name: string) => readonly Capture[] | undefined;
/** Compiles a glob with fields. Throws a PatternError that says what is wrong with it. */
export declare function compilePattern(source: string, settings?: PatternSettings): Pattern;
/** `inside` gives the shape of each field, where that is not to be its type's own. */
export declare function matcherOf({ pieces, ignoreCase }: Pick<Pattern, 'pieces' | 'ignoreCase'>, inside?: (field: Field) => Shape): Matcher;
