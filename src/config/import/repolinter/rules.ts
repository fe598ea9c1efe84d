// This module translates each of Repolinter's rule types to the settings of one of our kinds.

import { escapeRegex } from '../../../notation/pattern/expression.js';
import { escapeTemplate } from '../../../rules/api/kind/templates.js';
import { isMapping } from '../../../rules/api/option-schemas.js';
import {
  excludeDotNames,
  expandAllGlobChoices,
  restrictGlobsToFiles,
  convertMicromatchGlob,
} from '../globs.js';
import { formatRegexSetting } from '../regexes.js';
import { expectString, expectStrings, UntranslatableError } from '../translation.js';

type RepolinterOptions = Record<string, unknown>;

interface TranslatedRule {
  settings: Record<string, unknown> & { kind: string };
  /** A clause that describes the part of the rule that editionlint does not check. */
  limitation?: string;
}

/** A rule type's option names (other than its globs, separated by spaces) and the function that translates them. */
type RuleTypeTranslator = [options: string, translate: (options: RepolinterOptions) => TranslatedRule];

const GLOB_OPTIONS = ['globsAny', 'globsAll', 'files', 'directories', 'glob', 'type'];
const NO_HISTORY = 'the files are searched as they are now, and not in earlier commits';

function translatePaths(options: RepolinterOptions, exact = false): RepolinterOptions {
  const globs = expectStrings(GLOB_OPTIONS.map((key) => options[key]).find(Boolean), 'globsAll');
  const all = globs.map(convertMicromatchGlob);
  const [wanted, unwanted] = [
    all.filter((glob) => !glob.startsWith('!')),
    all.filter((glob) => glob.startsWith('!')),
  ];
  if (wanted.length === 0) throw new UntranslatableError('it names no files');

  return {
    paths: [...(exact ? wanted : restrictGlobsToFiles(wanted)), ...unwanted],
    except: excludeHiddenNames(wanted.flatMap(expandAllGlobChoices)),
    ignoreCase: options.nocase === true || undefined,
  };
}

/** Returns the `except` entries for names that begin with a dot, which Repolinter's wildcards skip. */
function excludeHiddenNames(globs: readonly string[]): string[] | undefined {
  const starts = [...new Set(globs.flatMap((glob) => /^(|.*?\/)[*?]/s.exec(glob)?.[1] ?? []))];
  const hasExplicitDotName = starts.some((start) =>
    globs.some((glob) => glob.startsWith(start) && /(?:^|\/)\./.test(glob.slice(start.length))),
  );
  return starts.length === 0
    ? undefined
    : hasExplicitDotName
      ? excludeDotNames(globs)
      : starts.map((start) => `${start}**/.*`);
}

function translateRegexes(options: RepolinterOptions, key: string, flags = options.flags): string[] {
  const defaultFlags = options.nocase === true ? 'mi' : 'm';
  return expectStrings(options[key], key).map((body) =>
    formatRegexSetting({ body, flags: typeof flags === 'string' ? flags : '' }, defaultFlags),
  );
}

function translateMessage(words: unknown, sentence: (text: string) => string): string | undefined {
  return typeof words === 'string' && words !== ''
    ? sentence(escapeTemplate(words)).replace(/(?<=[^.]\.|[!?])\.$/, '')
    : undefined;
}

