// Compares an imported ruleset with the real Repolinter: npm run repolinter -- PACKAGE RULESET FOLDER...
import { spawnSync } from 'node:child_process';
import { cpSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';

const [home, ruleset, ...folders] = process.argv.slice(2).map((each) => resolve(each));
if (folders.length === 0) {
  console.error('Usage: npm run repolinter -- PACKAGE RULESET FOLDER...');
  process.exit(2);
}

const repolinter = createRequire(import.meta.url)(home);
const cli = fileURLToPath(new URL('../dist/cli.js', import.meta.url));
const scratch = mkdtempSync(join(tmpdir(), 'editionlint-repolinter-'));
const run = (cwd, ...args) =>
  spawnSync(process.execPath, args, { cwd, encoding: 'utf8', maxBuffer: Infinity }).stdout;
const config = join(scratch, 'imported.yml');
writeFileSync(config, run(scratch, cli, 'import', ruleset));

/** For each rule, whether it fails there and here. Without Linguist or Licensee, Repolinter has no answer for some. */
async function verdicts(folder) {
  // A copy, so that it is judged by itself and not as a part of the repository around it.
  const root = mkdtempSync(join(scratch, 'repository-'));
  cpSync(folder, root, { recursive: true, verbatimSymlinks: true });
  const { results, targets } = await repolinter.lint(root, [], ruleset, true);
  const { findings } = JSON.parse(run(root, cli, '--config', config, '--format', 'json'));
  rmSync(root, { recursive: true, force: true });

  const isKnown = (clause) => targets[/^[\w-]+/.exec(clause)[0]]?.passed;
  return results
    .filter(({ ruleInfo }) => ruleInfo.where.every(isKnown))
    .map(({ ruleInfo: { name }, status }) => ({
      name,
      there: status !== 'PASSED' && status !== 'IGNORED',
      here: findings.some(({ rule }) => rule === name),
    }));
}

let [failed, compared, failing] = [0, 0, 0];
for (const folder of folders) {
  const all = await verdicts(folder);
  const differing = all.filter(({ there, here }) => there !== here);
  compared += all.length;
  failing += all.filter(({ there }) => there).length;
  failed += Number(differing.length > 0);
  for (const { name, there } of differing)
    console.log(`FAIL  ${folder}: ${name} fails only in ${there ? 'Repolinter' : 'editionlint'}`);
}
rmSync(scratch, { recursive: true, force: true });
console.log(`${compared} verdicts were compared, of which Repolinter failed ${failing}.`);
console.log(`repolinter: ${folders.length - failed} passed, ${failed} failed`);
process.exitCode = Number(failed > 0 || failing === 0 || failing === compared);
