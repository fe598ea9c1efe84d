import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { matter } from '../support/memory.js';
import { commandsIn } from '../support/runner.js';
import { cli, commit, folder, git, repository } from '../support/sandbox.js';

const [OLD, NEW] = ['# Fees\n\nPay within 30 days.\n', '# Fees\n\nPay within 60 days.\n'];
const MARKED = '  | Pay within [-30-] {+60+} days.';

function tagged() {
  const files = (edition, text) => ({
    'terms.md': matter(`edition: ${edition}`) + text,
    'nda.md': `${matter(`edition: ${edition}`)}Hush.`,
  });
  const root = repository(files('1e', OLD));
  git(root, 'tag', '1e');
  git(root, 'tag', 'before-audit');
  commit(root, files('1e1c', NEW));
  git(root, 'tag', 'v1.0.1');
  return root;
}

test('editions that are files', async () => {
  const root = folder({
    't/1e.md': OLD,
    't/1e1u.html': '<h1>Fees</h1><p>Pay within 60 days.',
    't/1e1u.pdf': '',
  });
  expect(await cli(root, 'diff', '1e', '1.1.0')).toEqual({
    status: 0,
    stderr: '',
    stdout: [
      't: 1e to 1.1.0',
      'Moving from the first edition to the first edition, first update needs a review of the changed parts.',
      '1 section changed; 1 word put in and 1 taken out.',
      '',
      'Fees (Changed)',
      `${MARKED}\n`,
    ].join('\n'),
  });
});

test.each([
  [['1e', 'v1.0.1'], 2],
  [['1e', '1e1c', 'terms'], 1],
  [['terms@1e', 'terms.md'], 1],
  [['before-audit', 'terms.md'], 1],
])('tags and working files: %j', async (args, documents) => {
  const { stdout } = await cli(tagged(), 'diff', ...args);
  expect(stdout).toContain(MARKED);
  expect(stdout).toContain('  - It changes "30 days" to "60 days".');
  expect(stdout.match(/^Moving from/gm)).toHaveLength(documents);
});

test('any two files, whose text stays text in every format', async () => {
  const root = folder({
    'a.txt': 'Pay.',
    'b.txt': 'Pay.\n\n::error::x <img src=x> [a](b) *c* https://example.com \x1b[2J ##[error]y',
  });
  const [human, markdown, json] = await Promise.all(
    ['human', 'markdown', 'json'].map((format) => cli(root, 'diff', 'a.txt', 'b.txt', '--format', format)),
  );
  expect(commandsIn(human.stdout + markdown.stdout + json.stdout)).toEqual([]);
  expect(human.stdout).not.toContain('\x1b');
  expect(markdown.stdout).toContain('&#60;img src=x&#62; \\[a\\](b) \\*c\\* https\\://example.com');
  expect(JSON.parse(json.stdout)[0].redline.words.removed).toBe(0);

  await cli(root, 'diff', 'a.txt', 'b.txt', '--output', 'out/redline.html');
  const page = readFileSync(join(root, 'out/redline.html'), 'utf8');
  expect(page).toMatch(/^<!doctype html>[^]+&#60;img src=x&#62;/);
  expect(page).not.toMatch(/<(?:img|script|link)\b|href="[^#]|url\(/);
});

test('two unrelated documents of 1 MB', async () => {
  const text = (seed) => {
    const word = () => `w${(seed = (seed * 48271) % 2147483647) % 3000}`;
    return Array.from({ length: 3000 }, () => `${Array.from({ length: 62 }, word).join(' ')}.`).join('\n\n');
  };
  const root = folder({ 'a.md': text(1), 'b.md': text(2) });
  expect((await cli(root, 'diff', 'a.md', 'b.md')).stdout).toContain(
    '186,000 words put in and 186,000 taken out',
  );
});

test.each([
  [['1e', '3e'], 'No file, tag or commit has the text of 3e of t. Known editions: 1e, 2e.'],
  [
    ['1e', '2e05u'],
    '"2e05u" is not a file, an edition or a tag here. As an edition, the update number has a leading zero.',
  ],
  [
    ['1e', '2e', '--output', 't/1e.md'],
    't/1e.md is there already, and is not a report as editionlint writes it, so nothing was written over it. Name another file, or delete this one first.',
  ],
  [['1e', '2e', 'other'], 'There is no document "other". Choose t.'],
  [
    ['1e', '2e'],
    'There is no redline, since the words of t/2e.pdf cannot be read (it is damaged, or is no PDF file); the files are not the same.',
  ],
])('%j exits 2', async (args, message) => {
  expect(await cli(folder({ 't/1e.md': OLD, 't/2e.pdf': '%PDF' }), 'diff', ...args)).toEqual({
    status: 2,
    stdout: '',
    stderr: `error: ${message}\n`,
  });
});
