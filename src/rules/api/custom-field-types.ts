import { FIELD_TYPES } from '../../notation/field-types.js';
import { CASE_STYLES, type CaseName } from '../../notation/pattern/cases.js';
import { compileExpression } from '../../notation/pattern/expression.js';
import {
  functionType,
  valuesType,
  type FieldType,
  type FieldTypes,
} from '../../notation/pattern/field-types.js';

/** The built-in types of field, and over them those of the config. */
export function fieldTypes(own: CustomTypes, ignoreCase: boolean): FieldTypes {
  const entries = Object.entries(own).map(
    ([name, entry]) => [name, fieldType(name, entry, ignoreCase)] as const,
  );
  return new Map([...FIELD_TYPES, ...entries]);
}

/** Whether a whole text is of a type that the config defines. */
export function testOf(entry: TypeEntry, ignoreCase: boolean): (text: string) => boolean {
  if (Array.isArray(entry)) {
    const plain = (text: string): string => (ignoreCase ? text.toLowerCase() : text).normalize();
    return (text) => entry.some((value) => plain(value) === plain(text));
  }
  const expression = compileExpression(entry.regex, ignoreCase);
  return (text) => expression.test(text);
}

function fieldType(name: string, entry: TypeEntry, ignoreCase: boolean): FieldType {
  if (Array.isArray(entry)) return { ...valuesType(entry, ignoreCase), implied: true };
  return {
    ...functionType(name, testOf(entry, ignoreCase)),
    mend: entry.like && CASE_STYLES[entry.like].convert,
  };
}

/** A type of field, or a case style, that the user defines: its values, or a regular expression. */
export type TypeEntry = string[] | { regex: string; like?: CaseName };

/** The types that a config defines, by name. */
export type CustomTypes = Record<string, TypeEntry>;
