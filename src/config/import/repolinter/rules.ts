// Each of Repolinter's types of rule, as the settings of one of our kinds.

import { escapeRegex } from '../../../notation/pattern/expression.js';
import { verbatim } from '../../../rules/api/kind/templates.js';
import { isMapping } from '../../../rules/api/option-schemas.js';
import { dotNames, expanded, filesOnly, fromMicromatch } from '../globs.js';
import { searchFor } from '../regexes.js';
import { textOf, texts, Untranslatable } from '../translation.js';

type Options = Record<string, unknown>;

interface Translated {
  settings: Record<string, unknown> & { kind: string };
  /** A clause on what of the rule is not checked here. */
  lost?: string;
}

/** The options of a type beyond its globs, and their translation. */
type Translator = [options: string, translate: (options: Options) => Translated];

const GLOBS = ['globsAny', 'globsAll', 'files', 'directories', 'glob', 'type'];
const NO_HISTORY = 'the files are searched as they are now, and not in earlier commits';

function covered(options: Options, exact = false): Options {
  const globs = texts(GLOBS.map((key) => options[key]).find(Boolean), 'globsAll');
  const all = globs.map(fromMicromatch);
  const [wanted, unwanted] = [
    all.filter((glob) => !glob.startsWith('!')),
    all.filter((glob) => glob.startsWith('!')),
  ];
  if (wanted.length === 0) throw new Untranslatable('it names no files');

  return {
    paths: [...(exact ? wanted : filesOnly(wanted)), ...unwanted],
    except: hidden(wanted.flatMap(expanded)),
    ignoreCase: options.nocase === true || undefined,
  };
}

/** Its wildcards pass over names that begin with a dot. */
function hidden(globs: readonly string[]): string[] | undefined {
  const starts = [...new Set(globs.flatMap((glob) => /^(|.*?\/)[*?]/s.exec(glob)?.[1] ?? []))];
  const isAsked = starts.some((start) =>
    globs.some((glob) => glob.startsWith(start) && /(?:^|\/)\./.test(glob.slice(start.length))),
  );
  return starts.length === 0 ? undefined : isAsked ? dotNames(globs) : starts.map((start) => `${start}**/.*`);
}

function searches(options: Options, key: string, flags = options.flags): string[] {
  const usual = options.nocase === true ? 'mi' : 'm';
  return texts(options[key], key).map((body) =>
    searchFor({ body, flags: typeof flags === 'string' ? flags : '' }, usual),
  );
}

function messageFrom(words: unknown, sentence: (text: string) => string): string | undefined {
  return typeof words === 'string' && words !== ''
    ? sentence(verbatim(words)).replace(/(?<=[^.]\.|[!?])\.$/, '')
    : undefined;
}

