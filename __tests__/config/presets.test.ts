import { PRESET_NAMES, findPreset } from '../../src/config/presets/index.js';
import { sha256 } from '../../src/shared/hash.js';
import { named } from '../support/memory.js';
import { commit, folder, found, repository } from '../support/sandbox.js';

const PINNED = `uses: a/b@${'0'.repeat(40)}`;
const workflow = (head, ...steps) => ({
  '.github/workflows/a.yml': `${head}\njobs:\n  a:\n    steps:\n${steps.map((step) => `      - ${step}\n`).join('')}`,
});
const RECORD = '# 1. A\n\n## Status\n\n## Context\n\n## Decision\n';
const APACHE = 'Licensed under the Apache License, Version 2.0';

/** For each preset: a repository that passes, and one that fails every rule of it. */
const CASES = {
  'open-source@1': [
    {
      'readme.md': 'x',
      'LICENSE-MIT': 'x',
      'docs/CONTRIBUTING.md': 'x',
      '.github/CODE_OF_CONDUCT.md': 'x',
      'SECURITY.md': 'x',
    },
    [{}, named('README.md')],
  ],
  'hygiene@1': [
    { 'a.md': 'a  \nb\n', '.env.example': 'A=\n' },
    [
      {
        a: '<<<<<<< HEAD \u202e ',
        'a.bak': '',
        '__pycache__/x': '',
        '.env': '',
        'big.bin': Buffer.alloc(10 * 1024 * 1024 + 1),
        aux: '',
      },
    ],
  ],
  'decision-records@1': [
    { 'docs/adr/0001-a.md': RECORD, 'docs/adr/README.md': '' },
    [named('docs/adr/0001-a.md', 'docs/adr/0001-B.md')],
  ],
  'migrations@1': [
    named(
      'db/migrations/1_a.up.sql',
      'db/migrations/1_a.down.sql',
      'app/migrations/__init__.py',
      'app/migrations/0001_a.py',
      'db/migration/V1_1__a.sql',
    ),
    [named('migrations/1_a.up.sql', 'migrations/1_a.down.sql', 'migrations/1_b.up.sql')],
  ],
  'github-workflows@1': [
    workflow(
      'name: A\npermissions: {}',
      PINNED,
      'uses: actions/checkout@v5',
      'uses: ./own',
      'run: echo "$TITLE" ${{ github.sha }}',
    ),
    [workflow('on: push', 'uses: a/b@v1', 'run: "a\\necho ${{ github.event.issue.title }}"')],
  ],
  'node@1': [
    { 'package.json': '{"engines": {}}', 'yarn.lock': '' },
    [{ 'package.json': '{}', ...named('node_modules/a/b.js', '.next/a') }],
  ],
  'python@1': [
    {
      'pyproject.toml': '[project]\nname = "a"\nrequires-python = ">=3"',
      ...named('a/__init__.py', 'scripts/do-it.py'),
    },
    [named('a/__init__.py', 'a/Bad.py', 'a/b.pyc'), { 'pyproject.toml': '[project]' }],
  ],
  'go@1': [{ 'go.mod': 'module a\n\ngo 1.22\n' }, [{ 'go.mod': 'require a v1', 'a.go': '\u202e' }]],
  'rust@1': [
    { 'Cargo.toml': 'rust-version = "1.80"', ...named('src/lib.rs', 'src/target/mod.rs') },
    [{ ...named('Cargo.toml', 'src/main.rs', 'target/a'), 'src/Bad.rs': '\u202e' }],
  ],
  'java@1': [
    named('pom.xml', 'mvnw', 'src/main/java/A.java', 'src/main/java/package-info.java'),
    [named('src/main/java/a.java', 'A.class'), named('pom.xml', 'target/a')],
  ],
  'monorepo@1': [
    {
      'packages/a/package.json': '{"name": "a"}',
      ...named('packages/a/README.md', 'packages/notes/a.md', 'yarn.lock'),
    },
    [
      {
        'packages/a/package.json': '{}',
        ...named('crates/a/Cargo.toml', 'yarn.lock', 'packages/a/yarn.lock'),
      },
    ],
  ],
  'reuse@1': [
    {
      ...named('LICENSES/MIT.txt', '__init__.py', 'b.js.license'),
      'b.js': 'x',
      'a.js': '// SPDX-FileCopyrightText: A\n// SPDX-License-Identifier: MIT',
    },
    [{ 'a.js': 'x' }],
  ],
  'apache-2.0@1': [
    { LICENSE: APACHE, NOTICE: 'x', 'a.go': `// ${APACHE}` },
    [{ LICENSE: 'MIT', 'a.go': 'x' }],
  ],
};

const run = (preset, files) => found(folder({ '.editionlint.yml': `extends: ${preset}`, ...files }));

test.each(Object.entries<[object, object[]]>(CASES as never))(
  '%s passes a good repository in silence, and each of its rules can fail',
  async (preset, [good, bad]) => {
    expect(await run(preset, good)).toMatchObject({
      lines: [],
      stderr: expect.stringMatching(/^Checked .*\n$/),
    });
    const failed = new Set();
    for (const files of bad) for (const { rule } of (await run(preset, files)).findings) failed.add(rule);
    expect([...failed].sort()).toEqual(
      findPreset(preset)
        .text.match(/(?<=^ {2})[\w./-]+(?=:)/gm)
        .sort(),
    );
  },
);

test('those for a language are silent where it is not used', async () => {
  expect(
    (await run('[node, python, go, rust, java, monorepo, migrations]', named('docs/a.md'))).lines,
  ).toEqual([]);
});

test('strict-editions raises levels, and every preset keeps the edition rules on', async () => {
  const files = { 'terms/1e.md': 'A.\n', 'terms/3e.md': 'B.\n' };
  expect((await run('strict-editions@1', files)).findings).toMatchObject([
    { rule: 'edition-gap', level: 'error' },
  ]);
  expect((await run('go', files)).findings).toMatchObject([{ rule: 'edition-gap', level: 'note' }]);
});

test('a migration that is merged is frozen', async () => {
  const root = repository({ '.editionlint.yml': 'extends: migrations', 'migrations/1_a.sql': 'a' });
  commit(root, { 'migrations/1_a.sql': 'b' });
  expect((await found(root, '--base', 'HEAD~')).findings).toMatchObject([
    { rule: 'migrations/numbers', definedIn: 'migrations@1' },
  ]);
});

test('a preset that is released never changes: add a new version in its place', () => {
  expect(
    Object.fromEntries(PRESET_NAMES.map((name) => [name, sha256(findPreset(name).text).slice(0, 8)])),
  ).toEqual({
    'strict-editions@1': 'b119ac01',
    'decision-records@1': '351c9a7f',
    'migrations@1': 'a01438cf',
    'open-source@1': '0d7e832c',
    'hygiene@1': '2dadaba4',
    'github-workflows@1': '38fc79e6',
    'monorepo@1': '9ba8d3e9',
    'node@1': '626b77c6',
    'python@1': 'e9e6381f',
    'go@1': '398e85da',
    'rust@1': 'c6511923',
    'java@1': 'cdd47b1b',
    'reuse@1': '4caeeb8e',
    'apache-2.0@1': 'bcdfabab',
  });
});
