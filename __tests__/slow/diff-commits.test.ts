import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { unzipSync, zipSync } from 'fflate';
import { testWith } from '../support/platform.js';
import { cli, commit, folder, git, repository, shell, write } from '../support/sandbox.js';

const BODY =
  'By using our services you agree to these terms. We keep what you upload safe, and give it back when you ask.';
const terms = (days, date = 'March 2, 2020') =>
  `# Terms of Service\n\nLast updated: ${date}\n\n${BODY}\n\nPay in ${days} days.\n`;
const marks = ({ stdout }) =>
  stdout.match(/^\S+(?: \(was .*\))?: .*|\[-\d+-\] \{\+\d+\+\} days|^This text.*/gm);

function revised() {
  const root = repository({ 'terms.md': terms(30), 'README.md': 'Hello.' });
  git(root, 'branch', 'old');
  commit(root, { 'terms.md': terms(60, 'May 9, 2021'), 'README.md': 'Goodbye.' });
  commit(root, { 'terms.md': terms(90, 'June 1, 2022') });
  return root;
}

test.each([
  [['HEAD~2', 'HEAD~1'], 'terms: HEAD~2 (2020-03-02) to HEAD~1 (2021-05-09)', '[-30-] {+60+} days'],
  [['old..main', 'terms'], 'terms: old (2020-03-02) to main (2022-06-01)', '[-30-] {+90+} days'],
  [['main', 'old', 'terms.md'], 'terms: main (2022-06-01) to old (2020-03-02)', '[-90-] {+30+} days'],
  [['--base', 'old'], 'terms: old (2020-03-02) to your files (2022-06-01)', '[-30-] {+90+} days'],
  [['2020-03-02', '2021-05-09'], 'terms: 2020-03-02 to 2021-05-09', '[-30-] {+60+} days'],
  [['old', 'terms.md'], 'terms: old to terms.md', '[-30-] {+90+} days'],
  [['terms@HEAD~1', '2022-06-01'], 'terms: HEAD~1 to 2022-06-01', '[-60-] {+90+} days'],
])('diff %j', async (args, ...expected) => {
  expect(marks(await cli(revised(), 'diff', ...args))).toEqual(expected);
});

test('a branch is compared from where it left, and uncommitted edits count only with --base', async () => {
  const root = repository({ 'terms.md': terms(30) });
  git(root, 'branch', 'topic');
  commit(root, { 'terms.md': terms(45) });
  git(root, 'checkout', '-q', 'topic');
  commit(root, { 'terms.md': terms(60) });
  write(root, { 'terms.md': terms(90) });
  expect(marks(await cli(root, 'diff', 'main...topic'))[1]).toBe('[-30-] {+60+} days');
  expect(marks(await cli(root, 'diff', 'main', 'topic'))[1]).toBe('[-45-] {+60+} days');
  const { stdout } = await cli(root, 'diff', '--base', 'main');
  expect(stdout).toContain('Both texts are dated 2020-03-02');
  expect(stdout).toContain('[-30-] {+90+}');
});

test('other prose is named in a note, and compared when it is asked for', async () => {
  const root = revised();
  expect((await cli(root, 'diff', 'old', 'main')).stderr).toContain(
    'README.md changed too, but is no document.',
  );
  expect((await cli(root, 'diff', 'old', 'main', 'README.md')).stdout).toContain('[-Hello-] {+Goodbye+}');
  expect(await cli(root, 'diff', 'HEAD', 'main')).toEqual({
    status: 0,
    stdout: 'No document has changed.\n',
    stderr: '',
  });
});

test.each([
  ['a renamed file', { 'terms.md': terms(30) }, { 'terms.md': null, 'legal/tos.md': terms(60) }],
  ['a new format', { 'terms.md': terms(30) }, { 'terms.md': null, 'terms.txt': terms(60).slice(2) }],
  [
    'a new edition',
    { 't/1e.md': 'Pay in 10 days.', 't/2e.md': 'Pay in 30 days.' },
    { 't/3e.md': 'Pay in 60 days.' },
  ],
  [
    'a legal text without a date',
    { 'privacy-policy.md': 'Pay in 30 days.' },
    { 'privacy-policy.md': 'Pay in 60 days.' },
  ],
  [
    'an included file',
    { 'terms.md': `${terms(1)}\n{% include_relative fee.md %}\n`, 'fee.md': 'Or in 30 days.' },
    { 'fee.md': 'Or in 60 days.' },
  ],
])('between commits, %s is compared with what it was', async (_, before, after) => {
  const root = repository(before);
  commit(root, after);
  expect(marks(await cli(root, 'diff', 'HEAD~1', 'HEAD'))).toEqual([
    expect.any(String),
    '[-30-] {+60+} days',
  ]);
});

test('a text is found under the name that it had, and one that comes or goes is said to', async () => {
  const root = revised();
  commit(root, { 'terms.md': null, 'legal/tos.md': terms(90, 'June 1, 2022') });
  expect(marks(await cli(root, 'diff', 'old', 'HEAD~2', 'legal/tos.md'))[1]).toBe('[-30-] {+60+} days');
  commit(root, { 'legal/tos.md': null, 'nda/1e.md': 'Tell nobody.' });
  expect((await cli(root, 'diff', 'HEAD~1', 'HEAD')).stdout.match(/^This text.*/gm).sort()).toEqual([
    'This text has been deleted.',
    'This text is new, so review all of it.',
  ]);
});

