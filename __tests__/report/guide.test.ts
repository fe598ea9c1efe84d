import { readFileSync } from 'node:fs';
import { parser } from '@lezer/markdown';
import { configure } from '../../src/config/configure.js';
import { parseConfig } from '../../src/config/parse.js';
import { PRESET_NAMES } from '../../src/config/presets/index.js';
import { formatGuide } from '../../src/report/guide.js';
import { RULES } from '../../src/rules/index.js';
import { RULE_KINDS } from '../../src/rules/kinds.js';
import { configOf } from '../support/memory.js';
import { schemaText } from '../support/schemas.js';

const guide = (config?: string, ...documents: string[]) => formatGuide(configOf(config), documents);
const itemOf = (rule: string, types = '{}') =>
  /^- (.*(?:\n {2}.*)*)/m
    .exec(guide(`{ types: ${types}, rules: { a: { ${rule} } } }`))[1]
    .replace(' (`a`)', '');

const RULE_CASES = [
  [
    'kind: name-case, paths: [src/**, "!src/old/**"], case: [kebab, pascal], level: warning',
    'Each file that matches `src/**` (but not `src/old/**`) **should** be named in kebab-case or PascalCase.',
  ],
  [
    'kind: name-pattern, pattern: "minutes/{date}.md", equals: { date: front-matter.held }',
    'Each file in `minutes/` **must** be named like `minutes/{date}.md`, and have the same `{date}` in its name as `held` in its front matter.',
  ],
  [
    'kind: name-pattern, pattern: "{a/x,b/y}.md"',
    'Each file in the folders of this pattern **must** be named like `{a/x,b/y}.md`.',
  ],
  [
    'kind: name-forbidden, paths: "**/*.bak"',
    'The repository **must** not have any file that matches `**/*.bak`.',
  ],
  [
    'kind: name-unique, by: stem',
    'Each file **must** have a name, without its extension, that none of the others has.',
  ],
  ['kind: name-portable, only: windows', 'Each file or folder **must** have a name that Windows allows.'],
  [
    'kind: sequence, pattern: "{number:d}.sql", for: files, allow: [padding, titles], frozen: true',
    'Each file with a name like `{number:d}.sql` **must** have a number of its own; take the next free number; and not be edited, renamed or deleted once it is merged.',
  ],
  [
    'kind: sequence, pattern: "{made:timestamp}_{title}.rb", for: files',
    'Each file with a name like `{made:timestamp}_{title}.rb` **must** have a timestamp of its own, and be dated no earlier than those that are merged.',
  ],
  [
    'kind: sequence, pattern: "{date}.md", for: files',
    'Each file with a name like `{date}.md` **must** be dated no earlier than those that are merged.',
  ],
  [
    'kind: presence, paths: "*.pdf", for: files, min: 2, max: 5',
    'The repository **must** have at least 2 and at most 5 files that match `*.pdf`.',
  ],
  [
    'kind: presence, paths: .env, max: 0, tracked: true',
    'The repository **must** have no committed file or folder that matches `.env`.',
  ],
  [
    'kind: properties, maxSize: 2048, executable: false, level: note',
    'Each file **should ideally** be at most 2 KB in size, and not be marked as executable.',
  ],
  [
    'kind: content, paths: NOTICE.md, require: Acme, firstLines: 3, required: true',
    '`NOTICE.md` **must** contain `Acme` in its first 3 lines. There **must** be such a file.',
  ],
  [
    'kind: hygiene',
    'Each file **must** have no spaces at the end of a line, marks of a merge conflict or hidden characters that reorder text, and end with a line break.',
  ],
  [
    'kind: hygiene, indent: spaces, indentSize: 2',
    'Each file **must** be indented with spaces, in steps of 2.',
  ],
  [
    'kind: data, paths: a.json, query: $.private, equals: true, optional: true',
    '`a.json` **must** have, wherever it has `private`, a value that is `true`.',
  ],
  [
    'kind: commit-message, forbid: WIP, maxSubject: 72',
    'The message of each commit **must** not contain `WIP`, and have at most 72 characters in its first line.',
  ],
  [
    'kind: partner, paths: "*.md", partner: "{stem}.pdf", when: { branch: main, not: { exists: DRAFT } }',
    'Each file that matches `*.md` **must** come with `{stem}.pdf`. This applies only if the branch is `main`. This does not apply if something matches `DRAFT`.',
  ],
  [
    'kind: command, run: [make, check], when: { exists: Makefile, any: [{ language: go }, { contributors: { min: 2 } }] }',
    'The repository **must** pass the command `make check`. This applies only if something matches `Makefile` and (the repository has `go` code or the number of contributors is at least 2).',
  ],
  [
    'kind: for-each, paths: forms/*, for: folders, rules: { kind: presence, paths: "{path}/en.md", for: files }',
    'Each folder that matches `forms/*` **must** pass the rules below, in which `{path}` is its path.\n  - The repository **must** have a file that matches `{path}/en.md`.',
  ],
  ['kind: commented-code', 'Each file **must** keep no old program code in comments.'],
  ['kind: markdown-paths', 'Each file **must** name, in Markdown, only paths that are in the repository.'],
  [
    'kind: syntax, language: go, query: "(go_statement)  @match"',
    'Each file **must** have no `go` code of the form `(go_statement) @match`.',
  ],
  [
    'kind: changed-together, paths: "*.md", with: CHANGES',
    'A change to a file that matches `*.md` **must** also change `CHANGES`.',
  ],
  ['kind: script, module: own.js', 'The repository **must** pass the script `own.js`.'],
];

