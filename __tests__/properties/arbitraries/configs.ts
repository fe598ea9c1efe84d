import fc from 'fast-check';
import { PATTERN } from './names.js';
import { listOf, ODD, oneOf, soup } from './text.js';

/** Rules for the files in repositories.ts. Some undo what others do. */
const RULES = {
  kebab: { kind: 'name-case', paths: ['docs/**', 'adr/**'], case: 'kebab', for: 'both' },
  snake: { kind: 'name-case', paths: '**/*.md', case: 'snake' },
  portable: { kind: 'name-portable' },
  pattern: { kind: 'name-pattern', pattern: 'adr/{number:4d}-{title:kebab}.md' },
  unique: { kind: 'name-unique', paths: ['docs', 'src'], by: 'stem' },
  forbidden: { kind: 'name-forbidden', pattern: ['*.bak', '* *'], message: 'No {name} here.' },
  numbers: { kind: 'sequence', pattern: 'adr/{number:4d}-{title}.md', start: 1 },
  frozen: { kind: 'sequence', paths: 'adr/**', frozen: true },
  tidy: { kind: 'hygiene', forbid: ['trailing-space', 'bom', 'bidi', 'zero-width'], finalNewline: true },
  lf: { kind: 'hygiene', lineEnds: 'lf', maxBlankLines: 1, maxWidth: 60, indent: 'spaces' },
  crlf: { kind: 'hygiene', paths: ['docs/**', 'src/**'], lineEnds: 'crlf' },
  company: { kind: 'content', forbid: 'Acme (?<form>Ltd)', fix: { replace: 'Apex {form}' } },
  wording: { kind: 'content', paths: '**/*.md', forbid: 'must pay', words: true, fix: { replace: 'pay' } },
  notice: {
    kind: 'content',
    paths: ['src/*.js', 'docs/**'],
    require: 'Notice',
    fix: { prepend: '// Notice\n' },
  },
  litter: { kind: 'presence', paths: '**/*.bak', max: 0, fix: 'remove' },
  readme: { kind: 'presence', paths: 'README.md', fix: { create: '# Read me \n' } },
  few: { kind: 'presence', paths: 'docs/*', max: 1 },
  short: { kind: 'properties', paths: '**/*.md', maxLines: 4, maxDepth: 2 },
  pair: { kind: 'partner', paths: 'src/*.js', partner: 'docs/{stem}.md', fix: { create: '# {stem}\n' } },
  together: { kind: 'changed-together', paths: 'terms/**', with: 'README.md' },
  links: { kind: 'markdown-paths', paths: '**/*.md' },
  comments: { kind: 'commented-code', paths: 'src/**' },
  owner: { kind: 'data', paths: '**/*.md', query: '$.owner', matches: '^us$' },
  schema: { kind: 'data', paths: '**/package.json', schema: 'schema.json' },
  same: { kind: 'data', paths: 'src/package.json', query: '$.name', sameAs: { file: 'package.json' } },
  each: {
    kind: 'for-each',
    paths: '*',
    for: 'folders',
    rules: [
      { kind: 'presence', paths: '{path}/guide.*' },
      { kind: 'content', paths: '{path}/*.md', require: '{name}' },
    ],
  },
};

/** Each with files that turn it, for docs/notes.txt. */
export const TURNED_BY: [condition: object, files: Record<string, string>][] = [
  [{ exists: 'STRICT' }, { STRICT: '' }],
  [{ not: { exists: 'docs/*.md' } }, { 'docs/a.md': '' }],
  [{ exists: '{folder}/guide.md' }, { 'docs/guide.md': '' }],
  [{ count: { paths: 'adr/*', min: 2 } }, { 'adr/1': '', 'adr/2': '' }],
  [{ under: 'package.json' }, { 'package.json': '{}' }],
  [{ language: 'javascript' }, { 'a.js': '' }],
  [{ packageManager: 'npm' }, { 'package.json': '{}' }],
  [{ contains: { paths: 'package.json', regex: 'private' } }, { 'package.json': '{"private":true}' }],
  [{ contains: { paths: '{folder}/*.md', regex: 'Acme' } }, { 'docs/a.md': 'Acme' }],
  [{ licence: 'Apache-2.0' }, { LICENSE: 'Apache License Version 2.0' }],
];
export const SIMPLE_CONDITION = fc.constantFrom(...TURNED_BY.map(([condition]) => condition));
const CONDITION = fc.oneof(
  { arbitrary: SIMPLE_CONDITION, weight: 7 },
  fc.constant({ any: [{ licence: 'Apache-2.0' }, { exists: 'STRICT' }] }),
);

