// Numbered and dated documents, through the commands.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parse } from 'yaml';
import { cli, commit, found, git, repository, write } from '../support/sandbox.js';

const read = (root: string, path: string) => readFileSync(join(root, path), 'utf8');
const configure = (...documents: object[]) => ({ '.editionlint.yml': JSON.stringify({ documents }) });
const privacy = (date: string, days = 30) =>
  `# Privacy Policy\r\n\r\n*Last updated: ${date}*\r\n\r\nWe keep your logs for ${days} days.\r\n`;
const rules = (version: string, days = 30, date = '5 April 2021') =>
  `---\ntitle: Gate Requirements\nsubtitle: Version ${version}\ndate: ${date}\n---\nKeys MUST be returned within ${days} days.\n`;
const GERMAN =
  '# Datenschutzerklärung\n\nStand: 2. März 2020\n\nWir speichern die Daten und löschen sie nach 30 Tagen.\n';
const TODAY = new Date().toLocaleDateString('en-US', { dateStyle: 'long' });

function release(root: string, tag: string, files: object) {
  commit(root, files);
  git(root, 'tag', tag);
  return root;
}

test('a guess fails nothing until init records it, and --fix sets the date', async () => {
  const root = repository({ 'privacy.md': privacy('March 2, 2020') });
  write(root, { 'privacy.md': privacy('March 2, 2020', 90) });
  expect(await found(root, '--fail-on', 'note', '--max-warnings', '0')).toMatchObject({
    status: 0,
    lines: ['edition-date privacy.md:5'],
    stderr: expect.stringContaining('"editionlint init"'),
  });

  git(root, 'stash');
  await cli(root, 'init');
  git(root, 'stash', 'pop');
  expect(parse(read(root, '.editionlint.yml')).documents).toEqual([{ files: 'privacy.md', scheme: 'dated' }]);
  expect((await found(root)).status).toBe(1);
  expect((await cli(root, '--fix')).status).toBe(0);
  expect(read(root, 'privacy.md')).toBe(privacy(TODAY, 90));
});

test('beside a config, init prints the entries to add', async () => {
  const root = repository({ '.editionlint.yml': 'ignore: [a]\n', 'privacy.md': privacy('March 2, 2020') });
  expect((await cli(root, 'init')).stdout).toContain(
    'add this to it:\ndocuments:\n  - files: privacy.md\n    scheme: dated\n',
  );
});

test.each([
  ['at each change', ['1.2', '1.3', '1.4', '1.5'], {}],
  ['only at a release', ['1.1', '1.1', '1.1', '1.1'], { bump: 'release' }],
])('init sees from the history that the number rises %s', async (_, versions, settings) => {
  const root = release(repository(), 'requirements/v1.1', { 'requirements.md': rules('1.1') });
  for (const [at, version] of versions.entries())
    commit(root, { 'requirements.md': rules(version, 40 + at) });
  await cli(root, 'init');
  expect(parse(read(root, '.editionlint.yml')).documents).toEqual([
    { files: 'requirements.md', scheme: 'numbered', tag: 'requirements/v{edition}', ...settings },
  ]);
});

test('next sets the date in its own style, and leaves a translation behind', async () => {
  const root = repository({ 'privacy.md': privacy('March 2, 2020'), 'privacy.de.md': GERMAN });
  const next = (...args: string[]) => cli(root, 'next', ...args, '--write');
  expect(await next('update', '--date', '2019-01-01')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('go back'),
  });
  expect(await next('update', '--date', '03/04/2024')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('unclear'),
  });

  write(root, { 'privacy.md': privacy('March 2, 2020').replace('logs', 'logs,') });
  expect(await next('auto')).toMatchObject({
    stdout: '2020-03-02\n',
    stderr: expect.stringContaining('may keep its date'),
  });
  write(root, { 'privacy.md': privacy('March 2, 2020', 90) });
  expect((await cli(root, 'diff', '2020-03-02', 'privacy.md')).stdout).toContain('[-30-] {+90+}');
  expect(await next('auto', '--date', '2021-05-09')).toMatchObject({
    stdout: '2021-05-09\n',
    stderr: expect.stringContaining('behind: privacy.de.md'),
  });
  expect([read(root, 'privacy.md'), read(root, 'privacy.de.md')]).toEqual([
    privacy('May 9, 2021', 90),
    GERMAN,
  ]);
  expect((await cli(root, 'list')).stdout).toContain('languages behind: de\n');
  const { stdout } = await cli(root, 'diff', '2020-03-02', '2021-05-09');
  expect([stdout.includes('[-30-] {+90+}'), stdout.includes('Daten')]).toEqual([true, false]);
});

