// Stands in for GitHub: its checkout, its event payloads, its API on loopback, and its reading of a step's output.
import { existsSync, readFileSync, statSync } from 'node:fs';
import { createServer } from 'node:http';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { pathToFileURL } from 'node:url';
import { built, commit, folder, git, node, PROJECT } from './sandbox.js';
import { validSarif } from './sarif.js';

export const TOKEN = 'token-for-the-loopback-server';
export const SECRETS = [TOKEN, btoa(`x-access-token:${TOKEN}`)];

const isFile = (path: string) => existsSync(path) && statSync(path).isFile();

const EXAMPLES = createRequire(import.meta.url)('@octokit/webhooks-examples');

export function payload(event: string, changes = {}) {
  return { ...structuredClone(EXAMPLES.find(({ name }) => name === event).examples[0]), ...changes };
}

/** Makes a branch with one commit for each of `changes`, and its test merge, as GitHub does for a pull request. */
export function pullRequest(origin: string, changes: object[], { meanwhile = undefined } = {}) {
  const base = git(origin, 'rev-parse', 'main');
  git(origin, 'checkout', '-q', '-b', 'topic');
  const head = changes.map((files) => commit(origin, files)).at(-1);
  git(origin, 'checkout', '-q', 'main');
  if (meanwhile) commit(origin, meanwhile);
  git(origin, 'checkout', '-q', '--detach');
  git(origin, 'merge', '-q', '--no-ff', '-m', 'merge', head);
  const merge = git(origin, 'rev-parse', 'HEAD');
  git(origin, 'update-ref', 'refs/pull/2/merge', merge);
  git(origin, 'checkout', '-q', 'main');

  const event = payload('pull_request');
  Object.assign(event.pull_request.base, { sha: base, ref: 'main' });
  Object.assign(event.pull_request.head, { sha: head, ref: 'topic' });
  event.pull_request.changed_files = git(origin, 'diff', '--name-only', base, head).split('\n').length;
  return { base, head, merge, event };
}

/** What actions/checkout leaves by default: one commit, and no tags. */
export function checkout(origin: string, sha: string, { sparse = undefined } = {}) {
  const workspace = folder();
  git(origin, 'config', 'uploadpack.allowAnySHA1InWant', 'true');
  git(origin, 'config', 'uploadpack.allowFilter', 'true');
  git(workspace, 'init', '-q');
  git(workspace, 'remote', 'add', 'origin', pathToFileURL(origin).href);
  git(
    workspace,
    'fetch',
    '-q',
    '--no-tags',
    '--depth=1',
    ...(sparse ? ['--filter=blob:none'] : []),
    'origin',
    sha,
  );
  if (sparse) git(workspace, 'sparse-checkout', 'set', sparse);
  git(workspace, 'checkout', '-q', '--detach', sha);
  return workspace;
}

/** A checkout whose origin is gone, so that git cannot serve. */
export function stranded(origin: string, sha: string) {
  const workspace = checkout(origin, sha);
  git(workspace, 'remote', 'set-url', 'origin', join(workspace, 'gone'));
  return workspace;
}

/** The parts of the API that stand in for git, answered from a repository. */
export const repositoryApi = (origin: string) => (path: string, url: URL) => {
  const lines = (...args: string[]) =>
    git(origin, ...args)
      .split('\n')
      .filter(Boolean);
  const [, route, rest] = /^\/?(compare|contents|git\/\w+|tags|)\/?(.*)/.exec(path);
  const routes = {
    '': () => (rest ? undefined : { default_branch: 'main' }),
    tags: () => [],
    'git/commits': () => ({ parents: lines('rev-parse', `${rest}^@`).map((sha) => ({ sha })) }),
    'git/trees': () => ({
      tree: lines('ls-tree', '-r', rest)
        .map((line) => line.split(/\s/))
        .map(([, type, sha, path]) => ({ type, sha, path })),
    }),
    contents: () => ({
      encoding: 'base64',
      content: btoa(`${git(origin, 'show', `${url.searchParams.get('ref')}:${rest}`)}\n`),
    }),
    compare: () => ({
      merge_base_commit: { sha: git(origin, 'merge-base', ...rest.split('...')) },
      files: lines('diff', '--name-status', '--no-renames', rest)
        .map((line) => line.split('\t'))
        .map(([letter, filename]) => ({
          filename,
          status: { A: 'added', D: 'removed' }[letter] ?? 'modified',
        }))
        .slice(0, 300),
    }),
  };
  try {
    return routes[route]();
  } catch {
    return undefined;
  }
};

