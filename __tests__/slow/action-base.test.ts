// What each event is compared with, by git and through the API, and what happens where that cannot be had.
import { execFileSync } from 'node:child_process';
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { codeScanning } from '../support/code-scanning.js';
import { named } from '../support/memory.js';
import { checkout, pullRequest, repositoryApi, runAction, stranded } from '../support/runner.js';
import { commit, ENV, folder, git, repository } from '../support/sandbox.js';
import { places } from '../support/sarif.js';

const pay = (edition: string, days: number) => ({ [`terms/${edition}.md`]: `Pay in ${days} days.\n` });
const frozen = (edition: string) => [`edition-frozen terms/${edition}.md:1`];
const QUEUE = 'gh-readonly-queue/main/pr-2';

function onBranch(name: string) {
  const origin = repository(pay('1e', 30));
  git(origin, 'checkout', '-q', '-b', name);
  return origin;
}

const refused = (words: RegExp) => ({
  status: 2,
  commands: [{ command: 'error', message: expect.stringMatching(words) }],
});

describe.each([
  ['by git', checkout, () => undefined],
  ['through the API', stranded, repositoryApi],
])('%s', (_, clone, apiOf) => {
  async function found(origin: string, name: string, event, sha = git(origin, 'rev-parse', 'HEAD')) {
    const { sarif, commands } = await runAction(clone(origin, sha), { name, event, sha, api: apiOf(origin) });
    expect(commands.filter(({ file, message }) => !file && !message.startsWith('Checked'))).toEqual([]);
    return places(sarif);
  }
  const queued = (base_sha: string) => ({ merge_group: { base_sha, base_ref: 'refs/heads/main' } });
  const pushed = (
    branch: string,
    before = '0'.repeat(40),
    repository: object = { default_branch: 'main' },
  ) => ({
    ref: `refs/heads/${branch}`,
    before,
    repository,
  });

  test('an entry of a merge queue answers for those ahead of it', async () => {
    const origin = onBranch(QUEUE);
    const ahead = commit(origin, pay('1e', 60));
    commit(origin, named(...Array.from({ length: 300 }, (_, at) => `app/${at}.js`)));
    expect(await found(origin, 'merge_group', queued(ahead))).toEqual(frozen('1e'));
  });

  test('an entry that has been merged by now is still checked', async () => {
    const origin = repository(pay('1e', 30));
    const ahead = git(origin, 'rev-parse', 'HEAD');
    commit(origin, pay('1e', 60));
    expect(await found(origin, 'merge_group', queued(ahead))).toEqual(frozen('1e'));
  });

  test.each([
    ['names', { default_branch: 'main' }],
    ['does not name', {}],
  ])(
    'a topic branch may reword only its own editions, if the event %s the default branch',
    async (_, repo) => {
      const origin = onBranch('topic');
      const before = commit(origin, { ...pay('1e', 60), ...pay('2e', 40) });
      const sha = commit(origin, pay('2e', 50));
      git(origin, 'checkout', '-q', 'main');
      commit(origin, pay('1e1u', 35));
      for (const earlier of [before, undefined]) {
        expect(await found(origin, 'push', pushed('topic', earlier, repo), sha)).toEqual(frozen('1e'));
      }
    },
  );

  test('a branch with a history of its own is compared with what it held before', async () => {
    const origin = repository(named('app.js'));
    git(origin, 'checkout', '-q', '--orphan', 'pages');
    const before = commit(origin, pay('1e', 30), 'pages');
    expect(await found(origin, 'push', pushed('pages'))).toEqual([]);
    commit(origin, pay('1e', 60));
    expect(await found(origin, 'push', pushed('pages', before))).toEqual(frozen('1e'));
  });

  test('a force push to the default branch is compared with the tip that it dropped', async () => {
    const origin = repository(pay('1e', 30));
    const before = commit(origin, pay('2e', 40));
    git(origin, 'reset', '-q', '--hard', 'HEAD~');
    commit(origin, pay('2e', 50));
    expect(await found(origin, 'push', pushed('main', before))).toEqual(frozen('2e'));
  });
});

