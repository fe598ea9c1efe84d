import { checkFiles, matter } from '../../support/memory.js';

const WRONG = '# Terms\n\nFirst Edition\n';
const levels = async (setting) =>
  (await checkFiles(setting)).findings.map(({ rule, level }) => `${level} ${rule}`);

test.each([
  [
    'md',
    '# Terms\n\n<!-- editionlint-disable-next-line edition-mismatch -- kept on purpose -->\n\nFirst Edition\n',
  ],
  ['md', `${WRONG}\n<!-- editionlint-disable unused-disable, edition-gap, edition-mismatch -->`],
  ['md', `<!--editionlint-disable-->\n${WRONG}`],
  ['md', matter('# editionlint-disable-next-line edition-mismatch', 'edition: 1e')],
  ['mdx', '{/* editionlint-disable-next-line edition-mismatch */}\n# First Edition\n'],
  ['html', '<!--\n  editionlint-disable-next-line edition-mismatch\n-->\n<title>First Edition</title>'],
  ['txt', 'Terms\neditionlint-disable-next-line edition-mismatch\nFirst Edition\n'],
])('a comment in .%s switches a rule off: %j', async (ending, text) => {
  const files = (content) => ({ files: { [`2e.${ending}`]: content } });
  expect(await levels(files(text))).toEqual([]);
  expect(await levels(files(text.replace(/editionlint-disable.*?(?=-->|\*\/|\n)/, '')))).toEqual([
    'error edition-mismatch',
  ]);
});

test.each([
  `<!-- editionlint-disable-next-line edition-mismatch -->\n${WRONG}`,
  `${WRONG}\n<!-- editionlint-disable edition-gap -->`,
  `${WRONG}\n\`\`\`\n<!-- editionlint-disable -->\n\`\`\`\n\`<!-- editionlint-disable -->\``,
  `${WRONG}\n<!-- editionlint-disable\n  edition-gap -->`,
  `${WRONG}\n<!-- editionlint-disable "edition-gap" -->`,
  `${WRONG}\n# editionlint-disable\n`,
  `${WRONG}\nWe never write editionlint-disable here.`,
])('this does not: %j', async (text) => {
  expect(await levels({ files: { '2e.md': text } })).toContain('error edition-mismatch');
});

test('a comment that names no rule gets a warning', async () => {
  const { notices } = await checkFiles({
    files: { '2e.md': '<!-- editionlint-disable edition-mismach -->' },
  });
  expect(notices.map(({ message }) => message)).toEqual([
    '2e.md:1:6: There is no rule called "edition-mismach" to disable. Did you mean "edition-mismatch"?',
  ]);
});

test.each([
  ['', ['error edition-mismatch', 'note edition-gap']],
  ['rules: {edition-gap: error, edition-mismatch: off}', ['error edition-gap']],
  ['rules: {edition-mismatch: {level: note}}', ['note edition-mismatch', 'note edition-gap']],
  ['rules: {edition-mismatch: {paths: [other]}}', ['note edition-gap']],
  ['extends: []\nrules: {edition-gap: warning}', ['warning edition-gap']],
  ['ignore: ["2e.*"]', ['note edition-gap']],
])('the config %j', async (config, expected) => {
  expect(await levels({ files: { '2e.md': WRONG, '4e.md': 'Text.' }, config })).toEqual(expected);
});
