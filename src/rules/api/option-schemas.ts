// The config's schema is built from these pieces. Every message is a whole sentence for the user.

import * as v from 'valibot';
import { PatternError } from '../../notation/pattern/syntax.js';
import { lazy } from '../../shared/collections.js';
import { LEVELS } from '../../shared/finding.js';
import { quote, suggest } from '../../shared/strings/phrases.js';

export type Schema<Output> = v.GenericSchema<unknown, Output>;

/** scripts/schemas/config.js reads these annotations to write the JSON Schema for editors. */
interface SchemaAnnotations {
  /** The purpose of the setting, in a sentence or two. */
  meaning?: string;
  /**
   * Returns a declarative form of a schema that validates in code. It must accept all that the schema does, or more.
   */
  form?: () => v.GenericSchema;
  /** The name under which a recursive schema is defined. */
  definition?: string;
}

export function described<Setting extends v.GenericSchema>(
  meaning: string,
  schema: Setting,
): Setting & SchemaAnnotations {
  return { ...schema, meaning };
}

/** Describes a setting that may be left out. */
export function optional<
  Value extends v.GenericSchema,
  const Default extends v.Default<Value, undefined> = undefined,
>(
  meaning: string,
  schema: Value,
  defaultValue?: Default,
): v.OptionalSchema<Value, Default> & SchemaAnnotations {
  return Object.assign(v.optional(schema, defaultValue as Default), { meaning });
}

/** `pickSchema` chooses the schema for each value, so that a message is only about the form that the user meant. */
export function writtenAs<Output>(
  form: () => v.GenericSchema,
  pickSchema: (input: unknown) => Schema<Output>,
): Schema<Output> & SchemaAnnotations {
  return Object.assign(v.lazy(pickSchema), { form });
}

export function recursive<Output>(
  definition: string,
  make: () => Schema<Output>,
): Schema<Output> & SchemaAnnotations {
  return Object.assign(v.lazy(lazy(make)), { definition });
}

export function isMapping(input: unknown): input is Record<string, unknown> {
  return typeof input === 'object' && input !== null && !Array.isArray(input);
}

export function describeConfigValue(input: unknown): string {
  if (Array.isArray(input)) return 'a list';
  return isMapping(input)
    ? 'a set of keys'
    : input === null
      ? 'an empty value'
      : quote(typeof input === 'string' ? input : JSON.stringify(input));
}

export function text(): Schema<string> {
  return v.string(({ input }) => {
    const advice = isMapping(input) ? ' Put a pattern that starts with "{" in quotation marks.' : '';
    return `Expected text here, not ${describeConfigValue(input)}.${advice}`;
  });
}

/** Accepts a list, or a single item without the brackets. */
export function listOf<Item>(item: Schema<Item>): Schema<Item[]> {
  const single = v.pipe(
    item,
    v.transform((value) => [value]),
  );
  return writtenAs(
    () => v.union([item, v.array(item)]),
    (input) => (Array.isArray(input) ? v.array(item) : single),
  );
}

export function choice<const Option extends string>(what: string, options: Option[]): Schema<Option> {
  return v.picklist(options, ({ input }) => {
    const typed = input === false ? 'off' : typeof input === 'string' ? input : '';
    return `This is not a ${what}: ${describeConfigValue(input)}. ${suggest(typed, options)}`;
  });
}

export function settings<const Entries extends v.ObjectEntries>(
  what: string,
  entries: Entries,
): Schema<v.InferOutput<v.ObjectSchema<Entries, undefined>>> {
  const keys = Object.keys(entries).filter((key) => key !== '$schema');
  const mapping = v.pipe(
    v.looseObject(entries, ({ expected }) => `The key ${expected} is missing.`),
    v.rawCheck(({ dataset, addIssue }) => {
      const input = dataset.value as Record<string, unknown>;
      for (const key of Object.keys(input).filter((each) => !Object.hasOwn(entries, each))) {
        addIssue({
          message: `There is no ${what} called ${quote(key)}. ${suggest(key, keys)}`,
          path: [{ type: 'object', origin: 'key', input, key, value: input[key] }],
        });
      }
    }),
  );
  const other = v.never(
    ({ input }) => `Expected keys such as "${keys[0] ?? ''}:" here, not ${describeConfigValue(input)}.`,
  );
  return writtenAs(
    () => v.strictObject(entries),
    (input) => (isMapping(input) ? mapping : other),
  );
}

