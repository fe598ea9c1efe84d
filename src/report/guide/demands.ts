// What a rule of each kind asks of a contributor, in Markdown.

import { CASE_STYLES, caseNamed } from '../../notation/pattern/cases.js';
import { compileSearch } from '../../notation/pattern/expression.js';
import { folderPrefix } from '../../shared/paths.js';
import { literalPath } from '../../notation/pattern/paths.js';
import { orUsual } from '../../rules/policy/hygiene/index.js';
import { plainWords } from '../../rules/policy/searching.js';
import { bytesInWords, count, list } from '../../shared/strings/phrases.js';
import { codeSpan, escapeMarkdown } from '../escape.js';
import { anyOf, entriesOf, pathsOf, range, selection, textsOf, type Entry } from './entry.js';

/** "Each file" must "end with a line end". A duty that does not apply is false or undefined. */
export interface Demand {
  subject: string;
  duties: (string | false | undefined)[];
}

const NOUNS: Partial<Record<string, string>> = { files: 'file', folders: 'folder', both: 'file or folder' };

const PARTS: Partial<Record<string, string>> = {
  every: ', in each part between dots',
  stem: ', up to its extension',
  whole: ', with its extension',
};

const BLEMISHES: Partial<Record<string, string>> = {
  'trailing-space': 'spaces at the end of a line',
  'merge-markers': 'marks of a merge conflict',
  bom: 'byte order mark',
  bidi: 'hidden characters that reorder text',
  'zero-width': 'invisible zero-width characters',
  'non-ascii': 'characters beyond ASCII',
  binary: 'binary content',
};

const SORTS: Partial<Record<string, string>> = {
  empty: 'empty',
  symlink: 'a symbolic link',
  submodule: 'a submodule',
};