test.each([
  [
    'version/2/0/requirements.md',
    rules('2.0'),
    'version/2/1/requirements.md',
    rules('2.1', 30, '9 May 2021'),
  ],
  [
    'privacy-policy-2020-03-02.md',
    privacy('March 2, 2020'),
    'privacy-policy-2021-05-09.md',
    privacy('May 9, 2021'),
  ],
])('next makes a new file beside %s', async (path, text, made, expected) => {
  const root = repository({ [path]: text });
  await cli(root, 'next', 'update', '--write', '--date', '2021-05-09');
  expect([read(root, path), read(root, made), (await found(root)).lines]).toEqual([text, expected, []]);
});

test('a dated text starts at 1e only on request', async () => {
  const root = repository({ 'privacy.md': privacy('March 2, 2020') });
  expect((await cli(root, 'next', 'edition', 'privacy.md', '--write', '--scheme', 'reviewers')).stdout).toBe(
    '1e\n',
  );
  expect(read(root, 'privacy.md')).toBe(`---\r\nedition: 1e\r\n---\r\n\r\n${privacy('March 2, 2020')}`);
});

test('the gate holds a tag to the text, and promises nothing about review', async () => {
  const entry = { files: 'requirements.md', scheme: 'numbered', tag: 'GR/v{edition}', bump: 'release' };
  const root = release(repository(), 'GR/v2.2.6', { ...configure(entry), 'requirements.md': rules('2.2.6') });
  commit(root, { 'requirements.md': rules('2.2.6', 60) });
  expect((await found(root, '--base', 'HEAD~')).lines).toEqual([]);
  expect(await found(root, '--release', 'GR/v2.2.7')).toMatchObject({
    status: 1,
    lines: ['release-tag requirements.md:3'],
  });

  commit(root, { 'requirements.md': rules('2.2.7', 60, '9 May 2021') });
  // The second run replaces the notes of the first.
  const gate = async () => (await cli(root, '--release', 'GR/v2.2.7', '--release-notes', 'notes.md')).status;
  expect([await gate(), await gate()]).toEqual([0, 0]);
  expect(read(root, 'notes.md')).toMatch(
    /^# Version 2\\?\.2\\?\.7[^]*review all that is marked[^]*<del>30<\/del>/,
  );
  expect((await cli(root, 'diff', '2.2.6', '2.2.7')).stdout).toContain('[-30-] {+60+}');
});

test('a guessed document refuses no release', async () => {
  const root = release(repository(), 'v2.2.5', { 'requirements.md': rules('2.2.5') });
  commit(root, { 'requirements.md': rules('2.2.5', 60) });
  expect(await cli(root, '--release', 'v2.2.6')).toMatchObject({
    status: 0,
    stderr: expect.stringContaining('passed it over'),
  });
});

test("a document's tags are not another's, and a dotted one is spoken of in its own notation", async () => {
  const entries = ['alpha', 'beta'].map((name) => ({
    files: `${name}.md`,
    notation: 'dotted',
    tag: `${name}/v{edition}`,
  }));
  const root = release(repository(), 'alpha/v1.0.0', {
    ...configure(...entries),
    'alpha.md': 'One.\n',
    'beta.md': 'Two.\n',
  });
  release(root, 'alpha/v1.1.0', { 'alpha.md': 'One more.\n' });
  expect((await cli(root, 'diff', 'alpha/v1.0.0', 'alpha/v1.1.0')).stdout.match(/^\w+:/gm)).toEqual([
    'alpha:',
  ]);
  const { findings } = await found(root, '--release', 'alpha/v1.5.0');
  expect(findings.map(({ help }) => help)).toContainEqual(expect.stringMatching(/^after 1\.1\.0 comes/));
  expect(JSON.stringify(findings.map(({ message, help }) => [message, help]))).not.toMatch(/\de\b|\de\d/);
});

