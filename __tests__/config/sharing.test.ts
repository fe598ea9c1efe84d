import { createHash } from 'node:crypto';
import { createServer } from 'node:https';
import { join } from 'node:path';
import { generate } from 'selfsigned';
import { named } from '../support/memory.js';
import { cli, commit, folder, found, freshCli, repository } from '../support/sandbox.js';

const NO_TODO = 'kind: content\nforbid: TODO\n';
const rules = (all) => `rules: ${JSON.stringify(all)}\n`;
const told = ({ findings }) =>
  findings.map(({ rule, level, location, definedIn }) => `${level} ${rule} ${location.path} ${definedIn}`);

describe('extends', () => {
  const base = rules({
    todo: {
      kind: 'content',
      paths: '*.md',
      forbid: 'TODO',
      when: { exists: 'never' },
      policy: 'https://example.com/a',
    },
  });
  const files = {
    'policy/base.yml': base,
    '.editionlint.yml': 'extends: ./policy/base.yml\nrules:\n  todo:\n    level: warning\n    when:\n',
    'a.md': 'TODO',
  };

  test('overrides setting by setting, and a finding names its file and its policy', async () => {
    expect((await cli(folder(files))).stdout).toMatch(
      /^warning\[todo\].*\n {2}rule: policy\/base\.yml\n {2}policy: https:\/\/example\.com\/a\n/s,
    );
  });

  test('explain shows where each setting comes from', async () => {
    const { stdout } = await cli(folder(files), 'explain', 'todo');
    expect(stdout).toMatch(/^todo \(warning here\)/);
    expect(stdout).toContain('It is defined in policy/base.yml.');
    expect(stdout).toContain('  forbid: "TODO"  # policy/base.yml:1\n');
    expect(stdout).toContain('  level: "warning"  # .editionlint.yml:4\n');
    expect(stdout).not.toContain('when');
  });

  test('quotes from no file that git ignores and that is no config', async () => {
    const { status, stderr } = await cli(
      repository({ '.editionlint.yml': 'extends: ./.env', '.gitignore': '.env', '.env': 'TOKEN=abc' }),
    );
    expect([status, stderr.includes('abc')]).toEqual([2, false]);
  });

  test('stops where files multiply', async () => {
    const level = (at) => [`${at}.yml`, at < 12 ? `extends: [${`${at + 1}.yml,`.repeat(4)}]` : ''];
    const root = folder({
      '.editionlint.yml': 'extends: 0.yml',
      ...Object.fromEntries(Array.from({ length: 13 }, (_, at) => level(at))),
    });
    expect((await cli(root)).stderr).toContain('This extends more than 500 configs in all.');
  });

  test('a built-in rule takes a policy too', async () => {
    const root = folder({
      '.editionlint.yml': rules({ 'edition-syntax': { policy: 'https://example.com/b' } }),
      'terms-2e05u.md': '',
    });
    expect((await found(root)).findings).toMatchObject([
      { rule: 'edition-syntax', policy: 'https://example.com/b' },
    ]);
  });

  test.each([
    ['extends: hygeine', 'Did you mean "hygiene@1"?'],
    ['extends: hygiene\nrules: { hygiene: off }', 'To switch the preset hygiene off'],
    ['rules: { presence: { paths: a, when: &w { not: *w } } }', 'an alias stands within what it refers to'],
    ['extends: hygiene@2', 'is neither a preset nor a local file'],
    ['extends: hygiene\nrules: { hygiene/secret: off }', 'Did you mean "hygiene/secrets"?'],
    ['extends: https://127.0.0.1/a.yml', 'needs an integrity hash'],
    ['extends: { url: "https://127.0.0.1/a.yml", integrity: sha256-abc }', 'needs an integrity hash'],
    [
      `extends: "http://127.0.0.1/a.yml#sha256-${'0'.repeat(64)}"`,
      'only from an address that begins with "https://"',
    ],
    ['rules: { edition-gap: { policy: "javascript:alert(1)" } }', 'Expected a web address'],
  ])('%s is refused', async (config, message) => {
    expect(await cli(folder({ '.editionlint.yml': config }))).toMatchObject({
      status: 2,
      stderr: expect.stringContaining(message),
    });
  });
});