/** A pattern in which the field that counts is a date. */
const BY_DATE = /(?:\{number:|^(?!.*\{number\b).*(?::|\{(?=date)))(date|timestamp)\}/;

export const DEMANDS: Partial<Record<string, (rule: Entry) => Demand>> = {
  'name-case': (rule) =>
    each(rule, [
      `be named in ${list(textsOf(rule, 'case').map(styleOf), 'or')}${PARTS[first(rule, 'part') ?? ''] ?? ''}`,
    ]),

  'name-pattern': (rule) => ({
    subject: `${subjectOf(rule)}${foldersOfPatterns(rule)}`,
    duties: [
      `be named like ${namesOf(rule)}`,
      ...entriesOf(rule, 'equals').flatMap((equals) =>
        Object.keys(equals.values).map((field) => {
          const [, key] = /^front-matter\.(.+)/.exec(first(equals, field) ?? '') ?? [];
          const source =
            key === undefined ? 'the name of its folder' : `${codeSpan(key)} in its front matter`;
          return `have the same ${codeSpan(`{${field}}`)} in its name as ${source}`;
        }),
      ),
    ],
  }),

  'name-forbidden': (rule) =>
    namesOf(rule)
      ? each(rule, [`have a name that is not like ${namesOf(rule)}`])
      : { subject: 'The repository', duties: [`not have any ${matching(rule)}`] },

  'name-unique': (rule) => {
    const by = first(rule, 'by') ?? 'name';
    const what = { name: 'name', stem: 'name, without its extension,' }[by] ?? codeSpan(by);
    return {
      subject: `${subjectOf(rule)}${namesOf(rule) && ` with a name like ${namesOf(rule)}`}`,
      duties: [`have a ${what} that none of the others has`],
    };
  },

  'name-portable': (rule) =>
    each(
      rule,
      [
        rule.values.only !== 'alike' && 'have a name that Windows allows',
        rule.values.only !== 'windows' && 'differ from the names beside it in more than capitals',
      ],
      'both',
    ),

  sequence: (rule) => {
    const allows = (fault: string): boolean => textsOf(rule, 'allow').includes(fault);
    const [start, step = '1'] = [first(rule, 'start'), first(rule, 'step')];
    const unit = BY_DATE.exec(first(rule, 'pattern') ?? '')?.[1] ?? 'number';
    const isDated = unit !== 'number';
    const hasGaps = isDated || allows('gaps');
    return {
      subject: `${subjectOf(rule, 'both')}${namesOf(rule) && ` with a name like ${namesOf(rule)}`}`,
      duties: [
        unit !== 'date' && !allows('duplicates') && `have a ${unit} of its own`,
        !hasGaps && `take the next free number${step === '1' ? '' : `, in steps of ${step}`}`,
        hasGaps &&
          !allows('order') &&
          (isDated
            ? 'be dated no earlier than those that are merged'
            : 'take a higher number than those that are merged'),
        start !== undefined && `be counted from ${codeSpan(start)}`,
        !isDated && !allows('padding') && 'pad its number with zeros as the others do',
        !isDated && !allows('titles') && 'give no other number in its title',
        rule.values.frozen === true && 'not be edited, renamed or deleted once it is merged',
      ],
    };
  },

  presence: (rule) => {
    const [most, least = most === undefined ? '1' : '0'] = [first(rule, 'max'), first(rule, 'min')];
    const amount =
      most === '0'
        ? 'no'
        : least === '1' && most === undefined
          ? 'a'
          : range(least === '0' ? undefined : least, most);
    const isPlural = Number(most ?? least) > 1;
    const which = rule.values.perFolder ? 'files' : 'both';
    return {
      subject: rule.values.perFolder ? 'Each folder with such files' : 'The repository',
      duties: [`have ${amount} ${matching(rule, which, isPlural)}`],
    };
  },

  properties: (rule) => {
    const { executable, minLines, maxLines, maxDepth } = rule.values;
    const size = (key: string): string | undefined =>
      textsOf(rule, key).map((written) =>
        /^\d+$/.test(written) ? bytesInWords(Number(written)) : written,
      )[0];
    const [sizes, sorts] = [
      range(size('minSize'), size('maxSize')),
      wordsFor(textsOf(rule, 'forbid'), SORTS),
    ];
    return each(rule, [
      sorts && `not be ${sorts}`,
      sizes && `be ${sizes} in size`,
      (minLines ?? maxLines) !== undefined &&
        `have ${range(first(rule, 'minLines'), first(rule, 'maxLines'))} lines`,
      maxDepth !== undefined && `lie at most ${count(Number(maxDepth), 'level')} deep`,
      executable !== undefined && `${executable ? '' : 'not '}be marked as executable`,
      textsOf(rule, 'shebang').includes('needs-executable') &&
        'be marked as executable if it begins with `#!`',
      textsOf(rule, 'shebang').includes('needed-by-executable') &&
        'begin with `#!` if it is marked as executable',
      'hash' in rule.values && 'stay exactly as the rule pins it by its hash',
      'forbidHash' in rule.values && 'not be one of the files that the rule forbids by their hash',
    ]);
  },

  content: (rule) => {
    const { firstLines, lastLines, olderThanDays } = rule.values;
    const lines = Number(firstLines ?? lastLines);
    const place = lines
      ? ` in its ${firstLines ? 'first' : 'last'} ${lines > 1 ? count(lines, 'line') : 'line'}`
      : '';
    const age = olderThanDays === undefined ? '' : ` for longer than ${count(Number(olderThanDays), 'day')}`;
    return each(rule, searches(rule, place, age));
  },

  hygiene: (rule) => {
    const values = orUsual(rule.values);
    const { finalNewline, lineEnds, indent, maxWidth, maxBlankLines } = values;
    const blemishes = textsOf({ ...rule, values }, 'forbid');
    const steps = textsOf(rule, 'indentSize').map((size) => `, in steps of ${size}`);
    return each(rule, [
      blemishes.length > 0 && `have no ${wordsFor(blemishes, BLEMISHES)}`,
      finalNewline === true && 'end with a line break',
      lineEnds !== undefined && `have ${lineEnds === 'lf' ? 'Unix (LF)' : 'Windows (CRLF)'} line ends`,
      indent !== undefined && `be indented with ${first(rule, 'indent') ?? ''}${steps.join('')}`,
      maxWidth !== undefined && `have at most ${count(Number(maxWidth), 'character')} in a line`,
      maxBlankLines !== undefined && `have at most ${count(Number(maxBlankLines), 'blank line')} in a row`,
    ]);
  },

  'commented-code': (rule) => each(rule, ['keep no old program code in comments']),

  'markdown-paths': (rule) => each(rule, ['name, in Markdown, only paths that are in the repository']),

  data: (rule) => {
    const { equals, schema, absent, optional } = rule.values;
    const [query] = textsOf(rule, 'query');
    const tests = [
      ...(equals === undefined ? [] : [`is ${codeSpan(JSON.stringify(equals))}`]),
      ...textsOf(rule, 'matches').map((regex) => `matches ${codeSpan(regex)}`),
      ...entriesOf(rule, 'sameAs').map(
        (other) =>
          `is the same as ${anyOf(textsOf(other, 'query')) || 'that'} in ${anyOf(pathsOf(other, 'file'))}`,
      ),
    ];
    const key = codeSpan(query?.replace(/^\$\.(?=\w)/, '') ?? '');
    const value = rule.values.format === 'front-matter' ? `${key} in its front matter` : key;
    const wanted = optional
      ? `have, wherever it has ${value}, a value that ${list(tests) || 'is not blank'}`
      : `have a value for ${value}${tests.length > 0 ? ` that ${list(tests)}` : ''}`;
    return each(rule, [
      query !== undefined && (absent ? `have no value for ${value}` : wanted),
      typeof schema === 'string' && `follow the JSON Schema in ${anyOf(pathsOf(rule, 'schema'))}`,
      typeof schema === 'object' && 'follow the JSON Schema that the config gives for this rule',
      query === undefined && schema === undefined && 'be well formed',
    ]);
  },

  syntax: (rule) =>
    each(rule, [
      `have no ${codeSpan(first(rule, 'language') ?? '')} code of the form ${codeSpan(first(rule, 'query')?.trim().replace(/\s+/g, ' ') ?? '')}`,
    ]),

  'for-each': (rule) => each(rule, ['pass the rules below, in which `{path}` is its path'], 'both'),

  partner: (rule) => each(rule, [`come with ${selection(pathsOf(rule, 'partner'))}`]),

  'changed-together': (rule) => ({
    subject: `A change to a ${matching(rule)}`,
    duties: [`also change ${selection(pathsOf(rule, 'with'))}`],
  }),

  'commit-message': (rule) => ({
    subject: 'The message of each commit',
    duties: [
      ...searches(rule),
      ...textsOf(rule, 'maxSubject').map(
        (most) => `have at most ${count(Number(most), 'character')} in its first line`,
      ),
      rule.values.body === true && 'have more than its first line',
    ],
  }),

  command: (rule) => ({
    subject: rule.values.paths === undefined ? 'The repository' : subjectOf(rule),
    duties: [`pass the command ${codeSpan(textsOf(rule, 'run').join(' '))}`],
  }),

  script: (rule) => ({
    subject: rule.values.paths === undefined ? 'The repository' : subjectOf(rule),
    duties: [`pass the script ${anyOf(pathsOf(rule, 'module'))}`],
  }),
};

function each(rule: Entry, duties: Demand['duties'], usual?: string): Demand {
  return { subject: subjectOf(rule, usual), duties };
}

function first(rule: Entry, key: string): string | undefined {
  return textsOf(rule, key)[0];
}

function subjectOf(rule: Entry, usual = 'files'): string {
  const [only = '', other] = pathsOf(rule, 'paths');
  const literal = other === undefined ? literalPath(only) : undefined;
  return literal !== undefined && /\w\.\w+$/.test(literal)
    ? codeSpan(literal)
    : `Each ${matching(rule, usual)}`;
}

/** "file that matches `*.md`". */
function matching(rule: Entry, usual = 'files', isPlural = false): string {
  const [paths, { tracked }] = [pathsOf(rule, 'paths'), rule.values];
  const noun = NOUNS[first(rule, 'for') ?? usual] ?? '';
  return [
    tracked !== undefined && (tracked ? 'committed' : 'untracked'),
    isPlural ? noun.replace(/file|folder/g, '$&s') : noun,
    paths.some((path) => !path.startsWith('!')) && (isPlural ? 'that match' : 'that matches'),
    selection(paths, pathsOf(rule, 'except')),
  ]
    .filter(Boolean)
    .join(' ');
}

/** " in `minutes/`", where the patterns decide what a rule covers. */
function foldersOfPatterns(rule: Entry): string {
  const { paths, regex } = rule.values;
  if ((paths ?? regex) !== undefined || !textsOf(rule, 'pattern').every((each) => each.includes('/'))) {
    return '';
  }
  const folders = [...new Set(pathsOf(rule, 'pattern').map(folderPrefix))];
  // The last slash may stand within a choice.
  const isWhole = (folder: string): boolean => folder.split('{').length === folder.split('}').length;
  return ` in ${folders.every(isWhole) ? anyOf(folders) : 'the folders of this pattern'}`;
}

/** A rule's patterns and regular expressions for names, or "". */
function namesOf(rule: Entry): string {
  const fromRoot = pathsOf(rule, 'pattern');
  const patterns = textsOf(rule, 'pattern').map((pattern, at) =>
    pattern.includes('/') ? fromRoot[at] : pattern,
  );
  const expressions = textsOf(rule, 'regex').map((regex) => `the regular expression ${codeSpan(regex)}`);
  return list([...patterns.map((pattern = '') => codeSpan(pattern)), ...expressions], 'or');
}

function styleOf(name: string): string {
  const known = caseNamed(name);
  return known ? escapeMarkdown(CASE_STYLES[known].label) : `the style ${codeSpan(name)}`;
}

function wordsFor(keys: readonly string[], words: Partial<Record<string, string>>): string {
  return list(
    keys.map((key) => words[key] ?? key),
    'or',
  );
}

/** The duties of `require` and `forbid`. */
function searches(rule: Entry, place = '', age = ''): string[] {
  const sought = (source: string): string => {
    const words = rule.values.words === true ? source : plainWords(compileSearch(source, ''));
    return words === undefined
      ? `text that matches ${codeSpan(source)}`
      : codeSpan(words.replace(/\s+/g, ' '));
  };
  return [
    ...textsOf(rule, 'require').map((source) => `contain ${sought(source)}${place}`),
    ...textsOf(rule, 'forbid').map((source) => `not contain ${sought(source)}${place}${age}`),
  ];
}
