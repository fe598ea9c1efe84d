import { mkdirSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { named } from '../support/memory.js';
import { cli, folder, repository, write } from '../support/sandbox.js';

const flagged = async (root: string) =>
  JSON.parse((await cli(root, '--format', 'json')).stdout).findings.map(({ location }) => location.path);

describe.each([
  ['in git', repository],
  ['outside git', folder],
])('%s', (_, make) => {
  test('what git ignores is skipped, and node_modules is not entered', async () => {
    const root = make({
      '.editionlint.yml': 'ignore: ["**/node_modules"]\nrules:\n  name-case: { case: kebab }\n',
      '.gitignore': 'dist\n',
      ...named('dist/Bad.js', 'src/Bad.js', 'src/node_modules/a/Bad.js'),
    });
    mkdirSync(join(root, 'node_modules'));
    symlinkSync(root, join(root, 'node_modules/Loop'), 'junction');
    expect(await flagged(root)).toEqual(['src/Bad.js']);
  });
});

describe('sequences', () => {
  const files = named(
    'adr/0001-a.md',
    'adr/0002-b.md',
    'adr/0002-c.md',
    'adr/0005-d.md',
    'shots/a.001.exr',
    'shots/a.002.exr',
    'README.md',
  );

  test('prints templates, ranges, and what is missing or doubled', async () => {
    expect(await cli(folder(files), 'sequences')).toMatchObject({
      status: 0,
      stdout: [
        'adr/%04d-*.md',
        '  has      1-2, 5',
        '  missing  3-4',
        '  doubled  2: adr/0002-b.md, adr/0002-c.md',
        '',
        'shots/a.%03d.exr',
        '  has  1-2',
        '',
        'Found 2 sequences among 7 files.\n',
      ].join('\n'),
    });
  });

  test('takes paths, a style and a format', async () => {
    const { stdout } = await cli(
      folder(files),
      'sequences',
      'shots',
      '--style',
      'dollar',
      '--format',
      'json',
    );
    expect(JSON.parse(stdout)).toMatchObject([
      { template: 'shots/a.$F3.exr', ranges: [{ first: 1, last: 2 }] },
    ]);
  });
});

describe('import', () => {
  test('prints a config that works', async () => {
    const root = folder({ '.ls-lint.yml': 'ls:\n  .js: kebab-case\n', ...named('a/Bad.js', 'a/good.js') });
    const { status, stdout, stderr } = await cli(root, 'import', '.ls-lint.yml');
    expect([status, stderr]).toEqual([0, '']);
    write(root, { '.editionlint.yml': stdout });
    expect(await flagged(root)).toEqual(['a/Bad.js']);
  });

  test.each([
    [
      '.ls-lint.yml',
      'ls:\n  .js: kebab-case\n  .md: exists:1\n',
      '.ls-lint.yml:3:3: ".md" could not be translated',
    ],
    [
      '.felinorc',
      'rules:\n  - files: ["*.js"]\n    format: kebab\n  - files: ["!(a).md"]\n    format: kebab\n',
      'the extended glob "!(a).md" has no equivalent',
    ],
    [
      'package.json',
      '{"inflint": {"bail": 1, "rules": {"*.js": [2, "kebab-case"]}}}',
      '"bail" could not be translated',
    ],
    [
      '.inflintrc.json',
      '{"aliases": [], "rules": {"*.js": [2, "kebab-case"]}}',
      '"aliases" could not be translated',
    ],
    ['.unique-filenames-fnc.json', '{"extensions": ".js", "depth": 2}', '"depth" could not be translated'],
  ])('%s: lists what it cannot translate, translates the rest, and exits 1', async (name, text, listed) => {
    const { status, stdout, stderr } = await cli(folder({ [name]: text }), 'import', name);
    expect([status, stderr]).toEqual([1, expect.stringContaining(listed)]);
    expect(stdout).toContain(listed);
    expect(stdout).toMatch(/kind: name-(?:case|unique)/);
  });

  test.each([
    ['felino.config.js', 'module.exports = {}', 'is a program, and editionlint runs none'],
    ['other.yml', 'a: b', 'is not the config of a tool that can be imported'],
    ['.ls-lint.yml', 'ls: [', '.ls-lint.yml:1:'],
  ])('refuses %s', async (name, text, reason) => {
    expect(await cli(folder({ [name]: text }), 'import', name)).toEqual({
      status: 2,
      stdout: '',
      stderr: expect.stringContaining(reason),
    });
  });
});
