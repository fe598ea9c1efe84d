import { createConfigBudget } from '../../src/config/budget.js';
import { loadConfigLayers } from '../../src/config/extends.js';
import { importConfig } from '../../src/config/import/import.js';
import { beside, checkFiles } from '../support/memory.js';
import { laughs, lines, nested } from './hostile.js';

const rule = (own: object) => JSON.stringify({ rules: { own } });
const pattern = (source: string) => rule({ kind: 'name-pattern', pattern: source });
const query = (source: string) => rule({ kind: 'data', paths: ['*'], query: source });
const refused = (message: string) => ({ name: 'SetupError', message: expect.stringContaining(message) });

test.each([
  ['.editionlint.yml could not be read: it is larger than the limit of 1 MB.', '#'.repeat(2 ** 20 + 1)],
  ['.editionlint.yml could not be read: it is nested deeper than the limit of 100', '['.repeat(100_000)],
  ['the limit of 500,000 values once its aliases are written out', laughs()],
  ['the limit of 1 MB once its aliases are written out', laughs('a'.repeat(2000), 3)],
  ['longer than the limit of 10,000 characters', pattern('a'.repeat(10_001))],
  ['more than the limit of 100 wildcards, fields and choices', pattern('{a,b}'.repeat(101))],
  ['its braces are nested more than 32 deep', pattern(nested('{a,', '}', 33))],
  ['must lie between 1 and 255', pattern('{:256d}')],
  ['its widths add up to more than the limit of 1,000', pattern('{:1-255d}'.repeat(4))],
  ['is not valid: regular expression too large', rule({ kind: 'content', forbid: 'a'.repeat(100_000) })],
  ['This query is longer than the limit of 10,000 characters.', query(`$${'.a'.repeat(5000)}`)],
  ['This query is nested too deeply.', query(`$[?${nested('(', ')', 4990, '@')}]`)],
  ['Not shown: 900 more faults.', `ignore:\n${lines(1000, () => '- "{"')}`],
])('a config is refused: %s', async (message, config) => {
  await expect(checkFiles({ files: {}, config })).rejects.toMatchObject(refused(message));
});

test('a config may use one anchor hundreds of times', async () => {
  const config = `ignore: [&a terms${', *a'.repeat(300)}]`;
  expect((await checkFiles({ files: { 'terms/1e.md': '' }, config })).counts.copies).toBe(0);
});

/** The text of the file N.yml, which extends the next so many times. */
const extending = (path: string, times: number, last: number, padding = '') => {
  const next = Number(/(\d+)\.yml$/.exec(path)?.[1] ?? 0) + 1;
  return `extends: [${Array(next > last ? 0 : times).fill(`./${next}.yml`)}]\n#${padding}`;
};

describe.each([
  ['more than 20 deep', 1, 21, ''],
  ['more than 500 configs in all', 2, 15, ''],
  ['the configs together are larger than the limit of 4 MB', 5, 1, 'a'.repeat(900_000)],
])('extends: %s', (message, times, last, padding) => {
  const textOf = (path: string) => extending(path, times, last, padding);

  test('in a config', async () => {
    const reader = {
      ruleIds: [],
      toRelativePath: String,
      read: (path) => Buffer.from(textOf(path)),
      spend: createConfigBudget(),
    };
    await expect(loadConfigLayers('/0.yml', reader)).rejects.toMatchObject(refused(message));
  });

  test('in an imported one', async () => {
    const around = { ...beside({}), read: textOf };
    await expect(importConfig('.alint.yml', textOf(''), around)).rejects.toMatchObject(refused(message));
  });
});

test.each([
  ['.ls-lint.yml', { ls: { ['{a/b,c}'.repeat(30)]: { '.js': 'kebab-case' } } }, '256 globs'],
  [
    '.ls-lint.yml',
    {
      ls: {
        [`**/${'{a/b,c}'.repeat(7)}`]: Object.fromEntries(
          [...'abcdefghijklmnopqrstuvwxyz'].map((each) => [`.${each}`, 'kebab-case']),
        ),
      },
    },
    '10,000 patterns',
  ],
  [
    'repolinter.json',
    {
      version: 2,
      rules: {
        a: { level: 'error', rule: { type: 'file-existence', options: { globsAny: ['{a,b}'.repeat(40)] } } },
      },
    },
    '256 globs',
  ],
  [
    '.alint.yml',
    { rules: [{ id: 'a', kind: 'file_exists', paths: 'a', level: 'error', when: '('.repeat(50_000) }] },
    '1,000 words and signs',
  ],
])('importing %s leaves out what is past a limit (%#)', async (name, config, limit) => {
  const { notices } = await importConfig(name, JSON.stringify(config), beside({}));
  expect(notices).toContainEqual({ level: 'warning', message: expect.stringContaining(`limit of ${limit}`) });
});