function translateExistence(options: RepolinterOptions): TranslatedRule {
  const message = translateMessage(options['fail-message'], String);
  // If no glob has a wildcard, Repolinter accepts a folder in place of a file.
  const isPlain =
    options.nocase !== true &&
    !/[!*?[{]/.test(
      expectStrings(GLOB_OPTIONS.map((key) => options[key]).find(Boolean), 'globsAny').join(''),
    );
  return {
    settings: {
      kind: 'presence',
      ...translatePaths(options, true),
      for: options.dirs === true || isPlain ? undefined : 'files',
      message,
    },
  };
}

function translateContents(options: RepolinterOptions, key: 'require' | 'forbid'): TranslatedRule {
  const verb = key === 'require' ? 'lacks what it must have:' : 'has what it must not:';
  return {
    settings: {
      kind: 'content',
      ...translatePaths(options),
      required: options['fail-on-non-existent'] === true || undefined,
      [key]: translateRegexes(options, options.contents ? 'contents' : 'content'),
      allowEmpty: key === 'require' || undefined,
      message: translateMessage(options['human-readable-content'], (words) => `{path} ${verb} ${words}.`),
    },
  };
}

function translateStartsWith(options: RepolinterOptions): TranslatedRule {
  const {
    extensions,
    patterns,
    flags = '',
  } = isMapping(options['skip-paths-matching']) ? options['skip-paths-matching'] : ({} as RepolinterOptions);
  const skipped = [
    ...expectStrings(extensions, 'extensions').map((each) => `/\\.${escapeRegex(each)}$/i`),
    ...expectStrings(patterns, 'patterns')
      .filter(Boolean)
      .map((each) => `/${each}/${expectStrings(flags, 'flags').join('')}`),
  ];
  return {
    settings: {
      kind: 'content',
      ...translatePaths(options),
      required: isRequired(options),
      firstLines: options.lineCount,
      when: skipped.length > 0 ? { not: { fields: { path: skipped } } } : undefined,
      require: translateRegexes(options, 'patterns'),
      allowEmpty: true,
      allowBinary: options['skip-binary-files'] === true || undefined,
      message: translateMessage(
        options['human-readable-pattern'],
        (words) => `The start of {path} lacks what it must have: ${words}.`,
      ),
    },
  };
}

function isRequired(options: RepolinterOptions): true | undefined {
  return options['succeed-on-non-existent'] !== true || undefined;
}

function translateDenylist(
  { denylist, blacklist, ignoreCase }: RepolinterOptions,
  defaultFlags: string,
): string[] {
  return expectStrings(denylist ?? blacklist, 'denylist').map((body) =>
    formatRegexSetting({ body, flags: `m${ignoreCase === true ? 'i' : ''}` }, defaultFlags),
  );
}

const CONTENT_OPTIONS =
  'content contents flags human-readable-content fail-on-non-existent display-result-context context-char-length';
const DENYLIST_OPTIONS = 'denylist blacklist ignoreCase';

const TRANSLATORS: Record<string, RuleTypeTranslator> = {
  'file-existence': ['dirs fail-message', translateExistence],
  'directory-existence': ['fail-message', (options) => translateExistence({ ...options, dirs: true })],
  'apache-notice': ['', () => translateExistence({ globsAny: 'NOTICE*' })],
  'file-not-exists': [
    'dirs pass-message',
    (options) => ({ settings: { ...translateExistence(options).settings, max: 0 } }),
  ],
  'file-type-exclusion': [
    '',
    (options) => ({ settings: { kind: 'presence', ...translatePaths(options, true), max: 0 } }),
  ],
  'file-contents': [CONTENT_OPTIONS, (options) => translateContents(options, 'require')],
  'file-not-contents': [CONTENT_OPTIONS, (options) => translateContents(options, 'forbid')],
  'file-starts-with': [
    'lineCount patterns flags human-readable-pattern skip-binary-files skip-paths-matching succeed-on-non-existent',
    translateStartsWith,
  ],
  'file-hash': [
    'hash algorithm succeed-on-non-existent',
    (options) => ({
      settings: {
        kind: 'properties',
        ...translatePaths(options),
        required: isRequired(options),
        hash: expectString(options.hash, 'hash'),
      },
    }),
  ],
  'file-hashes-not-exist': [
    'hashes algorithm',
    (options) => ({
      settings: {
        kind: 'properties',
        ...translatePaths(options),
        forbidHash: expectStrings(options.hashes, 'hashes'),
      },
    }),
  ],
  'large-file': [
    'size fail-on-non-existent',
    (options) => ({
      settings: {
        kind: 'properties',
        ...translatePaths(options),
        required: options['fail-on-non-existent'] === true || undefined,
        maxSize: options.size ?? null,
      },
    }),
  ],
  'json-schema-passes': [
    'schema human-readable-message succeed-on-non-existent',
    (options) => ({
      settings: {
        kind: 'data',
        ...translatePaths(options),
        required: isRequired(options),
        format: 'json',
        schema: {
          $schema: 'http://json-schema.org/draft-07/schema#',
          ...(isMapping(options.schema) && options.schema),
        },
        message: translateMessage(
          options['human-readable-message'],
          (words) => `{path} is not as it must be: ${words}.`,
        ),
      },
    }),
  ],
  'file-no-broken-links': [
    'succeed-on-non-existent pass-external-relative-links',
    (options) => ({
      settings: {
        kind: 'markdown-paths',
        ...translatePaths(options),
        required: isRequired(options),
        prefixes: [],
      },
      limitation: 'links to other sites are not followed',
    }),
  ],
  'license-detectable-by-licensee': [
    '',
    () => ({
      settings: {
        kind: 'presence',
        when: { not: { licence: 'any' } },
        paths: 'LICENSE',
        message: 'The repository has no licence file.',
      },
    }),
  ],
  'best-practices-badge-present': [
    'minPercentage',
    ({ minPercentage }) => ({
      settings: {
        kind: 'content',
        paths: 'README*',
        ignoreCase: true,
        required: true,
        require: String.raw`bestpractices\.(?:coreinfrastructure\.org|dev)(?:/\w+)?/projects/\d+`,
      },
      limitation: minPercentage ? 'the level of the badge is not looked up' : undefined,
    }),
  ],
  'git-working-tree': [
    'allowSubDir',
    () => ({
      settings: { kind: 'presence', paths: '**', tracked: true, message: 'These files are not in git.' },
    }),
  ],
  'git-grep-log': [
    DENYLIST_OPTIONS,
    (options) => ({
      settings: { kind: 'commit-message', commits: 'all', forbid: translateDenylist(options, '') },
    }),
  ],
  'git-grep-commits': [
    DENYLIST_OPTIONS,
    (options) => ({
      settings: { kind: 'content', tracked: true, forbid: translateDenylist(options, 'm'), once: true },
      limitation: NO_HISTORY,
    }),
  ],
  'git-list-tree': [
    DENYLIST_OPTIONS,
    ({ denylist, blacklist, ignoreCase }) => ({
      settings: {
        kind: 'presence',
        paths: '**',
        for: 'files',
        tracked: true,
        max: 0,
        when: {
          fields: {
            path: expectStrings(denylist ?? blacklist, 'denylist').map(
              (each) => `/${each}/${ignoreCase === true ? 'i' : ''}`,
            ),
          },
        },
      },
      limitation: NO_HISTORY,
    }),
  ],
};

export function findRepolinterTranslator(type: string): {
  options: string[];
  translate: RuleTypeTranslator[1];
} {
  const [options = '', translate] = (Object.hasOwn(TRANSLATORS, type) ? TRANSLATORS[type] : undefined) ?? [];
  if (!translate) throw new UntranslatableError(`the type "${type}" is not known`);
  return { options: [...GLOB_OPTIONS, 'nocase', ...options.split(' ')], translate };
}
