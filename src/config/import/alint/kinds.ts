// Each of alint's kinds of rule, as the settings of one of ours.

import { escapeRegex } from '../../../notation/pattern/expression.js';
import { plainLines } from '../../../shared/encoding.js';
import type { CaseName } from '../../../notation/pattern/cases.js';
import { verbatim } from '../../../rules/api/kind/templates.js';
import { filesOnly, fromGlobset, fromLooseGlobset } from '../globs.js';
import { fromRust, searchFor } from '../regexes.js';
import { compact, textOf, texts, Untranslatable, type Translation } from '../translation.js';
import { pathsOf, TOKENS, withFields, type Place } from './paths.js';

interface Source extends Place {
  id: string;
  keys: Record<string, unknown>;
  /** Those of the config that is being made. */
  types: Translation['types'];
  /** What alint tells a command beside the path. */
  env: Record<string, string>;
  /** The rules under "require". */
  required: () => Record<string, unknown>[];
}

type Settings = Record<string, unknown> & { kind: string };

/** The settings of its own that a kind has, and their translation. */
type Translator = [options: string, translate: (rule: Source) => Settings];

/** alint's styles are wider than ours in some ways, and know only ASCII. */
const STYLES: [names: RegExp, regex: string, like: CaseName][] = [
  [/^snake/, '[a-z0-9_]+', 'snake'],
  [/^(?:kebab|dash)/, '[a-z0-9-]+', 'kebab'],
  [/^(?:screaming|upper)snake/, '[A-Z0-9_]+', 'screaming-snake'],
  [/^(?:pascal|uppercamel)/, '[A-Z][A-Za-z0-9]*', 'pascal'],
  [/^(?:lower)?camel/, '[a-z][A-Za-z0-9]*', 'camel'],
];
const LANGUAGES: Partial<Record<string, string>> = { cpp: 'c++' };

const paths = (rule: Source, key = 'paths'): string[] => pathsOf(rule.keys[key], rule, key);
const covering =
  (kind: string, more: (keys: Source['keys'], rule: Source) => Record<string, unknown>): Translator[1] =>
  (rule) => ({
    kind,
    paths: kind === 'presence' ? paths(rule) : filesOnly(paths(rule)),
    ...more(rule.keys, rule),
  });
const hygiene = (options: string, more: Parameters<typeof covering>[1]): Translator => [
  options,
  covering('hygiene', more),
];
const forbidding = (kind: string, forbid: string): Translator => ['', covering(kind, () => ({ forbid }))];
const limit = (theirs: string, ours: string): Translator => [
  theirs,
  covering('properties', (keys) => ({ [ours]: keys[theirs] ?? null })),
];
const content = (options: string, more: Parameters<typeof covering>[1]): Translator => [
  options,
  covering('content', more),
];

function presence(which: string, max?: 0): Translator {
  return [
    'root_only',
    covering('presence', ({ root_only: rootOnly }, rule) => {
      const all = paths(rule).flatMap((glob) =>
        rootOnly === true && max === undefined ? inRoot(glob) : glob,
      );
      if (all.length === 0) throw new Untranslatable('with "root_only" its paths can match nothing');
      return { paths: all, for: which, max };
    }),
  ];
}

function inRoot(glob: string): string[] {
  const top = glob.replace(/^(!?)(?:\*\*\/)+/, '$1').replace(/^(!?)\*\*$/, '$1*');
  return top.includes('/') ? [] : [top];
}

function search({ keys, inner }: Source, key: string, usual: string, more = ''): string {
  const { body, flags } = fromRust(textOf(keys[key], key));
  return searchFor({ body: inner ? withFields(body) : body, flags: flags + more }, usual);
}

function literal({ keys, inner }: Source, key: string): string {
  const escaped = escapeRegex(plainLines(textOf(keys[key], key)))
    .replaceAll('\n', '\\n')
    .replaceAll('\\/', '/');
  return inner
    ? escaped.replace(/\\\{(\w+)\\\}/g, (whole, word: string) =>
        TOKENS.has(word) ? withFields(`{${word}}`) : whole,
      )
    : escaped;
}

function data(format: string, test: 'equals' | 'matches'): Translator {
  return [
    `path ${test} if_present`,
    covering('data', ({ path, equals, if_present: optional }, rule) => ({
      format,
      query: rule.inner ? withFields(textOf(path, 'path')) : textOf(path, 'path'),
      [test]:
        test === 'matches'
          ? search(rule, 'matches', '')
          : typeof equals === 'string'
            ? (rule.inner ? withFields : verbatim)(equals)
            : (equals ?? null),
      optional: optional === true || undefined,
    })),
  ];
}

