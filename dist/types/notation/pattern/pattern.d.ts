import { type Capture } from './capture.js';
import { type FieldTypes } from './field-types.js';
import type { PatternShape } from './shape.js';
import { type PatternField, type PatternPiece } from './syntax.js';
/** The text of a pattern's fields in one name. */
export type Fields = Readonly<Partial<Record<string, string>>>;
export interface PatternSettings {
    types?: FieldTypes;
    ignoreCase?: boolean;
}
export interface Pattern {
    source: string;
    pieces: readonly PatternPiece[];
    ignoreCase: boolean;
    /** The names of the pattern's fields. */
    fields: readonly string[];
    /** The text before the first wildcard, field or choice. */
    literalStart: string;
    match(name: string): Fields | undefined;
    /** Returns the offset at which a field's value begins in a name that matches. */
    findFieldOffset(field: string, name: string): number;
}
/** Returns the fields of a name. Their text and offsets refer to its composed form (NFC). */
export type Matcher = (name: string) => readonly Capture[] | undefined;
/** Compiles a glob with fields. Throws a PatternError that explains what is wrong with it. */
export declare function compileFieldPattern(source: string, settings?: PatternSettings): Pattern;
/** Creates a matcher. `getFieldShape` overrides the shape that each field would take from its type. */
export declare function createPatternMatcher({ pieces, ignoreCase }: Pick<Pattern, 'pieces' | 'ignoreCase'>, getFieldShape?: (field: PatternField) => PatternShape): Matcher;