test('a change to a numbered text hears only of the faults that it brings', async () => {
  const text = (version: string, more: string) =>
    `# Gate Rules\n\nVersion ${version}\n\nWrite to [INSERT ADDRESS].\n${more}`;
  const root = repository({
    ...configure({ files: 'rules.md', scheme: 'numbered' }),
    'rules.md': text('1.0', ''),
  });
  commit(root, { 'rules.md': text('1.1', '\nPay [INSERT AMOUNT].\n') });
  expect((await found(root, '--base', 'HEAD~')).lines).toEqual(['unfilled-blank rules.md:7']);
  expect((await found(root)).lines).toEqual(['unfilled-blank rules.md:5', 'unfilled-blank rules.md:7']);
});

test('a guess does not make next ask which document is meant', async () => {
  const root = repository({
    'terms/1e.md': 'Effective: 03/04/2024\n\nText.\n',
    'privacy.md': privacy('March 2, 2020'),
  });
  expect((await cli(root, 'next', 'update', '--write', '--date', '2025-01-02')).stdout).toBe('1e1u\n');
  expect(read(root, 'terms/1e1u.md')).toBe('Effective: 2025-01-02\n\nText.\n');
});

test('next leaves a separate day of effect as it is', async () => {
  const text = (updated: string) => `${privacy(updated)}\r\nEffective: April 1, 2020\r\n`;
  const root = repository({ 'privacy.md': text('March 2, 2020') });
  await cli(root, 'next', 'update', '--write', '--date', '2021-05-09');
  expect(read(root, 'privacy.md')).toBe(text('May 9, 2021'));
});

test.each([
  ['goes back', 'February 1, 2020', 'v2020-02-01'],
  ['but this file is dated', '03/04/2024', 'v2024-06-01'],
  ['releases nothing', 'May 9, 2021', '2021-05-09'],
  ['tag it v2021-05-09', 'May 9, 2021', 'v2024-06-01'],
])('the gate refuses a dated text: %s', async (words, date, tag) => {
  const config = configure({ files: 'privacy.md', scheme: 'dated', tag: 'v{edition}' });
  const root = release(repository(), 'v2020-03-02', { ...config, 'privacy.md': privacy('March 2, 2020') });
  commit(root, { 'privacy.md': privacy(date, 60) });
  expect(await cli(root, '--release', tag)).toMatchObject({
    status: 1,
    stdout: expect.stringContaining(words),
  });
});

test('a tag that several documents share holds each of them to its number', async () => {
  const config = configure({
    files: ['a.md', 'b.md'],
    scheme: 'numbered',
    tag: 'v{edition}',
    bump: 'release',
  });
  const root = release(repository(), 'v1.1', { ...config, 'a.md': rules('1.1'), 'b.md': rules('1.1') });
  commit(root, { 'a.md': rules('1.2', 60, '9 May 2021') });
  expect(await found(root, '--release', 'v1.2')).toMatchObject({ status: 0, lines: [] });
  commit(root, { 'b.md': rules('1.1', 90) });
  expect(await found(root, '--release', 'v1.2')).toMatchObject({
    status: 1,
    lines: ['edition-frozen b.md:6'],
  });
});

test("next moves the front matter's date with the one that it repeats", async () => {
  const text = (iso: string, date: string) => `---\r\ndate: ${iso}\r\n---\r\n${privacy(date)}`;
  const root = repository({ 'privacy.md': text('2020-03-02', 'March 2, 2020') });
  await cli(root, 'next', 'update', '--write', '--date', '2021-05-09');
  expect(read(root, 'privacy.md')).toBe(text('2021-05-09', 'May 9, 2021'));
});

test('a document with its own number is compared with the last tag that it shares', async () => {
  const config = configure({ files: ['a.md', 'b.md'], scheme: 'numbered', tag: 'v{edition}' });
  const root = release(repository(), 'v2.1', { ...config, 'a.md': rules('2.1'), 'b.md': rules('1.3') });
  commit(root, { 'b.md': rules('1.3', 90) });
  // A harmless edit does not hide what came before it.
  commit(root, {
    'a.md': rules('2.2', 60, '9 May 2021'),
    'b.md': rules('1.3', 90).replace('Keys', '*Keys*,'),
  });
  expect(await found(root, '--release', 'v2.2', '--base', 'HEAD~')).toMatchObject({
    status: 1,
    lines: ['edition-frozen b.md:6'],
  });
});