function forEach(which: string): Translator {
  return [
    'select require when_iter',
    (rule) => ({ kind: 'for-each', paths: paths(rule, 'select'), for: which, rules: rule.required() }),
  ];
}

function inEachFolder(key: string, rules: (globs: string[]) => Record<string, unknown>[]): Translator {
  return [
    `select ${key}`,
    (rule) => ({
      kind: 'for-each',
      paths: paths(rule, 'select'),
      for: 'folders',
      rules: rules(texts(rule.keys[key], key).map((glob) => `{path}/${fromGlobset(glob)}`)).map(compact),
    }),
  ];
}

function styleOf({ keys, types }: Source): string {
  const name = textOf(keys.case, 'case')
    .toLowerCase()
    .replace(/[^a-z]/g, '');
  const [, regex, like] = STYLES.find(([names]) => names.test(name)) ?? [];
  if (regex !== undefined && like !== undefined) types[like] = { regex, like };
  else if (name.startsWith('flat')) types.flat = { regex: '[a-z0-9]+', like: 'lower' };
  return like ?? name.replace(/case$/, '');
}

function filenameRegex(rule: Source): Settings {
  const { body, flags } = fromRust(textOf(rule.keys.pattern, 'pattern'));
  const regex = flags.includes('i') ? `/${body}/i` : body;
  if (rule.keys.stem !== true) return { kind: 'name-pattern', paths: paths(rule), regex };
  let name = rule.id;
  while (Object.hasOwn(rule.types, name)) name += '-';
  rule.types[name] = { regex };
  return { kind: 'name-case', paths: paths(rule), case: name, part: 'stem' };
}

