import { capture, type Capture } from './capture.js';
import { BASIC_TYPES, type FieldTypes } from './field-types.js';
import type { Shape } from './shape.js';
import { automatonOf } from './states.js';
import { fieldsOf, parsePattern, shapeOf, type Field, type Piece } from './syntax.js';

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
  /** The names of the pattern's fields. */
  fields: readonly string[];
  /** The text before the first wildcard, field or choice. */
  literalStart: string;
  match(name: string): Fields | undefined;
  /** Returns the offset at which a field's value begins in a name that matches. */
  offsetOf(field: string, name: string): number;
}

/** Returns the fields of a name. Their text and offsets refer to its composed form (NFC). */
export type Matcher = (name: string) => readonly Capture[] | undefined;

/** Compiles a glob with fields. Throws a PatternError that explains what is wrong with it. */
export function compilePattern(source: string, settings: PatternSettings = {}): Pattern {
  const { types = BASIC_TYPES, ignoreCase = false } = settings;
  const pieces = parsePattern(source, types, ignoreCase);
  const matcher = matcherOf({ pieces, ignoreCase });
  return {
    source,
    pieces,
    ignoreCase,
    fields: [...new Set(fieldsOf(pieces).map(({ name }) => name))],
    literalStart: pieces[0]?.kind === 'text' ? pieces[0].text : '',
    match(name) {
      const captures = matcher(name);
      return captures && Object.fromEntries(captures.map((each) => [each.name, each.text]));
    },
    offsetOf(field, name) {
      const composed = name.normalize();
      const start = matcher(name)?.find((each) => each.name === field)?.start ?? 0;
      return composed === name ? start : composed.slice(0, start).normalize('NFD').length;
    },
  };
}

/** Creates a matcher. `getFieldShape` overrides the shape that each field would take from its type. */
export function matcherOf(
  { pieces, ignoreCase }: Pick<Pattern, 'pieces' | 'ignoreCase'>,
  getFieldShape?: (field: Field) => Shape,
): Matcher {
  const automaton = automatonOf(shapeOf(pieces, ignoreCase, getFieldShape));
  return (name) => capture(automaton, name.normalize());
}