test.each([
  ["a program's tags are passed over, though one has the text's number", ['1.4', '1.4'], '1.4', 0],
  ["the text's own tags hold it, though its number has stayed", ['1.2', '1.3'], '1.3', 1],
])('with no pattern, %s', async (_, stated, last, status) => {
  const root = repository(configure({ files: 'a.md', scheme: 'numbered' }));
  for (const [at, version] of stated.entries()) release(root, `v1.${at + 2}`, { 'a.md': rules(version) });
  release(root, 'v2.0', {});
  commit(root, { 'a.md': rules(last, 60) });
  const outcome = await cli(root, '--release', 'v1.4');
  expect([outcome.status, outcome.stderr.includes('passed it over')]).toEqual([status, status === 0]);
});

test('next sets the month that is shown, and the day for machines', async () => {
  const text = (iso: string, month: string) => privacy(`<time datetime="${iso}">${month}</time>`);
  const root = repository({ 'privacy.md': text('2020-03-02', 'March 2020') });
  expect((await cli(root, 'next', 'update', '--write', '--date', '2021-05-09')).stdout).toBe('2021-05\n');
  expect(read(root, 'privacy.md')).toBe(text('2021-05-09', 'May 2021'));
});

test('diff compares a text neither with its translation nor with itself', async () => {
  const root = repository({ 'privacy.md': privacy('March 2, 2020'), 'privacy.de.md': GERMAN });
  commit(root, { 'privacy.md': privacy('March 2, 2020', 60) });
  expect((await cli(root, 'diff', '2020-03-02', 'privacy.md')).stdout).toContain('[-30-] {+60+}');
  write(root, { 'privacy.md': privacy('May 4, 2021', 90) });
  expect((await cli(root, 'diff', '2021-05-04', 'privacy.md')).stderr).toContain('nothing to compare');
  commit(root, { 'privacy.md': privacy('May 4, 2021', 90) });
  expect((await cli(root, 'diff', '2020-03-02', 'privacy.md')).stdout).toContain('[-30-] {+90+}');
  expect(await cli(root, 'diff', '2021-05-04', 'privacy.de.md')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining(
      'No file or tag has the text of 2021-05-04 in the language of privacy.de.md',
    ),
  });
});

test('a file for one version is compared with its committed text, and makes no version after a later one', async () => {
  const root = repository({ 'rules-v1.1.md': rules('1.1'), 'rules-v1.2.md': rules('1.2', 40) });
  write(root, { 'rules-v1.1.md': rules('1.1', 90) });
  expect((await cli(root, 'diff', '1.1', 'rules-v1.1.md')).stdout).toContain('[-30-]');
  expect(await cli(root, 'next', 'auto', 'rules-v1.1.md', '--write')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('rules-v1.1.md has been followed by version 1.2, whose changes it lacks'),
  });
});

test('next rewrites a table of one row at the top', async () => {
  const table = (date: string, version: string) =>
    `| Description | Date of Publication | Version |\n| - | - | - |\n| CPS | ${date} | Version ${version} |\n\n# Certificate Policy\n\nKeys must be kept.\n`;
  const root = repository({ 'cps.md': table('24-July-2021', '1.07') });
  await cli(root, 'next', 'update', 'cps.md', '--write', '--date', '2022-02-11');
  expect(read(root, 'cps.md')).toBe(table('11-February-2022', '1.08'));
});

test("a document that has moved is still known at its repository's tags", async () => {
  const entry = (files: string) => configure({ files, scheme: 'numbered' });
  const root = release(repository(), 'v1.1', { ...entry('rules.md'), 'rules.md': rules('1.1') });
  release(root, 'v1.2', { 'rules.md': rules('1.2', 40) });
  git(root, 'rm', '-q', 'rules.md');
  commit(root, { ...entry('docs/rules.md'), 'docs/rules.md': rules('1.2', 90) });
  expect((await found(root, '--release', 'v1.3')).lines).toContain('release-tag docs/rules.md:3');
});

test('nothing that was read for a guess fails a run', async () => {
  const root = repository({
    'privacy.md': privacy('March 2, 2020'),
    'rules.md': '# House Rules\n\n<!-- editionlint-disable edition-gap -->\nYou agree, and we may say so.\n',
  });
  const comment = '<!-- editionlint-disable edition-date -->\n';
  commit(root, {
    'notes.txt': Buffer.from('Some notes.\n', 'utf16le'),
    'notes.md': comment,
    'privacy.md': comment + privacy('March 2, 2020', 90),
  });
  expect(await found(root, '--base', 'HEAD~1', '--fail-on', 'note')).toMatchObject({
    status: 0,
    stderr: expect.stringContaining('notes.txt was not searched'),
  });
});