const CONDITION_CASES = [
  ['exists: [a, "!a/b"]', 'something matches `a` (but not `a/b`)'],
  ['count: { paths: a, min: 2, max: 2 }', 'the number of files that match `a` is exactly 2'],
  ['contains: { paths: a, regex: /b/i }', '`a` has text that matches `/b/i`'],
  ['under: go.mod', 'a folder above the file holds `go.mod`'],
  [
    'fields: { stem: /a/, extension: md }',
    'its `stem` matches the regular expression `/a/` and its `extension` is `md`',
  ],
  ['language: Go', 'the repository has `Go` code'],
  ['packageManager: npm', 'the repository uses `npm`'],
  ['licence: any', 'the repository has a licence'],
  ['branch: [main, next]', 'the branch is `main` or `next`'],
  ['release: false, exists: a', 'no tag is being released and something matches `a`'],
  ['contributors: { max: 0 }', 'the number of contributors is at most 0'],
  ['command: { run: [make, a], output: ok }', '`make a` prints `ok`'],
  [
    'any: [{ exists: a }, { exists: b, release: true }]',
    'something matches `a` or (something matches `b` and a tag is being released)',
  ],
  [
    'all: [{ exists: a }, { not: { exists: b } }]',
    'something matches `a` and it is not so that something matches `b`',
  ],
  ['not: { exists: a }', 'something matches `a`', 'does not apply if'],
];

test('there are words for every kind and every condition', () => {
  const { condition } = JSON.parse(schemaText('config')).definitions;
  const kinds = new Set(RULE_CASES.map(([rule]) => /^kind: ([\w-]+)/.exec(rule)[1]));
  expect([...kinds].sort()).toEqual(RULE_KINDS.map(({ id }) => id).sort());
  expect(CONDITION_CASES.map(([when]) => when.split(':')[0]).sort()).toEqual(
    Object.keys(condition.properties).sort(),
  );
});

test.each(RULE_CASES)('%s', (rule, words) => expect(itemOf(rule)).toBe(words));

test.each(CONDITION_CASES)('when %s', (when, words, verb = 'applies only if') =>
  expect(itemOf(`kind: commented-code, when: { ${when} }`)).toBe(
    `Each file **must** keep no old program code in comments. This ${verb} ${words}.`,
  ),
);

