// This module translates each of alint's rule kinds to the settings of one of our kinds.

import { escapeRegex } from '../../../notation/pattern/expression.js';
import { normaliseLineEnds } from '../../../shared/encoding.js';
import type { CaseName } from '../../../notation/pattern/cases.js';
import { escapeTemplate } from '../../../rules/api/kind/templates.js';
import { restrictGlobsToFiles, convertGlobset, convertLooseGlobset } from '../globs.js';
import { convertRustRegex, formatRegexSetting } from '../regexes.js';
import {
  compactRuleSettings,
  expectString,
  expectStrings,
  UntranslatableError,
  type Translation,
} from '../translation.js';
import {
  translateAlintPaths,
  ALINT_PATH_FIELDS,
  convertAlintFields,
  type AlintRulePosition,
} from './paths.js';

interface AlintRule extends AlintRulePosition {
  id: string;
  keys: Record<string, unknown>;
  /** The custom types of the config that is being built. */
  types: Translation['types'];
  /** The environment variables that alint passes to a command. */
  env: Record<string, string>;
  /** Translates the rules under "require". */
  required: () => Record<string, unknown>[];
}

type TranslatedSettings = Record<string, unknown> & { kind: string };

/** A kind's own option names, separated by spaces, and the function that translates them. */
type KindTranslator = [options: string, translate: (rule: AlintRule) => TranslatedSettings];

/** alint's case styles are looser than ours in some ways, and accept only ASCII. */
const STYLES: [names: RegExp, regex: string, like: CaseName][] = [
  [/^snake/, '[a-z0-9_]+', 'snake'],
  [/^(?:kebab|dash)/, '[a-z0-9-]+', 'kebab'],
  [/^(?:screaming|upper)snake/, '[A-Z0-9_]+', 'screaming-snake'],
  [/^(?:pascal|uppercamel)/, '[A-Z][A-Za-z0-9]*', 'pascal'],
  [/^(?:lower)?camel/, '[a-z][A-Za-z0-9]*', 'camel'],
];
const LANGUAGE_ALIASES: Partial<Record<string, string>> = { cpp: 'c++' };

const translatePaths = (rule: AlintRule, key = 'paths'): string[] =>
  translateAlintPaths(rule.keys[key], rule, key);
const createPathTranslator =
  (
    kind: string,
    more: (keys: AlintRule['keys'], rule: AlintRule) => Record<string, unknown>,
  ): KindTranslator[1] =>
  (rule) => ({
    kind,
    paths: kind === 'presence' ? translatePaths(rule) : restrictGlobsToFiles(translatePaths(rule)),
    ...more(rule.keys, rule),
  });
const createHygieneTranslator = (
  options: string,
  more: Parameters<typeof createPathTranslator>[1],
): KindTranslator => [options, createPathTranslator('hygiene', more)];
const createForbidTranslator = (kind: string, forbid: string): KindTranslator => [
  '',
  createPathTranslator(kind, () => ({ forbid })),
];
const createLimitTranslator = (theirs: string, ours: string): KindTranslator => [
  theirs,
  createPathTranslator('properties', (keys) => ({ [ours]: keys[theirs] ?? null })),
];
const createContentTranslator = (
  options: string,
  more: Parameters<typeof createPathTranslator>[1],
): KindTranslator => [options, createPathTranslator('content', more)];

function createPresenceTranslator(targetType: string, max?: 0): KindTranslator {
  return [
    'root_only',
    createPathTranslator('presence', ({ root_only: rootOnly }, rule) => {
      const all = translatePaths(rule).flatMap((glob) =>
        rootOnly === true && max === undefined ? restrictToRoot(glob) : glob,
      );
      if (all.length === 0) throw new UntranslatableError('with "root_only" its paths can match nothing');
      return { paths: all, for: targetType, max };
    }),
  ];
}

function restrictToRoot(glob: string): string[] {
  const top = glob.replace(/^(!?)(?:\*\*\/)+/, '$1').replace(/^(!?)\*\*$/, '$1*');
  return top.includes('/') ? [] : [top];
}