test.each([
  [['main'], 'Give two texts to compare'],
  [['--base', 'old', 'a', 'b'], 'name one document at most'],
  [['mian', 'main'], '"mian" is not a file, an edition, a tag or a commit here.'],
  [['old', 'main', 'term.md'], 'There is no document "term.md".'],
  [['2019-01-01', '2021-05-09'], 'Known editions: 2020-03-02, 2021-05-09, 2022-06-01.'],
])('diff %j exits 2', async (args, message) => {
  expect(await cli(revised(), 'diff', ...args)).toEqual({
    status: 2,
    stdout: '',
    stderr: expect.stringContaining(message),
  });
});

test('a shallow clone is named as the reason why an edition is missing', async () => {
  const clone = folder();
  git(clone, 'clone', '-q', '--depth=1', `file://${revised()}`, '.');
  expect((await cli(clone, 'diff', '2020-03-02', '2022-06-01')).stderr).toContain('This clone is shallow');
});

test('a Word redline replaces an earlier one, unless that has been edited', async () => {
  const root = revised();
  const [run, path] = [
    () => cli(root, 'diff', 'old', 'main', 'terms', '--output', 'redline.docx'),
    join(root, 'redline.docx'),
  ];
  for (let times = 0; times < 2; times++) expect(await run()).toEqual({ status: 0, stdout: '', stderr: '' });
  expect((await cli(root, 'list')).stdout).not.toContain('redline');
  const parts = unzipSync(readFileSync(path));
  const edited = zipSync({
    ...parts,
    'word/document.xml': Buffer.from(String(Buffer.from(parts['word/document.xml'])).replace('90', '75')),
  });
  writeFileSync(path, edited);
  expect(await run()).toMatchObject({ status: 2, stderr: expect.stringContaining('has been edited since') });
  expect(readFileSync(path).equals(edited)).toBe(true);
});

testWith('a POSIX shell')('--format docx writes the file to a pipe', async () => {
  const root = revised();
  await shell(root, 'editionlint diff old main --format docx > out.bin');
  expect(String(Buffer.from(unzipSync(readFileSync(join(root, 'out.bin')))['word/document.xml']))).toContain(
    '<w:ins ',
  );
});

test('a second format gets a redline if it changes other words, or if it is named', async () => {
  const files = (md, html) => ({ 't/1e.md': `Pay in ${md} days.`, 't/1e.html': `<p>Pay in ${html} days.` });
  const root = repository(files(30, 30));
  commit(root, files(60, 60));
  commit(root, files(61, 99));
  const edits = async (...args) =>
    marks(await cli(root, 'diff', ...args)).filter((line) => line.startsWith('['));
  expect(await edits('HEAD~2', 'HEAD~1')).toEqual(['[-30-] {+60+} days']);
  expect(await edits('HEAD~1', 'HEAD')).toEqual(['[-60-] {+61+} days', '[-60-] {+99+} days']);
  expect(await edits('HEAD~1', 'HEAD', 't/1e.html')).toEqual(['[-60-] {+99+} days']);
});

test('a rename is stated, any text is compared if no document changed, and no redline becomes a document', async () => {
  const root = repository({ 'terms.md': terms(30), 'charter.md': 'Meet in 30 days.' });
  commit(root, { 'terms.md': null, 'tos.md': terms(60) });
  commit(root, { 'charter.md': 'Meet in 60 days.' });
  expect((await cli(root, 'diff', 'HEAD~2', 'HEAD~1')).stdout).toMatch(/^tos \(was terms\.md\): /);
  expect(marks(await cli(root, 'diff', 'HEAD~1', 'HEAD'))).toEqual([
    'charter.md: HEAD~1 to HEAD',
    '[-30-] {+60+} days',
  ]);
  for (const name of ['terms-redline.html', 'terms-redline.md'])
    await cli(root, 'diff', 'HEAD~2', 'HEAD', '--output', name);
  expect((await cli(root, 'list')).stdout).not.toContain('redline');
});

test.each([
  [
    'makes the same edit elsewhere',
    ['Pay in 30 days.', 'We refund in 60 days.'],
    'We refund in [-30-] {+60+}',
  ],
  ['moves a clause', ['We refund in 30 days.', 'Pay in 60 days.'], '(Moved'],
])('a second format gets a redline if it %s', async (_, html, shown) => {
  const files = (md, page) => ({
    't/1e.md': md.join('\n\n'),
    't/1e.html': page.map((line) => `<p>${line}`).join(''),
  });
  const old = ['Pay in 30 days.', 'We refund in 30 days.'];
  const root = repository(files([old[0], BODY, old[1]], [old[0], BODY, old[1]]));
  commit(root, files(['Pay in 60 days.', BODY, old[1]], [html[0], BODY, html[1]]));
  expect((await cli(root, 'diff', 'HEAD~', 'HEAD')).stdout).toContain(shown);
});

test('a further format is compared with the first, and is not called a rename', async () => {
  const root = repository({ 't/1e.md': 'Pay in 30 days.' });
  commit(root, { 't/1e.html': '<p>Pay in 60 days.' });
  expect(marks(await cli(root, 'diff', 'HEAD~', 'HEAD'))).toEqual([
    't/1e.html: t/1e.md in HEAD~ to t/1e.html in HEAD',
    '[-30-] {+60+} days',
  ]);
});

test('two formats that differ in their quotation marks give one redline', async () => {
  const files = (days) => ({
    't/1e.md': `Pay the "Fee" in ${days} days.`,
    't/1e.html': `<p>Pay the &ldquo;Fee&rdquo; in ${days} days.`,
  });
  const root = repository(files(30));
  commit(root, files(60));
  expect(marks(await cli(root, 'diff', 'HEAD~', 'HEAD'))).toHaveLength(2);
});
