import * as v from 'valibot';
import { compileConfigPathList, compileDocumentPattern } from '../notation/config-patterns.js';
import { CASE_NAMES } from '../notation/pattern/cases.js';
import { compileExpression } from '../notation/pattern/expression.js';
import { PatternError } from '../notation/pattern/syntax.js';
import { SCHEME_NAMES } from '../notation/scheme.js';
import type { ConfigSettings } from '../rules/api/config.js';
import type { CustomTypeEntry } from '../rules/api/custom-field-types.js';
import {
  byteSize,
  choice,
  described,
  flag,
  isMapping,
  LEVEL_SCHEMA,
  LEVEL_SETTING,
  listOf,
  mappingOf,
  optional,
  pattern,
  POLICY_SETTING,
  settings,
  someOf,
  text,
  writtenAs,
  type Schema,
} from '../rules/api/option-schemas.js';

const FINGERPRINT_MESSAGE = 'Expected the eight letters and digits that the finding prints after "text:".';
const REASON_MESSAGE = 'An exception needs a reason, in words. The summary and the release notes show it.';

const STATES_WORDING =
  /^(?=[\s\S]*\{(?:edition|date)\})(?=(?:\{\w+\}|\s)*[^\s{])(?:[^{}]|\{(?:edition|date)\})+$/;
const STATES_MESSAGE =
  'Expected words with {edition} or {date} among them, such as "Terms Version {edition}".';

const PINNED_URL = v.pipe(
  settings('setting of an address', {
    url: described('An https address.', text()),
    integrity: described('Its hash: "sha256-", and then what "sha256sum" prints for the file.', text()),
  }),
  v.transform(({ url, integrity }) => `${url}#${integrity}`),
);

/**
 * Creates the schema of a config file. The settings of a rule that is not in `ruleIds` may be spread over files that
 * extend each other, so they are checked only after all files are read (see configure.ts).
 */
export function createSettingsSchema(ruleIds: readonly string[]): Schema<ConfigSettings> {
  const paths = listOf(pattern((source) => compileConfigPathList([source])));
  const options = settings('setting of a rule', {
    level: LEVEL_SETTING,
    paths: optional(
      'Narrows a rule about editions to these paths, or adds them to a rule that proofreads.',
      paths,
    ),
    policy: POLICY_SETTING,
  });
  const shorthand = v.pipe(
    LEVEL_SCHEMA,
    v.transform((level) => ({ level })),
  );
  const rule = (id: string): Schema<ConfigSettings['rules'][string]> =>
    writtenAs(
      // The JSON Schema describes a built-in rule here. Other rules take the settings of their kind.
      () => v.union([LEVEL_SCHEMA, options]),
      (input) => {
        if (isMapping(input)) {
          return ruleIds.includes(id) ? options : v.looseObject({ level: LEVEL_SETTING });
        }
        return input === null && !ruleIds.includes(id)
          ? v.pipe(
              v.null(),
              v.transform(() => ({})),
            )
          : shorthand;
      },
    );

  const documentSettings = settings('setting of a document', {
    files: described(
      'A pattern of its files, or several. {edition} is the edition, and {name} tells documents apart.',
      v.pipe(
        listOf(pattern((source) => compileDocumentPattern(source))),
        v.minLength(1, '"files" names no pattern.'),
      ),
    ),
    scheme: optional(
      'How it names its editions: as Reviewers Editions, by version numbers, or by dates.',
      choice('scheme', [...SCHEME_NAMES]),
    ),
    source: optional('The language that the others translate, as {language} writes it.', text()),
    states: optional(
      'Further wordings in which it states its {edition} or {date}.',
      listOf(v.pipe(text(), v.regex(STATES_WORDING, STATES_MESSAGE))),
      [],
    ),
    bump: optional(
      'When its version or date must move: with each change of meaning, or only at a release.',
      choice('value of "bump"', ['change', 'release']),
      'change',
    ),
    notation: optional(
      'The one way to write its editions: as codes (2e1u) or dotted (2.1.0).',
      choice('notation', ['code', 'dotted']),
    ),
    tag: optional('The pattern of its tags, with {edition} and perhaps {name}.', pattern(checkTagPattern)),
    published: optional(
      'When a final edition counts as published.',
      choice('value of "published"', ['merged', 'tagged']),
      'merged',
    ),
  });

  const document = v.pipe(
    documentSettings,
    v.forward(
      v.check(
        ({ scheme, notation }) => !notation || !scheme || scheme === 'reviewers',
        'Only the scheme "reviewers" has a "notation". Take one of the two out.',
      ),
      ['notation'],
    ),
    v.forward(
      v.check(
        ({ scheme = 'reviewers', bump }) => bump === 'change' || scheme !== 'reviewers',
        '"bump: release" needs "scheme: numbered" or "scheme: dated". A Reviewers Edition changes as a draft.',
      ),
      ['bump'],
    ),
  );

  const exception = settings('setting of an exception', {
    rule: described('The id of the rule.', text()),
    path: described(
      'The file or folder that it allows.',
      v.pipe(
        text(),
        v.transform((path) => path.replace(/^\.?\/|\/$/g, '')),
      ),
    ),
    // YAML reads a fingerprint that is all digits as a number.
    text: optional(
      'The fingerprint that the finding prints. The exception holds for that wording only.',
      v.pipe(
        v.union([v.string(), v.number()], FINGERPRINT_MESSAGE),
        v.transform((typed) =>
          typeof typed === 'number' ? String(typed).padStart(8, '0') : typed.toLowerCase(),
        ),
        v.regex(/^[\da-f]{8}$/, FINGERPRINT_MESSAGE),
      ),
    ),
    reason: described(
      'Why it is allowed. The summary and the release notes show it.',
      v.pipe(v.string(REASON_MESSAGE), v.trim(), v.nonEmpty(REASON_MESSAGE)),
    ),
  });

  return settings('setting', {
    $schema: optional('The address of this schema, for editors.', text()),
    extends: optional(
      'Presets, files and addresses to start from. Later ones override earlier ones.',
      listOf(
        writtenAs(
          () => v.union([text(), PINNED_URL]),
          (input) => (isMapping(input) ? PINNED_URL : text()),
        ),
      ),
      ['recommended'],
    ),
    nested: optional('Whether to read the configs in folders too.', flag()),
    ignore: described('Files that are not read and get no findings.', v.nullish(paths, [])),
    documents: described(
      'Documents beyond those that are found unaided.',
      v.nullish(v.array(document, 'Expected a list here, with "- files: …" for each document.'), []),
    ),
    types: described(
      'Types of field and case styles of your own: each a list of values, or a regular expression.',
      v.nullish(mappingOf('ticket', createTypeSchema), {}),
    ),
    rules: described(
      'For each rule, its level or its settings. A rule of your own has an id of your choice, and a "kind".',
      v.nullish(mappingOf(ruleIds[0] ?? '', rule), {}),
    ),
    maxFixSize: optional('"editionlint --fix" edits no larger file. In bytes, or as "500 KB".', byteSize()),
    exceptions: described(
      'Decisions on record, each of which allows the findings of one rule in one file.',
      v.nullish(
        v.array(
          v.pipe(
            exception,
            v.transform((each) => ({ ...each, text: each.text ?? '' })),
          ),
          'Expected a list here, with "- rule: …" for each exception.',
        ),
        [],
      ),
    ),
  });
}

function createTypeSchema(): Schema<CustomTypeEntry> {
  const regex = pattern(compileExpression, 'regular expression');
  const value = v.union([text(), v.pipe(v.number(), v.transform(String))], 'Expected text here.');
  const values = someOf(value);
  const full = settings('setting of a type', {
    regex: described('A regular expression for the whole text.', regex),
    like: optional('The case style to which a fix converts a name.', choice('case style', CASE_NAMES)),
  });
  const short = v.pipe(
    regex,
    v.transform((source) => ({ regex: source })),
  );
  return writtenAs<CustomTypeEntry>(
    () => v.union([regex, v.array(value), full]),
    (input) => (Array.isArray(input) ? values : isMapping(input) ? full : short),
  );
}

function checkTagPattern(source: string): void {
  if (!compileDocumentPattern(source).fields.includes('edition')) {
    throw new PatternError('it has no {edition}');
  }
}