test('the types that a rule uses are explained', () => {
  expect(
    itemOf(
      'kind: name-pattern, pattern: "{office}-{id:matter}.md"',
      '{ office: [rome, oslo], matter: "[A-Z]+", idle: x }',
    ),
  ).toBe(
    'Each file **must** be named like `{office}-{id:matter}.md`. Here `office` is `rome` or `oslo`. Here `matter` is text that matches `[A-Z]+`.',
  );
});

test('it has every rule that is on, at its level, and none that is off', () => {
  const config = `{ extends: [${PRESET_NAMES}], rules: { edition-stale: off, hygiene/secrets: off } }`;
  const page = guide(config, 'terms');
  const named = [...page.matchAll(/ \((?:`(.+?)`|\[(.+?)\]\(\S+\))\)$/gm)].map(
    ([, own, builtIn]) => own ?? builtIn,
  );
  expect(named.sort()).toEqual(
    configOf(config)
      .rules.map(({ rule }) => rule.id)
      .sort(),
  );
  expect(named).toEqual(expect.not.arrayContaining(['edition-stale', 'hygiene/secrets']));
  expect(page).not.toMatch(/undefined|\[object|pass this rule|` {2}`/);
  expect(/These fail the check:\n\n((?:.+\n)+)/.exec(page)[1]).toContain('[edition-gap]');
  expect(/These get a note:\n\n((?:.+\n)+)/.exec(guide(undefined, 'terms'))[1]).toContain('[edition-gap]');
});

test('the edition rules are left out where there are no editions', () => {
  expect(guide()).toContain('Nothing is checked here yet');
  expect(guide(undefined, 'terms').match(/^- /gm)).toHaveLength(RULES.length);
  expect(guide(undefined, 'terms', 'privacy')).toContain('`editionlint next update DOCUMENT --write`');
  const page = guide('rules: { section-number: { paths: [deeds, "!deeds/old"] } }');
  expect(page).toContain('This applies to `deeds`. This does not apply to `deeds/old`.');
  expect(page).not.toContain('edition-');
});

test('a nested config speaks for its own folder', () => {
  const layers = Object.entries({
    '': 'rules: { a: { kind: presence, paths: "*.md", policy: "https://example.com/a_(b)" } }',
    'uk/': 'rules: { a: { paths: "*.txt", policy: } }',
    'fr/': 'rules: { a: off }',
  }).map(([folder, text]) => ({ ...parseConfig('.editionlint.yml', text, []), folder }));
  expect(formatGuide(configure(layers, []), []).match(/^- .*/gm)).toEqual([
    '- The repository **must** have a file or folder that matches `*.md`. This does not apply in `uk/` or `fr/`. (`a`; see [our policy](https://example.com/a_\\(b\\)))',
    '- In `uk/`: The repository **must** have a file or folder that matches `uk/*.txt`. (`a`)',
  ]);
});

test("a config's words stay words", () => {
  const description = '# [a](b) ![c](d) <img src=x> *e* `f`\n\n> @team';
  const rules = { a: { kind: 'presence', paths: '`a``*b*', description } };
  const [item] = /^- .*/m.exec(guide(JSON.stringify({ rules })));
  const found = new Set();
  parser.parse(item).iterate({ enter: ({ name }) => void found.add(name) });
  expect([...found].filter((name: string) => /Link|Image|HTML|Heading|quote|^Emphasis$/.test(name))).toEqual(
    [],
  );
  expect(item).toMatch(/``` `a``\*b\* ```.* @\u2060team\. \(`a`\)$/);
});

test('the example in docs/formats.md is real', () => {
  const page = readFileSync(new URL('../../docs/formats.md', import.meta.url), 'utf8');
  const [, config, part] = /```yaml\n(rules:[^]*?)```\n\n```markdown\n([^]*?)```/.exec(page);
  expect(guide(config)).toContain(part);
});
