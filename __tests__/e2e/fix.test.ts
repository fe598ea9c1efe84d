import { execFileSync } from 'node:child_process';
import { readdirSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { contents, fixed } from '../support/fixing.js';
import { testWith } from '../support/platform.js';
import { cli, commit, ENV, folder, git, repository, write } from '../support/sandbox.js';

const KEBAB = { '.editionlint.yml': 'rules:\n  name-case: { case: kebab, for: both }\n' };

test('renames files and folders, and keeps every relative link whole', async () => {
  const root = repository({
    ...KEBAB,
    'My Docs/Read Me.md': '[up](../index.md) [self](Read%20Me.md#top) ![](Logo.png)\n',
    'My Docs/Logo.png': 'png',
    'index.md': [
      '[a](<My Docs/Read Me.md> "Read Me.md") [b](./My%20Docs/) [c][c] <a href="My%20Docs/Read%20Me.md?x">d</a>',
      '`[code](My%20Docs/Logo.png)` [web](https://example.com/other/Logo.png)',
      '',
      '[c]: /My%20Docs/Read%20Me.md#top',
    ].join('\n'),
  });
  const { status, files } = await fixed(root);
  expect(status).toBe(0);
  expect(files).toEqual({
    'my-docs/read-me.md': '[up](../index.md) [self](read-me.md#top) ![](logo.png)\n',
    'my-docs/logo.png': 'png',
    'index.md': [
      '[a](<my-docs/read-me.md> "Read Me.md") [b](./my-docs/) [c][c] <a href="my-docs/read-me.md?x">d</a>',
      '`[code](My%20Docs/Logo.png)` [web](https://example.com/other/Logo.png)',
      '',
      '[c]: /my-docs/read-me.md#top',
    ].join('\n'),
  });
});

test.each([
  ['a byte order mark and CRLF', (text: string) => Buffer.from(`\ufeff${text}\r\n`)],
  ['UTF-16', (text: string) => Buffer.from(`\ufeff${text}\n`, 'utf16le')],
  ['Windows-1252', (text: string) => Buffer.from(text, 'latin1')],
])('a file with %s is saved as it was', async (_, save) => {
  const root = folder({ ...KEBAB, 'Bad.md': '', 'index.md': save('Café § [x](Bad.md)') });
  expect((await fixed(root)).files).toEqual({
    'bad.md': '',
    'index.md': save('Café § [x](bad.md)').toString('latin1'),
  });
});

testWith('a disk that tells capitals apart')(
  'never overwrites a file, not even one that git ignores or that another fix is about to make',
  async () => {
    const files = { 'A_B.md': '1', 'a-b.md': '2', 'C_D.md': '3', 'c-d.md': '4', 'E_F.md': '5' };
    const root = repository({ ...KEBAB, ...files, 'e_f.md': '6', '.gitignore': 'c-d.md\n' });
    const result = await fixed(root);
    expect(result.files).toEqual({ ...files, 'E_F.md': undefined, 'e-f.md': '5', 'e_f.md': '6' });
    expect(result.stderr).toContain('A_B.md was not renamed to a-b.md: a-b.md exists already.');
    expect(result.status).toBe(1);
  },
);

test('a rename that only changes case reaches a git that ignores case', async () => {
  const root = repository({ ...KEBAB, 'Docs/Intro.md': 'text' });
  git(root, 'config', 'core.ignorecase', 'true');
  expect((await fixed(root)).files).toEqual({ 'docs/intro.md': 'text' });
  expect(git(root, 'ls-files', '*.md')).toBe('docs/intro.md');
});

test('mends a malformed edition that has one obvious reading, and leaves the others', async () => {
  const root = repository({ 'terms/1e.md': 'Text.\n' });
  write(root, {
    'terms/1e01u.md': '---\nedition: 1e01u\n---\nMore.\n',
    'terms/2e3.md': 'Other.\n',
    'index.md': '[terms](terms/1e01u.md)\n',
  });
  const { status, files } = await fixed(root);
  expect(status).toBe(1);
  expect(files).toEqual({
    'terms/1e.md': 'Text.\n',
    'terms/1e1u.md': '---\nedition: 1e1u\n---\nMore.\n',
    'terms/2e3.md': 'Other.\n',
    'index.md': '[terms](terms/1e1u.md)\n',
  });
});

test('never touches a published edition, its folder, or what it links to', async () => {
  const files = { 'Terms/My_Terms-1e1u.md': '[fees](../Fees.md)\n', 'Fees.md': '' };
  const result = await fixed(repository({ ...KEBAB, ...files }));
  expect(result.files).toEqual(files);
  expect(result.stderr).toContain('Terms/My_Terms-1e1u.md is a published edition, and its link would break');
});

test('what two rules would rename back and forth keeps its name', async () => {
  const root = folder({
    '.editionlint.yml':
      'rules:\n  a: { kind: name-case, case: kebab }\n  b: { kind: name-case, case: snake }\n',
    'My File.md': '',
  });
  const { files, stderr } = await fixed(root);
  expect(files).toEqual({ 'My File.md': '' });
  expect(stderr).toContain('the rules ask for different names');
});

testWith('symbolic links')('writes nothing through a symbolic link', async () => {
  const outside = folder({ 'index.md': '[x](Bad.md)\n' });
  const root = repository({ ...KEBAB, 'Bad.md': '' });
  symlinkSync(join(outside, 'index.md'), join(root, 'index.md'));
  expect((await fixed(root)).files).toEqual({ 'bad.md': '' });
  expect(contents(outside)).toEqual({ 'index.md': '[x](Bad.md)\n' });
});

testWith('names that Windows refuses')(
  '--dry-run changes nothing, and prints a diff with which git does what --fix does',
  async () => {
    const files = {
      ...KEBAB,
      'My Docs/Été "1".md': '[a](../Bad.md)\r\n',
      'Bad.md': '',
      'index.md': '[a](Bad.md)',
    };
    const [dry, wet] = [repository(files), repository(files)];
    const { status, stdout } = await cli(dry, '--fix', '--dry-run');
    expect([status, git(dry, 'status', '--short')]).toEqual([1, '']);
    expect(stdout).toContain('rename from Bad.md\nrename to bad.md\n');
    execFileSync('git', ['apply'], { cwd: dry, env: ENV, input: stdout, stdio: 'pipe' });
    expect(contents(dry)).toEqual((await fixed(wet)).files);
  },
);

test('fixes only the paths that are named, and the links to them anywhere', async () => {
  const root = repository({ ...KEBAB, 'a/One.md': '', 'b/Two.md': '[one](../a/One.md)' });
  expect((await fixed(root, 'a')).files).toEqual({ 'a/one.md': '', 'b/Two.md': '[one](../a/one.md)' });
});

test('with no history, any edition may be published', async () => {
  const files = { 'terms/1e.md': '[fees](../Fees.md)\n', 'Fees.md': '' };
  expect((await fixed(folder({ ...KEBAB, ...files }))).files).toEqual(files);
});

testWith('symbolic links')(
  'leaves the names that other programs, symbolic links and submodules depend on',
  async () => {
    const files = {
      '~$Lease.docx': '',
      '.DS_Store': '',
      Dockerfile: '',
      'Old/Fees.md': '',
      'Vendor/Lib/a.md': '',
    };
    const root = folder({ ...KEBAB, ...files, '.github/FUNDING.yml': '', 'Bad.md': '' });
    symlinkSync('Old/Fees.md', join(root, 'latest.md'));
    git(join(root, 'Vendor/Lib'), 'init', '-q');
    commit(join(root, 'Vendor/Lib'));
    git(root, 'init', '-q');
    commit(root);
    const result = await fixed(root);
    expect(result.files).toMatchObject({ ...files, 'bad.md': '' });
    expect(readdirSync(join(root, '.github'))).toEqual(['FUNDING.yml']);
    expect(result.stderr).toContain('Old was not renamed to old: the symbolic link latest.md leads there.');
    expect(result.stderr).toContain(
      'Vendor was not renamed to vendor: Vendor/Lib is a repository of its own.',
    );
  },
);

test('renames the whole of a name that has a dot among its words', async () => {
  const root = folder({ ...KEBAB, 'Smith v. Jones.docx': '', 'Report v1.2 Final.pdf': '' });
  expect((await fixed(root)).files).toEqual({ 'smith-v.jones.docx': '', 'report-v1.2-final.pdf': '' });
});
