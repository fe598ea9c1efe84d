import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { contents } from '../support/fixing.js';
import { matter } from '../support/memory.js';
import { testWith } from '../support/platform.js';
import {
  cli,
  ENV,
  folder,
  found,
  freshCli,
  git,
  PROJECT,
  repository,
  shell,
  write,
} from '../support/sandbox.js';

const FAULTY = { 't/2e.md': matter('edition: 1e'), 't/1e.md': '' };
const config = (rules) => ({ '.editionlint.json': JSON.stringify({ rules }) });

testWith('a POSIX shell')('256 descriptors serve any number of files, tags and commands', async () => {
  const numbers = Array.from({ length: 300 }, (_, index) => index + 1);
  const root = repository({
    ...config({
      command: { paths: 't/?e.md', run: ['true', '{path}'] },
      content: { paths: 't/*', forbid: 'x' },
    }),
    ...Object.fromEntries(
      numbers.map((number) => [`t/${number}${number <= 90 ? 'e.md' : '.js'}`, 'Pay in 30 days.\n']),
    ),
  });
  const input = numbers
    .slice(0, 90)
    .map((number) => `create refs/tags/${number}e HEAD\n`)
    .join('');
  execFileSync('git', ['update-ref', '--stdin'], { cwd: root, env: ENV, input });
  const { status, stdout, stderr } = await shell(
    root,
    `echo 'Pay in 60 days.' > t/90e.md; git commit -qam change; ulimit -n 256; editionlint --allow-code`,
  );
  expect(stdout.match(/^\w+\[.*\]|--> .*/gm)).toEqual(['error[edition-frozen]', '--> t/90e.md:1:8']);
  expect([status, stderr]).toEqual([1, expect.not.stringContaining('warning')]);
});

test('a reader that has gone changes neither the work nor the exit code', async () => {
  const cwd = folder({ ...FAULTY, ...config({ 'name-case': { case: 'kebab' } }), 'Bad.md': '' });
  const child = spawn(process.execPath, [join(PROJECT, 'dist/cli.js'), '--fix', '--fail-on', 'never'], {
    cwd,
    env: ENV,
  });
  for (const stream of [child.stdout, child.stderr]) stream.destroy();
  expect(await once(child, 'exit')).toEqual([0, null]);
  expect(contents(cwd)).toEqual({ ...FAULTY, 'bad.md': '' });
});

testWith('a POSIX shell')(
  'what is said after a long diff comes after it, in a pipe that they share',
  async () => {
    const root = folder({
      ...config({ hygiene: { forbid: 'trailing-space' } }),
      a: `${'a'.repeat(200_000)} \n`,
    });
    const { stdout } = await shell(root, 'editionlint --fix --dry-run 2>&1 | cat');
    expect(stdout.replace(/a{200000}/g, '…')).toMatch(/^-… \n\+…\n--fix would edit 1 file\.\nChecked .*\n$/m);
  },
);

testWith('/dev/full')('output that a full disk has lost is an error', async () => {
  const root = folder(FAULTY);
  expect(await shell(root, 'editionlint parse 2e > /dev/full')).toMatchObject({
    status: 2,
    stderr: 'error: The output could not be written: the disk is full.\n',
  });
  expect((await shell(root, 'editionlint parse 2e > /dev/full 2>&1')).status).toBe(2);
  expect((await cli(root, '--output', '/dev/full')).stderr).toContain(
    'could not be written: the disk is full.',
  );
});

testWith('a POSIX shell')('a working folder that has been deleted is an error', async () => {
  const { status, stderr } = await shell(folder(), 'mkdir gone; cd gone; rmdir ../gone; editionlint');
  expect([status, stderr]).toEqual([
    2,
    expect.stringContaining('The folder that you are in has been deleted.'),
  ]);
});

describe('--fix', () => {
  const RULES = config({ 'name-case': { case: 'kebab', for: 'both' } });
  const long = 'Words. '.repeat(2000);
  const BEFORE = { 'a.md': '[x](Docs/Fees.md)', 'b.md': `[x](Docs/Fees.md) ${long}`, 'Docs/Fees.md': 'fees' };
  const AFTER = { 'a.md': '[x](docs/fees.md)', 'b.md': `[x](docs/fees.md) ${long}`, 'docs/fees.md': 'fees' };
  const NONE_MADE =
    'error: Nothing was fixed, and your files are as they were. Put that right, and run --fix again.\n';
  const killed = (root: string, KILL: string) =>
    freshCli(root, ['--fix'], {
      KILL,
      NODE_OPTIONS: `--import ${pathToFileURL(join(PROJECT, '__tests__/support/killer.js')).href}`,
    });

  testWith('a POSIX shell')('changes nothing if the disk takes one file and not the next', async () => {
    const root = folder({ ...RULES, ...BEFORE });
    expect(await shell(root, 'ulimit -f 8; editionlint --fix')).toMatchObject({
      status: 2,
      stderr: `error: b.md could not be written: the system allows no file so large.\n${NONE_MADE}`,
    });
    expect(contents(root)).toEqual(BEFORE);
    expect(readdirSync(root).sort()).toEqual(['.editionlint.json', 'Docs', 'a.md', 'b.md']);
  });

  test('undoes its edits and renames if the last step fails', async () => {
    const root = repository({ ...RULES, ...BEFORE });
    git(root, 'config', 'core.ignorecase', 'true');
    write(root, { '.git/index.lock': '' });
    const { status, stderr } = await cli(root, '--fix');
    expect([status, stderr]).toEqual([
      2,
      expect.stringMatching(`another git program is at work here.*\n${NONE_MADE}`),
    ]);
    expect(contents(root)).toEqual(BEFORE);
  });

  testWith('signals').each([
    ['halfway through a file', 'writeFile 3', repository, BEFORE],
    [
      'between two renames',
      'rename 4',
      folder,
      { ...AFTER, 'docs/fees.md': undefined, 'Docs/fees.md': 'fees' },
    ],
    ['between two edits', 'rename 2', folder, { ...BEFORE, 'a.md': AFTER['a.md'] }],
  ])('killed %s, it leaves whole files and the rest for the next run', async (_, moment, make, left) => {
    const root = make({ ...RULES, ...BEFORE });
    expect((await killed(root, `SIGKILL ${moment}`)).status).toBe('SIGKILL');
    expect(contents(root)).toEqual(left);
    expect((await found(root)).lines.join()).not.toContain('unfinished');
    if (make === repository) expect(git(root, 'status', '--short')).not.toContain('unfinished');
    expect((await cli(root, '--fix')).status).toBe(0);
    expect(contents(root)).toEqual(AFTER);
    expect(readdirSync(root).join()).not.toContain('unfinished');
  });

  testWith('signals')('finishes its writing before it heeds Ctrl-C', async () => {
    const root = folder({ ...RULES, ...BEFORE });
    expect((await killed(root, 'SIGINT rename 1')).status).toBe('SIGINT');
    expect(contents(root)).toEqual(AFTER);
  });
});
