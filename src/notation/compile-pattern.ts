// This module is the library's public interface to patterns.

import { FIELD_TYPES } from './field-types.js';
import { compileExpression } from './pattern/expression.js';
import { createFunctionType, createValuesType, type FieldType } from './pattern/field-types.js';
import { createMismatchExplainer, pickClosestMismatch, type Mismatch } from './pattern/mismatch.js';
import { compileFieldPattern as compile, type Fields } from './pattern/pattern.js';
import { listPatternFields, PatternError } from './pattern/syntax.js';

/**
 * A custom type of field: a list of its values, a regular expression for its whole text, or a function. The function
 * returns the value of a text, `true` to keep the text as it is, or `undefined`, `null` or `false` to reject it.
 */
export type OwnType = readonly string[] | RegExp | ((text: string) => unknown);

export interface PatternOptions {
  ignoreCase?: boolean;
  types?: Readonly<Record<string, OwnType>>;
}

/** A function that returns the typed fields of a name, or undefined if the name does not match. */
export interface Extractor {
  (name: string): Record<string, unknown> | undefined;
  /** Returns the fields as they are written. */
  text(name: string): Fields | undefined;
  /** Explains why a name does not match, or returns undefined if it does. */
  explain(name: string): Mismatch | undefined;
}

/** Compiles a pattern, or several of which the first to match counts. Throws a PatternError if one is not valid. */
export function compilePattern(sources: string | readonly string[], options: PatternOptions = {}): Extractor {
  const { ignoreCase = false, types: own = {} } = options;
  const types = new Map(FIELD_TYPES);
  for (const [name, type] of Object.entries(own)) types.set(name, toFieldType(name, type, ignoreCase));
  const patterns = [sources].flat().map((source) => {
    try {
      return compile(source, { types, ignoreCase });
    } catch (error) {
      if (!(error instanceof PatternError)) throw error;
      throw new PatternError(`The pattern "${source}" is not valid: ${error.message}.`);
    }
  });
  if (patterns.length === 0) throw new PatternError('No pattern was given.');
  const explainers = patterns.map(createMismatchExplainer);

  const extractFields = <Value>(
    name: string,
    convert: (text: string, type?: FieldType) => Value,
  ): Record<string, Value> | undefined => {
    for (const pattern of patterns) {
      const found = pattern.match(name);
      if (!found) continue;
      const getFieldType = (field: string): FieldType | undefined =>
        listPatternFields(pattern.pieces).find((each) => each.name === field)?.type;
      return Object.fromEntries(
        Object.entries(found).map(([field, text = '']) => [field, convert(text, getFieldType(field))]),
      );
    }
    return undefined;
  };
  const text = (name: string): Fields | undefined => extractFields(name, String);
  return Object.assign(
    (name: string) => extractFields(name, (written, type) => type?.value?.(written) ?? written),
    {
      text,
      explain: (name: string) =>
        text(name) ? undefined : pickClosestMismatch(explainers.map((explain) => explain(name))),
    },
  );
}

function toFieldType(name: string, type: OwnType, ignoreCase: boolean): FieldType {
  if (typeof type === 'function') return createFunctionType(name, type);
  if (Array.isArray(type)) return { ...createValuesType(type, ignoreCase), name, implied: true };
  const expression = compileExpression(type as RegExp, ignoreCase);
  return createFunctionType(name, (text) => expression.test(text));
}
