import { chmodSync, readFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { codeScanning } from '../support/code-scanning.js';
import { testWith } from '../support/platform.js';
import { checkout, pullRequest, runAction, SECRETS, TOKEN } from '../support/runner.js';
import { ENV, folder, git, repository, write } from '../support/sandbox.js';

// runAction itself sees that the log, the outputs, the summary and the SARIF are free of the token.

const config = (rules) => ({ '.editionlint.json': JSON.stringify({ rules }) });
const stars = (secret: string) => '*'.repeat(secret.length);
const ECHO = SECRETS.join(' and ');

test('the token is starred out where a file or a command gives it away', async () => {
  const origin = repository({
    ...config({
      content: { paths: 'note.txt', forbid: 'Seen here: .*' },
      command: {
        run: [process.execPath, '-e', 'console.log(fs.readFileSync("note.txt", "utf8")); process.exit(1)'],
      },
    }),
    't/1e.md': 'The key is lost.\n',
  });
  const { merge, event } = pullRequest(origin, [{ 't/1e1u.md': `The key is ${TOKEN} now.\n` }]);
  const workspace = checkout(origin, merge);
  // The second is where a message cuts its quotation short.
  write(workspace, { 'note.txt': `Seen here: ${ECHO}\nSeen here: ${'x'.repeat(85)} ${TOKEN}\n` });
  const [server, comments] = [codeScanning(), []];
  const { log, outputs } = await runAction(workspace, {
    name: 'pull_request',
    event,
    sha: merge,
    inputs: { 'allow-code': 'true', upload: 'true', comment: 'true', scope: 'all' },
    api(path, url, request) {
      if (!path.includes('/comments')) return server.api(path, url, request);
      return request.method === 'GET' ? [] : { id: comments.push(request.body) };
    },
  });
  expect(log).toContain(`Seen here: ${SECRETS.map(stars).join(' and ')}`);
  expect([comments.length, server.uploads.length]).toEqual([1, 1]);
  const redline = readFileSync(join(workspace, outputs['redline-file']), 'utf8');
  expect(redline).toContain('&#42; now');
  for (const secret of SECRETS) {
    expect(JSON.stringify([log, redline, comments, server.uploads])).not.toContain(secret.slice(0, 16));
  }
});

test('neither commands nor scripts find it in their environment', async () => {
  const seen = 'Object.keys(process.env).filter((key) => process.env[key].includes("loopback-server"))';
  const root = folder({
    ...config({
      command: { run: [process.execPath, '-e', `console.log("Command:", ${seen}); process.exit(1)`] },
      script: { module: 'peek.mjs' },
    }),
    'peek.mjs': `console.log('Script:', ${seen}); export default { check: () => [] };`,
  });
  const inputs = { 'allow-code': 'true' };
  const { log } = await runAction(root, { name: 'schedule', sha: undefined, inputs });
  expect(log.match(/(?:Command|Script): \[.*?\]/g)).toEqual(
    expect.arrayContaining(['Script: []', 'Command: []']),
  );
});

testWith('a POSIX shell')('git gets it in no argument, and neither git nor the API can echo it', async () => {
  const origin = repository({ 't/1e.md': '' });
  const { merge, event } = pullRequest(origin, [{ 't/2e.md': '' }]);
  const workspace = checkout(origin, merge);
  const tools = folder({
    refuse: `#!/bin/sh\necho 'fatal: refused ${ECHO}' >&2; exit 1`,
    git: `#!/bin/sh\necho "$*" >> "\${0%/*}/arguments"; PATH=\${PATH#*:} exec git "$@"`,
  });
  for (const name of ['refuse', 'git']) chmodSync(join(tools, name), 0o755);
  git(workspace, 'config', 'remote.origin.uploadpack', join(tools, 'refuse'));
  const { log } = await runAction(workspace, {
    name: 'pull_request',
    event,
    sha: merge,
    inputs: { upload: 'true', comment: 'true' },
    api: () => ({ status: 401, body: { message: `Bad ${ECHO}` } }),
    env: () => ({ PATH: tools + delimiter + ENV.PATH }),
    fresh: false,
  });
  const starred = SECRETS.map(stars).join(' and ');
  expect(log).toContain(`git: refused ${starred}; the API answered 401: Bad ${starred}`);
  const kept = [join(tools, 'arguments'), join(workspace, '.git/config')].map((file) =>
    readFileSync(file, 'utf8'),
  );
  expect(kept[0]).toContain('fetch');
  for (const secret of SECRETS) expect(kept.join()).not.toContain(secret);
});

test('an error that stops the run does not quote it', async () => {
  const root = folder({ '.editionlint.yml': `rules: { edition-gap: ${TOKEN} }` });
  const { status, log } = await runAction(root, { name: 'schedule', sha: undefined });
  expect([status, log]).toEqual([2, expect.stringContaining(stars(TOKEN))]);
});
