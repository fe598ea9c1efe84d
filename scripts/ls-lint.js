// Holds imported configs to the real ls-lint, on generated trees: npm run ls-lint -- LS_LINT [CONFIG...]
import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import fc from 'fast-check';
import { parse, stringify } from 'yaml';

const [lsLint, ...given] = process.argv.slice(2);
if (!lsLint) {
  console.error('Usage: npm run ls-lint -- LS_LINT [CONFIG...]');
  process.exit(2);
}

const GENERATED = Number(process.env.CONFIGS ?? 40);
const cli = fileURLToPath(new URL('../dist/cli.js', import.meta.url));

const FOLDERS = [
  'src',
  'lib',
  'test',
  'packages',
  'bin',
  'dist',
  'config',
  'Big',
  'my_dir',
  'a-b',
  '.hidden',
  'chart.js',
];
const STEMS = [
  'index',
  'foo-bar',
  'foo_bar',
  'fooBar',
  'FooBar',
  'FOO_BAR',
  'FAQPage',
  'ssrVFor',
  'a--b',
  '_app',
  '01-intro',
  '2Fa',
  'a b',
  '[id]',
  'src',
  'lib',
  'café',
  '',
];
const ENDINGS = ['.js', '.ts', '.d.ts', '.spec.js', '.Spec.ts', '.md', '.css', '.a.b.js', '.JS', ''];
const KEYS = [
  'src',
  'lib',
  'src/lib',
  'packages',
  'packages/*',
  'packages/*/{src,bin}',
  '*',
  'src/**',
  '**/test',
  'src/**/test',
  '*/lib',
  '{src,lib}',
  '{src/lib,bin}',
  'Big/a-b',
  '**',
  './src',
  './*',
  'packages/*/',
];
const EXTENSIONS = ['.js', '.ts', '.d.ts', '.*', '.*.js', '.*.*', '.spec.*', '.md', '.dir', '.dir', '.'];
const RULES = [
  ...[
    'lowercase',
    'camelCase',
    'PascalCase',
    'snake_case',
    'SCREAMING_SNAKE_CASE',
    'kebab-case',
    'kebabcase',
  ],
  ...[
    'regex:[a-z]+',
    'regex:foo|Bar',
    'regex:!.*_.*',
    String.raw`regex:\[\w+\]`,
    'regex:(?i)foo.*',
    'regex:[[:upper:]_]+',
    'regex:${0}',
    'regex:${1}|index',
  ],
];

const one = (items) => fc.constantFrom(...items);
const rules = fc.dictionary(
  one(EXTENSIONS),
  fc.uniqueArray(one(RULES), { minLength: 1, maxLength: 2 }).map((some) => some.join(' | ')),
  { maxKeys: 4, noNullPrototype: true },
);
const configs = fc
  .record({
    top: rules,
    folders: fc.dictionary(one(KEYS), rules, { maxKeys: 3 }),
    nested: fc.option(fc.dictionary(one(['lib', '*', 'test']), rules, { maxKeys: 2 }), { freq: 2 }),
    ignore: fc.subarray(
      [
        'dist',
        'src/lib',
        '**/bin',
        '*/config',
        '**/*.css',
        '.*',
        'lib/**',
        './Big',
        './.*',
        './**/test',
        './src/*',
        '*/*/*/',
        'my_dir/',
        'packages/{a-b,src}',
      ],
      { maxLength: 3 },
    ),
  })
  .map(({ top, folders, nested, ignore }) => ({
    ls: { ...top, ...folders, ...(nested && { config: nested }) },
    ignore,
  }));

