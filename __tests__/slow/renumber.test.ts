import { fixed } from '../support/fixing.js';
import { named } from '../support/memory.js';
import { cli, commit, folder, git, repository, write } from '../support/sandbox.js';

const DECISIONS = {
  '.editionlint.yml': 'rules:\n  sequence:\n    pattern: adr/{number:4d}-{title:kebab}.md\n',
  'adr/0001-first.md': '# 1. First\n',
  'adr/0002-second.md': '# 2. Second\n',
};

const rule = (more = '') => ({ '.editionlint.yml': `rules:\n  sequence: { paths: d${more} }\n` });
const inD = (...names: string[]) => named(...names.map((name) => `d/${name}`));

/** On a branch that has added `mine`, while main has added `theirs`. */
function diverged(start, mine, theirs) {
  const root = repository(start);
  git(root, 'branch', 'topic');
  commit(root, theirs);
  git(root, 'checkout', '-q', 'topic');
  commit(root, mine);
  return root;
}

async function namesAfterFix(root: string, ...args: string[]) {
  return Object.keys((await fixed(root, ...args)).files)
    .map((path) => path.slice(2))
    .sort();
}

test('the newer of two records takes the next number, in its title and its links too', async () => {
  const root = repository(DECISIONS);
  git(root, 'checkout', '-q', '-b', 'topic');
  commit(root, { 'adr/0002-late.md': '# 2. Late\n', 'index.md': '[late](adr/0002-late.md)\n' });
  const { status, files, stderr } = await fixed(root, '--base', 'main');
  expect(status).toBe(0);
  expect(stderr).toContain('Check any text that cites adr/0002-late.md by the old number');
  expect(files).toEqual({
    'adr/0001-first.md': '# 1. First\n',
    'adr/0002-second.md': '# 2. Second\n',
    'adr/0003-late.md': '# 3. Late\n',
    'index.md': '[late](adr/0003-late.md)\n',
  });
});

test.each([
  ['an unfinished merge', ['--no-commit'], []],
  ['an unfinished merge, with a base', ['--no-commit'], ['--base', 'main']],
  ['a finished merge', [], []],
])('what main has keeps its number after %s', async (_, merge, args) => {
  const root = diverged({ ...rule(), ...inD('1-a.md') }, inD('2-mine.md'), inD('2-theirs.md'));
  git(root, 'merge', '--no-edit', ...merge, 'main');
  expect(await namesAfterFix(root, ...args)).toEqual(['1-a.md', '2-theirs.md', '3-mine.md']);
});

test('a frozen member that an unfinished merge brings stays frozen', async () => {
  const root = diverged({ ...rule(', frozen: true'), ...inD('1-a.sql') }, inD('2-b.sql'), inD('2-c.sql'));
  git(root, 'merge', '--no-commit', 'main');
  expect(await namesAfterFix(root)).toContain('2-c.sql');
});

test('the migrations of a branch keep their order, and their undo scripts', async () => {
  const mine = inD('V2__create.sql', 'U2__create.sql', 'V3__alter.sql');
  const root = diverged({ ...rule(), ...inD('V1__a.sql', 'U1__a.sql') }, mine, inD('V2__z.sql'));
  expect((await cli(root, '--base', 'main')).stdout).toContain(
    'rename it to V3__create.sql, and move the 1 new member after it along to keep the order',
  );
  expect(await namesAfterFix(root, '--base', 'main')).toEqual([
    'U1__a.sql',
    'U3__create.sql',
    'V1__a.sql',
    'V3__create.sql',
    'V4__alter.sql',
  ]);
});

test('of the records of a branch, only the one that collides moves', async () => {
  const root = diverged({ ...rule(), ...inD('1-a.md') }, inD('2-b.md', '3-c.md'), inD('2-z.md'));
  expect(await namesAfterFix(root, '--base', 'main')).toEqual(['1-a.md', '3-c.md', '4-b.md']);
});

test.each([
  ['a slip', ['01-a.md'], '04-b.md', '02-b.md'],
  ['a number that is far off', ['01-a.md'], '90-b.md', '90-b.md'],
  ['a year', ['report-2021.md', 'report-2022.md'], 'report-2024.md', 'report-2024.md'],
  ['a PDF', ['INV-001.pdf', 'INV-002.pdf'], 'INV-005.pdf', 'INV-005.pdf'],
])('a gap before %s', async (_, old, added, afterwards) => {
  const root = repository({ ...rule(), ...inD(...old) });
  write(root, inD(added));
  expect(await namesAfterFix(root)).toEqual([...old, afterwards]);
});

test('the help for a gap names what "except" takes', async () => {
  const files = inD('Exhibit A.pdf', 'Exhibit C.pdf');
  const { stdout } = await cli(folder({ ...rule(), ...files }));
  const [, path] = /list (.*) under "except"/.exec(stdout);
  expect((await cli(folder({ ...rule(`, except: ${path}`), ...files }))).status).toBe(0);
});

test('with no history, the original keeps its number and the copy moves', async () => {
  const root = folder({ ...rule(), ...inD('1-nda.pdf', '1-nda (1).pdf') });
  expect(await namesAfterFix(root)).toEqual(['1-nda.pdf', '2-nda (1).pdf']);
});

test('a title that agreed with its name follows it, also where titles may differ', async () => {
  const root = folder({ ...rule(', allow: titles'), 'd/1-a.md': '# 7. A\n', 'd/1-b.md': '# 1. B\n' });
  expect((await fixed(root)).files).toEqual({ 'd/1-a.md': '# 7. A\n', 'd/2-b.md': '# 2. B\n' });
});

test('a branch does not collide with itself as it was pushed', async () => {
  const root = repository({ ...rule(), ...inD('1-a.md') });
  git(root, 'checkout', '-q', '-b', 'topic');
  commit(root, inD('2-typo.md'));
  git(root, 'update-ref', 'refs/remotes/origin/topic', 'HEAD');
  git(root, 'mv', 'd/2-typo.md', 'd/2-good.md');
  git(root, 'commit', '-q', '--amend', '--no-edit');
  const check = () => cli(root, '--base', 'main', '--against', 'origin/*');
  expect((await check()).status).toBe(0);
  git(root, 'update-ref', 'refs/remotes/origin/other', 'origin/topic');
  expect((await check()).stdout).toContain('d/2-typo.md on origin/other');
});

test('a migration keeps its number while something names it without its ending', async () => {
  const root = repository({ ...rule(), ...inD('01_a.sql', '02_b.sql') });
  write(root, {
    ...inD('02_c.sql'),
    'd/index.js': "run('02_c');",
    'journal.json': '["02_c"]',
    'a.js': '02_c',
  });
  expect((await fixed(root)).stderr).toContain(
    'd/02_c.sql was not renamed to 03_c.sql: that would break the references in d/index.js:1 and journal.json:1.',
  );
});
