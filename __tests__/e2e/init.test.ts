import { existsSync, readdirSync, readFileSync, readlinkSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { parse } from 'yaml';
import { testWith } from '../support/platform.js';
import { cli, commit, folder, found, git, PROJECT, repository, shell } from '../support/sandbox.js';

const WORKFLOW = '.github/workflows/editionlint.yml';
const read = (root: string, path: string) => readFileSync(join(root, path), 'utf8');
const commandsIn = (output: string) => output.match(/(?<=^ {2})editionlint .*/gm);

test('the page on getting started is true, from init to a text that is guarded', async () => {
  const page = read(PROJECT, 'docs/start.md');
  const [paths, transcript, config, workflow] = [...page.matchAll(/```\w+\n([^]*?)```/g)].map(
    ([, text]) => text,
  );
  const root = repository(Object.fromEntries(paths.match(/.+/g).map((path) => [path, 'Pay in 30 days.\n'])));
  const { status, stdout, stderr } = await cli(root, 'init');
  expect([status, `$ editionlint init\n${stdout}`, stderr]).toEqual([0, transcript, '']);
  expect(git(root, 'status', '--short')).toBe('?? .editionlint.yml');

  for (const command of commandsIn(stdout)) {
    expect(await cli(root, ...command.split(' ').slice(1))).toMatchObject({ status: 0, stdout: '1e\n' });
  }
  const again = await cli(root, 'init', '--workflow');
  expect(again.stdout).toContain('Checked 2 documents and 2 editions in 2 files, and 5 names: no problems.');
  expect(commandsIn(again.stdout)).toBeNull();
  expect([read(root, '.editionlint.yml'), read(root, WORKFLOW)]).toEqual([config, workflow]);
  expect(read(PROJECT, 'README.md')).toContain(`uses: ${parse(workflow).jobs.editionlint.steps[1].uses}\n`);

  commit(root);
  commit(root, { 'legal/terms-of-service.md': read(root, 'legal/terms-of-service.md').replace('30', '60') });
  expect((await found(root, '--base', 'HEAD~')).lines).toEqual([
    'edition-frozen legal/terms-of-service.md:5',
  ]);
});

test('errors in editions are not hidden, and the baseline that it advises makes the check pass', async () => {
  const root = folder({ 'terms/1e.md': '---\nedition: 2e\n---\nText.\n' });
  expect(await cli(root, 'init')).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/does not pass yet[^]*"editionlint --update-baseline"/),
  });
  expect((await cli(root)).status).toBe(1);
  await cli(root, '--update-baseline');
  expect((await cli(root)).status).toBe(0);
});

test.each([
  ['.editionlint.yaml', '# Mine.\n'],
  ['.editionlint.json', '{}'],
  ['package.json', '{"editionlint": {}}'],
])('%s is left, and so is a workflow', async (name, content) => {
  const files = { [name]: content, '.github/workflows/ci.yml': '- uses: "editionlint/editionlint@v1"\n' };
  const root = folder(files);
  const { status, stdout } = await cli(root, 'init', '--workflow');
  expect([status, stdout.match(/already, in \S+/g)]).toEqual([
    0,
    [`already, in ${name}.`, 'already, in .github/workflows/ci.yml.'],
  ]);
  expect([readdirSync(root).length, read(root, name), existsSync(join(root, WORKFLOW))]).toEqual([
    2,
    content,
    false,
  ]);
});

test.each([
  ['.editionlintrc', '{}'],
  ['.editionlint.yml', 'rules: ['],
])('a config that cannot be used stops it: %s', async (name, content) => {
  const root = folder({ [name]: content });
  expect(await cli(root, 'init', '--workflow')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining(name),
  });
  expect([readdirSync(root), read(root, name)]).toEqual([[name], content]);
});

testWith('symbolic links')('nothing is written through a link, or over one', async () => {
  for (const [link, status, words] of [
    ['.editionlint.yml', 2, 'it is a symbolic link to nothing'],
    ['.editionlint.json', 2, 'it is a symbolic link to nothing'],
    [WORKFLOW, 0, 'There is a workflow already'],
  ] as const) {
    const root = folder({ '.github/workflows/ci.yml': '' });
    symlinkSync(join(root, 'absent'), join(root, link));
    const outcome = await cli(root, 'init', '--workflow');
    expect([outcome.status, outcome.stdout + outcome.stderr]).toEqual([
      status,
      expect.stringContaining(words),
    ]);
    expect([readlinkSync(join(root, link)), existsSync(join(root, 'absent'))]).toEqual([
      join(root, 'absent'),
      false,
    ]);
  }
});

test.each(['.editionlint.json', WORKFLOW])(
  '%s is left also where a sparse checkout lacks it',
  async (path) => {
    const root = repository({ [path]: '{}', 'a/b': '' });
    git(root, 'sparse-checkout', 'set', '--no-cone', '/a');
    expect(await cli(root, 'init', '--workflow')).toMatchObject({
      status: 2,
      stderr: expect.stringContaining(`${path} was not written: git has it already`),
    });
    expect(existsSync(join(root, '.github'))).toBe(false);
  },
);

test('the workflow lies at the top, and names the default branch and the folder of the config', async () => {
  const root = repository({ 'legal/.editionlint.yml': '' });
  git(root, 'symbolic-ref', 'refs/remotes/origin/HEAD', 'refs/remotes/origin/c++');
  expect((await cli(join(root, 'legal'), 'init', '--workflow')).stdout).toContain(`Wrote ../${WORKFLOW}.`);
  const { on, jobs } = parse(read(root, WORKFLOW));
  expect([on.push.branches, jobs.editionlint.steps[1].with]).toEqual([['c\\+\\+'], { path: 'legal' }]);
});

testWith('a POSIX shell')('its commands can be pasted in the folder where it ran', async () => {
  const root = repository({
    '.ls-lint.yml': 'ls:\n  .ts: kebab-case\n',
    "src/-Ann's $1 terms of use.md": 'Text.\n',
    'src/Bad.ts': '',
  });
  const here = join(root, 'src');
  const { stdout } = await cli(here, 'init');
  expect(await shell(here, commandsIn(stdout).join(' && '))).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/^Wrote .*\n1e\n$/),
  });
  expect((await found(root)).findings.map(({ location }) => location.path)).toEqual(['src/Bad.ts']);
});

test('a config further down stays in force, and the other places to run are named', async () => {
  const root = repository({
    'legal/.editionlint.yml': 'rules: { name-case: { paths: "*.md", case: kebab } }',
    'legal/Bad Name.md': '',
    '.gitlab-ci.yml': '',
  });
  const { stdout } = await cli(root, 'init');
  expect(stdout).toMatch(/does not pass yet[^]*formats.md#gitlab\n$/);
  expect((await found(root)).lines).toEqual(['name-case legal/Bad Name.md']);
});

testWith('a POSIX shell')("the README's steps publish a first edition and a correction", async () => {
  const [, steps] = /```sh\n(editionlint next edition[^]*?)```/.exec(read(PROJECT, 'README.md'));
  const root = repository({ 'terms.md': '# Terms\n\nWe provde the service.\n' });
  const edit = "; sed 's/provde/provide/' terms.md >edited; mv edited terms.md";
  const { status, stdout } = await shell(root, `set -e\n${steps.replace(/ +# .*edit.*/, edit)}`);
  expect([status, git(root, 'tag')]).toEqual([0, '1e\n1e1c']);
  expect(stdout).toMatch(/\[-provde-\] \{\+provide\+\}[^]*passes the gate/);
});
