import { readdirSync, readFileSync, rmSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { matter, named } from '../support/memory.js';
import { testWith } from '../support/platform.js';
import { checkout, payload, pullRequest, runAction, stranded, TOKEN } from '../support/runner.js';
import { commit, folder, git, repository, write } from '../support/sandbox.js';
import { places } from '../support/sarif.js';

const START = { ...named('terms/1e.md', 'old/1e0u.md'), 'README.md': 'See [the terms](terms/1e.md).' };
const CHANGE = { 'terms/2e.md': matter('edition: First Edition') };
const OLD = 'edition-syntax old/1e0u.md:1';
const NEW = 'edition-mismatch terms/2e.md:2';

const warnings = ({ commands }) =>
  commands.filter(({ command, file }) => command === 'warning' && !file).map(({ message }) => message);

function proposed(changes = [CHANGE], options = {}, start = START) {
  const origin = repository(start);
  const request = pullRequest(origin, changes, options);
  const run = (workspace, more = {}) =>
    runAction(workspace, { name: 'pull_request', event: request.event, sha: request.merge, ...more });
  return { origin, ...request, run };
}

describe('pull_request', () => {
  test('reports the change alone when the base has moved on, and fetches only its base and head', async () => {
    const { origin, merge, run } = proposed([CHANGE], { meanwhile: named('other/1e0u.md') });
    git(origin, 'tag', 'nightly', 'main');
    const workspace = checkout(origin, merge);
    const result = await run(workspace);
    expect(places(result.sarif)).toEqual([NEW]);
    expect(result).toMatchObject({ status: 1, requests: [] });
    expect(warnings(result)).toEqual([]);
    expect(
      git(workspace, 'cat-file', '--batch-all-objects', '--batch-check').match(/ commit /g),
    ).toHaveLength(3);
    expect(git(workspace, 'tag')).toBe('');
  });

  test('with the head checked out, it finds the merge base', async () => {
    const { origin, head, run } = proposed([CHANGE, ...Array(20).fill({})], {
      meanwhile: { 'old/1e0u.md': 'edited' },
    });
    expect(places((await run(checkout(origin, head))).sarif)).toEqual([NEW]);
  });

  test('deleting a cited edition is reported where it is cited', async () => {
    const { origin, merge, run } = proposed([{ 'terms/1e.md': null }]);
    // GitHub can show nothing in the deleted file itself.
    expect(places((await run(checkout(origin, merge))).sarif)).toEqual([
      'edition-citation README.md:1',
      'edition-frozen old/1e0u.md:1',
    ]);
  });

  test('tags that the checkout lacks still count', async () => {
    const { origin, merge, run } = proposed(
      [{ 'nda.md': matter('edition: 3e') }],
      {},
      { 'nda.md': matter('edition: Development Draft') },
    );
    git(origin, 'tag', '-a', '-m', 'first', '1e', 'main');
    const { sarif, outputs } = await run(checkout(origin, merge));
    expect(places(sarif)).toEqual(['edition-gap nda.md:2']);
    expect(JSON.parse(outputs.editions)).toEqual([
      { document: 'nda', edition: '3e', previous: '1e', review: 'everything' },
    ]);
  });

  test('a sparse checkout is read from git, without fetching its history', async () => {
    const start = { ...START, 'a/1.md': 'one', 'a/2.md': 'two', 'a/3.md': 'three' };
    const { origin, merge, run } = proposed(
      [{ ...CHANGE, ...named('a/1.md', 'a/2.md', 'a/3.md') }],
      { meanwhile: named('x') },
      start,
    );
    const workspace = checkout(origin, merge, { sparse: 'old' });
    const trace = join(folder(), 'trace');
    expect(places((await run(workspace, { env: () => ({ GIT_TRACE: trace }) })).sarif)).toEqual([NEW]);
    expect(
      git(workspace, 'cat-file', '--batch-all-objects', '--batch-check').match(/ commit /g),
    ).toHaveLength(3);
    // The base, the head, the files that are off the disk, and their earlier text.
    expect(readFileSync(trace, 'utf8').match(/built-in: git fetch/g).length).toBeLessThanOrEqual(5);
  });

  test('the nearest merge base is found though an older one shows first', async () => {
    const origin = repository(named('terms/1e.md'));
    for (const branch of ['topic', 'side']) git(origin, 'branch', branch);
    commit(origin, named('old/1e0u.md'));
    git(origin, 'checkout', '-q', 'topic');
    commit(origin, CHANGE);
    git(origin, 'merge', '-q', '-m', 'merge', 'main');
    git(origin, 'checkout', '-q', 'side');
    commit(origin);
    git(origin, 'checkout', '-q', 'main');
    for (let count = 0; count < 20; count++) commit(origin);
    git(origin, 'merge', '-q', '-m', 'merge', 'side');

    const event = payload('pull_request');
    const head = (event.pull_request.head.sha = git(origin, 'rev-parse', 'topic'));
    event.pull_request.base.ref = 'main';
    expect(
      places((await runAction(checkout(origin, head), { name: 'pull_request', event, sha: head })).sarif),
    ).toEqual([NEW]);
  });

  testWith('symbolic links')(
    'what an earlier step built is no part of the change, and no link is written through',
    async () => {
      const { origin, merge, run } = proposed();
      const workspace = checkout(origin, merge);
      write(workspace, named('_site/old/1e0u.html'));
      const elsewhere = folder();
      symlinkSync(elsewhere, join(workspace, 'out'));
      const result = await run(workspace, { inputs: { 'sarif-file': 'out/a.sarif' } });
      expect(result).toMatchObject({
        status: 2,
        outputs: { errors: '1' },
        log: expect.stringContaining('out is a symbolic link'),
      });
      expect(readdirSync(elsewhere)).toEqual([]);
    },
  );

  test('3,500 files', async () => {
    const many = named(...Array.from({ length: 3500 }, (_, index) => `src/${index}.js`));
    const { origin, merge, run } = proposed([{ ...many, ...CHANGE }]);
    expect(places((await run(checkout(origin, merge))).sarif)).toEqual([NEW]);

    const withoutGit = await run(stranded(origin, merge));
    expect(withoutGit).toMatchObject({
      status: 2,
      log: expect.stringContaining('more files than the API lists'),
    });
  });

  test('a full clone stays full', async () => {
    const { origin, head, run } = proposed([CHANGE], { meanwhile: named('x') });
    const workspace = checkout(origin, head);
    git(workspace, 'fetch', '-q', '--unshallow', 'origin', head);
    expect(places((await run(workspace)).sarif)).toEqual([NEW]);
    expect(git(workspace, 'rev-parse', '--is-shallow-repository')).toBe('false');
  });
});

describe('where git cannot serve', () => {
  const listing = (files) => (path, url) => {
    if (path === '/tags') return [];
    if (path !== '/pulls/2/files') return undefined;
    const page = Number(url.searchParams.get('page') ?? 1);
    url.searchParams.set('page', page + 1);
    return {
      status: 200,
      body: files.slice(page - 1, page),
      headers: page < files.length ? { link: `<${url}>; rel="next"` } : {},
    };
  };

  test('with no .git, the API gives the files page by page, renames and earlier text', async () => {
    const changes = {
      'terms/1e.md': null,
      'terms/1.0.0.md': START['terms/1e.md'],
      'nda.md': matter('edition: 3e'),
    };
    const { origin, base, merge, run } = proposed(
      [changes],
      {},
      { ...START, 'nda.md': matter('edition: 1e') },
    );
    const workspace = checkout(origin, merge);
    rmSync(join(workspace, '.git'), { recursive: true });
    const files = listing([
      { filename: 'terms/1.0.0.md', status: 'renamed', previous_filename: 'terms/1e.md' },
      { filename: 'nda.md', status: 'modified' },
    ]);
    const api = (path, url) => {
      if (!path.startsWith('/contents/') || url.searchParams.get('ref') !== base) return files(path, url);
      return { encoding: 'base64', content: btoa(git(origin, 'show', `${base}:${path.slice(10)}`)) };
    };
    const result = await run(workspace, { api });
    expect(places(result.sarif)).toEqual(['edition-citation README.md:1', 'edition-gap nda.md:2']);
    expect(warnings(result)).toEqual([]);
    expect(result.requests[0].authorization).toBe(`token ${TOKEN}`);
  });

  test('without the earlier text, the step fails', async () => {
    const { origin, merge, run } = proposed([{ 'terms/1e.md': 'edited' }]);
    const result = await run(stranded(origin, merge), {
      api: listing([{ filename: 'terms/1e.md', status: 'modified' }]),
    });
    expect(result).toMatchObject({
      status: 2,
      log: expect.stringContaining(
        '::error::The change could not be judged: the text at its base could not be read',
      ),
    });
  });

  test('git is given the token once, and no file is', async () => {
    const { origin, merge, run } = proposed();
    for (const persisted of [undefined, 'AUTHORIZATION: basic kept']) {
      const workspace = checkout(origin, merge);
      const env = (address) => {
        git(workspace, 'remote', 'set-url', 'origin', `${address}/acme/legal`);
        if (persisted) git(workspace, 'config', `http.${address}/.extraheader`, persisted);
      };
      const { requests } = await run(workspace, { env });
      const credentials = btoa(`x-access-token:${TOKEN}`);
      expect(requests[0]).toEqual({
        path: '/acme/legal/info/refs',
        authorization: `basic ${persisted ? 'kept' : credentials}`,
      });
      expect(readFileSync(join(workspace, '.git/config'), 'utf8')).not.toContain(credentials);
    }
  });
});

describe('other events', () => {
  function pushed() {
    const origin = repository(START);
    const before = git(origin, 'rev-parse', 'HEAD');
    const sha = commit(origin, CHANGE);
    const run = (name, event, inputs = {}) => runAction(checkout(origin, sha), { name, event, sha, inputs });
    return { origin, before, sha, run };
  }
  const push = (before) =>
    payload('push', {
      before,
      deleted: false,
      ref: 'refs/heads/main',
      repository: { default_branch: 'main' },
    });

  test('a push reports everything, or the change if asked', async () => {
    const { before, run } = pushed();
    const all = await run('push', push(before));
    expect(places(all.sarif)).toEqual([OLD, NEW]);
    expect(JSON.parse(all.outputs.editions)).toMatchObject([{ edition: '2e', previous: '1e' }]);
    expect(places((await run('push', push(before), { scope: 'changed' })).sarif)).toEqual([NEW]);
  });

  test.each([
    ['a first push', '0'.repeat(40)],
    ['a force push whose old tip is gone', 'a'.repeat(40)],
  ])('%s checks everything', async (_, before) => {
    const result = await pushed().run('push', push(before), { scope: 'changed' });
    expect(places(result.sarif)).toEqual([OLD, NEW]);
    expect(warnings(result)[0]).toContain('so everything was checked');
  });

  test('a push that deletes a branch has nothing to check, and nothing to upload', async () => {
    const { status, outputs, log } = await pushed().run('push', payload('push', { deleted: true }));
    expect(status).toBe(0);
    expect(log).toContain('nothing to check');
    expect(outputs['sarif-file']).toBeUndefined();
  });

  test.each(['release', 'workflow_dispatch', 'schedule'])('%s reports everything', async (name) => {
    const result = await pushed().run(name, name === 'schedule' ? { schedule: '0 0 * * *' } : payload(name));
    expect(places(result.sarif)).toEqual([OLD, NEW]);
    expect(warnings(result)).toEqual([]);
    expect(result.outputs.editions).toBe('[]');
  });

  test('the base input takes a branch or tag that the checkout lacks', async () => {
    const { origin, before, run } = pushed();
    git(origin, 'branch', 'stable', before);
    git(origin, 'tag', '-a', '-m', 'x', 'signed', before);
    for (const base of ['stable', 'origin/stable', 'signed', before]) {
      expect(places((await run('workflow_dispatch', {}, { base, scope: 'changed' })).sarif)).toEqual([NEW]);
    }
    for (const base of ['nowhere', '--upload-pack=x', 'a'.repeat(40)]) {
      expect(await run('workflow_dispatch', {}, { base })).toMatchObject({
        status: 2,
        log: expect.stringContaining(`"${base}", which is not`),
      });
    }
  });
});
