import * as v from 'valibot';
import { LEVELS } from '../finding.js';
import { compilePathList, PatternError } from '../naming/pattern.js';
import { RULES } from '../rules/index.js';
import { quote, suggest } from '../text/phrases.js';
import type { Settings } from './config.js';
import { documentPattern } from './patterns.js';

const FINGERPRINT = 'Expected the eight letters and digits that the finding prints after "text:".';
const REASON = 'An exception needs a reason, in words. The summary and the release notes show it.';

/** The shape of a config file. Every message is a whole sentence for the user. */
export function settingsSchema(ruleIds: readonly string[]): v.GenericSchema<unknown, Settings> {
  const excusable = RULES.filter((each) => each.exceptions).map(({ id }) => id);
  const pathList = listOf(pattern((source) => compilePathList([source])));
  const level = choice('level', [...LEVELS, 'off']);
  const options = settings('setting of a rule', { level: v.optional(level), paths: v.optional(pathList) });
  const shorthand = v.pipe(
    level,
    v.transform((chosen) => ({ level: chosen })),
  );
  const rule = v.optional(v.lazy((input) => (isMapping(input) ? options : shorthand)));

  const document = settings('setting of a document', {
    files: v.pipe(listOf(pattern(documentPattern)), v.minLength(1, '"files" names no pattern.')),
    notation: v.optional(choice('notation', ['code', 'dotted'])),
    tag: v.optional(pattern(tagPattern)),
    published: v.optional(choice('value of "published"', ['merged', 'tagged']), 'merged'),
  });

  const exception = settings('setting of an exception', {
    rule: choice('rule that takes exceptions', excusable),
    path: v.pipe(
      text(),
      v.transform((path) => path.replace(/^\.?\//, '')),
    ),
    // YAML reads a fingerprint that is all digits as a number.
    text: v.pipe(
      v.union([v.string(), v.number()], FINGERPRINT),
      v.transform((typed) =>
        typeof typed === 'number' ? String(typed).padStart(8, '0') : typed.toLowerCase(),
      ),
      v.regex(/^[\da-f]{8}$/, FINGERPRINT),
    ),
    reason: v.pipe(v.string(REASON), v.trim(), v.nonEmpty(REASON)),
  });

  return settings('setting', {
    $schema: v.optional(text()),
    extends: v.optional(listOf(text()), ['recommended']),
    ignore: v.nullish(pathList, []),
    documents: v.nullish(v.array(document, 'Expected a list here, with "- files: …" for each document.'), []),
    rules: v.nullish(settings('rule', Object.fromEntries(ruleIds.map((id) => [id, rule]))), {}),
    exceptions: v.nullish(
      v.array(exception, 'Expected a list here, with "- rule: …" for each exception.'),
      [],
    ),
  });
}

type Schema<Output> = v.GenericSchema<unknown, Output>;

function isMapping(input: unknown): input is Record<string, unknown> {
  return typeof input === 'object' && input !== null && !Array.isArray(input);
}

function shown(input: unknown): string {
  if (Array.isArray(input)) return 'a list';
  return isMapping(input)
    ? 'a set of keys'
    : input === null
      ? 'an empty value'
      : quote(typeof input === 'string' ? input : JSON.stringify(input));
}

function text(): Schema<string> {
  return v.string(({ input }) => {
    const advice = isMapping(input) ? ' Put a pattern that starts with "{" in quotation marks.' : '';
    return `Expected text here, not ${shown(input)}.${advice}`;
  });
}

/** A list, or a single item without the brackets. */
function listOf<Item>(item: Schema<Item>): Schema<Item[]> {
  const single = v.pipe(
    item,
    v.transform((value) => [value]),
  );
  return v.lazy((input) => (Array.isArray(input) ? v.array(item) : single));
}

function choice<const Option extends string>(what: string, options: Option[]): Schema<Option> {
  return v.picklist(options, ({ input }) => {
    const typed = input === false ? 'off' : typeof input === 'string' ? input : '';
    return `This is not a ${what}: ${shown(input)}. ${suggest(typed, options)}`;
  });
}

function settings<const Entries extends v.ObjectEntries>(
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
  return v.lazy((input) => (isMapping(input) ? mapping : other));
}

function pattern(compile: (source: string) => unknown): Schema<string> {
  return v.pipe(
    text(),
    v.rawCheck(({ dataset, addIssue }) => {
      if (!dataset.typed) return;
      try {
        compile(dataset.value);
      } catch (error) {
        if (!(error instanceof PatternError)) throw error;
        addIssue({ message: `The pattern ${quote(dataset.value)} is not valid: ${error.message}.` });
      }
    }),
  );
}

function tagPattern(source: string): void {
  if (!documentPattern(source).fields.includes('edition')) throw new PatternError('it has no {edition}');
}
