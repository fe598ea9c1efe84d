import { chmodSync, existsSync, lstatSync, readdirSync, statSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { lint } from '../../src/linter/lint.js';
import { configure } from '../../src/config/configure.js';
import { parseConfig } from '../../src/config/parse.js';
import { memoryRepository } from '../support/repository.js';
import { contents, fixCases, fixed } from '../support/fixing.js';
import { named } from '../support/memory.js';
import { testWith } from '../support/platform.js';
import { checkout, payload, runAction, TOKEN } from '../support/runner.js';
import { cli, commit, folder, git, repository, write } from '../support/sandbox.js';

const config = (rules) => ({ '.editionlint.json': JSON.stringify({ rules }) });
const replacing = (forbid, replace) => ({ kind: 'content', forbid, fix: { replace } });
const creating = (paths, create = 'x') => ({ kind: 'presence', paths, fix: { create } });

test('a file is read once for all rules, and in a change only if it changed', async () => {
  const rules = {
    a: { kind: 'content', forbid: 'a' },
    b: { kind: 'hygiene' },
    c: { kind: 'data', paths: '*' },
    d: { kind: 'for-each', paths: '*', rules: { kind: 'content', forbid: 'b' } },
  };
  const memory = memoryRepository({ '1.json': '1\n', '2.json': '2\n' }, { base: { '1.json': '1\n' } });
  const reads = async (changed) => {
    const read = [];
    const counting = { ...memory, read: (paths) => (read.push(...paths), memory.read(paths)) };
    await lint(counting, configure([parseConfig('x.json', JSON.stringify({ rules }), [])], []), {
      changed,
      paths: [],
    });
    return read;
  };
  expect([await reads(false), await reads(true)]).toEqual([['1.json', '2.json'], ['2.json']]);
});

test('a policy is part of the release gate, unless the tag is no edition', async () => {
  const root = repository({
    ...config({ partner: { paths: 'forms/*', for: 'folders', partner: '{path}/CHANGELOG.md' } }),
    'forms/lease/1e.md': 'Rent is due.\n',
  });
  expect(await cli(root, '--release', '1e')).toMatchObject({
    status: 1,
    stdout: expect.stringContaining('The release 1e is refused.'),
  });
  expect((await cli(root, '--release', 'v4.2.0')).status).toBe(0);
});

const NEVER = 'undo each other, or never come to an end';

fixCases([
  {
    name: 'overlapping fixes settle',
    rules: { a: replacing('ab', 'b'), b: replacing('bc', 'd') },
    files: { a: 'aabc' },
    gives: { a: 'd' },
  },
  {
    name: 'a new file is mended and renamed in the same run',
    rules: {
      a: { ...creating('Notes.md', 'x '), ignoreCase: true },
      b: { kind: 'hygiene' },
      c: { kind: 'name-case', case: 'kebab' },
    },
    files: {},
    gives: { 'notes.md': 'x\n' },
  },
  {
    name: 'a file is edited, and another deleted, in a folder that is renamed',
    rules: {
      a: { kind: 'hygiene' },
      b: { kind: 'name-case', case: 'kebab', for: 'folders' },
      c: { kind: 'presence', paths: '**/*.bak', max: 0, fix: 'remove' },
    },
    files: { 'My Forms/a': 'x ', 'My Forms/b.bak': 'y ' },
    gives: { 'my-forms/a': 'x\n' },
  },
  {
    name: 'two rules that undo each other leave that file alone',
    rules: { a: replacing('colour', 'color'), b: replacing('color', 'colour'), c: replacing('x', 'y') },
    files: { a: 'colour', b: 'x' },
    gives: { a: 'colour', b: 'y' },
    says: NEVER,
  },
  {
    name: 'so does one that makes work for itself',
    rules: { a: replacing('Acme', 'Acme Ltd') },
    files: { a: 'Acme' },
    says: NEVER,
  },
  {
    name: 'and a file that one rule makes and another deletes',
    rules: { a: creating('a', ''), b: { kind: 'properties', forbid: 'empty', fix: 'remove' } },
    files: {},
    says: NEVER,
  },
]);

testWith('symbolic links', 'modes of files')(
  '--fix keeps the mode, follows no link, and leaves nothing behind',
  async () => {
    const outside = folder({ a: 'x ', 'b.bak': '' });
    const rules = {
      hygiene: {},
      a: creating('out/new'),
      b: creating('ignored/new'),
      c: creating('.git/hooks/pre-commit'),
      d: { kind: 'presence', paths: '*.bak', max: 0, fix: 'remove' },
    };
    const root = repository({ ...config(rules), '.gitignore': 'ignored\n', run: 'x ' });
    chmodSync(join(root, 'run'), 0o750);
    const links = {
      out: outside,
      ignored: outside,
      link: join(outside, 'a'),
      inner: 'run',
      'b.bak': join(outside, 'b.bak'),
    };
    for (const [name, target] of Object.entries(links)) symlinkSync(target, join(root, name));

    const { stderr } = await cli(root, '--fix');
    expect(contents(outside)).toEqual({ a: 'x ', 'b.bak': '' });
    expect(readdirSync(root).sort()).toEqual([
      '.editionlint.json',
      '.git',
      '.gitignore',
      'ignored',
      'inner',
      'link',
      'out',
      'run',
    ]);
    expect([
      statSync(join(root, 'run')).mode & 0o777,
      lstatSync(join(root, 'inner')).isSymbolicLink(),
    ]).toEqual([0o750, true]);
    expect(existsSync(join(root, '.git/hooks/pre-commit'))).toBe(false);
    expect(stderr).toContain('ignored/new was not created: ignored is a symbolic link.');
  },
);

test('git applies the diff of a dry run, with the result of --fix', async () => {
  const rules = {
    hygiene: { finalNewline: true, lineEnds: 'lf' },
    a: creating('new/a b.md', 'one\ntwo\n'),
    b: creating('empty', ''),
    c: { kind: 'presence', paths: '*.bak', max: 0, fix: 'remove' },
  };
  const files = { ...config(rules), 'a.md': 'x\r\ny', 'b.bak': 'old\n', ...named('c.bak') };
  const [root, twin] = [repository(files), repository(files)];
  const patch = folder({ diff: (await cli(root, '--dry-run')).stdout });
  expect(git(root, 'status', '--short')).toBe('');
  git(root, 'apply', join(patch, 'diff'));
  expect(contents(root)).toEqual((await fixed(twin)).files);
  expect(Object.keys(contents(root)).sort()).toEqual(['a.md', 'empty', 'new/a b.md']);
});

test('the Action reads the commits of a pull request, anchors what is missing, and runs code only if told', async () => {
  const rules = {
    'commit-message': { require: '^terms: ', when: { branch: 'topic' } },
    presence: { paths: 'LICENSE', policy: 'https://example.com/?a="b"' },
    command: { run: [process.execPath, '-p', 'process.exitCode = 1, "::error::" + process.env.INPUT_TOKEN'] },
    syntax: { language: 'go', query: '(comment) @match' },
  };
  const origin = repository({ ...config(rules), ...named('LICENSE', 'a') }, 'before');
  const base = git(origin, 'rev-parse', 'HEAD');
  git(origin, 'checkout', '-q', '-b', 'topic');
  commit(origin, { LICENSE: null }, '<b>first</b>');
  const head = commit(origin, { 'a.go': '// a' }, 'terms: second');
  git(origin, 'checkout', '-q', '--detach', 'main');
  git(origin, 'merge', '-q', '--no-ff', '-m', 'merge', head);
  const sha = git(origin, 'rev-parse', 'HEAD');
  const event = payload('pull_request');
  Object.assign(event.pull_request.base, { sha: base, ref: 'main' });
  Object.assign(event.pull_request.head, { sha: head, ref: 'topic' });

  const workspace = checkout(origin, sha);
  const { sarif, summary, log } = await runAction(workspace, {
    name: 'pull_request',
    event,
    sha,
    fresh: true,
  });
  const results = sarif.results.map(
    ({ ruleId, locations }) => `${ruleId} ${locations[0].physicalLocation.artifactLocation.uri}`,
  );
  expect(results).toEqual(['commit-message .editionlint.json', 'presence .editionlint.json', 'syntax a.go']);
  expect(log).toContain('The rule command was not checked');
  expect(summary).toContain('<a href="https://example.com/?a=&#34;b&#34;">policy</a>');
  expect(summary).not.toContain('<b>first');

  write(workspace, { 'editionlint.sarif': null });
  const allowed = await runAction(workspace, {
    name: 'pull_request',
    event,
    sha,
    inputs: { 'allow-code': 'true' },
  });
  const said = allowed.commands.filter(({ message }) => message.includes('undefined'));
  expect(said).toMatchObject([{ title: 'command' }]);
  expect(allowed.log).not.toContain(TOKEN);
});

test('a check of named files leaves the messages of commits out', async () => {
  const root = repository(
    { '.editionlint.yml': 'rules: { commit-message: { forbid: wip, commits: last } }', 'a/b.md': '' },
    'wip',
  );
  expect([(await cli(root, 'a/b.md')).status, (await cli(root, 'a')).status]).toEqual([0, 1]);
});
