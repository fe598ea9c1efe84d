import { codeScanning } from '../support/code-scanning.js';
import { checkout, pullRequest, repositoryApi, runAction, stranded } from '../support/runner.js';
import { repository } from '../support/sandbox.js';

const NO_PAUSE = `--import=${new URL('../support/no-pause.js', import.meta.url).href}`;
const SECONDARY = { status: 403, body: { message: 'You have exceeded a secondary rate limit.' } };

const USES = [
  {
    use: 'the upload',
    at: 'POST /code-scanning/sarifs',
    clone: checkout,
    inputs: { upload: 'true' },
    ends: 2,
  },
  {
    use: 'a new comment',
    at: 'POST /issues/2/comments',
    clone: checkout,
    inputs: { comment: 'true' },
    ends: 0,
  },
  { use: 'the list of files', at: 'GET /pulls/2/files', clone: stranded, inputs: {}, ends: 2 },
];

/** A sound pull request, for which the request `at` gets these answers before it is served. */
async function propose({ at, clone, inputs }, refusals: object[]) {
  const origin = repository({ 'terms/1e.md': 'Pay now.\n' });
  const { merge, event } = pullRequest(origin, [{ 'terms/2e.md': 'Pay later.\n' }]);
  const scanning = codeScanning();
  let served = 0;
  const api = (path, url, request) => {
    if (`${request.method} ${path}` === at) {
      if (refusals.length > 0) return refusals.shift();
      served++;
    }
    if (path === '/pulls/2/files') return [{ filename: 'terms/2e.md', status: 'added' }];
    if (path === '/issues/2/comments') return request.method === 'GET' ? [] : { id: 1 };
    return scanning.api(path, url, request) ?? repositoryApi(origin)(path, url);
  };
  const env = () => ({ NODE_OPTIONS: NO_PAUSE });
  const result = await runAction(clone(origin, merge), {
    name: 'pull_request',
    event,
    sha: merge,
    inputs,
    api,
    env,
  });
  return { ...result, served, pauses: result.log.match(/(?<=^paused )\d+/gm)?.map(Number) ?? [] };
}

describe.each(USES)('$use', (use) => {
  test('waits a minute after a limit that names no time', async () => {
    const result = await propose(use, [SECONDARY]);
    expect(result).toMatchObject({ status: 0, commands: [], served: 1 });
    expect(result.pauses[0]).toBe(60_000);
  });

  test('does not wait past its time, and does not blame a permission', async () => {
    const result = await propose(use, [{ ...SECONDARY, headers: { 'retry-after': '3600' } }]);
    expect(result).toMatchObject({ status: use.ends, served: 0, pauses: [] });
    expect(result.log).toContain('too many requests');
    expect(result.log).not.toContain('permission');
  });
});

test.each([
  [{ status: 429, body: { message: 'Slow down' } }, 60_000],
  [{ status: 403, body: { message: 'Slow down' }, headers: { 'retry-after': '7' } }, 7000],
  [
    {
      status: 403,
      body: { message: 'Slow down' },
      headers: { 'x-ratelimit-remaining': '0', 'x-ratelimit-reset': '1' },
    },
    1000,
  ],
])('%j is waited out for %i ms', async (refusal, pause) => {
  const { status, pauses } = await propose(USES[0], [refusal]);
  expect([status, pauses[0]]).toEqual([0, pause]);
});

test('a comment that may have been made is not sent again', async () => {
  const result = await propose(USES[1], [{ status: 502, body: { message: 'Bad Gateway' } }]);
  expect(result).toMatchObject({ status: 0, served: 0, commands: [{ command: 'warning' }] });
});
