import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { addExtendsEntry } from '../../src/config/import/add-extends.js';
import { cli, folder, found, repository, write } from '../support/sandbox.js';

const TRANSLATION = '.editionlint-repolinter.yml';
const existence = (glob: string, more = {}) => ({
  level: 'error',
  rule: { type: 'file-existence', options: { globsAny: [glob], ...more } },
});
const ruleset = (rules) => ({ 'repolint.json': JSON.stringify({ version: 2, rules }) });
const RULESET = ruleset({ 'has-licence': { ...existence('LICENSE*'), policyInfo: 'Users need\nto know.' } });
const read = (root: string, path: string) => readFileSync(join(root, path), 'utf8');
const imported = (root: string) => cli(root, 'import', 'repolint.json', '--write');

test.each([
  ['before init', {}, ['import', 'init']],
  ['after init', {}, ['init', 'import']],
  ['beside a config in JSON', { '.editionlint.json': '{ "ignore": ["x"] }' }, ['import']],
])('--write puts the rules to use %s, once', async (_, files, steps) => {
  const root = repository({ ...RULESET, ...files });
  expect((await cli(folder({ ...RULESET, '.editionlint.yml': '' }), 'init')).stdout).toContain(
    'editionlint import repolint.json --write',
  );
  for (const step of steps) {
    expect(await (step === 'init' ? cli(root, 'init') : imported(root))).toMatchObject({
      status: 0,
      stderr: '',
    });
  }
  expect(await found(root)).toMatchObject({
    findings: [{ rule: 'has-licence', why: 'Users need to know.' }],
  });
  expect((await cli(root)).stdout).toContain('  why: Users need to know.\n');
  expect((await cli(root, 'init')).stdout).not.toContain('import');
  expect(await imported(root)).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('is there already'),
  });
});

test('a config that cannot be added to stays as it is, and every run says what is missing', async () => {
  const manifest = '{ "editionlint": {} }';
  const root = folder({ ...RULESET, 'package.json': manifest });
  expect((await imported(root)).stdout).toContain(`It is not used until you add "./${TRANSLATION}"`);
  expect(read(root, 'package.json')).toBe(manifest);
  for (const command of [['check'], ['rules'], ['explain', 'edition-gap']]) {
    expect((await cli(root, ...command)).stderr).toContain(`${TRANSLATION} was not read.`);
  }
});

test('it can be done again once the translation is deleted, and a mistyped id gets the imported one', async () => {
  const root = folder({ ...RULESET, '.editionlint.yml': 'rules: {}\n' });
  await imported(root);
  const config = read(root, '.editionlint.yml');
  write(root, { [TRANSLATION]: null });
  expect((await imported(root)).status).toBe(0);
  expect(read(root, '.editionlint.yml')).toBe(config);
  write(root, { '.editionlint.yml': config.replace('{}', '{ has-licenc: off }') });
  expect((await cli(root)).stderr).toContain('Did you mean "has-licence"?');
});

test('a mistyped name writes nothing', async () => {
  const root = folder(RULESET);
  expect((await cli(root, 'import', 'repolinter.json', '--write')).stderr).toContain(
    'Did you mean repolint.json?',
  );
  expect(existsSync(join(root, '.editionlint.yml'))).toBe(false);
});

test("an option that Repolinter never read is one note, and the ruleset's own words are kept", async () => {
  const rule = (type: string, options) => ({
    level: 'error',
    rule: { type, options: { globsAll: ['a.md'], ...options } },
  });
  const root = folder({
    'a.md': 'Text.\n',
    ...ruleset({
      a: existence('a.md', { 'file-name': 'a.md' }),
      b: existence('a.*', { 'file-name': 'a.md' }),
      c: rule('file-contents', { content: 'http', 'human-readable-content': 'a link.' }),
      d: rule('file-starts-with', { lineCount: 1, patterns: ['<h'], 'human-readable-pattern': 'Our header' }),
    }),
  });
  expect(await imported(root)).toMatchObject({
    status: 0,
    stderr: expect.stringMatching(/^note: \S+ "file-name" was left out, here and in 1 other place: .*\n$/),
  });
  expect((await found(root)).findings.map(({ message }) => message)).toEqual([
    'a.md lacks what it must have: a link.',
    'The start of a.md lacks what it must have: Our header.',
  ]);
});

test.each([
  ['# Ours\nrules: {} # none\n', '# Ours\nrules: {} # none\n\nextends:\n  - ./x.yml\n'],
  ['extends:\r\n- a # why\r\n#- b\r\nrules:\r\n', 'extends:\r\n- a # why\r\n- ./x.yml\r\n#- b\r\nrules:\r\n'],
  [
    'extends:\n  - url: a\n    integrity: b\n\nignore: c',
    'extends:\n  - url: a\n    integrity: b\n  - ./x.yml\n\nignore: c',
  ],
  ['extends: [a, b,] # c\n', 'extends: [a, b, "./x.yml",] # c\n'],
  ['extends: a # c\n', 'extends: [a, "./x.yml"] # c\n'],
  ['{ "extends": [] }', '{ "extends": ["./x.yml"] }'],
  ['{}', '{"extends": ["./x.yml"]}'],
  ['  rules: {}\n', undefined],
  ['extends: &a [a]\nignore: *a\n', undefined],
  ['rules: [', undefined],
  ['ignore: *a\n', undefined],
])('%j is extended as %j', (source, expected) => {
  expect(addExtendsEntry(source, './x.yml')).toBe(expected);
});

const LS_LINT = { '.ls-lint.yml': 'ls:\n  .js: kebab-case\n' };

test.each([
  ['js-files: { kind: name-case, paths: lib, case: snake }', 'You have a rule called js-files already.'],
  ['docs: { kind: name-case, paths: "*.md", case: kebab-case }', 'Your rule docs names "kebab-case"'],
])('it would change what %s means, and so writes nothing', async (rule, message) => {
  const root = folder({ ...LS_LINT, '.editionlint.yml': `rules: { ${rule} }` });
  expect(await cli(root, 'import', '.ls-lint.yml', '--write')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining(message),
  });
  expect(existsSync(join(root, '.editionlint-ls-lint.yml'))).toBe(false);
});

test('each package keeps its own rules', async () => {
  const root = repository({ '.editionlint.yml': 'nested: true', 'Top.js': '' });
  for (const name of ['a', 'b']) {
    write(join(root, name), { ...LS_LINT, 'Bad.js': '' });
    expect(await cli(join(root, name), 'import', '.ls-lint.yml', '--write')).toMatchObject({
      status: 0,
      stderr: '',
    });
  }
  expect((await found(root)).lines).toEqual(['js-files a/Bad.js', 'js-files b/Bad.js']);
});

test('a ruleset is no config until it is imported, and then its rules are listed in its words', async () => {
  const root = folder(RULESET);
  expect((await cli(root, '--config', 'repolint.json')).stderr).toContain(
    'translate it with "editionlint import"',
  );
  await imported(root);
  expect((await cli(root, 'rules')).stdout).toMatch(/^has-licence +error +Users need to know\.$/m);
});
