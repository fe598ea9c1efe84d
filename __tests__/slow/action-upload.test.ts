import { codeScanning } from '../support/code-scanning.js';
import { matter, named } from '../support/memory.js';
import { checkout, payload, pullRequest, runAction } from '../support/runner.js';
import { commit, git, repository } from '../support/sandbox.js';
import { places } from '../support/sarif.js';

const FAULT = { 'terms/2e.md': matter('edition: First Edition') };
const CLEAN = named('terms/2e.md');
const refusal = (status, message, headers = {}) => ({ status, headers, body: { message } });
const remarks = ({ commands }) =>
  commands.filter(({ file }) => !file).map(({ command, message }) => `${command}: ${message}`);

async function propose(
  files,
  {
    server = codeScanning(),
    at = 'merge',
    inputs = {},
    edit = undefined,
    name = 'pull_request',
    fresh = false,
  } = {},
) {
  const origin = repository(named('terms/1e.md'));
  const request = pullRequest(origin, [files]);
  edit?.(request.event.pull_request);
  const options = {
    name,
    event: request.event,
    sha: request.merge,
    ref: 'refs/pull/2/merge',
    api: server.api,
    fresh,
  };
  const result = await runAction(checkout(origin, request[at]), {
    ...options,
    inputs: { upload: 'true', ...inputs },
  });
  return { ...result, ...request, uploads: server.uploads };
}

test.each(['merge', 'head'])(
  'a pull request is uploaded to the ref of its %s, and processing is awaited',
  async (at) => {
    const server = codeScanning({
      polls: [refusal(404, 'Not Found'), { processing_status: 'pending' }, { processing_status: 'complete' }],
    });
    const result = await propose(FAULT, { server, at, inputs: { category: 'legal' } });
    expect(result.uploads).toEqual([{ ref: `refs/pull/2/${at}`, commit: result[at], run: result.sarif }]);
    expect(result.sarif.automationDetails.id).toBe('legal/');
    expect(result.status).toBe(1);
    expect(result.summary).toContain(`Code Scanning has the results for refs/pull/2/${at}.`);
  },
);

test.each([
  ['push', 'refs/heads/main', {}, undefined],
  ['push', 'refs/tags/2e', {}, undefined],
  ['push', 'refs/heads/main', { scope: 'changed' }, 'only the changed files are reported'],
  ['merge_group', 'refs/heads/gh-readonly-queue/main/pr-2', {}, 'a merge queue'],
])('%s on %s with %j', async (name, ref, inputs, skipped) => {
  const origin = repository(named('terms/1e.md'));
  const before = git(origin, 'rev-parse', 'HEAD');
  const sha = commit(origin, CLEAN);
  const { api, uploads } = codeScanning();
  const event = payload(name, {
    before: ref.startsWith('refs/tags/') ? '0'.repeat(40) : before,
    ref,
    deleted: false,
    merge_group: name === 'push' ? undefined : { base_sha: before, base_ref: 'refs/heads/main' },
  });
  const { status, log } = await runAction(checkout(origin, sha), {
    name,
    event,
    sha,
    ref,
    api,
    inputs: { upload: 'true', ...inputs },
  });
  expect(status).toBe(0);
  expect(uploads).toMatchObject(skipped ? [] : [{ ref, commit: sha, run: { results: [] } }]);
  expect(log).toContain(skipped ?? 'Code Scanning has the results');
});

test.each([
  ['a closed pull request', { edit: (request) => (request.state = 'closed') }, 'the pull request is closed'],
  [
    'a checkout of the base',
    { at: 'base', inputs: { base: 'none' } },
    'neither this pull request’s head nor its test merge',
  ],
])('%s is not uploaded', async (_, options, reason) => {
  expect(await propose(FAULT, options)).toMatchObject({
    uploads: [],
    summary: expect.stringContaining(reason),
  });
});

test('results that lack the tags are not uploaded to a branch', async () => {
  const origin = repository(CLEAN);
  const sha = git(origin, 'rev-parse', 'HEAD');
  const workspace = checkout(origin, sha);
  git(workspace, 'remote', 'remove', 'origin');
  const { api, uploads } = codeScanning();
  const { log } = await runAction(workspace, {
    name: 'schedule',
    sha,
    ref: 'refs/heads/main',
    api,
    inputs: { upload: 'true' },
  });
  expect([uploads, log]).toEqual([[], expect.stringContaining('since some tags could not be read')]);
});