test('a merge base is found however far back it lies', async () => {
  const origin = onBranch('topic');
  const sha = commit(origin, pay('1e', 60));
  const empty = 'commit refs/heads/main\ncommitter t <t@example.com> 2000000000 +0000\ndata 0\n';
  const input = `${empty}from refs/heads/main^0\n${empty.repeat(1200)}`;
  execFileSync('git', ['fast-import', '--quiet'], { cwd: origin, env: ENV, input });
  const event = { ref: 'refs/heads/topic', repository: { default_branch: 'main' } };
  expect(places((await runAction(checkout(origin, sha), { name: 'push', event, sha })).sarif)).toEqual(
    frozen('1e'),
  );
});

function proposed(meanwhile = undefined) {
  const origin = repository(pay('1e', 30));
  const request = pullRequest(origin, [pay('1e', 60)], { meanwhile });
  const run = (workspace: string, more = {}) =>
    runAction(workspace, { name: 'pull_request', event: request.event, sha: request.merge, ...more });
  return { origin, ...request, run };
}

describe('a base that cannot be had', () => {
  test.each(['auto', 'all'])('fails a pull request and a merge queue with the scope %s', async (scope) => {
    const { origin, base, merge, run } = proposed();
    const [workspace, inputs] = [stranded(origin, merge), { scope }];
    const result = await run(workspace, { inputs });
    expect(result).toMatchObject(refused(/^This pull request was not checked.*\(git: .*404.*fetch-depth: 0/));
    expect(result.outputs['sarif-file']).toBeUndefined();
    for (const merge_group of [{ base_sha: base, base_ref: 'refs/heads/main' }, { base_sha: base }]) {
      expect(await run(workspace, { name: 'merge_group', event: { merge_group }, inputs })).toMatchObject(
        refused(/^This entry of the merge queue was not checked/),
      );
    }
  });

  test('is in a full checkout, which needs no origin', async () => {
    const { origin, head, run } = proposed(named('x'));
    const workspace = folder();
    git(workspace, 'clone', '-q', pathToFileURL(origin).href, '.');
    git(workspace, 'checkout', '-q', head);
    git(workspace, 'remote', 'set-url', 'origin', join(workspace, 'gone'));
    expect(places((await run(workspace)).sarif)).toEqual(frozen('1e'));
  });

  test('names the permission that the API lacks, and without git says to install it', async () => {
    const { origin, merge, run } = proposed();
    const workspace = checkout(origin, merge);
    rmSync(join(workspace, '.git'), { recursive: true });
    const denial = { status: 403, body: { message: 'Resource not accessible by integration' } };
    const api = (path, url) => (path.startsWith('/pulls/') ? denial : repositoryApi(origin)(path, url));
    expect(await run(workspace, { api })).toMatchObject(refused(/"pull-requests: read".*install git 2\.18/));
  });
});

describe('the API', () => {
  const listing = (filename: string) => [{ filename, status: 'modified' }];

  test('reads the earlier text where the test merge was made, and not at a stale base', async () => {
    const origin = repository(pay('1e', 30));
    const stale = git(origin, 'rev-parse', 'HEAD');
    commit(origin, pay('2e', 40));
    const { merge, event } = pullRequest(origin, [pay('2e', 50)]);
    event.pull_request.base.sha = stale;
    const api = (path, url) =>
      path === '/pulls/2/files' ? listing('terms/2e.md') : repositoryApi(origin)(path, url);
    const { sarif } = await runAction(stranded(origin, merge), {
      name: 'pull_request',
      event,
      sha: merge,
      api,
    });
    expect(places(sarif)).toEqual(frozen('2e'));
  });

  test('gives a file over 1 MB raw, and no byte of it is changed', async () => {
    const text = (days: number) =>
      Buffer.from(`Caf\xe9.\n\nPay in ${days} days.\n\n<!-- ${'x'.repeat(2 ** 20)} -->\n`, 'latin1');
    const origin = repository({ 'terms/1e.md': text(30) });
    const { merge, head, event } = pullRequest(origin, [{ 'terms/1e.md': text(60) }]);
    const api = (path, url, { accept }) => {
      if (path === '/pulls/2/files') return listing('terms/1e.md');
      if (!path.startsWith('/contents/')) return repositoryApi(origin)(path, url);
      const body = text(url.searchParams.get('ref') === head ? 60 : 30);
      return accept.includes('raw')
        ? { status: 200, body, headers: { 'content-type': 'text/plain; charset=utf-8' } }
        : { encoding: 'none', content: '', size: body.length };
    };
    const { sarif } = await runAction(stranded(origin, merge), {
      name: 'pull_request',
      event,
      sha: merge,
      api,
    });
    expect(places(sarif)).toEqual(['edition-frozen terms/1e.md:3']);
  });
});

describe('a checkout without the change', () => {
  const NOT_HELD =
    /was not checked, since the files that are checked out do not hold its change.*"base" to "none"/;

  test.each([{}, { scope: 'all' }, { base: 'main' }])('fails with %j', async (inputs) => {
    const { origin, base, run } = proposed(named('x'));
    const main = git(origin, 'rev-parse', 'main');
    const workspace = checkout(origin, main);
    const merge_group = { base_sha: base, base_ref: 'refs/heads/main' };
    for (const more of [{}, { name: 'merge_group', event: { merge_group } }]) {
      expect(await run(workspace, { inputs, ...more })).toMatchObject(refused(NOT_HELD));
    }
    expect(await run(workspace, { inputs, name: 'pull_request_target', sha: main })).toMatchObject(
      refused(/on pull_request instead.*"allow-unsafe-pr-checkout".*can write.*"allow-code"/),
    );
  });

  test('and so does no checkout at all', async () => {
    expect(await proposed().run(folder())).toMatchObject(refused(NOT_HELD));
  });

  test('is checked as it is where the base is "none"', async () => {
    const { origin, base, run } = proposed();
    expect(await run(checkout(origin, base), { inputs: { base: 'none' } })).toMatchObject({
      status: 0,
      commands: [{ command: 'warning', message: expect.stringContaining('not for what this change does') }],
    });
  });

  test('is neither one with commits of the workflow on top, nor a branch that has moved on', async () => {
    const { origin, merge, run } = proposed(pay('2e', 40));
    const built = checkout(origin, merge);
    for (const name of ['a', 'b']) commit(built, named(name));
    git(origin, 'checkout', '-q', 'topic');
    commit(origin);
    for (const workspace of [built, checkout(origin, commit(origin))]) {
      expect(places((await run(workspace)).sarif)).toEqual(frozen('1e'));
    }
  });
});

describe('pull_request_target', () => {
  const target = (sha: string, api) => ({
    name: 'pull_request_target',
    sha,
    ref: 'refs/heads/main',
    api,
    inputs: { upload: 'true' },
  });

  test.each(['merge', 'head'])(
    'with the %s checked out, links and uploads are of that commit',
    async (at) => {
      const request = proposed();
      const { api, uploads } = codeScanning();
      const { sarif, summary } = await request.run(
        checkout(request.origin, request[at]),
        target(request.base, api),
      );
      expect(places(sarif)).toEqual(frozen('1e'));
      expect(summary).toContain(`/blob/${request[at]}/terms/1e.md?plain=1#L1`);
      expect(uploads).toMatchObject([{ ref: `refs/pull/2/${at}`, commit: request[at] }]);
    },
  );

  test('a merge that the workflow made is checked, and uploaded nowhere', async () => {
    const { origin, base, head, run } = proposed();
    const workspace = checkout(origin, base);
    git(workspace, 'fetch', '-q', 'origin', head);
    git(workspace, 'merge', '-q', '--no-ff', '-m', 'our own merge', head);
    const { api, uploads } = codeScanning();
    expect([places((await run(workspace, target(base, api))).sarif), uploads]).toEqual([frozen('1e'), []]);
  });

  test('the token of a fork can write, so a refusal names the permission', async () => {
    const { origin, base, head, event, run } = proposed();
    event.pull_request.head.repo.full_name = 'other/legal';
    const { api } = codeScanning({ posts: [{ status: 403, body: { message: 'No' } }] });
    expect((await run(checkout(origin, head), target(base, api))).log).toContain('security-events: write');
  });
});