export function flag(): Schema<boolean> {
  return v.boolean(({ input }) => `Expected true or false here, not ${describeConfigValue(input)}.`);
}

/** Accepts what `listOf` does, except an empty list. */
export function someOf<Item>(item: Schema<Item>): Schema<Item[]> {
  return v.pipe(listOf(item), v.minLength(1, 'This list is empty.'));
}

/** Accepts text and returns what `compile` makes of it. `compile` rejects a text by throwing a PatternError. */
export function compiled<Output>(compile: (source: string) => Output, what = 'pattern'): Schema<Output> {
  return v.pipe(
    text(),
    v.rawTransform(({ dataset, addIssue, NEVER }) => {
      try {
        return compile(dataset.value);
      } catch (error) {
        if (!(error instanceof PatternError)) throw error;
        addIssue({ message: `The ${what} ${quote(dataset.value)} is not valid: ${error.message}.` });
        return NEVER;
      }
    }),
  );
}

/** Accepts text that `compile` accepts, and returns it unchanged. */
export function pattern(compile: (source: string) => unknown, what?: string): Schema<string> {
  return compiled((source) => {
    compile(source);
    return source;
  }, what);
}

/** Accepts a mapping with any keys. `getValueSchema` returns the schema for each key's value. */
export function mappingOf<Value>(
  example: string,
  getValueSchema: (key: string) => Schema<Value>,
): Schema<Record<string, Value>> {
  return writtenAs(
    () => v.record(v.string(), getValueSchema('')),
    (input): Schema<Record<string, Value>> =>
      isMapping(input)
        ? v.object(Object.fromEntries(Object.keys(input).map((key) => [key, getValueSchema(key)])))
        : v.never(`Expected keys such as "${example}:" here, not ${describeConfigValue(input)}.`),
  );
}

/** Accepts text, even if YAML has parsed it as a number or a boolean. */
export function scalar(): Schema<string> {
  const other = v.pipe(v.unknown(), v.transform(String));
  return writtenAs(
    () => v.union([v.string(), v.number(), v.boolean()]),
    (input) => (typeof input === 'number' || typeof input === 'boolean' ? other : text()),
  );
}

export function wholeNumber(least: number): Schema<number> {
  const describeError = ({ input }: { input: unknown }): string =>
    `Expected a whole number here, ${least} or more, not ${describeConfigValue(input)}.`;
  return v.pipe(v.number(describeError), v.safeInteger(describeError), v.minValue(least, describeError));
}

const BYTES_PER_UNIT: Partial<Record<string, number>> = { '': 1, k: 1024, m: 1024 ** 2, g: 1024 ** 3 };

const SIZE = /^(\d+(?:\.\d+)?) ?(?:([kmg])i?b|b|bytes?)?$/i;

/** Accepts a number of bytes, which may be written "500 KB". */
export function byteSize(): Schema<number> {
  const bytes = v.pipe(
    scalar(),
    v.transform((written) => {
      const [, amount, unit = ''] = SIZE.exec(written) ?? [];
      return Math.round(Number(amount) * (BYTES_PER_UNIT[unit.toLowerCase()] ?? 1));
    }),
    v.number('Expected a size here, such as 2000, "500 KB" or "1 MB".'),
  );
  return writtenAs(
    () => v.union([v.number(), v.pipe(v.string(), v.regex(SIZE))]),
    () => bytes,
  );
}

export const LEVEL_SCHEMA = choice('level', [...LEVELS, 'off']);

export const LEVEL_SETTING = optional('How grave its findings are. An error fails the check.', LEVEL_SCHEMA);

const WEB_ADDRESS = v.pipe(
  text(),
  v.check(
    (link) => /^https?:\/\/\S+$/.test(link) && URL.canParse(link),
    'Expected a web address here, such as "https://example.com/policy".',
  ),
);

export const POLICY_SETTING = optional(
  'The web address at which your team explains the rule. Each finding shows it.',
  WEB_ADDRESS,
);
