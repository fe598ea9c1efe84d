import { chmodSync, existsSync, readFileSync, rmSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { contents } from '../support/fixing.js';
import { matter, named } from '../support/memory.js';
import { testWith } from '../support/platform.js';
import { checkout, pullRequest, runAction } from '../support/runner.js';
import { cli, commit, ENV, folder, found, foundWith, git, repository, write } from '../support/sandbox.js';
import { places } from '../support/sarif.js';

const FAULTY = { 't/1e.md': 'Pay in 30 days.\n', 't/2e.md': matter('edition: 1e') };
const REWORDED = { 't/1e.md': 'Pay in 60 days.\n' };
const [FROZEN, MISMATCH] = ['edition-frozen t/1e.md:1', 'edition-mismatch t/2e.md:2'];
const config = (rules) => ({ '.editionlint.json': JSON.stringify({ rules }) });

function clone(origin: string, ...options: string[]) {
  const root = folder();
  git(origin, 'config', 'uploadpack.allowFilter', 'true');
  git(root, 'clone', '-q', ...options, pathToFileURL(origin).href, '.');
  return root;
}

test('a submodule is one entry, whether it is checked out or not, and a repository of its own', async () => {
  const root = repository({
    ...config({ 'name-case': { case: 'kebab', for: 'both' } }),
    ...named('t/1e.md'),
  });
  git(root, '-c', 'protocol.file.allow=always', 'submodule', 'add', '-q', repository(FAULTY), 'Shared');
  commit(root);
  write(join(root, 'Shared'), REWORDED);
  for (const each of [root, clone(root)]) {
    const { lines, stderr } = await found(each, '--fix');
    expect(lines).toEqual(['name-case Shared']);
    expect(stderr).toContain('Shared was not renamed to shared: Shared is a repository of its own.');
  }
  expect((await found(join(root, 'Shared'))).lines).toEqual([FROZEN, MISMATCH]);
});

test('a worktree has the history of its repository, and one within the repository is not entered', async () => {
  const root = repository(FAULTY);
  git(root, 'worktree', 'add', '-q', '-b', 'topic', 'inner');
  commit(join(root, 'inner'), REWORDED);
  expect((await found(join(root, 'inner'), '--base', 'main')).lines).toEqual([FROZEN]);
  expect((await found(root)).lines).toEqual([MISMATCH]);
});

describe('sparse and partial clones', () => {
  let origin: string;
  beforeAll(() => {
    origin = repository({
      ...config({ 'name-case': { case: 'kebab' }, hygiene: { paths: '**/*.txt', forbid: 'trailing-space' } }),
      ...FAULTY,
      'away/Notes.txt': 'b \n',
      'here/Notes.txt': 'a \n',
    });
    commit(origin, REWORDED);
  });
  const ofFolder = (name: string) => [`name-case ${name}/Notes.txt`, `hygiene ${name}/Notes.txt:1`];
  function sparse(index: string, ...options: string[]) {
    const root = clone(origin, '--sparse', ...options);
    git(root, 'sparse-checkout', 'set', index, 'here');
    return root;
  }

  test.each([
    ['--no-sparse-index', '--filter=blob:none'],
    ['--sparse-index', '--filter=tree:0'],
  ])('with %s and %s, all is checked, and only what is on the disk is fixed', async (index, filter) => {
    const root = sparse(index, filter);
    const { lines, stderr } = await found(root, '--base', 'HEAD~', '--all', '--fix');
    expect(lines).toEqual([...ofFolder('away'), FROZEN, MISMATCH]);
    expect(stderr).toContain(
      'away/Notes.txt was not renamed to notes.txt: away/Notes.txt is not checked out.',
    );
    expect(stderr).toContain('away/Notes.txt was not edited: away/Notes.txt is not checked out.');
    expect(contents(root)).toEqual({ 'here/notes.txt': 'a\n' });
  });

  test('what the origin cannot give is reported', async () => {
    const root = sparse('--no-sparse-index', '--filter=blob:none');
    git(root, 'remote', 'set-url', 'origin', join(root, 'gone'));
    const reason =
      'this clone holds only part of the repository, and git could not download the rest; git says';
    expect((await found(root)).findings.filter(({ rule }) => rule === 'file-unchecked')).toMatchObject(
      ['away/Notes.txt', 't/1e.md', 't/2e.md'].map((path) => ({
        message: expect.stringContaining(`${path} could not be checked: ${reason}`),
        help: 'see that "git fetch" works here, and run the check again',
      })),
    );
    expect((await cli(root, 'diff', '1e', '2e')).stderr).toContain(`t/2e.md was not read: ${reason}`);
    git(root, 'tag', 'signed');
    expect((await cli(root, 'diff', '1e', 'signed')).stderr).toContain(
      `The tag signed could not be read: ${reason}`,
    );
  });

  test('a file or folder that is not on the disk can be a PATH', async () => {
    const root = sparse('--sparse-index');
    expect((await found(root, 'away')).lines).toEqual(ofFolder('away'));
    expect((await found(join(root, 'here'), '../t/2e.md', '--fix')).lines).toEqual([MISMATCH]);
    for (const path of ['t/3e.md', 't/*']) {
      expect((await cli(root, path)).stderr).toBe(`error: There is no file or folder "${path}".\n`);
    }
    expect((await cli(root, 'diff', 't/1e.md', 't/2e.md')).stdout).toContain('[-Pay in 60 days.-]');
    expect((await cli(root, 'next', 'update', '--write')).stderr).toContain('Made t/2e1u.md from t/2e.md.');
  });
});

test('an edition that an unfinished merge brings is published', async () => {
  const root = repository({ 't/1e.md': 'Pay now.' });
  git(root, 'checkout', '-qb', 'other');
  commit(root, { 't/2e.md': 'Pay later.' });
  git(root, 'checkout', '-q', 'main');
  git(root, 'merge', '-q', '--no-ff', '--no-commit', 'other');
  write(root, { 't/2e.md': 'Pay never.' });
  expect((await foundWith({ GIT_ICASE_PATHSPECS: '1' }, root)).lines).toEqual(['edition-frozen t/2e.md:1']);
});

test('outside git, no command speaks of it', async () => {
  expect(await cli(folder({ '1.md': '', '2.md': '' }), 'sequences')).toMatchObject({ status: 0, stderr: '' });
});

test('before the first commit all is checked, staged or not', async () => {
  const root = folder({ ...FAULTY, ...config({ 'commit-message': { require: '^x' } }) });
  git(root, 'init', '-q');
  git(root, 'add', 't/1e.md');
  expect(await found(root)).toMatchObject({ status: 1, lines: [MISMATCH] });
  expect(places((await runAction(root, { name: 'schedule', sha: undefined })).sarif)).toEqual([MISMATCH]);
});

describe('where git cannot serve', () => {
  test.each([
    ['git is not installed', { PATH: folder() }, {}],
    ['belongs to another user', { GIT_TEST_ASSUME_DIFFERENT_OWNER: '1' }, {}],
    ['in .git are damaged.*index file smaller than expected', {}, { '.git/index': 'junk' }],
    ['in .git are damaged.*not a git repository', {}, { '.git/HEAD': null }],
  ])(
    '"%s": the files are checked with a warning, and --base gives the reason',
    async (reason, env, damage) => {
      const root = repository(FAULTY);
      write(root, damage);
      const { lines, stderr } = await foundWith(env, root);
      expect(lines).toEqual([MISMATCH]);
      expect(stderr).toMatch(new RegExp(`^warning: The files were checked without their history.*${reason}`));
      expect(await foundWith(env, root, '--base', 'main')).toMatchObject({
        status: 2,
        stderr: expect.stringMatching(`nothing to compare with "main": .*${reason}`),
      });
    },
  );

  test('a last commit that is lost does not pass for no commit', async () => {
    const root = repository(FAULTY);
    const id = git(root, 'rev-parse', 'HEAD');
    rmSync(join(root, '.git/objects', id.slice(0, 2), id.slice(2)), { force: true });
    const lost = { status: 2, stderr: expect.stringContaining('the history: the last commit is lost') };
    expect(await cli(root)).toMatchObject(lost);
    write(root, { '.git/refs/heads/main': 'junk' });
    expect(await cli(root)).toMatchObject(lost);
  });

  test('the Action trusts a workspace of another owner', async () => {
    const origin = repository(FAULTY);
    const { merge, event } = pullRequest(origin, [REWORDED]);
    const workspace = checkout(origin, merge);
    // The origin stands for a server, whose owner would be no matter.
    const home = folder({ '.gitconfig': `[safe]\ndirectory = ${JSON.stringify(join(origin, '.git'))}` });
    const env = () => ({ GIT_TEST_ASSUME_DIFFERENT_OWNER: '1', HOME: home });
    const { sarif } = await runAction(workspace, {
      name: 'pull_request',
      event,
      sha: merge,
      env,
      fresh: false,
    });
    expect(places(sarif)).toEqual([FROZEN]);
  });
});

describe('what a repository holds is not run', () => {
  const test = testWith('a POSIX shell');

  test('not a program called git, where the current folder is searched first', async () => {
    const root = repository({ ...FAULTY, git: '#!/bin/sh\n: > ran' });
    chmodSync(join(root, 'git'), 0o755);
    write(root, REWORDED);
    const PATH = ['.', '', ENV.PATH].join(delimiter);
    expect((await foundWith({ PATH }, root)).lines).toEqual([FROZEN, MISMATCH]);
    expect(existsSync(join(root, 'ran'))).toBe(false);
  });

  test('nor the settings of a folder that is laid out like a bare repository', async () => {
    const root = repository({
      'legal/.editionlint.yml': '',
      'legal/HEAD': 'ref: refs/heads/main\n',
      'legal/config': '[core]\nrepositoryformatversion = 0\nworktree = .\nfsmonitor = ": > ran; false"\n',
      ...named('legal/objects/a', 'legal/refs/a', 'legal/2e0u.md'),
    });
    expect((await found(join(root, 'legal'))).lines).toEqual(['edition-syntax 2e0u.md']);
    const { sarif } = await runAction(root, { name: 'schedule', sha: undefined, inputs: { path: 'legal' } });
    expect(places(sarif)).toEqual(['edition-syntax legal/2e0u.md:1']);
    expect(existsSync(join(root, 'legal/ran'))).toBe(false);
  });
});

describe('no ref becomes an option', () => {
  const NAMES = ['-x', '--upload-pack=x'];
  const SEQUENCE = config({ sequence: { pattern: 'adr/{number:4d}-{title}.md' } });
  /** Git logs each of its commands there, and the test sees where the names stand in them. */
  function trace() {
    const file = join(folder(), 'trace');
    const misplaced = () => {
      const commands = readFileSync(file, 'utf8').match(/built-in: git .*/g);
      return commands.filter((line) =>
        / '?(?:-x|--\S+=x)\b/.test(line.split(/ (?:--|--end-of-options) /)[0]),
      );
    };
    return { env: { GIT_TRACE: file }, misplaced };
  }
  function withRefs() {
    const root = repository({ ...SEQUENCE, 't/1e.md': FAULTY['t/1e.md'] });
    const other = commit(root, named('adr/0001-a.md'));
    for (const name of NAMES) git(root, 'update-ref', `refs/heads/${name}`, other);
    git(root, 'reset', '-q', '--hard', 'HEAD~');
    for (const name of NAMES) git(root, 'update-ref', `refs/tags/${name}/1e`, 'HEAD');
    return root;
  }
  const CHANGE = { ...REWORDED, ...named('adr/0001-b.md') };

  test('on the command line', async () => {
    const [root, { env, misplaced }] = [withRefs(), trace()];
    commit(root, CHANGE);
    for (const name of NAMES) {
      const { lines } = await foundWith(
        env,
        root,
        `--base=${name}`,
        `--against=${name}`,
        `--release=${name}/1e`,
      );
      expect(lines).toEqual(expect.arrayContaining(['sequence adr/0001-b.md', FROZEN]));
    }
    expect(misplaced()).toEqual([]);
  });

  test('in the inputs and the event of the Action', async () => {
    const [origin, { env, misplaced }] = [withRefs(), trace()];
    const { head, event } = pullRequest(origin, [CHANGE]);
    const [short, long] = NAMES;
    const workspace = checkout(origin, head);
    const run = (options) => runAction(workspace, { sha: head, env: () => env, fresh: false, ...options });
    Object.assign(event.pull_request.base, { ref: long, sha: long });
    Object.assign(event.pull_request.head, { ref: short });
    for (const options of [
      { name: 'pull_request', event },
      {
        name: 'push',
        event: { before: long },
        inputs: { base: long, against: short, release: `${long}/1e` },
      },
    ]) {
      expect(places((await run(options)).sarif)).toEqual(
        expect.arrayContaining(['sequence adr/0001-b.md:1', FROZEN]),
      );
    }
    Object.assign(event.pull_request.base, { ref: 'a\0b' });
    expect((await run({ name: 'pull_request', event })).log).toContain('a name holds a null character');
    expect(misplaced()).toEqual([]);
  });
});

test('a checkout with Windows line ends has changed nothing', async () => {
  const origin = repository({ ...FAULTY, 'nda.md': `${matter('edition: 1e')}Keep it\nsecret.\n` });
  git(origin, 'tag', '1e');
  const root = clone(origin, '--config', 'core.autocrlf=true');
  expect(readFileSync(join(root, 'nda.md'), 'utf8')).toContain('it\r\nsecret');
  expect((await found(root)).lines).toEqual([MISMATCH]);
  expect((await found(root, '--base', 'main')).lines).toEqual([]);
});
