// A pattern is parsed (syntax.ts) and compiled to an automaton, which recognise.ts runs on lists of paths and capture.ts
// runs to get the fields. No glob library has typed fields, and a regular expression would not run in linear time.

import { buildAutomaton } from './automaton.js';
import { captureFields, type Capture } from './capture.js';
import { BASIC_TYPES, type FieldTypes } from './field-types.js';
import type { PatternShape } from './shape.js';
import {
  buildPatternShape,
  listPatternFields,
  parsePattern,
  type PatternField,
  type PatternPiece,
} from './syntax.js';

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
export function compileFieldPattern(source: string, settings: PatternSettings = {}): Pattern {
  const { types = BASIC_TYPES, ignoreCase = false } = settings;
  const pieces = parsePattern(source, types, ignoreCase);
  const matcher = createPatternMatcher({ pieces, ignoreCase });
  return {
    source,
    pieces,
    ignoreCase,
    fields: [...new Set(listPatternFields(pieces).map(({ name }) => name))],
    literalStart: pieces[0]?.kind === 'text' ? pieces[0].text : '',
    match(name) {
      const captures = matcher(name);
      return captures && Object.fromEntries(captures.map((each) => [each.name, each.text]));
    },
    findFieldOffset(field, name) {
      const composed = name.normalize();
      const start = matcher(name)?.find((each) => each.name === field)?.start ?? 0;
      return composed === name ? start : composed.slice(0, start).normalize('NFD').length;
    },
  };
}

/** Creates a matcher. `getFieldShape` overrides the shape that each field would take from its type. */
export function createPatternMatcher(
  { pieces, ignoreCase }: Pick<Pattern, 'pieces' | 'ignoreCase'>,
  getFieldShape?: (field: PatternField) => PatternShape,
): Matcher {
  const automaton = buildAutomaton(buildPatternShape(pieces, ignoreCase, getFieldShape));
  return (name) => captureFields(automaton, name.normalize());
}