const EVERYWHERE = { paths: ['docs/**', 'README.md'] };

const rule = fc
  .tuple(fc.constantFrom(...Object.keys(RULES)), fc.option(CONDITION, { freq: 2 }))
  .map(([id, when]) => [id, when && id !== 'together' ? { ...RULES[id], when } : RULES[id]]);

export const CONFIG = fc
  .tuple(listOf(rule, 6, 1), fc.boolean(), fc.boolean())
  .map(([rules, proofs, named]) => ({
    ...(named && {
      documents: [{ files: 'terms/{edition}.{md,txt}' }, { files: 'privacy.md', tag: 'privacy/{edition}' }],
    }),
    rules: {
      ...(proofs && { 'section-reference': EVERYWHERE, 'section-number': EVERYWHERE }),
      ...Object.fromEntries(rules),
    },
  }));

/** The settings that those leave out. */
export const RARE_CONFIG = fc.constantFrom(
  { extends: ['recommended', 'hygiene@1'], ignore: ['src/**'], maxFixSize: '1 KB', nested: false },
  { exceptions: [{ rule: 'edition-frozen', path: 'terms/1e.md', text: 'c41d09f2', reason: 'Known.' }] },
  {
    types: { office: ['london', 'paris'], matter: { regex: '[A-Z]+', like: 'upper' } },
    rules: { 'name-pattern': { pattern: '{office}-{id:matter}.md', equals: { id: 'front-matter.id' } } },
  },
  {
    rules: {
      'edition-gap': 'off',
      'commit-message': { require: '^a', maxSubject: 72, policy: 'https://example.com' },
    },
  },
  {
    rules: {
      data: {
        paths: '*.json',
        schema: { type: 'object', properties: { name: { $ref: '#', pattern: 'a' } } },
      },
    },
  },
);

export const REGEX = soup(
  oneOf(
    'a¦.¦*¦+¦?¦|¦(¦)¦[¦]¦^¦$¦{2,}¦{¦\\d¦\\pL¦\\p{Greek}¦\\x{110000}¦\\z¦\\Q¦[[:upper:]]¦(?i)¦(?x)¦(?P<n>¦(?<n>a)¦/¦#',
  ),
  5,
);

const STRANGER = fc.oneof(
  fc.constantFrom(null, true, false, 0, -1, 1.5, 1e21, '', [], {}, [[]], [null], [{}], { toString: 1 }),
  ODD,
  PATTERN,
  REGEX,
  oneOf('../a¦/¦.¦{path}¦{{vars.a}}¦$..[?@.a¦off¦remove'),
);

const isNested = (value: unknown) => typeof value === 'object' && value !== null;
const trailsIn = (value): string[][] =>
  isNested(value)
    ? Object.keys(value).flatMap((key) => [[key], ...trailsIn(value[key]).map((rest) => [key, ...rest])])
    : [];

function changed(value, [key, ...rest]: string[], change: (entry: [string, unknown]) => [string, unknown][]) {
  const entries = Object.entries(value).flatMap((entry) =>
    entry[0] !== key ? [entry] : rest.length > 0 ? [[key, changed(entry[1], rest, change)]] : change(entry),
  );
  return Array.isArray(value) ? entries.map((entry) => entry[1]) : Object.fromEntries(entries);
}

/** Data in which a few values or keys are gone, or have given way to any other. */
export function mistaken(sound: fc.Arbitrary<object>) {
  const mistake = fc.tuple(
    fc.nat(),
    fc.constantFrom('value', 'value', 'value', 'key', 'gone', 'listed'),
    STRANGER,
  );
  return fc.tuple(sound, listOf(mistake, 2, 1)).map(([data, mistakes]) =>
    mistakes.reduce((now, [place, how, stranger]) => {
      const trails = trailsIn(now);
      return changed(
        now,
        trails[place % trails.length] ?? [],
        ([key, value]) =>
          ({
            value: [[key, stranger]],
            key: [[isNested(stranger) ? key : String(stranger), value]],
            gone: [],
            listed: [[key, [value, stranger]]],
          })[how],
      );
    }, data),
  );
}
