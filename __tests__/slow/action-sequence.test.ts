// Two changes that take one number.
import { checkout, payload, pullRequest, runAction } from '../support/runner.js';
import { cli, commit, git, repository } from '../support/sandbox.js';

const RECORDS = {
  '.editionlint.yml': 'rules:\n  decisions:\n    kind: sequence\n    paths: adr\n',
  'adr/0001-first.md': '',
  'adr/0002-second.md': '',
};
const [OURS, THEIRS] = [{ 'adr/0003-ours.md': 'ours' }, { 'adr/0003-theirs.md': 'theirs' }];

function branch(origin: string, name: string, files) {
  git(origin, 'checkout', '-q', '-b', name, 'main');
  const sha = commit(origin, files);
  git(origin, 'checkout', '-q', 'main');
  return sha;
}

function expectCollision({ status, commands }, where = '') {
  expect(status).toBe(1);
  expect(commands.filter(({ file }) => file)).toMatchObject([
    {
      file: 'adr/0003-ours.md',
      message: expect.stringMatching(
        new RegExp(`^The number 0003 is taken already by adr/0003-theirs.md${where}\\.[^]*0004-ours.md`),
      ),
    },
  ]);
}

test('on the merge commit', async () => {
  const origin = repository(RECORDS);
  const { merge, event } = pullRequest(origin, [OURS], { meanwhile: THEIRS });
  expectCollision(await runAction(checkout(origin, merge), { name: 'pull_request', event, sha: merge }));
});

test('on a merge commit that the base has left behind', async () => {
  const origin = repository(RECORDS);
  const { merge, event } = pullRequest(origin, [OURS]);
  commit(origin, THEIRS);
  expectCollision(
    await runAction(checkout(origin, merge), { name: 'pull_request', event, sha: merge }),
    ' on main',
  );
});

test('in the merge queue', async () => {
  const origin = repository(RECORDS);
  git(origin, 'checkout', '-q', '-b', 'gh-readonly-queue/main/pr-2');
  const [base, head] = [commit(origin, THEIRS), commit(origin, OURS)];
  const event = payload('merge_group');
  Object.assign(event.merge_group, { base_sha: base, head_sha: head, base_ref: 'refs/heads/main' });
  expectCollision(await runAction(checkout(origin, head), { name: 'merge_group', event, sha: head }));
});

test.each([
  ['release/*', ' on release/1'],
  ['refs/pull/*/head', ' on .*7.*'],
])('against %s', async (against, where) => {
  const origin = repository(RECORDS);
  git(origin, 'update-ref', 'refs/pull/7/head', branch(origin, 'release/1', THEIRS));
  const { merge, head, event } = pullRequest(origin, [OURS]);
  git(origin, 'update-ref', 'refs/pull/2/head', head);
  const run = (inputs) =>
    runAction(checkout(origin, merge), { name: 'pull_request', event, sha: merge, inputs });
  expect((await run({})).status).toBe(0);
  expectCollision(await run({ against }), where);
});

test('on the command line: the base as it is now, and the branches that are named', async () => {
  const root = repository(RECORDS);
  branch(root, 'other', { 'adr/0004-other.md': '' });
  branch(root, 'topic', OURS);
  commit(root, THEIRS);
  git(root, 'checkout', '-q', 'topic');
  const { status, stdout } = await cli(root, '--base', 'main', '--against', 'other');
  expect(status).toBe(1);
  expect(stdout).toContain('The number 0003 is taken already by adr/0003-theirs.md on main.');
  expect(stdout).toContain('rename it to 0005-ours.md');
  expect(await cli(root, '--against', 'nowhere')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('nowhere'),
  });
});

test('with no base, the file that was committed later gets the finding', async () => {
  const root = repository({ ...RECORDS, ...THEIRS });
  commit(root, OURS);
  expect((await cli(root)).stdout).toContain('The number 0003 is taken already by adr/0003-theirs.md.');
});
