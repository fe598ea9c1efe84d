// The pieces from which the config's schema is made. Every message is a whole sentence for the user.

import * as v from 'valibot';
import { PatternError } from '../../notation/pattern/syntax.js';
import { lazy } from '../../shared/collections.js';
import { LEVELS } from '../../shared/finding.js';
import { quote, suggest } from '../../shared/strings/phrases.js';

export type Schema<Output> = v.GenericSchema<unknown, Output>;

/** What scripts/schemas/config.js reads off a schema, to write the JSON Schema for editors. */
interface Remarks {
  /** What the setting is for, in a sentence or two. */
  meaning?: string;
  /** What may be written, where only code can tell. It must take all that the schema takes, and may take more. */
  form?: () => v.GenericSchema;
  /** For a schema that holds itself. */
  definition?: string;
}

export function described<Setting extends v.GenericSchema>(
  meaning: string,
  schema: Setting,
): Setting & Remarks {
  return { ...schema, meaning };
}

/** A setting that may be left out. */
export function optional<
  Value extends v.GenericSchema,
  const Usual extends v.Default<Value, undefined> = undefined,
>(meaning: string, schema: Value, usual?: Usual): v.OptionalSchema<Value, Usual> & Remarks {
  return Object.assign(v.optional(schema, usual as Usual), { meaning });
}

/** `judge` picks the schema for a value, so that a message speaks only of the form that the user meant. */
export function writtenAs<Output>(
  form: () => v.GenericSchema,
  judge: (input: unknown) => Schema<Output>,
): Schema<Output> & Remarks {
  return Object.assign(v.lazy(judge), { form });
}

export function recursive<Output>(definition: string, make: () => Schema<Output>): Schema<Output> & Remarks {
  return Object.assign(v.lazy(lazy(make)), { definition });
}

export function isMapping(input: unknown): input is Record<string, unknown> {
  return typeof input === 'object' && input !== null && !Array.isArray(input);
}

export function shown(input: unknown): string {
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
    return `Expected text here, not ${shown(input)}.${advice}`;
  });
}

/** A list, or a single item without the brackets. */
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
    return `This is not a ${what}: ${shown(input)}. ${suggest(typed, options)}`;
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
    ({ input }) => `Expected keys such as "${keys[0] ?? ''}:" here, not ${shown(input)}.`,
  );
  return writtenAs(
    () => v.strictObject(entries),
    (input) => (isMapping(input) ? mapping : other),
  );
}

export function flag(): Schema<boolean> {
  return v.boolean(({ input }) => `Expected true or false here, not ${shown(input)}.`);
}

/** A list that must not be empty. */
export function someOf<Item>(item: Schema<Item>): Schema<Item[]> {
  return v.pipe(listOf(item), v.minLength(1, 'This list is empty.'));
}

/** Text that `compile` turns into something, or refuses with a PatternError. */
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

/** Text that `compile` accepts. */
export function pattern(compile: (source: string) => unknown, what?: string): Schema<string> {
  return compiled((source) => {
    compile(source);
    return source;
  }, what);
}

/** Keys of the user's own choosing, each with a value of one schema. */
export function mappingOf<Value>(
  example: string,
  valueOf: (key: string) => Schema<Value>,
): Schema<Record<string, Value>> {
  return writtenAs(
    () => v.record(v.string(), valueOf('')),
    (input): Schema<Record<string, Value>> =>
      isMapping(input)
        ? v.object(Object.fromEntries(Object.keys(input).map((key) => [key, valueOf(key)])))
        : v.never(`Expected keys such as "${example}:" here, not ${shown(input)}.`),
  );
}

/** Text, where YAML may have taken it for a number or for true or false. */
export function scalar(): Schema<string> {
  const other = v.pipe(v.unknown(), v.transform(String));
  return writtenAs(
    () => v.union([v.string(), v.number(), v.boolean()]),
    (input) => (typeof input === 'number' || typeof input === 'boolean' ? other : text()),
  );
}

export function whole(least: number): Schema<number> {
  const complaint = ({ input }: { input: unknown }): string =>
    `Expected a whole number here, ${least} or more, not ${shown(input)}.`;
  return v.pipe(v.number(complaint), v.safeInteger(complaint), v.minValue(least, complaint));
}

const UNITS: Partial<Record<string, number>> = { '': 1, k: 1024, m: 1024 ** 2, g: 1024 ** 3 };

const SIZE = /^(\d+(?:\.\d+)?) ?(?:([kmg])i?b|b|bytes?)?$/i;

/** A number of bytes, which may be written "500 KB". */
export function size(): Schema<number> {
  const bytes = v.pipe(
    scalar(),
    v.transform((written) => {
      const [, amount, unit = ''] = SIZE.exec(written) ?? [];
      return Math.round(Number(amount) * (UNITS[unit.toLowerCase()] ?? 1));
    }),
    v.number('Expected a size here, such as 2000, "500 KB" or "1 MB".'),
  );
  return writtenAs(
    () => v.union([v.number(), v.pipe(v.string(), v.regex(SIZE))]),
    () => bytes,
  );
}

export const LEVEL = choice('level', [...LEVELS, 'off']);

export const LEVEL_SETTING = optional('How grave its findings are. An error fails the check.', LEVEL);

const ADDRESS = v.pipe(
  text(),
  v.check(
    (link) => /^https?:\/\/\S+$/.test(link) && URL.canParse(link),
    'Expected a web address here, such as "https://example.com/policy".',
  ),
);

export const POLICY = optional(
  'The web address at which your team explains the rule. Each finding shows it.',
  ADDRESS,
);