/** A tree that has the folders and extensions of which a config speaks, and others. */
function treeFor(config, seed) {
  const keysIn = (mapping) =>
    Object.entries(mapping ?? {}).flatMap(([key, value]) =>
      value && typeof value === 'object'
        ? [key, ...keysIn(value).map((inner) => (inner.startsWith('.') ? inner : `${key}/${inner}`))]
        : [key],
    );
  const concrete = (key) => key.replace(/\{([^,}]*)[^}]*\}/g, '$1').replace(/\*+/g, 'lib');
  const keys = keysIn(config.ls).map(concrete);
  const places = [...keys.filter((key) => !key.startsWith('.')), ...(config.ignore ?? []).map(concrete)];
  const path = fc.tuple(
    one(['', '', ...places.filter((place) => !/^\.\/|node_modules|^\.git$/.test(place))]),
    fc.array(one(FOLDERS), { maxLength: 3 }),
    one(STEMS),
    one([...ENDINGS, ...keys.filter((key) => /^\.[^/]+$/.test(key) && key !== '.dir')]),
  );
  const paths = fc
    .sample(path, { seed, numRuns: 500, unbiased: true })
    .flatMap(([place, folders, stem, ending]) =>
      stem + ending
        ? [[place, ...folders, stem + ending].filter(Boolean).join('/').replaceAll('//', '/')]
        : [],
    );
  return paths.filter((file) => !paths.some((other) => other.startsWith(`${file}/`)));
}

function compare(source, seed) {
  const scratch = mkdtempSync(join(tmpdir(), 'editionlint-ls-lint-'));
  const [root, theirConfig, ourConfig] = ['tree', '.ls-lint.yml', 'ours.yml'].map((name) =>
    join(scratch, name),
  );
  const run = (command, ...args) =>
    spawnSync(command, args, { cwd: root, encoding: 'utf8', maxBuffer: Infinity });
  for (const path of treeFor(parse(source), seed)) {
    mkdirSync(dirname(join(root, path)), { recursive: true });
    writeFileSync(join(root, path), '');
  }
  writeFileSync(theirConfig, source);
  const imported = run(process.execPath, cli, 'import', theirConfig);
  writeFileSync(ourConfig, imported.stdout);
  const { findings } = JSON.parse(
    run(process.execPath, cli, '--config', ourConfig, '--format', 'json').stdout,
  );
  const ours = new Set(findings.map(({ location }) => location.path));

  // Where two globs match one folder, ls-lint takes either, by chance. Any answer that it gives will do.
  const answers = [];
  const flagged = (path) => answers.some((answer) => answer.has(path));
  const differences = () => [
    ...[...ours].filter((path) => !flagged(path)).map((path) => `only editionlint: ${path}`),
    ...[...answers[0]]
      .filter((path) => !ours.has(path) && answers.every((answer) => answer.has(path)))
      .map((path) => `only ls-lint: ${path}`),
  ];
  do {
    const { stdout, stderr } = run(resolve(lsLint), '-config', theirConfig, '-error-output-format', 'json');
    answers.push(new Set(Object.keys(JSON.parse(stdout + stderr || '{}'))));
  } while (answers.length < 100 && differences().length > 0);
  rmSync(scratch, { recursive: true, force: true });
  return {
    flagged: ours.size,
    problems: [...(imported.status === 0 ? [] : [imported.stderr]), ...differences()],
  };
}

const sources = [
  ...given.map((file) => readFileSync(file, 'utf8')),
  ...fc
    .sample(configs, { seed: Number(process.env.SEED ?? 1), numRuns: GENERATED, unbiased: true })
    .map((config) => stringify(config)),
];
let [failed, flagged] = [0, 0];
for (const [index, source] of sources.entries()) {
  const result = compare(source, index);
  flagged += result.flagged;
  if (result.problems.length === 0) continue;
  failed++;
  console.log(`FAIL  ${given[index] ?? `\n${source}`}\n${result.problems.slice(0, 6).join('\n')}\n`);
}
console.log(`${flagged} paths were flagged.\nls-lint: ${sources.length - failed} passed, ${failed} failed`);
process.exitCode = Number(failed > 0 || flagged === 0);
