import { CASE_NAMES, CASE_STYLES, type CaseStyle } from './cases.js';
import {
  categories,
  either,
  IN_NAME,
  judged,
  literal,
  oneOf,
  row,
  many,
  some,
  times,
  type CharacterSet,
  type Shape,
} from './shape.js';

export interface FieldType {
  name: string;
  shape: Shape;
  /** What is taken for a failed attempt at it. */
  near: Shape;
  /** Completes `the number "12" …`. */
  fault: (text: string) => string;
  /** What the library gives for it, if not its text. */
  value?: (text: string) => unknown;
  /** A guess at what was meant, which is then tested. */
  mend?: (text: string) => string;
  /** A field of this name has this type without saying so. */
  implied?: boolean;
  /** For a run of like characters: the same type with a width. */
  sized?: (least: number, most: number) => FieldType;
  /** The least number of characters, if a width was given. */
  width?: number;
}

export type FieldTypes = ReadonlyMap<string, FieldType>;

export const ANY_TEXT = some(IN_NAME, true);
export const ONE_WORD = some(oneOf(/[^-_. ]/));

const DIGIT = oneOf(/\d/);
const DIGITS = run('digits', /\d/, 'digit', wholeNumber);

export const TEXT: FieldType = { ...run('text', /[^]/, 'character'), shape: ANY_TEXT, near: ANY_TEXT };

export const BASIC_TYPES: FieldTypes = new Map([
  ['d', DIGITS],
  ['s', TEXT],
  ...[
    DIGITS,
    TEXT,
    run('letters', categories('L M'), 'letter'),
    run('alnum', categories('L M Nd'), 'letter or digit'),
    run('hex', /[\da-f]/i, 'hex digit'),
    {
      name: 'tiered',
      shape: row(some(DIGIT), many(row(oneOf(/[._]/), some(DIGIT)))),
      near: row(ONE_WORD, many(row(some(literal('.')), ONE_WORD))),
      fault: () => 'is not a tiered number such as 1.2.3',
      value: (text: string) => text.split(/[._]/).map(Number),
    },
    ...CASE_NAMES.map((name) => caseType(name, CASE_STYLES[name])),
  ].map((type) => [type.name, type] as const),
]);

/** One of a list of values. */
export function valuesType(values: readonly string[], ignoreCase: boolean): FieldType {
  const quoted = values.map((value) => `"${value}"`);
  return {
    name: 'values',
    shape: either(...values.map((value) => literal(value.normalize(), ignoreCase))),
    near: values.some((value) => /[-_. ]/.test(value)) ? ANY_TEXT : ONE_WORD,
    fault: () => `is not ${quoted.length > 1 ? 'one of ' : ''}${quoted.join(', ')}`,
    mend: (text) => values.find((value) => value.toLowerCase() === text.toLowerCase()) ?? text,
  };
}

/** A type whose function gives the value of a text, `true` to keep the text, or nothing or `false` to refuse it. */
export function functionType(name: string, read: (text: string) => unknown): FieldType {
  return {
    name,
    shape: judged((text) => (read(text) ?? false) !== false),
    near: ANY_TEXT,
    fault: () => `is not a valid ${name}`,
    value(text) {
      const value = read(text);
      return value === true ? text : value;
    },
    implied: true,
  };
}

function caseType(name: string, { label, shape, convert }: CaseStyle): FieldType {
  return { name, shape, near: ANY_TEXT, fault: () => `is not in ${label}`, mend: convert };
}

function run(name: string, set: CharacterSet, unit: string, value?: FieldType['value']): FieldType {
  const units = unit.replace(/(?= or|$)/g, 's');
  const sized = (least: number, most: number): FieldType => ({
    name,
    shape: times(oneOf(set), least, most),
    near: name === 'text' ? ANY_TEXT : ONE_WORD,
    value,
    width: least,
    fault(text) {
      const characters = Array.from(text);
      const stray = characters.find((character) => !set.test(character));
      if (stray) return `has "${stray}", which is not a ${unit}`;
      const wanted = least === most ? least : most === Infinity ? `${least} or more` : `${least} to ${most}`;
      return `has ${characters.length} ${characters.length === 1 ? unit : units}, not ${wanted}`;
    },
    mend: name === 'digits' ? (text) => text.replace(/^0+(?=\d)/, '').padStart(least, '0') : undefined,
  });
  return { ...sized(1, Infinity), width: undefined, sized };
}

function wholeNumber(digits: string): number | bigint {
  return Number.isSafeInteger(Number(digits)) ? Number(digits) : BigInt(digits);
}