/**
 * Runs the built Action. `api` answers a request with a body, with { status, … }, with 'hang' for no answer,
 * or with nothing for a 404. If `fresh`, it gets a process of its own, which must also come to an end.
 */
export async function runAction(
  workspace: string,
  {
    name,
    event = {},
    sha,
    ref = undefined,
    inputs = {},
    api = undefined,
    env = undefined,
    fresh = env !== undefined,
  },
) {
  const requests = [];
  const server = createServer(async (request, response) => {
    const sent = await text(request);
    const url = new URL(request.url, address);
    requests.push({ path: url.pathname, authorization: request.headers.authorization });
    const answer = api?.(decodeURIComponent(url.pathname.replace('/repos/acme/legal', '')), url, {
      method: request.method,
      body: sent && JSON.parse(sent),
      accept: request.headers.accept,
    }) ?? { status: 404 };
    if (answer === 'hang') return;
    const {
      status = 200,
      headers = {},
      body = { message: 'Not Found' },
    } = answer.status ? answer : { body: answer };
    response
      .writeHead(status, { 'content-type': 'application/json', ...headers })
      .end(Buffer.isBuffer(body) ? body : JSON.stringify(body));
  });
  await new Promise<void>((resolve) => server.listen(0, '127.0.0.1', resolve));
  const address = `http://127.0.0.1:${server.address()['port']}`;

  const files = folder({ event: JSON.stringify(event), output: '', summary: '' });
  const given = Object.entries({ token: TOKEN, ...inputs }).map(([key, value]) => [
    `INPUT_${key.toUpperCase()}`,
    value,
  ]);
  const start = (variables) =>
    fresh
      ? node([join(PROJECT, 'dist/action.js')], workspace, variables)
      : built('action', workspace, [], variables);
  const result = await start({
    ...Object.fromEntries(given),
    GITHUB_API_URL: address,
    GITHUB_SERVER_URL: address,
    GITHUB_REPOSITORY: 'acme/legal',
    GITHUB_WORKSPACE: workspace,
    GITHUB_EVENT_NAME: name,
    GITHUB_SHA: sha,
    GITHUB_REF: ref,
    GITHUB_EVENT_PATH: join(files, 'event'),
    GITHUB_OUTPUT: join(files, 'output'),
    GITHUB_STEP_SUMMARY: join(files, 'summary'),
    ...env?.(address),
  }).finally(() => server.close().closeAllConnections());

  const log = result.stdout + result.stderr;
  const outputs = readFileSync(join(files, 'output'), 'utf8').matchAll(/^(.+)<<(.+)\r?\n([^]*?)\r?\n\2/gm);
  const sarifFile = join(workspace, inputs['sarif-file'] ?? 'editionlint.sarif');
  const written = [join(files, 'output'), join(files, 'summary'), sarifFile].filter(isFile);
  for (const text of [log, ...written.map((file) => readFileSync(file, 'utf8'))]) {
    for (const secret of SECRETS) expect(text).not.toContain(secret);
  }
  expect(log).not.toMatch(/\n\s+at .*\.js:\d+/);
  return {
    status: result.status,
    log,
    requests,
    commands: commandsIn(log),
    outputs: Object.fromEntries([...outputs].map(([, key, , value]) => [key, value])),
    summary: readFileSync(join(files, 'summary'), 'utf8'),
    sarif: existsSync(sarifFile) ? validSarif(readFileSync(sarifFile, 'utf8')) : undefined,
  };
}

/** The commands that a runner would obey. */
export function commandsIn(log: string) {
  const unescape = (text: string) => text.replace(/%(?:0D|0A|3A|2C|25)/g, decodeURIComponent);
  return log.split(/[\r\n]/).flatMap((line) => {
    const [, command, properties = '', message] =
      /^\s*::([\w-]+)(?: (.*?))?::(.*)/.exec(line) ?? /##\[([\w-]+)( .*?)?\](.*)/.exec(line) ?? [];
    const pairs = properties
      .split(',')
      .filter(Boolean)
      .map((pair) => pair.split(/=(.*)/, 2).map(unescape));
    return command ? [{ command, ...Object.fromEntries(pairs), message: unescape(message) }] : [];
  });
}