function existence(options: Options): Translated {
  const message = messageFrom(options['fail-message'], String);
  // Given no wildcard at all, Repolinter takes a folder for a file.
  const isPlain =
    options.nocase !== true &&
    !/[!*?[{]/.test(texts(GLOBS.map((key) => options[key]).find(Boolean), 'globsAny').join(''));
  return {
    settings: {
      kind: 'presence',
      ...covered(options, true),
      for: options.dirs === true || isPlain ? undefined : 'files',
      message,
    },
  };
}

function contents(options: Options, key: 'require' | 'forbid'): Translated {
  const verb = key === 'require' ? 'lacks what it must have:' : 'has what it must not:';
  return {
    settings: {
      kind: 'content',
      ...covered(options),
      required: options['fail-on-non-existent'] === true || undefined,
      [key]: searches(options, options.contents ? 'contents' : 'content'),
      allowEmpty: key === 'require' || undefined,
      message: messageFrom(options['human-readable-content'], (words) => `{path} ${verb} ${words}.`),
    },
  };
}

function startsWith(options: Options): Translated {
  const {
    extensions,
    patterns,
    flags = '',
  } = isMapping(options['skip-paths-matching']) ? options['skip-paths-matching'] : ({} as Options);
  const skipped = [
    ...texts(extensions, 'extensions').map((each) => `/\\.${escapeRegex(each)}$/i`),
    ...texts(patterns, 'patterns')
      .filter(Boolean)
      .map((each) => `/${each}/${texts(flags, 'flags').join('')}`),
  ];
  return {
    settings: {
      kind: 'content',
      ...covered(options),
      required: needed(options),
      firstLines: options.lineCount,
      when: skipped.length > 0 ? { not: { fields: { path: skipped } } } : undefined,
      require: searches(options, 'patterns'),
      allowEmpty: true,
      allowBinary: options['skip-binary-files'] === true || undefined,
      message: messageFrom(
        options['human-readable-pattern'],
        (words) => `The start of {path} lacks what it must have: ${words}.`,
      ),
    },
  };
}

function needed(options: Options): true | undefined {
  return options['succeed-on-non-existent'] !== true || undefined;
}

function denied({ denylist, blacklist, ignoreCase }: Options, usual: string): string[] {
  return texts(denylist ?? blacklist, 'denylist').map((body) =>
    searchFor({ body, flags: `m${ignoreCase === true ? 'i' : ''}` }, usual),
  );
}

const CONTENT =
  'content contents flags human-readable-content fail-on-non-existent display-result-context context-char-length';
const DENYLIST = 'denylist blacklist ignoreCase';

const TYPES: Record<string, Translator> = {
  'file-existence': ['dirs fail-message', existence],
  'directory-existence': ['fail-message', (options) => existence({ ...options, dirs: true })],
  'apache-notice': ['', () => existence({ globsAny: 'NOTICE*' })],
  'file-not-exists': [
    'dirs pass-message',
    (options) => ({ settings: { ...existence(options).settings, max: 0 } }),
  ],
  'file-type-exclusion': [
    '',
    (options) => ({ settings: { kind: 'presence', ...covered(options, true), max: 0 } }),
  ],
  'file-contents': [CONTENT, (options) => contents(options, 'require')],
  'file-not-contents': [CONTENT, (options) => contents(options, 'forbid')],
  'file-starts-with': [
    'lineCount patterns flags human-readable-pattern skip-binary-files skip-paths-matching succeed-on-non-existent',
    startsWith,
  ],
  'file-hash': [
    'hash algorithm succeed-on-non-existent',
    (options) => ({
      settings: {
        kind: 'properties',
        ...covered(options),
        required: needed(options),
        hash: textOf(options.hash, 'hash'),
      },
    }),
  ],
  'file-hashes-not-exist': [
    'hashes algorithm',
    (options) => ({
      settings: { kind: 'properties', ...covered(options), forbidHash: texts(options.hashes, 'hashes') },
    }),
  ],
  'large-file': [
    'size fail-on-non-existent',
    (options) => ({
      settings: {
        kind: 'properties',
        ...covered(options),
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
        ...covered(options),
        required: needed(options),
        format: 'json',
        schema: {
          $schema: 'http://json-schema.org/draft-07/schema#',
          ...(isMapping(options.schema) && options.schema),
        },
        message: messageFrom(
          options['human-readable-message'],
          (words) => `{path} is not as it must be: ${words}.`,
        ),
      },
    }),
  ],
  'file-no-broken-links': [
    'succeed-on-non-existent pass-external-relative-links',
    (options) => ({
      settings: { kind: 'markdown-paths', ...covered(options), required: needed(options), prefixes: [] },
      lost: 'links to other sites are not followed',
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
      lost: minPercentage ? 'the level of the badge is not looked up' : undefined,
    }),
  ],
  'git-working-tree': [
    'allowSubDir',
    () => ({
      settings: { kind: 'presence', paths: '**', tracked: true, message: 'These files are not in git.' },
    }),
  ],
  'git-grep-log': [
    DENYLIST,
    (options) => ({ settings: { kind: 'commit-message', commits: 'all', forbid: denied(options, '') } }),
  ],
  'git-grep-commits': [
    DENYLIST,
    (options) => ({
      settings: { kind: 'content', tracked: true, forbid: denied(options, 'm'), once: true },
      lost: NO_HISTORY,
    }),
  ],
  'git-list-tree': [
    DENYLIST,
    ({ denylist, blacklist, ignoreCase }) => ({
      settings: {
        kind: 'presence',
        paths: '**',
        for: 'files',
        tracked: true,
        max: 0,
        when: {
          fields: {
            path: texts(denylist ?? blacklist, 'denylist').map(
              (each) => `/${each}/${ignoreCase === true ? 'i' : ''}`,
            ),
          },
        },
      },
      lost: NO_HISTORY,
    }),
  ],
};

export function translatorOf(type: string): { options: string[]; translate: Translator[1] } {
  const [options = '', translate] = (Object.hasOwn(TYPES, type) ? TYPES[type] : undefined) ?? [];
  if (!translate) throw new Untranslatable(`the type "${type}" is not known`);
  return { options: [...GLOBS, 'nocase', ...options.split(' ')], translate };
}