test('403 from a fork warns and names the way out; from our own branch it names the permission', async () => {
  const server = () => codeScanning({ posts: [refusal(403, 'Resource not accessible by integration')] });
  const fork = await propose(CLEAN, {
    server: server(),
    edit: ({ head }) => (head.repo.full_name = 'other/legal'),
  });
  expect(remarks(fork)).toEqual([
    expect.stringMatching(/^warning: .*403: Resource not accessible.*upload-sarif/),
  ]);
  expect(fork).toMatchObject({ status: 0, outputs: { 'sarif-file': 'editionlint.sarif' } });
  const own = await propose(CLEAN, { server: server() });
  expect(remarks(own)).toEqual([expect.stringMatching(/^warning: .*security-events: write.*Code Security/)]);
});

test('a refusal fails a clean run, and never hides findings', async () => {
  const server = () => codeScanning({ posts: [refusal(413, 'Payload Too Large')] });
  const clean = await propose(CLEAN, { server: server() });
  expect(clean.status).toBe(2);
  expect(remarks(clean)).toEqual([expect.stringMatching(/^error: .*413: Payload Too Large/)]);

  const faulty = await propose(FAULT, { server: server() });
  expect(faulty).toMatchObject({ status: 1, outputs: { errors: '1', 'sarif-file': 'editionlint.sarif' } });
  expect(faulty.commands[0].file).toBe('terms/2e.md');
  expect(places(faulty.sarif)).toEqual(['edition-mismatch terms/2e.md:2']);
  expect(faulty.summary).toMatch(/terms\/2e\.md:2:10[^]*413/);
  expect((await propose(CLEAN, { server: server(), inputs: { 'fail-on': 'never' } })).status).toBe(0);
});

test('503 and a rate limit are tried again, but not for ever', async () => {
  const busy = refusal(503, 'Service Unavailable');
  const [passing, lasting] = await Promise.all([
    propose(CLEAN, {
      server: codeScanning({ posts: [busy, refusal(403, 'Slow down', { 'retry-after': '1' })] }),
    }),
    propose(CLEAN, { server: codeScanning({ posts: [busy, busy, busy] }), fresh: true }),
  ]);
  expect(passing).toMatchObject({ status: 0, commands: [], uploads: [{}] });
  expect(lasting).toMatchObject({
    status: 2,
    uploads: [],
    log: expect.stringContaining('503: Service Unavailable'),
  });
});

test('a failed processing is told in GitHub’s words, as text', async () => {
  const server = codeScanning({
    polls: [{ processing_status: 'failed', errors: ['bad <b>uri', 'x\n::warning::y'] }],
  });
  const result = await propose(CLEAN, { server });
  expect(result.status).toBe(2);
  expect(remarks(result)).toEqual([
    'error: Code Scanning could not process the results: bad <b>uri; x\\n::warning::y.',
  ]);
  expect(result.summary).toContain('bad &#60;b&#62;uri');
});

test.each([
  ['the upload hangs', { posts: ['hang'] }, 2, /^error: .*did not answer in time/],
  ['the poll hangs', { polls: ['hang'] }, 0, /^warning: .*not known: the API did not answer in time/],
  ['processing never ends', { polls: [{ processing_status: 'pending' }] }, 0, /^warning: .*still at work/],
])('%s', async (_, script, status, remark) => {
  const result = await propose(CLEAN, {
    server: codeScanning(script),
    inputs: { 'upload-timeout': '3' },
    fresh: true,
  });
  expect(result).toMatchObject({ status, outputs: { 'sarif-file': 'editionlint.sarif' } });
  expect(remarks(result)).toEqual([expect.stringMatching(remark)]);
});

test('the server refuses what GitHub refuses', () => {
  const post = (changes) =>
    codeScanning().api('/code-scanning/sarifs', undefined, {
      method: 'POST',
      body: { commit_sha: 'a'.repeat(40), ref: 'refs/heads/a', sarif: btoa('{}'), ...changes },
    }).status;
  expect([post({ ref: 'main' }), post({ category: 'x' }), post({ commit_sha: 'abc' }), post({})]).toEqual([
    422, 422, 422, 400,
  ]);
});
