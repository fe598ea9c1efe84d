import { FIELD_TYPES } from '../../notation/field-types.js';
import { CASE_STYLES, type CaseName } from '../../notation/pattern/cases.js';
import { compileExpression } from '../../notation/pattern/expression.js';
import {
  createFunctionType,
  createValuesType,
  type FieldType,
  type FieldTypes,
} from '../../notation/pattern/field-types.js';

/** Returns the built-in field types and the config's custom types, which override them. */
export function buildFieldTypes(own: CustomTypes, ignoreCase: boolean): FieldTypes {
  const entries = Object.entries(own).map(
    ([name, entry]) => [name, createCustomFieldType(name, entry, ignoreCase)] as const,
  );
  return new Map([...FIELD_TYPES, ...entries]);
}

/** Creates a test of whether a whole text is of a type that the config defines. */
export function createCustomTypeTest(entry: CustomTypeEntry, ignoreCase: boolean): (text: string) => boolean {
  if (Array.isArray(entry)) {
    const normalise = (text: string): string => (ignoreCase ? text.toLowerCase() : text).normalize();
    return (text) => entry.some((value) => normalise(value) === normalise(text));
  }
  const expression = compileExpression(entry.regex, ignoreCase);
  return (text) => expression.test(text);
}

function createCustomFieldType(name: string, entry: CustomTypeEntry, ignoreCase: boolean): FieldType {
  if (Array.isArray(entry)) return { ...createValuesType(entry, ignoreCase), implied: true };
  return {
    ...createFunctionType(name, createCustomTypeTest(entry, ignoreCase)),
    suggestFix: entry.like && CASE_STYLES[entry.like].convert,
  };
}

/** A field type or case style that the user defines, as a list of values or a regular expression. */
export type CustomTypeEntry = string[] | { regex: string; like?: CaseName };

/** The types that a config defines, by name. */
export type CustomTypes = Record<string, CustomTypeEntry>;
