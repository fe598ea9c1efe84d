import { formatExceptionLines } from '../../../src/linter/suppressions/exceptions.js';
import { checkFiles, matter } from '../../support/memory.js';

const BASE = { 't/1e.md': 'Pay within 30 days.', 't/2e.md': 'Text.' };

async function pasted(setting) {
  const [{ exception }] = (await checkFiles(setting)).findings;
  return formatExceptionLines(exception).join('\n').replace('Say why here.', 'Agreed with counsel.');
}

test('the printed lines allow that text, however wrapped, and no other', async () => {
  const edited = (text) => ({ base: BASE, files: { ...BASE, 't/1e.md': text } });
  const config = await pasted(edited('Pay within 60 days.'));
  expect(await checkFiles({ ...edited('Pay within\r\n**60** days.'), config })).toMatchObject({
    findings: [],
    exceptions: [{ rule: 'edition-frozen', path: 't/1e.md', reason: 'Agreed with counsel.' }],
  });
  for (const other of [edited('Pay within 90 days.'), { base: BASE, files: { 't/2e.md': 'Text.' } }]) {
    expect(await checkFiles({ ...other, config })).toMatchObject({
      findings: [{ rule: 'edition-frozen' }],
      exceptions: [],
    });
  }
});

test.each(['t/1e.md', '1e.md', 'a: b #c/"é"/1e.md', '[x] ##[y]/1e.md'])(
  'the deletion of %j can be allowed',
  async (path) => {
    const setting = { base: { [path]: 'Pay.' }, files: { x: '' } };
    expect((await checkFiles({ ...setting, config: await pasted(setting) })).findings).toEqual([]);
  },
);

test('a release shows the exceptions for its text and for what was withdrawn before it', async () => {
  const files = { 't/1e.md': 'Pay 1 fee.', 't/1e2c.md': 'Pay 2 fees.' };
  const withdrawn = await pasted({
    base: { ...files, 't/1e1c.md': '' },
    files,
    config: 'rules: {edition-gap: off}',
  });
  const understated = await pasted({ files, config: 'rules: {edition-gap: off}' });
  const unrelated = withdrawn.replace('t/1e1c', 'u/1e');
  const config = [withdrawn, understated, unrelated].join('\n').replace(/\nexceptions:/g, '');
  const { exceptions, findings } = await checkFiles({ files, config, release: '1e2c' });
  expect(exceptions.map(({ path }) => path)).toEqual(['t/1e2c.md', 't/1e1c.md']);
  expect(findings.map(({ rule }) => rule)).not.toContain('edition-understated');
});

test.each([
  ['{rule: edition-frozen, path: a.md, text: abcdef12}', 'The key "reason" is missing.'],
  ['{rule: edition-frozen, path: a.md, text: abcdef12, reason: " "}', 'An exception needs a reason'],
  ['{rule: edition-frozen, path: a.md, text: any, reason: r}', 'Expected the eight letters and digits'],
  ['{rule: edition-gap, path: a.md, text: abcdef12, reason: r}', 'This is not a rule that takes exceptions'],
])('%s is refused', async (entry, message) => {
  await expect(checkFiles({ files: {}, config: `exceptions: [${entry}]` })).rejects.toThrow(message);
});

test('a reason that was never filled in, and a comment that cannot work, get a warning', async () => {
  const { notices } = await checkFiles({
    files: { 't/1e.md': '<!-- editionlint-disable edition-frozen -->' },
    config: 'exceptions: [{rule: edition-frozen, path: a.md, text: 00000000, reason: Say why here.}]',
  });
  expect(notices.map(({ message }) => message)).toEqual([
    't/1e.md:1:6: A comment cannot switch off edition-frozen. Put an exception in the config instead.',
    'The exception for a.md still gives "Say why here." as its reason.',
  ]);
});

const COMMENT = '<!-- editionlint-disable edition-gap -->';
test.each([
  [{ 't/1e.md': '' }, { 't/1e.md': COMMENT }, ['A new comment switches off edition-gap in t/1e.md.']],
  [{ 't/1e.md': COMMENT }, { 't/1e.md': `\n\n${COMMENT}` }, []],
  [{ 't/1e.md': COMMENT }, { 'u/1e.md': COMMENT }, []],
  [
    { 'a.md': matter('edition: 1e') },
    { 'a.md': 'New words.' },
    ['a.md no longer declares an edition, so its words can change unnoticed.'],
  ],
  [
    { 't/1e.md': matter('edition: 1e') },
    { 't/1e.md': '' },
    ['t/1e.md no longer declares its edition in its front matter.'],
  ],
  [{ 'a.md': matter('edition: 1e') }, { 'a.md': matter('edition: Development Draft') }, []],
])('from %j to %j weakens %j', async (base, files, weakened) => {
  expect((await checkFiles({ base, files })).weakened).toEqual(weakened);
});

const frozen = (path, text) =>
  `exceptions: [{rule: edition-frozen, path: ${path}, text: ${text}, reason: Agreed.}]`;

// The first release printed these fingerprints, and users have stored them.
test.each([
  ['md', '{\n"title": "Terms",\n"edition": "1e"\n}\n\n', 'a8a93944'],
  ['md', 'Title: Terms\nEdition: 1e\n\n', 'a0ac11a7'],
  ['md', '% Terms\n\n---\nedition: 1e\n---\n\n', 'bc9d9447'],
  ['md', '---toml\nedition = "1e"\n---\n\n', 'e7cde43e'],
  [
    'md',
    '---\nlead: Read this\n---\n{% if a %}{% comment %}Ask{% endcomment %}![Fees](a\\_b.png "Fees")\n\n- a\n  - b\n\n',
    'bdc905aa',
  ],
  ['mdx', 'export const fee = 1\n\n<Price amount="1" /> {fee}\n\n```js\nf(\'a\');\n```\n\n', 'ce909704'],
  [
    'html',
    '<header><p>Since 2020.</header><aside>Fees rise.</aside><main><p style="display:none">10<sup>2</sup></p>',
    'e462777f',
  ],
])('an exception of the first release holds for a .%s file that begins %j', async (ending, head, text) => {
  const path = `t/1e.${ending}`;
  const [base, files, other] = [30, 60, 90].map((days) => ({ [path]: `${head}Pay in ${days} days.\n` }));
  const config = frozen(path, text);
  expect(await checkFiles({ base, files, config })).toMatchObject({ findings: [], exceptions: [{ text }] });
  expect((await checkFiles({ base, files: other, config })).findings).toMatchObject([
    { rule: 'edition-frozen' },
  ]);
});

test('an exception of the first release does not allow a further change that it cannot see', async () => {
  const [base, files] = ['', '{% include no-refunds.md %}'].map((tag) => ({
    't/1e.md': `Title: Terms\nEdition: 1e\n\nPay in 60 days.\n${tag}`,
  }));
  const config = frozen('t/1e.md', 'a0ac11a7');
  expect((await checkFiles({ base, files, config })).findings).toMatchObject([{ rule: 'edition-frozen' }]);
});

test('an exception holds for one state of an included file', async () => {
  const edited = (days) => ({
    't/1e.md': '{% include fees.md %}',
    '_includes/fees.md': `Pay in ${days} days.`,
  });
  const config = await pasted({ base: edited(30), files: edited(60) });
  expect((await checkFiles({ base: edited(30), files: edited(60), config })).findings).toEqual([]);
  expect((await checkFiles({ base: edited(30), files: edited(90), config })).findings).toMatchObject([
    { rule: 'edition-frozen' },
  ]);
});
