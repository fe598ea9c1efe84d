import { refusals } from '../../support/memory.js';
import { commit, folder, found, git, repository } from '../../support/sandbox.js';

const config = (settings) => ({
  '.editionlint.json': JSON.stringify({ rules: { 'commit-message': settings } }),
});
const said = async (root, ...args) =>
  (await found(root, ...args)).findings
    .map(({ message }) => message.replace(/^The message of commit \w{7}, /, ''))
    .sort();

test('the commits of the change are read, or else the last, and never a merge', async () => {
  const root = repository(config({ require: '^terms: ' }), 'before the base');
  git(root, 'checkout', '-q', '-b', 'topic');
  commit(root, {}, 'first');
  commit(root, {}, 'terms: second');
  expect(await said(root)).toEqual([]);

  git(root, 'checkout', '-q', 'main');
  commit(root, {}, 'meanwhile');
  git(root, 'checkout', '-q', 'topic');
  git(root, 'merge', '-q', '--no-edit', 'main');
  expect(await said(root, '--base', 'main')).toEqual(['"first", does not match "^terms: ".']);
});

test('length, body and forbidden words, in all commits', async () => {
  const root = repository(
    config({ maxSubject: 5, body: true, forbid: 'WIP', commits: 'all' }),
    '😀😀😀😀😀\n\nWhy.',
  );
  commit(root, {}, 'Longer');
  commit(root, {}, 'Short\n\nWIP');
  expect(await said(root)).toEqual([
    '"Longer", has 6 characters in its first line, and may have at most 5.',
    '"Longer", has nothing below its first line.',
    '"Short", has "WIP", which is not allowed.',
  ]);
});

test('outside git it says that it checked nothing', async () => {
  expect(await found(folder(config({ body: true })))).toMatchObject({
    status: 0,
    stderr: expect.stringContaining(
      'Commit messages were not checked: this folder is not in a git repository.',
    ),
  });
});

refusals('commit-message', [
  [{}, 'This rule needs'],
  [{ body: true, paths: 'a' }, 'no setting of commit-message called "paths"'],
  [{ body: true, when: { under: 'a' } }, 'this kind of rule covers none'],
]);
