import { readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { codeScanning } from '../support/code-scanning.js';
import { matter } from '../support/memory.js';
import { checkout, payload, runAction } from '../support/runner.js';
import { commit, git, repository } from '../support/sandbox.js';
import { places } from '../support/sarif.js';

const terms = (edition, text) => ({
  'legal/terms.md': `${matter(`edition: ${edition}`)}# Fees\n\n${text}\n`,
});
const TYPO = terms('1e1c', 'Pay the fee within 30 days.');
const MEANING = terms('1e1c', 'Pay the fee within 60 days.');

/** An origin with 1e tagged some commits ago, and a depth-1 checkout of what follows. */
function released(files, tag = undefined) {
  const origin = repository({ ...terms('1e', 'Pay teh fee within 30 days.'), 'old/1e0u.md': '' });
  git(origin, 'tag', '-a', '-m', 'first', '1e');
  commit(origin);
  const sha = commit(origin, files);
  if (tag) git(origin, 'tag', tag);
  const workspace = checkout(origin, sha);
  const ref = `refs/tags/${tag}`;
  const run = (name, event, more = {}) => runAction(workspace, { name, event, sha, ref, ...more });
  const push = (more = {}, before = '0'.repeat(40)) =>
    run('push', payload('push', { ref, before, deleted: false }), more);
  return { origin, workspace, sha, run, push };
}

test('a sound tag passes with its outputs, notes and upload, though another file is at fault', async () => {
  const { workspace, sha, push } = released(TYPO, 'v1.0.1');
  const { api, uploads } = codeScanning();
  const { status, outputs, summary, sarif } = await push({ api, inputs: { upload: 'true' } });
  expect(status).toBe(0);
  expect(outputs).toMatchObject({
    ...{ edition: '1e1c', spelled: 'first edition, first correction', dotted: '1.0.1' },
    ...{ previous: '1e', prerelease: 'false' },
  });
  expect(places(sarif)).toEqual(['edition-syntax old/1e0u.md:1']);
  expect(uploads).toMatchObject([{ ref: 'refs/tags/v1.0.1', commit: sha }]);
  expect(summary).toContain('The release v1.0.1 passes the gate.');
  expect(readFileSync(join(workspace, outputs['release-notes']), 'utf8')).toMatch(
    /^# First edition, first correction[^]+needs no review[^]+Pay <del>teh<\/del> <ins>the<\/ins> fee/,
  );
  expect(readFileSync(join(workspace, outputs['redline-file']), 'utf8')).toContain('<ins>the</ins>');
  expect(git(workspace, 'cat-file', '--batch-all-objects', '--batch-check').match(/ commit /g)).toHaveLength(
    2,
  );
});

test('an understated correction is refused, until an exception is on record', async () => {
  const { status, commands } = await released(MEANING, '1e1c').push();
  expect(status).toBe(1);
  expect(commands[0]).toMatchObject({ command: 'error', title: 'edition-understated', line: '6' });

  const config = /^exceptions:[^]*/m
    .exec(commands[0].message)[0]
    .replace('Say why here.', 'The <b>30 was a misprint.');
  const { workspace, push } = released({ ...MEANING, '.editionlint.yml': config }, '1e1c');
  const allowed = await push();
  expect(allowed.status).toBe(0);
  for (const text of [
    allowed.summary,
    readFileSync(join(workspace, allowed.outputs['release-notes']), 'utf8'),
  ]) {
    expect(text).toContain('The &#60;b&#62;30 was a misprint.');
  }
});

describe('a tag that is moved by force', () => {
  test.each(['commit', 'annotated tag'])('from a %s with other words is refused', async (kind) => {
    const { origin, push } = released(TYPO, '1e1c');
    git(origin, 'checkout', '-q', '--detach', '1e');
    commit(origin, terms('1e1c', 'Pay a fee within 30 days.'));
    git(origin, 'tag', ...(kind === 'commit' ? [] : ['-m', 'old']), 'old');
    const before = git(origin, 'rev-parse', 'old');
    git(origin, 'tag', '--delete', 'old');
    const { status, commands } = await push({}, before);
    expect([status, commands[0].title]).toEqual([1, 'release-tag']);
    expect(commands[0].message).toMatch(
      `had other words in legal/terms.md.\nMove it back to ${before.slice(0, 12)}`,
    );
  });

  test('from a folder with another attachment is refused', async () => {
    const origin = repository({ '1e/terms.md': 'Pay the fee.', '1e/fees.csv': '10' });
    const before = git(origin, 'rev-parse', 'HEAD');
    const sha = commit(origin, { '1e/fees.csv': '99' });
    git(origin, 'tag', '1e');
    const ref = 'refs/tags/1e';
    const event = payload('push', { before, ref, deleted: false });
    const { status, log } = await runAction(checkout(origin, sha), { name: 'push', event, sha, ref });
    expect([status, log]).toEqual([1, expect.stringContaining('had other words in 1e/fees.csv')]);
  });

  test('passes if the words are the same, and is not judged if the old ones cannot be had', async () => {
    const { origin, push } = released(TYPO, '1e1c');
    expect((await push({}, commit(origin, { 'app.js': '' }))).status).toBe(0);
    expect(await push({}, 'f'.repeat(40))).toMatchObject({
      status: 2,
      log: expect.stringContaining('could not be judged'),
    });
  });
});

test.each([
  [TYPO, 0],
  [MEANING, 1],
])('the history is fetched for an edition that was never tagged: %j exits %i', async (files, status) => {
  const { origin, push } = released(files, '1e1c');
  git(origin, 'tag', '--delete', '1e');
  expect(await push()).toMatchObject({ status, outputs: { previous: '1e' } });
});

test('a rule that needs code stops the release, and names no edition to publish', async () => {
  const config = 'rules: {command: {run: [git, version]}}';
  const { status, log, outputs } = await released({ ...TYPO, '.editionlint.yml': config }, '1e1c').push();
  expect([status, outputs.edition]).toEqual([2, undefined]);
  expect(log).toContain('the input allow-code');
});

test('a tag can be judged before it exists, with the root below the top', async () => {
  const { run } = released({ ...MEANING, 'legal/.editionlint.yml': '' });
  const { status, sarif } = await run(
    'workflow_dispatch',
    {},
    { ref: 'refs/heads/main', inputs: { release: '1e1c', path: 'legal' } },
  );
  expect(status).toBe(1);
  expect(places(sarif)).toEqual(['edition-understated legal/terms.md:6']);
});

test.each([
  [false, 1],
  [true, 0],
])('a draft in a release whose prerelease is %j exits %i', async (prerelease, status) => {
  const event = payload('release');
  Object.assign(event.release, { tag_name: '2e1d', prerelease });
  expect(await released(terms('2e1d', 'New.'), '2e1d').run('release', event)).toMatchObject({
    status,
    outputs: { prerelease: 'true' },
  });
});

test.each([
  ['1e01c', 1, 'is refused'],
  ['v4.2.0', 0, 'passed it over'],
])('the tag %s exits %i and names no edition', async (tag, status, words) => {
  const result = await released(TYPO, tag).push();
  expect(result).toMatchObject({ status, log: expect.stringContaining(words) });
  expect(result.outputs).not.toHaveProperty('edition');
});

test('a refused upload does not block a release', async () => {
  const { api } = codeScanning({ posts: [{ status: 400, body: { message: 'Bad' } }] });
  expect(await released(TYPO, '1e1c').push({ api, inputs: { upload: 'true' } })).toMatchObject({
    status: 0,
    log: expect.stringMatching(/::warning::.*400: Bad/),
  });
});

test('without git the API gives the previous tag, and without that too the gate does not pass', async () => {
  const { origin, workspace, push } = released(MEANING, '1e1c');
  rmSync(join(workspace, '.git'), { recursive: true });
  const api = (path, url) => {
    if (path === '/tags')
      return ['1e', '1e1c'].map((name) => ({
        name,
        commit: { sha: git(origin, 'rev-parse', `${name}^{}`) },
      }));
    if (path.startsWith('/git/trees/')) return { tree: [{ type: 'blob', path: 'legal/terms.md' }] };
    return {
      encoding: 'base64',
      content: btoa(git(origin, 'show', `${url.searchParams.get('ref')}:${path.slice(10)}`)),
    };
  };
  expect(places((await push({ api })).sarif)).toContain('edition-understated legal/terms.md:6');
  for (const partial of [() => undefined, (path, url) => (path === '/tags' ? api(path, url) : undefined)]) {
    expect(await push({ api: partial })).toMatchObject({
      status: 2,
      log: expect.stringContaining('The release 1e1c could not be judged'),
    });
  }
});

test('on the default branch, what has drifted from its tag is found', async () => {
  const { run } = released(terms('1e', 'Pay nothing.'));
  expect(places((await run('schedule', {}, { ref: 'refs/heads/main' })).sarif)).toContain(
    'edition-frozen legal/terms.md:6',
  );
});

test('a numbered document is released in its own terms, with no pattern for its tags', async () => {
  const rules = (version: string, days: number) => ({
    'rules.md': `# Gate Rules\n\nVersion ${version}\n\nPay in ${days} days.\n`,
  });
  const origin = repository({
    '.editionlint.yml': 'documents: [{ files: rules.md, scheme: numbered }]',
    ...rules('1.1', 30),
  });
  git(origin, 'tag', 'v1.1');
  const sha = commit(origin, rules('1.2', 60));
  git(origin, 'tag', 'v1.2');
  const ref = 'refs/tags/v1.2';
  const event = payload('push', { ref, before: '0'.repeat(40), deleted: false });
  const { status, outputs, summary } = await runAction(checkout(origin, sha), {
    name: 'push',
    event,
    sha,
    ref,
  });
  expect([status, outputs]).toMatchObject([
    0,
    { edition: '1.2', spelled: 'version 1.2', previous: '1.1', prerelease: 'false' },
  ]);
  expect(summary).toContain('<del>30</del> <ins>60</ins>');
});
