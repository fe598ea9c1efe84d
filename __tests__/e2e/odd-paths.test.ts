import { existsSync, rmSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { testWith } from '../support/platform.js';
import { cli, commit, folder, found, git, repository, write } from '../support/sandbox.js';

test('a file that git does not watch is missing once it is gone, and is not read through a link', async () => {
  const config = 'rules:\n  presence: { paths: a.txt }\n  content: { paths: "**/*.txt", forbid: SECRET }\n';
  const own = repository({ '.editionlint.yml': config, 'a.txt': '' });
  commit(own, { 'd/b.txt': '' });
  git(own, 'update-index', '--assume-unchanged', 'a.txt', 'd/b.txt');
  for (const path of ['a.txt', 'd']) rmSync(join(own, path), { recursive: true });
  symlinkSync(repository({ 'b.txt': 'SECRET' }), join(own, 'd'), 'junction');
  expect((await found(own)).lines).toEqual(['presence .']);
});

test('outline and diff follow no link out of the repository', async () => {
  const root = repository({ 'terms/1e.md': '# Terms\n' });
  symlinkSync(folder({ 'a.md': '# 1. Secret\n' }), join(root, 'out'), 'junction');
  for (const args of [
    ['outline', 'out/a.md'],
    ['diff', 'terms/1e.md', 'out/a.md'],
  ]) {
    expect(await cli(root, ...args)).toMatchObject({
      status: 2,
      stdout: '',
      stderr: expect.stringContaining('link'),
    });
  }
});

testWith('symbolic links')('diff says why it does not read an edition that is a link', async () => {
  const root = folder({ 't/1e.md': 'Pay.' });
  symlinkSync('1e.md', join(root, 't/2e.md'));
  symlinkSync('gone.md', join(root, 't/3e.md'));
  expect((await cli(root, 'diff', '1e', '2e')).stderr).toBe(
    'error: There is no redline, since t/2e.md was not read: it is a symbolic link to another file. Give the path of that file in place of its edition.\n',
  );
  expect((await cli(root, 'diff', '1e', '3e')).stderr).toContain(
    't/3e.md was not read: it is a symbolic link that leads to no file.',
  );
});

test('a PATH in another repository is said to be so', async () => {
  const root = repository({ 'a.txt': '' });
  write(root, { 'inner/terms/1e.md': '' });
  git(join(root, 'inner'), 'init', '-q');
  expect((await cli(root, 'inner/terms')).stderr).toContain(
    'inner/terms was not checked: inner is a repository of its own.',
  );
});

test('a fix spares a folder that only has the name of its leftovers', async () => {
  const kept = '.editionlint-unfinished-12345678/notes.md';
  const config = 'rules:\n  content: { paths: a.txt, forbid: old, fix: { replace: new } }\n';
  const root = repository({ '.editionlint.yml': config, 'a.txt': 'old', [kept]: '' });
  expect((await cli(root, '--fix')).stderr).toContain('edited 1 file');
  expect(existsSync(join(root, kept))).toBe(true);
});
