// Runs scenarios of alint's test suite through "import" and the built command line: npm run alint -- FOLDER
import assert from 'node:assert/strict';
import { execFile, execFileSync } from 'node:child_process';
import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { availableParallelism, tmpdir } from 'node:os';
import { join, relative } from 'node:path';
import { fileURLToPath } from 'node:url';
import { parse } from 'yaml';

const [suite] = process.argv.slice(2);
if (!suite) {
  console.error('Usage: npm run alint -- FOLDER');
  process.exit(2);
}

const cli = fileURLToPath(new URL('../dist/cli.js', import.meta.url));
const identity = ['-c', 'user.name=scenario', '-c', 'user.email=scenario@example.com'];
const git = (cwd, ...args) => execFileSync('git', [...identity, ...args], { cwd, stdio: 'pipe' });

function editionlint(cwd, ...args) {
  return new Promise((resolve, reject) => {
    execFile(process.execPath, [cli, ...args], { cwd }, (error, stdout, stderr) =>
      error && error.code !== 1 ? reject(new Error(stderr)) : resolve(stdout),
    );
  });
}

function plant(folder, tree) {
  mkdirSync(folder, { recursive: true });
  for (const [name, node] of Object.entries(tree ?? {})) {
    if (typeof node === 'string') writeFileSync(join(folder, name), node);
    else plant(join(folder, name), node);
  }
}

function flattened(tree, above = '') {
  return Object.entries(tree ?? {}).flatMap(([name, node]) =>
    typeof node === 'string' ? [[above + name, node]] : flattened(node, `${above}${name}/`),
  );
}

function filesIn(root) {
  const paths = readdirSync(root, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => relative(root, join(entry.parentPath, entry.name)))
    .filter((path) => !/^\.(?:git\/|alint\.yml$|editionlint\.yml$)/.test(path));
  return Object.fromEntries(paths.map((path) => [path, readFileSync(join(root, path), 'utf8')]));
}

/** Each expected finding must be there, and no other. A scenario may leave its level or its path open. */
function compare(findings, expected) {
  const left = findings.map(({ rule, level, location }) => ({
    rule,
    level: level.replace('note', 'info'),
    path: location.path,
  }));
  const missed = expected.filter((wanted) => {
    const at = left.findIndex((found) =>
      Object.entries(wanted).every(([key, value]) => found[key] === value),
    );
    return at < 0 || left.splice(at, 1).length === 0;
  });
  assert.deepEqual({ missed, others: left }, { missed: [], others: [] });
}

async function play({ given, when: steps, expect, expect_tree: tree, expect_tree_mode: mode }, root) {
  plant(root, { ...given.tree, '.alint.yml': given.config });
  const { add = [], commit = true, init = true } = given.git ?? { init: false };
  writeFileSync(join(root, '.editionlint.yml'), await editionlint(root, 'import', '.alint.yml'));
  if (init) git(root, 'init', '-q', '-b', 'main');
  if (add.length > 0) git(root, 'add', '--', ...add);
  if (add.length > 0 && commit) git(root, 'commit', '-q', '-m', 'scenario commit');

  for (const [index, step] of steps.entries()) {
    const flags = {
      check: [],
      check_changed: ['--base', 'HEAD'],
      fix: ['--fix'],
      fix_dry_run: ['--dry-run'],
    }[step];
    const report = `${root}.json`;
    await editionlint(root, ...flags, '--allow-code', '--format', 'json', '--output', report);
    const { violations } = expect[index];
    if (violations) compare(JSON.parse(readFileSync(report, 'utf8')).findings, violations);
  }
  if (!tree) return;
  const [wanted, found] = [Object.fromEntries(flattened(tree)), filesIn(root)];
  assert.deepEqual(found, mode === 'contains' ? { ...found, ...wanted } : wanted);
}

const scratch = mkdtempSync(join(tmpdir(), 'editionlint-alint-'));
const waiting = existsSync(suite)
  ? readdirSync(suite, { recursive: true })
      .filter((name) => name.endsWith('.yml'))
      .sort()
  : [];
let [passed, failed] = [0, 0];
await Promise.all(
  Array.from({ length: availableParallelism() }, async () => {
    for (let name = waiting.shift(); name; name = waiting.shift()) {
      try {
        await play(parse(readFileSync(join(suite, name), 'utf8')), mkdtempSync(join(scratch, 'case-')));
        passed++;
      } catch (error) {
        failed++;
        console.log(`FAIL  ${name}\n${error.message}\n`);
      }
    }
  }),
);
rmSync(scratch, { recursive: true, force: true });
console.log(`alint: ${passed} passed, ${failed} failed`);
process.exitCode = Number(failed > 0 || passed === 0);