function translateRegex({ keys, inner }: AlintRule, key: string, defaultFlags: string, more = ''): string {
  const { body, flags } = convertRustRegex(expectString(keys[key], key));
  return formatRegexSetting(
    { body: inner ? convertAlintFields(body) : body, flags: flags + more },
    defaultFlags,
  );
}

function translateLiteral({ keys, inner }: AlintRule, key: string): string {
  const escaped = escapeRegex(normaliseLineEnds(expectString(keys[key], key)))
    .replaceAll('\n', '\\n')
    .replaceAll('\\/', '/');
  return inner
    ? escaped.replace(/\\\{(\w+)\\\}/g, (whole, word: string) =>
        ALINT_PATH_FIELDS.has(word) ? convertAlintFields(`{${word}}`) : whole,
      )
    : escaped;
}

function createDataTranslator(format: string, test: 'equals' | 'matches'): KindTranslator {
  return [
    `path ${test} if_present`,
    createPathTranslator('data', ({ path, equals, if_present: optional }, rule) => ({
      format,
      query: rule.inner ? convertAlintFields(expectString(path, 'path')) : expectString(path, 'path'),
      [test]:
        test === 'matches'
          ? translateRegex(rule, 'matches', '')
          : typeof equals === 'string'
            ? (rule.inner ? convertAlintFields : escapeTemplate)(equals)
            : (equals ?? null),
      optional: optional === true || undefined,
    })),
  ];
}

function createForEachTranslator(targetType: string): KindTranslator {
  return [
    'select require when_iter',
    (rule) => ({
      kind: 'for-each',
      paths: translatePaths(rule, 'select'),
      for: targetType,
      rules: rule.required(),
    }),
  ];
}

function createFolderTranslator(
  key: string,
  rules: (globs: string[]) => Record<string, unknown>[],
): KindTranslator {
  return [
    `select ${key}`,
    (rule) => ({
      kind: 'for-each',
      paths: translatePaths(rule, 'select'),
      for: 'folders',
      rules: rules(expectStrings(rule.keys[key], key).map((glob) => `{path}/${convertGlobset(glob)}`)).map(
        compactRuleSettings,
      ),
    }),
  ];
}

function translateCaseStyle({ keys, types }: AlintRule): string {
  const name = expectString(keys.case, 'case')
    .toLowerCase()
    .replace(/[^a-z]/g, '');
  const [, regex, like] = STYLES.find(([names]) => names.test(name)) ?? [];
  if (regex !== undefined && like !== undefined) types[like] = { regex, like };
  else if (name.startsWith('flat')) types.flat = { regex: '[a-z0-9]+', like: 'lower' };
  return like ?? name.replace(/case$/, '');
}

function translateFilenameRegex(rule: AlintRule): TranslatedSettings {
  const { body, flags } = convertRustRegex(expectString(rule.keys.pattern, 'pattern'));
  const regex = flags.includes('i') ? `/${body}/i` : body;
  if (rule.keys.stem !== true) return { kind: 'name-pattern', paths: translatePaths(rule), regex };
  let name = rule.id;
  while (Object.hasOwn(rule.types, name)) name += '-';
  rule.types[name] = { regex };
  return { kind: 'name-case', paths: translatePaths(rule), case: name, part: 'stem' };
}

