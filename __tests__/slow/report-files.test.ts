import { appendFileSync, existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { contents } from '../support/fixing.js';
import { testWith } from '../support/platform.js';
import { checkout, pullRequest, runAction } from '../support/runner.js';
import { built, cli, folder, git, repository, shell, write } from '../support/sandbox.js';

const terms = (days: number, more = '') => `# Terms\n\n## 1. Fees\n\nPay in ${days} days.\n${more}`;
const read = (root: string, path: string) => readFileSync(join(root, path), 'utf8');
const FOREIGN = 'is there already, and is not a report as editionlint writes it';

let faulty: string;
let clean: string;
beforeAll(() => {
  faulty = repository({
    'terms/1e.md': terms(30),
    'terms/1e1c.md': terms(60, '\n## 2. Law\n\nSee Section 7.\n'),
  });
  git(faulty, 'tag', '1e');
  write(faulty, { 'terms/1e.md': terms(31) });
  clean = repository({ 'terms/1e.md': terms(30) });
});

const CHECKS = ['human', 'json', 'github', 'sarif', 'markdown', 'junit', 'gitlab'].map((format) => [
  '--format',
  format,
]);
const REDLINES = ['human', 'markdown', 'html', 'json'].map((format) => [
  'diff',
  '1e',
  '1e1c',
  '--format',
  format,
]);

test.each([...CHECKS, ['--color'], ...REDLINES, ['diff', '1e', '1e1c', '--color']].map((args) => [args]))(
  '%j replaces its report, however that was saved, and no text that quotes it',
  async (args) => {
    const { stdout } = await cli(faulty, ...args);
    const reports = folder({
      redirected: stdout,
      ...(args[0] !== 'diff' && { clean: (await cli(clean, ...args)).stdout }),
    });
    for (const name of [...Object.keys(contents(reports)), 'redirected']) {
      expect([name, (await cli(faulty, ...args, '--output', join(reports, name))).stderr]).toEqual([
        name,
        expect.not.stringContaining('error:'),
      ]);
    }
    expect(new Set(Object.values(contents(reports))).size).toBe(1);

    const texts = {
      above: `Dear Ann, this is what I got.\n\n${stdout}`,
      below: `${stdout}\nAsk Ann about it.\n`,
    };
    const notes = folder(texts);
    for (const name of Object.keys(texts)) {
      const { status, stderr } = await cli(faulty, ...args, '--output', join(notes, name));
      expect([status, stderr]).toEqual([2, expect.stringContaining(`${name} ${FOREIGN}`)]);
      expect(read(notes, name)).toBe(texts[name]);
    }
  },
);

test.each([
  ['a text', 'Uncommitted work.\n'],
  ['a title like that of release notes', '# Second edition (2e)\n\nWe have changed the fees.\n'],
  ['data', '[{ "path": "a" }]'],
  ['a baseline', '{ "version": 1, "findings": [] }'],
  ["another tool's SARIF", '{ "runs": [{ "tool": { "driver": { "name": "other" } } }] }'],
  ['a picture', '\x89PNG\0\0\0\x01\x02'],
])('%s is refused before anything is fixed', async (_, text) => {
  const files = { mine: text, 'Bad.md': '' };
  const root = folder({ ...files, '.editionlint.yml': 'rules: { name-case: { case: kebab } }' });
  const before = contents(root);
  expect(await cli(root, '--fix', '--output', 'mine')).toMatchObject({
    status: 2,
    stderr: `error: mine ${FOREIGN}, so nothing was written over it. Name another file, or delete this one first.\n`,
  });
  expect(contents(root)).toEqual(before);
});

test('an empty file is used, and so is a report that PowerShell has saved', async () => {
  const { stdout } = await cli(faulty);
  const windows = Buffer.from(`\ufeff${stdout.replaceAll('\n', '\r\n')}`, 'utf16le');
  const reports = folder({ empty: '', windows });
  for (const name of ['empty', 'windows']) {
    await cli(faulty, '--output', join(reports, name));
    expect(read(reports, name)).toMatch(/^error\[[^]*\nChecked 1 document/);
  }
});

test.each([
  ['data.json', '[]\n', 'is in git, and nothing shows that editionlint wrote it'],
  ['pkg/__init__.py', '', 'is in git, and nothing shows that editionlint wrote it'],
  ['.editionlint.yml', '', 'is one of your documents or settings'],
  ['terms/2e1d.md', '', 'is one of your documents or settings'],
])('%s is kept though it holds only %j', async (path, text, why) => {
  const rules = { 'rules.yml': 'rules: { name-case: { paths: Bad.md, case: kebab } }', 'Bad.md': '' };
  const root = repository({
    ...rules,
    'terms/1e.md': terms(30),
    ...(why.includes('git') && { [path]: text }),
  });
  write(root, { [path]: text });
  const before = contents(root);
  for (const args of [
    ['--fix', '--config', 'rules.yml', '--format', 'gitlab'],
    ['diff', '1e', '1e'],
  ]) {
    expect(await cli(root, ...args, '--output', path)).toMatchObject({
      status: 2,
      stderr: expect.stringContaining(`${path} ${why}, so nothing was written over it.`),
    });
    expect([contents(root), read(root, path)]).toEqual([before, text]);
  }
});

test.each(['gl-code-quality-report.json', 'editionlint.json'])(
  'a committed blank %s is replaced',
  async (name) => {
    expect((await cli(repository({ [name]: '[]\n' }), '--format', 'gitlab', '--output', name)).status).toBe(
      0,
    );
  },
);

test('a blank report that git does not hold is replaced', async () => {
  const root = repository({ 'terms/1e.md': terms(30) });
  for (const format of ['gitlab', 'github', 'json']) {
    expect((await cli(root, '--format', format, '--output', 'report')).status).toBe(0);
  }
});

test.each([
  ['--release-notes', 'out/notes.md'],
  ['--release-notes', './out/../out/notes.md'],
  ['--config', 'out/notes.md'],
])('--output does not share its file with %s %s', async (flag, path) => {
  const root = repository({ 'terms/1e.md': terms(30) });
  expect(await cli(root, '--release', '1e', '--output', 'out/notes.md', flag, path)).toMatchObject({
    status: 2,
    stderr: `error: --output and ${flag} both name out/notes.md. Give each a file of its own.\n`,
  });
  expect(existsSync(join(root, 'out'))).toBe(false);
});

test("a step's summary is added to", async () => {
  const summary = join(folder({ summary: '# Checks' }), 'summary');
  const args = ['--release', '1e', '--format', 'markdown', '--output', summary, '--release-notes', summary];
  expect((await built('cli', clean, args, { GITHUB_STEP_SUMMARY: summary })).status).toBe(0);
  expect(readFileSync(summary, 'utf8')).toMatch(/^# Checks\n\n<h2>editionlint<[^]*\n\n# First edition/i);
  expect((await cli(clean, '--output', summary)).status).toBe(2);
});

test('release notes are replaced until somebody edits them', async () => {
  const root = repository({ 'terms/1e.md': terms(30), 'terms/2e.md': terms(60) });
  const release = () => cli(root, '--release', '2e', '--release-notes', 'notes.md');
  expect([(await release()).status, (await release()).status]).toEqual([0, 0]);
  const notes = read(root, 'notes.md');
  const unsealed = notes.replace(/\n<!--.*\n/, '');
  for (const same of [notes.replaceAll('\n', '\r\n'), unsealed]) {
    write(root, { 'notes.md': same });
    expect((await release()).status).toBe(0);
  }
  for (const [edited, why] of [
    [notes.replace('Pay in', 'Settle in'), 'has been edited since editionlint wrote it'],
    [unsealed.replace('\n\n### ', '\n\nOur costs have risen.\n\n### '), FOREIGN],
  ]) {
    write(root, { 'notes.md': edited });
    expect(await release()).toMatchObject({ status: 2, stderr: expect.stringContaining(`notes.md ${why}`) });
    expect(read(root, 'notes.md')).toBe(edited);
  }
});

testWith('a POSIX shell')('a descriptor that the shell has opened keeps what is behind it', async () => {
  const root = folder({ 't/1e.md': 'Text.\n', log: 'Earlier.\n' });
  await shell(root, 'editionlint --output /dev/stdout >> log; editionlint --output /dev/fd/3 3>> log');
  expect(read(root, 'log')).toMatch(/^Earlier\.\nChecked .*\nChecked .*\n$/);
});

describe('the Action', () => {
  function prepared() {
    const origin = repository({ 'terms/1e.md': terms(30) });
    const { merge, event } = pullRequest(origin, [{ 'terms/2e.md': terms(60) }]);
    const workspace = checkout(origin, merge);
    return {
      workspace,
      step: (inputs = {}) => runAction(workspace, { name: 'pull_request', event, sha: merge, inputs }),
    };
  }

  test('replaces its own files, and not a redline that has been edited', async () => {
    const { workspace, step } = prepared();
    expect([(await step()).status, (await step()).status]).toEqual([0, 0]);
    appendFileSync(join(workspace, 'editionlint-redline.html'), '<p>Seen by Ann.</p>');
    const { status, log } = await step({ 'sarif-file': 'second.sarif' });
    expect([status, log]).toEqual([2, expect.stringContaining('editionlint-redline.html has been edited')]);
    expect(read(workspace, 'editionlint-redline.html')).toContain('Seen by Ann.');
    expect(existsSync(join(workspace, 'second.sarif'))).toBe(true);
  });

  test("leaves another tool's SARIF, also when the run cannot start", async () => {
    const { workspace, step } = prepared();
    await step();
    const other = read(workspace, 'editionlint.sarif').replace('"name": "editionlint"', '"name": "other"');
    write(workspace, { 'results.sarif': other });
    const { status, log } = await step({ 'sarif-file': 'results.sarif' });
    expect([status, log]).toEqual([2, expect.stringContaining('Give the input "sarif-file" another name')]);
    expect((await step({ 'sarif-file': 'results.sarif', path: 'nowhere' })).status).toBe(2);
    expect(read(workspace, 'results.sarif')).toBe(other);
  });
});
