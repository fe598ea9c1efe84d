import * as v from 'valibot';
import { LEVELS } from '../finding.js';
import { CASE_NAMES } from '../naming/cases.js';
import { compileExpression } from '../naming/expression.js';
import { PatternError } from '../naming/syntax.js';
import type { Settings, TypeEntry } from './config.js';
import { documentPattern, pathList } from './patterns.js';
import {
  choice,
  flag,
  isMapping,
  listOf,
  mappingOf,
  pattern,
  settings,
  size,
  someOf,
  text,
  type Schema,
} from './values.js';

const FINGERPRINT = 'Expected the eight letters and digits that the finding prints after "text:".';
const REASON = 'An exception needs a reason, in words. The summary and the release notes show it.';

export const LEVEL = choice('level', [...LEVELS, 'off']);

export const POLICY = v.pipe(
  text(),
  v.check(
    (link) => /^https?:\/\/\S+$/.test(link) && URL.canParse(link),
    'Expected a web address here, such as "https://example.com/policy".',
  ),
);

const PINNED = v.pipe(
  settings('setting of an address', { url: text(), integrity: text() }),
  v.transform(({ url, integrity }) => `${url}#${integrity}`),
);

/**
 * The shape of a config file. The settings of a rule that is not among `ruleIds` may be spread over files
 * that extend each other, so they are judged only when all are read (configure.ts).
 */
export function settingsSchema(ruleIds: readonly string[]): Schema<Settings> {
  const paths = listOf(pattern((source) => pathList([source])));
  const options = settings('setting of a rule', {
    level: v.optional(LEVEL),
    paths: v.optional(paths),
    policy: v.optional(POLICY),
  });
  const shorthand = v.pipe(
    LEVEL,
    v.transform((level) => ({ level })),
  );
  const rule = (id: string): Schema<Settings['rules'][string]> =>
    v.lazy((input) => {
      if (isMapping(input)) {
        return ruleIds.includes(id) ? options : v.looseObject({ level: v.optional(LEVEL) });
      }
      return input === null && !ruleIds.includes(id)
        ? v.pipe(
            v.null(),
            v.transform(() => ({})),
          )
        : shorthand;
    });

  const document = settings('setting of a document', {
    files: v.pipe(listOf(pattern(documentPattern)), v.minLength(1, '"files" names no pattern.')),
    notation: v.optional(choice('notation', ['code', 'dotted'])),
    tag: v.optional(pattern(tagPattern)),
    published: v.optional(choice('value of "published"', ['merged', 'tagged']), 'merged'),
  });

  const exception = settings('setting of an exception', {
    rule: text(),
    path: v.pipe(
      text(),
      v.transform((path) => path.replace(/^\.?\/|\/$/g, '')),
    ),
    // YAML reads a fingerprint that is all digits as a number.
    text: v.optional(
      v.pipe(
        v.union([v.string(), v.number()], FINGERPRINT),
        v.transform((typed) =>
          typeof typed === 'number' ? String(typed).padStart(8, '0') : typed.toLowerCase(),
        ),
        v.regex(/^[\da-f]{8}$/, FINGERPRINT),
      ),
    ),
    reason: v.pipe(v.string(REASON), v.trim(), v.nonEmpty(REASON)),
  });

  return settings('setting', {
    $schema: v.optional(text()),
    extends: v.optional(listOf(v.lazy((input) => (isMapping(input) ? PINNED : text()))), ['recommended']),
    nested: v.optional(flag()),
    ignore: v.nullish(paths, []),
    documents: v.nullish(v.array(document, 'Expected a list here, with "- files: …" for each document.'), []),
    types: v.nullish(mappingOf('ticket', typeEntry), {}),
    rules: v.nullish(mappingOf(ruleIds[0] ?? '', rule), {}),
    maxFixSize: v.optional(size()),
    exceptions: v.nullish(
      v.array(
        v.pipe(
          exception,
          v.transform((each) => ({ ...each, text: each.text ?? '' })),
        ),
        'Expected a list here, with "- rule: …" for each exception.',
      ),
      [],
    ),
  });
}

function typeEntry(): Schema<TypeEntry> {
  const regex = pattern(compileExpression, 'regular expression');
  const values = someOf(v.union([text(), v.pipe(v.number(), v.transform(String))], 'Expected text here.'));
  const full = settings('setting of a type', { regex, like: v.optional(choice('case style', CASE_NAMES)) });
  const short = v.pipe(
    regex,
    v.transform((source) => ({ regex: source })),
  );
  return v.lazy((input) => (Array.isArray(input) ? values : isMapping(input) ? full : short));
}

function tagPattern(source: string): void {
  if (!documentPattern(source).fields.includes('edition')) throw new PatternError('it has no {edition}');
}