const TRANSLATORS: Record<string, KindTranslator> = {
  file_exists: createPresenceTranslator('files'),
  file_absent: createPresenceTranslator('files', 0),
  dir_exists: createPresenceTranslator('folders'),
  dir_absent: createPresenceTranslator('folders', 0),
  max_files_per_directory: [
    'max_files',
    createPathTranslator('presence', (keys) => ({ perFolder: true, max: keys.max_files ?? null })),
  ],
  no_submodules: ['', () => ({ kind: 'presence', paths: '.gitmodules', max: 0 })],
  git_no_denied_paths: [
    'denied',
    ({ keys }) => ({
      kind: 'presence',
      paths: expectStrings(keys.denied, 'denied').flatMap(convertLooseGlobset),
      for: 'files',
      tracked: true,
      max: 0,
    }),
  ],

  file_content_matches: createContentTranslator('pattern', (_, rule) => ({
    require: translateRegex(rule, 'pattern', 'm'),
  })),
  file_content_forbidden: createContentTranslator('pattern', (_, rule) => ({
    forbid: translateRegex(rule, 'pattern', 'm'),
    once: true,
  })),
  file_header: createContentTranslator('pattern lines', ({ lines = 20 }, rule) => ({
    firstLines: lines,
    require: translateRegex(rule, 'pattern', 'm'),
  })),
  file_footer: createContentTranslator('pattern lines', ({ lines = 20 }, rule) => ({
    lastLines: lines,
    require: translateRegex(rule, 'pattern', 'm'),
  })),
  file_shebang: createContentTranslator('shebang', ({ shebang }, rule) => ({
    firstLines: 1,
    require: shebang === undefined ? '^#!' : translateRegex(rule, 'shebang', 'm', 'm'),
  })),
  file_starts_with: createContentTranslator('prefix', (_, rule) => ({
    require: `/^${translateLiteral(rule, 'prefix')}/`,
  })),
  file_ends_with: createContentTranslator('suffix', (_, rule) => ({
    require: `/${translateLiteral(rule, 'suffix')}$/`,
  })),
  git_blame_age: createContentTranslator('pattern max_age_days', (keys, rule) => ({
    forbid: translateRegex(rule, 'pattern', 'm', 'm'),
    olderThanDays: keys.max_age_days ?? null,
  })),

  file_hash: createLimitTranslator('sha256', 'hash'),
  file_max_size: createLimitTranslator('max_bytes', 'maxSize'),
  file_min_size: createLimitTranslator('min_bytes', 'minSize'),
  file_max_lines: createLimitTranslator('max_lines', 'maxLines'),
  file_min_lines: createLimitTranslator('min_lines', 'minLines'),
  max_directory_depth: createLimitTranslator('max_depth', 'maxDepth'),
  executable_bit: createLimitTranslator('require', 'executable'),
  no_empty_files: createForbidTranslator('properties', 'empty'),
  no_symlinks: createForbidTranslator('properties', 'symlink'),
  executable_has_shebang: [
    '',
    createPathTranslator('properties', () => ({ shebang: 'needed-by-executable' })),
  ],
  shebang_has_executable: ['', createPathTranslator('properties', () => ({ shebang: 'needs-executable' }))],

  file_is_text: createForbidTranslator('hygiene', 'binary'),
  file_is_ascii: createForbidTranslator('hygiene', 'non-ascii'),
  no_merge_conflict_markers: createForbidTranslator('hygiene', 'merge-markers'),
  no_bidi_controls: createForbidTranslator('hygiene', 'bidi'),
  no_zero_width_chars: createForbidTranslator('hygiene', 'zero-width'),
  no_bom: createForbidTranslator('hygiene', 'bom'),
  no_trailing_whitespace: createHygieneTranslator('', () => ({
    forbid: 'trailing-space',
    hardBreaks: false,
  })),
  final_newline: createHygieneTranslator('', () => ({ finalNewline: true })),
  line_endings: createHygieneTranslator('target', ({ target }) => ({ lineEnds: target ?? null })),
  line_max_width: createHygieneTranslator('max_width', (keys) => ({ maxWidth: keys.max_width ?? null })),
  indent_style: createHygieneTranslator('style width', ({ style, width }) => ({
    indent: style ?? null,
    indentSize: style === 'spaces' && width ? width : undefined,
  })),
  max_consecutive_blank_lines: createHygieneTranslator('max', ({ max }) => ({ maxBlankLines: max ?? null })),
  commented_out_code: [
    'language min_lines threshold skip_leading_lines',
    createPathTranslator(
      'commented-code',
      ({ language = 'auto', min_lines: minLines, threshold, skip_leading_lines: skipLines = 30 }) => ({
        language:
          language === 'auto'
            ? undefined
            : (LANGUAGE_ALIASES[expectString(language, 'language')] ?? language),
        minLines,
        threshold,
        skipLines,
      }),
    ),
  ],
  markdown_paths_resolve: [
    'prefixes ignore_template_vars',
    createPathTranslator('markdown-paths', ({ prefixes, ignore_template_vars: ignoresVariables }) => ({
      prefixes: expectStrings(prefixes, 'prefixes'),
      links: false,
      placeholders: ignoresVariables === false || undefined,
    })),
  ],

  ...Object.fromEntries(
    ['json', 'yaml', 'toml'].flatMap((format) =>
      (['equals', 'matches'] as const).map((test) => [
        `${format}_path_${test}`,
        createDataTranslator(format, test),
      ]),
    ),
  ),
  json_schema_passes: [
    'schema_path format',
    createPathTranslator('data', ({ schema_path: schema, format }) => ({
      format: format === 'yml' ? 'yaml' : format,
      schema: expectString(schema, 'schema_path'),
    })),
  ],

  filename_case: [
    'case',
    createPathTranslator('name-case', (_, rule) => ({ case: translateCaseStyle(rule), part: 'stem' })),
  ],
  filename_regex: ['pattern stem', translateFilenameRegex],
  no_case_conflicts: [
    '',
    createPathTranslator('name-portable', () => ({ for: 'files', only: 'alike', report: 'all' })),
  ],
  no_illegal_windows_names: ['', createPathTranslator('name-portable', () => ({ only: 'windows' }))],
  unique_by: [
    'select key',
    (rule) => ({
      kind: 'name-unique',
      paths: translatePaths(rule, 'select'),
      by: convertAlintFields(expectString(rule.keys.key ?? '{basename}', 'key')),
      report: 'first',
    }),
  ],

  pair: [
    'primary partner',
    (rule) => ({
      kind: 'partner',
      paths: translatePaths(rule, 'primary'),
      partner: convertGlobset(
        expectString(rule.keys.partner, 'partner').replace(/[*?[]/g, '\\$&'),
        ALINT_PATH_FIELDS,
      ),
    }),
  ],
  for_each_dir: createForEachTranslator('folders'),
  for_each_file: createForEachTranslator('files'),
  every_matching_has: createForEachTranslator('both'),
  dir_contains: createFolderTranslator('require', (globs) =>
    globs.map((glob) => ({ kind: 'presence', paths: glob })),
  ),
  dir_only_contains: createFolderTranslator('allow', (globs) => [
    { kind: 'presence', paths: ['{path}/*', ...globs.map((glob) => `!${glob}`)], for: 'files', max: 0 },
  ]),

  git_commit_message: [
    'pattern subject_max_length requires_body',
    (rule) => ({
      kind: 'commit-message',
      commits: 'last',
      require: rule.keys.pattern === undefined ? undefined : translateRegex(rule, 'pattern', ''),
      maxSubject: rule.keys.subject_max_length,
      body: rule.keys.requires_body === true || undefined,
    }),
  ],
  command: [
    'command timeout',
    createPathTranslator('command', ({ command, timeout }, { env }) => ({
      run: expectStrings(command, 'command').map(convertAlintFields),
      timeout,
      env,
    })),
  ],
};

/** Finds the translator for an alint kind. Many kinds have an alias without the prefix "file_". */
export function findAlintTranslator(kind: string): { options: string[]; translate: KindTranslator[1] } {
  const [options, translate] = [kind, `file_${kind}`].flatMap((name) =>
    Object.hasOwn(TRANSLATORS, name) ? (TRANSLATORS[name] ?? []) : [],
  ) as Partial<KindTranslator>;
  if (!translate) throw new UntranslatableError(`the kind "${kind}" is not known`);
  return { options: options?.split(' ') ?? [], translate };
}