test('an address is fetched once, must have its hash, and leads to no local file', async () => {
  const pin = (text, encoding: 'hex' | 'base64' = 'base64') =>
    `sha256-${createHash('sha256').update(text).digest(encoding)}`;
  const inner = rules({ todo: { kind: 'content', forbid: 'TODO' } });
  const pages = {
    '/inner.yml': inner,
    '/outer.yml': `extends: "./inner.yml#${pin(inner, 'hex')}"`,
    '/local.yml': 'extends: ./a.yml',
  };
  const requests = [];
  const altNames = [{ type: 7 as const, ip: '127.0.0.1' }];
  const { cert, private: key } = await generate([{ name: 'commonName', value: '127.0.0.1' }], {
    keyType: 'ec',
    algorithm: 'sha256',
    extensions: [{ name: 'subjectAltName', altNames }],
  });
  const server = createServer({ cert, key }, ({ url }, response) => {
    requests.push(url);
    const location = { '/moved.yml': '/outer.yml', '/plain.yml': 'http://127.0.0.1:1/' }[url];
    response.writeHead(location ? 302 : pages[url] ? 200 : 404, location ? { location } : {}).end(pages[url]);
  });
  await new Promise<void>((resolve) => server.listen(0, '127.0.0.1', resolve));
  const address = `https://127.0.0.1:${server.address()['port']}`;
  const env = { NODE_EXTRA_CA_CERTS: join(folder({ cert }), 'cert'), XDG_CACHE_HOME: folder() };
  const run = (page, integrity) =>
    freshCli(
      folder({
        '.editionlint.json': JSON.stringify({ extends: { url: address + page, integrity } }),
        'a.yml': '# TODO',
      }),
      [],
      env,
    );

  try {
    for (const page of ['/moved.yml', '/outer.yml']) {
      expect((await run(page, pin(pages['/outer.yml']))).stdout).toContain(`rule: ${address}/inner.yml`);
    }
    expect(requests).toEqual(['/moved.yml', '/outer.yml', '/inner.yml']);
    for (const [page, text, message] of [
      ['/inner.yml', 'other', 'it does not have the integrity hash that the config gives'],
      ['/plain.yml', 'other', 'it leads on to an address that is not https'],
      ['/local.yml', pages['/local.yml'], `${address}/a.yml needs an integrity hash`],
    ]) {
      expect(await run(page, pin(text))).toMatchObject({
        status: 2,
        stderr: expect.stringContaining(message),
      });
    }
  } finally {
    server.close().closeAllConnections();
  }
});

describe('one rule in each file', () => {
  test('needs no other config, and does not find itself', async () => {
    const root = folder({
      '.editionlint/todo.yml': NO_TODO,
      '.editionlint/more/b.rule.yaml': `id: other\nlevel: note\n${NO_TODO}`,
      '.editionlint/schema.json': '{}',
      '.editionlint/types.yml': 'types: { a: [b] }',
      '.editionlint/c.json': '{ "kind": "presence", "paths": "x" }',
      'docs/a.md': 'TODO',
    });
    expect(told(await found(join(root, 'docs'))).sort()).toEqual([
      'error c . .editionlint/c.json',
      'error todo docs/a.md .editionlint/todo.yml',
      'note other docs/a.md .editionlint/more/b.rule.yaml',
    ]);
  });

  test('the config overrides it, and a whole config there is read only if it is extended', async () => {
    const root = folder({
      '.editionlint.yml': 'extends: ./.editionlint/base.yml\nrules: { todo: warning }',
      '.editionlint/base.yml': 'ignore: b.md',
      '.editionlint/stray.yml': 'ignore: a.md',
      '.editionlint/todo.yml': NO_TODO,
      'a.md': 'TODO',
      'b.md': 'TODO',
    });
    const result = await found(root);
    expect(told(result)).toEqual(['warning todo a.md .editionlint/todo.yml']);
    expect(result.stderr).toContain('.editionlint/stray.yml was not read');
  });

  test.each([
    [
      { '.editionlint/a.yml': 'kind: content\nforbid: "("' },
      '.editionlint/a.yml:2:9: The regular expression',
    ],
    [{ '.editionlint/a.yml': '' }, '.editionlint/a.yml must hold the settings of a rule'],
    [{ '.editionlint/a.yml': NO_TODO, '.editionlint/b/a.yml': NO_TODO }, 'each define the rule "a"'],
  ])('%j is refused', async (files, message) => {
    expect(await cli(folder(files))).toMatchObject({ status: 2, stderr: expect.stringContaining(message) });
  });
});

