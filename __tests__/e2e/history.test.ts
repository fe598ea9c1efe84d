import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { matter } from '../support/memory.js';
import { cli, commit, git, repository, write } from '../support/sandbox.js';

const working = (edition, text) => ({ 'terms.md': matter(`edition: ${edition}`) + text });

test('an edition that is raised and put back within one branch is unchanged', async () => {
  const root = repository(working('1e', 'Pay.'));
  commit(root, working('2e', 'Pay twice.'));
  commit(root, working('1e', 'Pay.'));
  expect(await cli(root, '--base', 'HEAD~2')).toMatchObject({
    status: 0,
    stdout: expect.stringContaining('no problems'),
  });
});

test('a chapter whose title names an edition is edited freely', async () => {
  const root = repository({ 'chapter-1.md': '# Learning X, Second Edition\n\nOld words.' });
  write(root, { 'chapter-1.md': '# Learning X, Second Edition\n\nNew words.' });
  expect(JSON.parse((await cli(root, '--format', 'json')).stdout)).toMatchObject({
    findings: [],
    documents: [],
  });
});

test('a late correction is released from its own branch, which lacks nothing', async () => {
  const root = repository({ 't/1e.md': 'Pay teh fee.' });
  git(root, 'tag', '1e');
  commit(root, { 't/2e.md': 'Pay twice.' });
  git(root, 'tag', '2e');
  git(root, 'checkout', '-q', '-b', 'first-edition', '1e');
  commit(root, { 't/1e1c.md': 'Pay the fee.' });
  expect(await cli(root, '--release', '1e1c', '--release-notes', '.git/notes.md')).toEqual({
    status: 0,
    stderr: '',
    stdout: 'Checked 1 document and 3 editions in 2 files: no problems.\nThe release 1e1c passes the gate.\n',
  });
  expect(readFileSync(join(root, '.git/notes.md'), 'utf8')).toContain('<del>teh</del> <ins>the</ins>');

  git(root, 'checkout', '-q', 'main');
  commit(root, { 't/2e.md': null });
  expect((await cli(root)).stdout).toContain('its copy t/2e.md has been deleted');
});

test('an old draft is not at fault for the edition that came after it', async () => {
  const root = repository(working('1e1d', 'Pay.'));
  git(root, 'tag', '1e1d');
  commit(root, working('1e', 'Pay.'));
  git(root, 'tag', '1e');
  git(root, 'checkout', '-q', '1e1d');
  expect((await cli(root, '--release', '1e1d')).status).toBe(0);
});

test('neither a path nor --fail-on makes a bad tag look good', async () => {
  const root = repository({ 'a.md': matter('edition: 1e'), 'b.md': matter('edition: 1e') });
  expect((await cli(root, 'b.md', '--release', '1E')).status).toBe(1);
  expect((await cli(root, '--release', '1E', '--fail-on', 'never')).stdout).toContain(
    'has errors, which "fail-on" lets through',
  );
});

test('the printed exception works as pasted, and is told as a weakening', async () => {
  const root = repository(working('1e', 'Pay 1 fee.'));
  write(root, working('1e', 'Pay 2 fees.'));
  const [lines] = /^exceptions:\n(?: .*\n)+/m.exec((await cli(root)).stdout);
  write(root, { '.editionlint.yml': lines.replace('Say why here.', 'A misprint.') });
  expect(await cli(root)).toEqual({
    status: 0,
    stderr: '',
    stdout: [
      'Allowed by an exception:\n  - edition-frozen, terms.md: A misprint.',
      'This change weakens the checks:\n  - The config has a new exception to edition-frozen for terms.md.',
      'Checked 1 document and 1 edition in 1 file: no problems.\n',
    ].join('\n\n'),
  });
});

test.each([
  [
    { '.editionlint.yml': 'documents: [{files: a.md}]' },
    { '.editionlint.yml': null },
    ['The config no longer lists "a.md" as a document.'],
  ],
  [
    { '.editionlint.yml': 'extends: b.yml', 'b.yml': '' },
    { 'b.yml': 'rules: {edition-gap: {paths: [x]}}' },
    ['The config limits edition-gap to "x".'],
  ],
  [
    { 'package.json': '{}' },
    { 'package.json': '{"editionlint": {"rules": {"edition-understated": "warning"}}}' },
    ['The config lowers edition-understated from error to warning.'],
  ],
  [
    { '.editionlint.yml': '' },
    { '.editionlint.yml': 'rules: {edition-divergence: warning}' },
    ['The config lowers edition-divergence from error to warning in a release.'],
  ],
  [{ '.editionlint.yml': 'ignore: [x]' }, { '.editionlint.yml': 'rules: {edition-gap: error}' }, []],
  [
    { '.editionlint.yml': 'oops' },
    { '.editionlint.yml': '' },
    ['The config is edited, and the earlier one could not be read to see how.'],
  ],
])('from %j to %j', async (before, after, weakened) => {
  const root = repository({ ...before, 'a.md': '' });
  write(root, after);
  expect(JSON.parse((await cli(root, '--format', 'json')).stdout).weakened).toEqual(weakened);
});