const KINDS: Record<string, Translator> = {
  file_exists: presence('files'),
  file_absent: presence('files', 0),
  dir_exists: presence('folders'),
  dir_absent: presence('folders', 0),
  max_files_per_directory: [
    'max_files',
    covering('presence', (keys) => ({ perFolder: true, max: keys.max_files ?? null })),
  ],
  no_submodules: ['', () => ({ kind: 'presence', paths: '.gitmodules', max: 0 })],
  git_no_denied_paths: [
    'denied',
    ({ keys }) => ({
      kind: 'presence',
      paths: texts(keys.denied, 'denied').flatMap(fromLooseGlobset),
      for: 'files',
      tracked: true,
      max: 0,
    }),
  ],

  file_content_matches: content('pattern', (_, rule) => ({ require: search(rule, 'pattern', 'm') })),
  file_content_forbidden: content('pattern', (_, rule) => ({
    forbid: search(rule, 'pattern', 'm'),
    once: true,
  })),
  file_header: content('pattern lines', ({ lines = 20 }, rule) => ({
    firstLines: lines,
    require: search(rule, 'pattern', 'm'),
  })),
  file_footer: content('pattern lines', ({ lines = 20 }, rule) => ({
    lastLines: lines,
    require: search(rule, 'pattern', 'm'),
  })),
  file_shebang: content('shebang', ({ shebang }, rule) => ({
    firstLines: 1,
    require: shebang === undefined ? '^#!' : search(rule, 'shebang', 'm', 'm'),
  })),
  file_starts_with: content('prefix', (_, rule) => ({ require: `/^${literal(rule, 'prefix')}/` })),
  file_ends_with: content('suffix', (_, rule) => ({ require: `/${literal(rule, 'suffix')}$/` })),
  git_blame_age: content('pattern max_age_days', (keys, rule) => ({
    forbid: search(rule, 'pattern', 'm', 'm'),
    olderThanDays: keys.max_age_days ?? null,
  })),

  file_hash: limit('sha256', 'hash'),
  file_max_size: limit('max_bytes', 'maxSize'),
  file_min_size: limit('min_bytes', 'minSize'),
  file_max_lines: limit('max_lines', 'maxLines'),
  file_min_lines: limit('min_lines', 'minLines'),
  max_directory_depth: limit('max_depth', 'maxDepth'),
  executable_bit: limit('require', 'executable'),
  no_empty_files: forbidding('properties', 'empty'),
  no_symlinks: forbidding('properties', 'symlink'),
  executable_has_shebang: ['', covering('properties', () => ({ shebang: 'needed-by-executable' }))],
  shebang_has_executable: ['', covering('properties', () => ({ shebang: 'needs-executable' }))],

  file_is_text: forbidding('hygiene', 'binary'),
  file_is_ascii: forbidding('hygiene', 'non-ascii'),
  no_merge_conflict_markers: forbidding('hygiene', 'merge-markers'),
  no_bidi_controls: forbidding('hygiene', 'bidi'),
  no_zero_width_chars: forbidding('hygiene', 'zero-width'),
  no_bom: forbidding('hygiene', 'bom'),
  no_trailing_whitespace: hygiene('', () => ({ forbid: 'trailing-space', hardBreaks: false })),
  final_newline: hygiene('', () => ({ finalNewline: true })),
  line_endings: hygiene('target', ({ target }) => ({ lineEnds: target ?? null })),
  line_max_width: hygiene('max_width', (keys) => ({ maxWidth: keys.max_width ?? null })),
  indent_style: hygiene('style width', ({ style, width }) => ({
    indent: style ?? null,
    indentSize: style === 'spaces' && width ? width : undefined,
  })),
  max_consecutive_blank_lines: hygiene('max', ({ max }) => ({ maxBlankLines: max ?? null })),
  commented_out_code: [
    'language min_lines threshold skip_leading_lines',
    covering(
      'commented-code',
      ({ language = 'auto', min_lines: minLines, threshold, skip_leading_lines: skipLines = 30 }) => ({
        language: language === 'auto' ? undefined : (LANGUAGES[textOf(language, 'language')] ?? language),
        minLines,
        threshold,
        skipLines,
      }),
    ),
  ],
  markdown_paths_resolve: [
    'prefixes ignore_template_vars',
    covering('markdown-paths', ({ prefixes, ignore_template_vars: spared }) => ({
      prefixes: texts(prefixes, 'prefixes'),
      links: false,
      placeholders: spared === false || undefined,
    })),
  ],

  ...Object.fromEntries(
    ['json', 'yaml', 'toml'].flatMap((format) =>
      (['equals', 'matches'] as const).map((test) => [`${format}_path_${test}`, data(format, test)]),
    ),
  ),
  json_schema_passes: [
    'schema_path format',
    covering('data', ({ schema_path: schema, format }) => ({
      format: format === 'yml' ? 'yaml' : format,
      schema: textOf(schema, 'schema_path'),
    })),
  ],

  filename_case: ['case', covering('name-case', (_, rule) => ({ case: styleOf(rule), part: 'stem' }))],
  filename_regex: ['pattern stem', filenameRegex],
  no_case_conflicts: ['', covering('name-portable', () => ({ for: 'files', only: 'alike', report: 'all' }))],
  no_illegal_windows_names: ['', covering('name-portable', () => ({ only: 'windows' }))],
  unique_by: [
    'select key',
    (rule) => ({
      kind: 'name-unique',
      paths: paths(rule, 'select'),
      by: withFields(textOf(rule.keys.key ?? '{basename}', 'key')),
      report: 'first',
    }),
  ],

  pair: [
    'primary partner',
    (rule) => ({
      kind: 'partner',
      paths: paths(rule, 'primary'),
      partner: fromGlobset(textOf(rule.keys.partner, 'partner').replace(/[*?[]/g, '\\$&'), TOKENS),
    }),
  ],
  for_each_dir: forEach('folders'),
  for_each_file: forEach('files'),
  every_matching_has: forEach('both'),
  dir_contains: inEachFolder('require', (globs) => globs.map((glob) => ({ kind: 'presence', paths: glob }))),
  dir_only_contains: inEachFolder('allow', (globs) => [
    { kind: 'presence', paths: ['{path}/*', ...globs.map((glob) => `!${glob}`)], for: 'files', max: 0 },
  ]),

  git_commit_message: [
    'pattern subject_max_length requires_body',
    (rule) => ({
      kind: 'commit-message',
      commits: 'last',
      require: rule.keys.pattern === undefined ? undefined : search(rule, 'pattern', ''),
      maxSubject: rule.keys.subject_max_length,
      body: rule.keys.requires_body === true || undefined,
    }),
  ],
  command: [
    'command timeout',
    covering('command', ({ command, timeout }, { env }) => ({
      run: texts(command, 'command').map(withFields),
      timeout,
      env,
    })),
  ],
};

/** Many kinds have a second name without "file_". */
export function translatorOf(kind: string): { options: string[]; translate: Translator[1] } {
  const [options, translate] = [kind, `file_${kind}`].flatMap((name) =>
    Object.hasOwn(KINDS, name) ? (KINDS[name] ?? []) : [],
  ) as Partial<Translator>;
  if (!translate) throw new Untranslatable(`the kind "${kind}" is not known`);
  return { options: options?.split(' ') ?? [], translate };
}
