import { CASE_NAMES, CASE_STYLES, type CaseStyle } from './cases.js';
import {
  categories,
  either,
  NAME_CHARACTER,
  satisfying,
  literal,
  oneOf,
  concat,
  many,
  some,
  times,
  type CharacterSet,
  type PatternShape,
} from './shape.js';

export interface FieldType {
  name: string;
  shape: PatternShape;
  /** A looser shape that matches failed attempts at this type, so that a mismatch can be explained. */
  looseShape: PatternShape;
  /** Returns the words that complete a message such as `the number "12" …`. */
  describeProblem: (text: string) => string;
  /** Converts the text to the value that the library returns. Without this, the value is the text. */
  value?: (text: string) => unknown;
  /** Guesses what was meant. The guess is tested before it is suggested. */
  suggestFix?: (text: string) => string;
  /** If this is true, a field with the same name as the type has this type by default. */
  implied?: boolean;
  /** Returns the same type with a width. Only types that are a run of one class of characters have this. */
  sized?: (min: number, max: number) => FieldType;
  /** The minimum number of characters, if a width was given. */
  width?: number;
}

export type FieldTypes = ReadonlyMap<string, FieldType>;

export const ANY_TEXT = some(NAME_CHARACTER, true);
export const WORD_SHAPE = some(oneOf(/[^-_. ]/));

const DIGIT = oneOf(/\d/);
const DIGITS = createRunType('digits', /\d/, 'digit', parseWholeNumber);

export const TEXT_FIELD_TYPE: FieldType = {
  ...createRunType('text', /[^]/, 'character'),
  shape: ANY_TEXT,
  looseShape: ANY_TEXT,
};

export const BASIC_TYPES: FieldTypes = new Map([
  ['d', DIGITS],
  ['s', TEXT_FIELD_TYPE],
  ...[
    DIGITS,
    TEXT_FIELD_TYPE,
    createRunType('letters', categories('L M'), 'letter'),
    createRunType('alnum', categories('L M Nd'), 'letter or digit'),
    createRunType('hex', /[\da-f]/i, 'hex digit'),
    {
      name: 'tiered',
      shape: concat(some(DIGIT), many(concat(oneOf(/[._]/), some(DIGIT)))),
      looseShape: concat(WORD_SHAPE, many(concat(some(literal('.')), WORD_SHAPE))),
      describeProblem: () => 'is not a tiered number such as 1.2.3',
      value: (text: string) => text.split(/[._]/).map(Number),
    } satisfies FieldType,
    ...CASE_NAMES.map((name) => createCaseType(name, CASE_STYLES[name])),
  ].map((type) => [type.name, type] as const),
]);

/** Creates a type that accepts one of a list of values. */
export function createValuesType(values: readonly string[], ignoreCase: boolean): FieldType {
  const quoted = values.map((value) => `"${value}"`);
  return {
    name: 'values',
    shape: either(...values.map((value) => literal(value.normalize(), ignoreCase))),
    looseShape: values.some((value) => /[-_. ]/.test(value)) ? ANY_TEXT : WORD_SHAPE,
    describeProblem: () => `is not ${quoted.length > 1 ? 'one of ' : ''}${quoted.join(', ')}`,
    suggestFix: (text) => values.find((value) => value.toLowerCase() === text.toLowerCase()) ?? text,
  };
}

/**
 * Creates a type from a function. The function returns the value of a text, `true` to keep the text, or nothing or
 * `false` to reject it.
 */
export function createFunctionType(name: string, read: (text: string) => unknown): FieldType {
  return {
    name,
    shape: satisfying((text) => (read(text) ?? false) !== false),
    looseShape: ANY_TEXT,
    describeProblem: () => `is not a valid ${name}`,
    value(text) {
      const value = read(text);
      return value === true ? text : value;
    },
    implied: true,
  };
}

function createCaseType(name: string, { label, shape, convert }: CaseStyle): FieldType {
  return {
    name,
    shape,
    looseShape: ANY_TEXT,
    describeProblem: () => `is not in ${label}`,
    suggestFix: convert,
  };
}

function createRunType(name: string, set: CharacterSet, unit: string, value?: FieldType['value']): FieldType {
  const units = unit.replace(/(?= or|$)/g, 's');
  const sized = (min: number, max: number): FieldType => ({
    name,
    shape: times(oneOf(set), min, max),
    looseShape: name === 'text' ? ANY_TEXT : WORD_SHAPE,
    value,
    width: min,
    describeProblem(text) {
      const characters = Array.from(text);
      const invalid = characters.find((character) => !set.test(character));
      if (invalid) return `has "${invalid}", which is not a ${unit}`;
      const wanted = min === max ? min : max === Infinity ? `${min} or more` : `${min} to ${max}`;
      return `has ${characters.length} ${characters.length === 1 ? unit : units}, not ${wanted}`;
    },
    suggestFix: name === 'digits' ? (text) => text.replace(/^0+(?=\d)/, '').padStart(min, '0') : undefined,
  });
  return { ...sized(1, Infinity), width: undefined, sized };
}

function parseWholeNumber(digits: string): number | bigint {
  return Number.isSafeInteger(Number(digits)) ? Number(digits) : BigInt(digits);
}