describe('nested configs', () => {
  const files = {
    '.editionlint.yml': `nested: true\nignore: fixtures\n${rules({ todo: { kind: 'content', paths: '**/*.md', forbid: 'TODO' } })}`,
    'a/.editionlint.yml': `ignore: old\n${rules({ todo: 'warning', readme: { kind: 'presence', paths: 'README.md' }, 'edition-syntax': 'off' })}`,
    'a/deep/.editionlint.yml': rules({ todo: { except: 'spared.md' }, readme: 'off' }),
    '[b]/package.json': '{"editionlint": {"extends": "node"}}',
    '[b]/.editionlint/readme.yml': 'kind: name-case\ncase: kebab\n',
    'fixtures/.editionlint.yml': 'not: valid',
    ...Object.fromEntries(
      ['x.md', 'a/x.md', 'a/old/x.md', 'a/deep/x.md', 'a/deep/spared.md'].map((path) => [path, 'TODO']),
    ),
    ...named('README.md', 'a/terms-2e05u.md', 'terms-2e05u.md', '[b]/Bad', '[b]/.nvmrc'),
  };

  test('each speaks for its folder, over those above', async () => {
    expect(told(await found(folder(files)))).toEqual([
      'warning node/lock-file [b] node@1',
      'error readme [b]/Bad [b]/.editionlint/readme.yml',
      'error readme a a/.editionlint.yml',
      'warning todo a/deep/x.md .editionlint.yml',
      'warning todo a/x.md .editionlint.yml',
      'error edition-syntax terms-2e05u.md undefined',
      'error todo x.md .editionlint.yml',
    ]);
  });

  test('neither a folder of rules nor the word "nested" elsewhere moves the root', async () => {
    const presence = { presence: { paths: 'x' } };
    const root = folder({
      'package.json': JSON.stringify({ editionlint: {}, other: { nested: true } }),
      'a/.editionlint.yml': rules(presence),
      'a/b/.editionlint/shared.yml': 'ignore: y',
    });
    expect((await found(join(root, 'a/b'))).lines).toEqual(['presence .']);
  });

  test('a run in the folder uses the whole config', async () => {
    expect((await found(join(folder(files), 'a/deep'), '.')).lines).toContain('todo a/deep/x.md:1');
  });

  test('unless the root asks for them, they are only mentioned', async () => {
    const run = (config) =>
      found(
        folder({ '.editionlint.yml': config, 'a/.editionlint.yml': rules({ presence: { paths: 'x' } }) }),
      );
    expect(await run('')).toMatchObject({
      lines: [],
      stderr: expect.stringContaining('a/.editionlint.yml was not read.'),
    });
    expect((await run('nested: false')).stderr).not.toContain('not read');
  });

  test('a change that weakens the checks through one, or by deleting a rule file, is listed', async () => {
    const root = repository({
      '.editionlint.yml': 'nested: true',
      '.editionlint/todo.yml': NO_TODO,
      'a/x': '',
    });
    commit(root, { '.editionlint/todo.yml': null, 'a/.editionlint.yml': rules({ 'edition-frozen': 'off' }) });
    const { weakened } = JSON.parse((await cli(root, '--base', 'HEAD~', '--format', 'json')).stdout);
    expect(weakened).toEqual([
      'The config switches todo off.',
      'The config switches edition-frozen in a off.',
    ]);
  });
});
