import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { cli, folder, found, PROJECT, write } from '../../support/sandbox.js';

const withScript = (code, more = '') =>
  folder({
    '.editionlint.yml': `rules:\n  own:\n    kind: script\n    module: rule.mjs\n${more}`,
    'rule.mjs': code,
    'a.md': 'A',
    'b.md': 'B',
  });

test('a script is not even loaded unless code is allowed', async () => {
  const root = withScript('import fs from "fs"; fs.writeFileSync(new URL("ran", import.meta.url), "");');
  for (const command of [['rules'], ['explain', 'own'], ['list']])
    expect((await cli(root, ...command)).status).toBe(0);
  expect(await found(root)).toMatchObject({
    status: 0,
    stderr: expect.stringContaining('The rule own was not checked'),
  });
  expect(existsSync(join(root, 'ran'))).toBe(false);
});

test('a rule made with defineRule runs at its own level, under the id and the paths of the config', async () => {
  const code = `import { defineRule } from '${pathToFileURL(join(PROJECT, 'dist/index.js'))}';
    export default defineRule({ id: 'other', level: 'warning', summary: 'S.', description: 'D.', remedy: 'R.', async *check({ files }) {
      for (const path of ['a.md', 'b.md']) yield { at: { path }, message: (await files.open(path)).text(), help: 'h' };
    } });`;
  const { findings } = await found(withScript(code, '    paths: b.md\n'), '--allow-code');
  expect(findings).toMatchObject([
    { rule: 'own', level: 'warning', message: 'B', definedIn: '.editionlint.yml' },
  ]);
});

test('a script has the hooks of a built-in rule, under the paths and the message of the config', async () => {
  const code = `const problem = (path, message) => [{ at: { path }, message, help: 'h' }];
    export default {
      checkDocument: ({ name, copies }) => problem(copies[0].path, name),
      checkText: ({ path, outline }) => problem(path, outline.parts[0].title),
    };`;
  const root = withScript(code, '    paths: terms/**\n    message: Ours.\n');
  write(root, { 'terms/1e.md': '## 1. Fees\n\n## 2. Law\n', 'privacy/1e.md': '## 1. Data\n\n## 2. Law\n' });
  const { findings } = await found(root, '--allow-code');
  expect(findings.map(({ message, help }) => `${message} ${help}`)).toEqual([
    'Ours. terms H',
    'Ours. Fees H',
  ]);
});

test.each([
  [
    'export default { checkDoc: () => [] }',
    'an object with a function "check", "checkDocument" or "checkText".',
  ],
  ['export default { check: () => ({}) }', 'a hook must yield its problems, or return a list of them.'],
  [
    'export default { needs: ["rewordings"], check: () => [] }',
    'rule.mjs needs "rewordings", but a rule can only need "citations", "base", "history" or "release".',
  ],
  [
    'export default 1',
    '.editionlint.yml:4:13: rule.mjs must have a rule made with defineRule as its default export.',
  ],
  ['export default {', '.editionlint.yml:4:13: rule.mjs could not be loaded: '],
  ['export default { check() { throw new Error("No.") } }', 'The script rule.mjs failed: No.'],
  [
    'export default { check: () => [{ message: "m" }] }',
    'not of the form { at: { path }, message, help }: look at "at".',
  ],
])('a broken script stops the run: %s', async (code, message) => {
  expect(await cli(withScript(code), '--allow-code')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining(message),
  });
});

test('for-each refuses a script whose hooks it would not call', async () => {
  const root = folder({
    '.editionlint.yml': 'rules: { for-each: { paths: "*.md", rules: [{ kind: script, module: rule.mjs }] } }',
    'rule.mjs': 'export default { checkText: () => [] }',
  });
  expect(await cli(root, '--allow-code')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('Within for-each, a script can have only the hook "check".'),
  });
});

test('the paths of a script bring texts to its checkText', async () => {
  const code = `export default { checkText: ({ path, source }) => [{ at: { path }, message: source, help: 'h' }] };`;
  const { findings } = await found(withScript(code, '    paths: b.md\n'), '--allow-code');
  expect(findings.map(({ message }) => message)).toEqual(['B']);
});

test('a hook that throws stops the run only where the condition of its rule holds', async () => {
  const code = 'export default { checkText() { throw new Error("Broken"); } };';
  const statusWhen = async (path) =>
    (await cli(withScript(code, `    paths: b.md\n    when: { exists: ${path} }\n`), '--allow-code')).status;
  expect([await statusWhen('a.md'), await statusWhen('none.md')]).toEqual([2, 0]);
});

test('a script cannot drop the findings of another rule', async () => {
  const problem = `{ at: { path: 'terms/2e05u.md' }, message: 'M', help: 'h', supersedes: 'edition-syntax' }`;
  const root = withScript(`export default { check: () => [${problem}] };`);
  write(root, { 'terms/2e05u.md': 'Pay.' });
  expect((await found(root, '--allow-code')).findings.map(({ rule }) => rule)).toEqual([
    'edition-syntax',
    'own',
  ]);
});
