import { execFileSync } from 'node:child_process';
import { mkdirSync, readdirSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { contents } from '../support/fixing.js';
import { matter, named } from '../support/memory.js';
import { testWith, WINDOWS } from '../support/platform.js';
import { runAction } from '../support/runner.js';
import { cli, commit, ENV, folder, found, git, repository, shell, write } from '../support/sandbox.js';
import { places, validSarif } from '../support/sarif.js';

const WRONG = matter('edition: 1e');
const FAULTY = { 't/1e.md': '', 't/2e.md': WRONG };
const MISMATCH = 'edition-mismatch t/2e.md:2';
const config = (rules) => ({ '.editionlint.json': JSON.stringify({ rules }) });
const PLACES = [
  ['in git', repository],
  ['outside git', folder],
] as const;

/** Puts something else at a path, whatever was there. */
function replace(root: string, path: string, make: (file: string) => unknown) {
  rmSync(join(root, path), { recursive: true, force: true });
  make(join(root, path));
}
const link = (root: string, path: string, target: string) =>
  replace(root, path, (file) => symlinkSync(target, file));
const pipe = (root: string, path: string) => replace(root, path, (file) => execFileSync('mkfifo', [file]));

describe('symbolic links', () => {
  const test = testWith('symbolic links');
  const outside = folder({
    '2e.md': matter('edition: SECRET'),
    'config.yml': 'SECRET: 1',
    'package.json': '{"editionlint": {"SECRET": 1}}',
    ignore: 't/',
  });

  test.each(PLACES)('%s, loops end and are reported', async (_, make) => {
    const root = make(FAULTY);
    for (const [path, target] of Object.entries({ '3e.md': '4e.md', '4e.md': '3e.md', up: '..' })) {
      link(root, `t/${path}`, target);
    }
    expect((await found(root)).lines).toEqual([MISMATCH, 'file-unchecked t/3e.md', 'file-unchecked t/4e.md']);
    link(root, '.editionlint.yml', '.editionlint.yml');
    expect((await cli(root)).stderr).toContain('it is a symbolic link that leads in a circle');
  });

  test.each([
    ['listed', ''],
    ['ignored', '/away'],
  ])('a tracked file is gone once its folder is a link, which is %s', async (_, ignored) => {
    const root = repository({
      ...config({ content: { paths: '**/*.md', forbid: 'SECRET' } }),
      'away/2e.md': '',
    });
    write(root, { '.gitignore': ignored });
    link(root, 'away', outside);
    const { lines, findings } = await found(root);
    expect(lines).toEqual(['edition-frozen away/2e.md']);
    expect(JSON.stringify(findings)).not.toContain('SECRET');
  });

  test.each(PLACES)('%s, no settings are read from outside', async (_, make) => {
    const root = make(FAULTY);
    link(root, '.gitignore', join(outside, 'ignore'));
    link(root, 'package.json', join(outside, 'package.json'));
    link(root, '.editionlint', outside);
    const { lines, stderr } = await found(root);
    expect(lines).toEqual([MISMATCH]);
    expect(stderr).toContain('warning: .editionlint was not read: it is a symbolic link.');
    expect(stderr).toContain('note: package.json was not read: it is a symbolic link that leads out of');

    link(root, '.editionlint.yml', join(outside, 'config.yml'));
    for (const args of [[], ['--config', '.editionlint.yml'], ['--config', '.editionlint/config.yml']]) {
      expect(await cli(root, ...args)).toMatchObject({
        status: 2,
        stderr: expect.stringContaining('could not be read: it lies outside the repository'),
      });
    }
    expect((await cli(root, '--config', join(outside, 'config.yml'))).stderr).toContain('SECRET');
  });

  test('a config may be a link to another file of the repository, but not to one of git', async () => {
    const root = repository({ ...FAULTY, 'shared.yml': 'rules: { edition-mismatch: off }' });
    link(root, 'own.yml', 'shared.yml');
    expect((await found(root, '--config', 'own.yml')).status).toBe(0);
    link(root, 'own.yml', '.git/config');
    expect((await cli(root, '--config', 'own.yml')).stderr).toContain('it is not a file of YAML or JSON');
  });

  test.each(PLACES)('%s, the input "path" does not lead out', async (_, make) => {
    const root = make(FAULTY);
    link(root, 'legal', outside);
    expect(
      await runAction(root, { name: 'schedule', sha: undefined, inputs: { path: 'legal' } }),
    ).toMatchObject({
      status: 2,
      log: expect.stringContaining('legal was not checked: a symbolic link leads it out of the repository.'),
    });
  });

  test('nor does a PATH', async () => {
    const root = repository(FAULTY);
    link(root, 'legal', outside);
    for (const path of ['legal', 'legal/2e.md']) {
      expect((await cli(root, path)).stderr).toContain(`${path} was not checked: a symbolic link`);
    }
  });
});

describe('named pipes', () => {
  const test = testWith('named pipes');

  test.each(PLACES)('%s, one is never opened as a document, a manifest or a config', async (_, make) => {
    const root = make({ ...FAULTY, 'package.json': '{}', '.editionlint.yml': 'extends: ./base.yml' });
    for (const path of ['t/1e.md', 'package.json', 'base.yml']) pipe(root, path);
    expect((await cli(root)).stderr).toContain('base.yml could not be read: it is not an ordinary file');
    pipe(root, '.editionlint.yml');
    for (const args of [[], ['--config', '.editionlint.yml']]) {
      expect((await cli(root, ...args)).stderr).toContain(
        '.yml could not be read: it is not an ordinary file',
      );
    }
    write(root, { '.editionlint.yml': null });
    const { lines, stderr } = await found(root);
    expect(lines).toEqual(['file-unchecked t/1e.md', MISMATCH]);
    expect(stderr).toContain('package.json was not read: it is not an ordinary file');
  });

  test.each(PLACES)('%s, one as .gitignore ignores nothing', async (_, make) => {
    const root = make({ ...FAULTY, 't/.editionlint.yml': '' });
    for (const path of ['.gitignore', 't/.gitignore']) pipe(root, path);
    const { lines, stderr } = await found(join(root, 't'));
    expect([lines, stderr]).toEqual([['edition-mismatch 2e.md:2'], expect.not.stringContaining('warning')]);
  });

  test('a config may be piped in', async () => {
    const line = `echo 'rules: { edition-mismatch: off }' | editionlint --config /dev/stdin`;
    expect(await shell(folder(FAULTY), line)).toMatchObject({ status: 0, stderr: '' });
  });
});

describe('names', () => {
  testWith('names that Windows refuses')('no name is an option, a pathspec or two lines', async () => {
    const folders = ['--output=x', '-rf', ':!t', ':(top)', '[a]*', 'a\nb', 'c\\d', 'e"f\tg'];
    const each = (name: string, text: string) =>
      Object.fromEntries(folders.map((path) => [`${path}/${name}`, text]));
    const root = repository({ ...each('1e.md', 'Pay in 30 days.\n'), HEAD: '', main: '' });
    git(root, 'tag', '1e');
    write(root, each('1e.md', 'Pay in 60 days.\n'));
    const expected = folders.map((path) => `edition-frozen ${path}/1e.md:1`);
    expect((await found(root, '--base', 'main')).lines).toEqual(expected);

    const { stdout } = await cli(root, '--format', 'sarif', '--', '-rf', 'a\nb', ':(top)');
    expect(places(validSarif(stdout))).toEqual(
      ['-rf', '%3A(top)', 'a%0Ab'].map((path) => `edition-frozen ${path}/1e.md:1`),
    );
  });

  describe('that are not UTF-8', () => {
    const test = testWith('names that are not UTF-8');
    const latin1 = (root: string, path: string) => Buffer.from(join(root, path), 'latin1');
    const namesIn = (root: string, path: string) => readdirSync(latin1(root, path), 'latin1').sort();
    function make(files: Record<string, string>, inGit: boolean) {
      const root = inGit ? repository() : folder();
      for (const [path, text] of Object.entries(files)) {
        mkdirSync(latin1(root, join(path, '..')), { recursive: true });
        writeFileSync(latin1(root, path), text);
      }
      if (inGit) commit(root);
      return root;
    }

    test.each([true, false])('are checked like any other (in git: %s)', async (inGit) => {
      const root = make(
        { 'caf\xe9/2e.md': WRONG, 'caf\xe8/2e.md': WRONG, 'caf\xc3\xa9/2e.md': WRONG },
        inGit,
      );
      expect((await found(root)).lines).toEqual(
        ['é', '\udce8', '\udce9'].map((letter) => `edition-mismatch caf${letter}/2e.md:2`),
      );
      expect((await cli(root)).stdout).toContain('--> caf\\udce9/2e.md:2:10');
      const { sarif, summary } = await runAction(root, { name: 'schedule', sha: 'a'.repeat(40) });
      expect(places(sarif)).toEqual(
        ['C3%A9', 'E8', 'E9'].map((hex) => `edition-mismatch caf%${hex}/2e.md:2`),
      );
      expect(JSON.stringify(sarif)).not.toMatch(/[^\\]\\udc/);
      expect(summary).toContain('caf%E9/2e.md');
    });

    test('are compared with the base and with a tag', async () => {
      const root = make({ 'caf\xe9/terms.md': `${WRONG}Pay in 30 days.\n` }, true);
      git(root, 'tag', '1e');
      writeFileSync(latin1(root, 'caf\xe9/terms.md'), `${WRONG}Pay in 60 days.\n`);
      commit(root);
      for (const args of [[], ['--base', 'HEAD~']]) {
        expect((await found(root, ...args)).lines).toEqual(['edition-frozen caf\udce9/terms.md:4']);
      }
    });

    test('keep their bytes through --fix, and through its diff', async () => {
      const files = {
        ...config({
          'name-case': { case: 'kebab' },
          hygiene: { paths: '**/*.md', forbid: 'trailing-space' },
        }),
        'caf\xe9/Men\xfa Card.md': '[a](Prices.md) \n',
        'caf\xe9/Prices.md': '',
      };
      const [wet, dry] = [make(files, true), make(files, true)];
      expect((await cli(wet, '--fix')).stderr).toContain('the name is not UTF-8');
      execFileSync('git', ['apply'], { cwd: dry, env: ENV, input: (await cli(dry, '--dry-run')).stdout });
      for (const root of [wet, dry]) {
        expect(namesIn(root, 'caf\xe9')).toEqual(['Men\xfa Card.md', 'prices.md']);
        expect(readFileSync(latin1(root, 'caf\xe9/Men\xfa Card.md'), 'utf8')).toBe('[a](prices.md)\n');
      }
    });
  });

  test('the longest name that a disk takes can be fixed', async () => {
    const name = `${'a'.repeat(252)}.md`;
    const root = folder({ ...config({ 'name-case': { case: 'kebab' } }), [name]: '[b](B.md)', 'B.md': '' });
    await cli(root, '--fix');
    expect(contents(root)).toEqual({ [name]: '[b](b.md)', 'b.md': '' });
  });
});

test.each(PLACES)('%s, a file that vanishes once it is listed is reported', async (_, make) => {
  const root = make({
    ...config({ content: { paths: '*.txt', forbid: 'x' }, script: { module: 'vanish.mjs' } }),
    // A module is loaded after the files are listed, and before they are read.
    'vanish.mjs': `import { rmSync } from 'node:fs'; rmSync('a.txt'); rmSync('u', { recursive: true }); export default { check: () => [] };`,
    ...FAULTY,
    ...named('a.txt', 'u/1e1u.md'),
  });
  const { status, lines } = await found(root, '--allow-code');
  expect(lines).toEqual(
    expect.arrayContaining(['file-unchecked a.txt', MISMATCH, 'file-unchecked u/1e1u.md']),
  );
  expect(status).toBe(1);
});

test('the Action takes paths as Windows writes them, on any system', async () => {
  const root = repository({
    ...FAULTY,
    'a/t/2e.md': WRONG,
    'a/t/1e.md': '',
    'c/own.yml': 'rules: { edition-mismatch: note }',
  });
  const inputs = { path: '.\\a\\t', config: 'c\\own.yml', 'sarif-file': 'out\\a.sarif' };
  const { outputs } = await runAction(root, { name: 'schedule', sha: undefined, inputs });
  expect(outputs).toMatchObject({ errors: '0', notes: '1', 'sarif-file': 'out/a.sarif' });
  expect(places(validSarif(readFileSync(join(root, 'out/a.sarif'), 'utf8')))).toEqual([
    'edition-mismatch a/t/2e.md:2',
  ]);
  const { stdout, stderr } = await cli(root, 'a\\t');
  expect(stdout + stderr).toContain(WINDOWS ? '--> a/t/2e.md' : 'Did you mean "a/t"?');
});
