import { matter } from '../../support/memory.js';
import { cli, commit, found, git, repository, write } from '../../support/sandbox.js';

const CONFIG = '.editionlint.yml';
const TERMS = { 'terms.md': `${matter('title: Terms', 'edition: 1e')}Pay.\n` };

function propose(before, after, ...args) {
  const root = repository({ ...TERMS, ...before });
  commit(root, after);
  return found(root, '--base', 'HEAD~', ...args);
}

test.each([
  [
    'a rule is switched off',
    {},
    { [CONFIG]: 'rules:\n  edition-gap: error\n  edition-frozen: off\n' },
    `${CONFIG}:3`,
  ],
  ['a level is lowered', {}, { [CONFIG]: 'rules:\n  edition-frozen:\n    level: note\n' }, `${CONFIG}:3`],
  [
    'a pattern is ignored',
    { [CONFIG]: 'ignore: [a]' },
    { [CONFIG]: 'ignore:\n  - a\n  - b\n' },
    `${CONFIG}:3`,
  ],
  [
    'a document waits for its tag',
    {},
    { [CONFIG]: 'documents:\n  - files: terms.md\n    published: tagged\n' },
    `${CONFIG}:3`,
  ],
  [
    'an exception is added to a file that the config extends',
    { [CONFIG]: 'extends: [recommended, ./b.yml]\nrules: {presence: {paths: terms.md}}', 'b.yml': '' },
    { 'b.yml': '# Agreed\nexceptions:\n  - {rule: presence, path: a.md, reason: Why.}\n' },
    'b.yml:3',
  ],
  ['the config is deleted', { [CONFIG]: 'rules: {edition-gap: error}' }, { [CONFIG]: null }, CONFIG],
  [
    'a comment is added',
    {},
    { 'terms.md': `${TERMS['terms.md']}\n<!-- editionlint-disable section-number -->\n` },
    'terms.md:7',
  ],
  ['a declaration is taken out', {}, { 'terms.md': `${matter('title: Terms')}Pay.\n` }, 'terms.md:3'],
  [
    'the change switches this very rule off',
    {},
    { [CONFIG]: '# Quiet\nrules: {checks-weakened: off}' },
    `${CONFIG}:2`,
  ],
  [
    'the config has no edition rules',
    { [CONFIG]: 'extends: []' },
    { [CONFIG]: 'extends: []\nignore: [a]' },
    `${CONFIG}:2`,
  ],
])('where %s, that line gets a warning', async (_, before, after, place) => {
  const { status, findings, lines } = await propose(before, after);
  expect(status).toBe(0);
  expect(lines.filter((_, at) => findings[at].level !== 'note')).toEqual([`checks-weakened ${place}`]);
});

test('it counts as a warning, and the base can make it an error or switch it off', async () => {
  const ignoring = (setting = '') => ({ [CONFIG]: `${setting}\nignore: [a]` });
  expect((await propose({}, ignoring(), '--max-warnings', '0')).status).toBe(1);
  expect((await propose({ [CONFIG]: 'rules: {checks-weakened: error}' }, ignoring())).status).toBe(1);
  const off = 'rules: {checks-weakened: off}';
  expect((await propose({ [CONFIG]: off }, ignoring(off))).lines).toEqual([]);
});

test('without a base it is only listed', async () => {
  const root = repository(TERMS);
  write(root, { [CONFIG]: 'ignore: [a]' });
  expect(await cli(root, '--fail-on', 'note')).toMatchObject({
    status: 0,
    stdout: expect.stringContaining('This change weakens the checks:\n  - The config now ignores "a".'),
  });
});

test('a tag pattern that leaves out the tags of published editions gets a warning', async () => {
  const entry = (more) => ({
    [CONFIG]: `documents:\n  - files: "t/{edition}.md"\n    published: tagged\n${more}`,
  });
  const root = repository({ 't/1e.md': 'Pay now.', ...entry('') });
  git(root, 'tag', '1e');
  write(root, entry('    tag: "t/{edition}"\n'));
  expect((await found(root, '--base', 'HEAD')).lines).toEqual([`checks-weakened ${CONFIG}:4`]);
  write(root, entry('    tag: "{edition}"\n'));
  expect((await found(root, '--base', 'HEAD')).lines).toEqual([]);
});
