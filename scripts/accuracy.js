// Scores edition-understated on the real edits of accuracy.tsv, as docs/accuracy.md tells: npm run accuracy -- CLONES
import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { check } from '../dist/index.js';

const [clones] = process.argv.slice(2);
if (!clones) {
  console.error('Usage: npm run accuracy -- CLONES');
  process.exit(2);
}

const [, ...rows] = readFileSync(new URL('accuracy.tsv', import.meta.url), 'utf8')
  .trim()
  .split('\n');
const edits = rows.map((row) => {
  const [label, kind, repository, commit, path, ...spans] = row.split('\t');
  return { label, kind, repository, commit, path, spans: spans.map((span) => span.split('-').map(Number)) };
});

const findClone = (repository) =>
  ['/repo', ''].map((end) => join(clones, repository.replace('/', '+') + end)).find(existsSync);
const missing = [...new Set(edits.map(({ repository }) => repository))].filter((each) => !findClone(each));
if (missing.length > 0) {
  console.error(`Clone these into ${clones}, each as OWNER+NAME: ${missing.join(' ')}`);
  process.exit(2);
}

// Each paragraph becomes a document of its own, with its two states as an edition and its correction.
const root = mkdtempSync(join(tmpdir(), 'editionlint-accuracy-'));
writeFileSync(join(root, '.editionlint.yml'), 'documents: [{files: "{name}/{edition}.md"}]');
for (const [index, { repository, commit, path, spans }] of edits.entries()) {
  mkdirSync(join(root, `edit${index}`));
  for (const [side, [name, revision]] of [
    ['1e', `${commit}^`],
    ['1e1c', commit],
  ].entries()) {
    const text = execFileSync('git', ['show', `${revision}:${path}`], {
      cwd: findClone(repository),
      encoding: 'utf8',
      stdio: 'pipe',
    });
    const paragraph = text.slice(...spans[side]).replace(/^[ \t]+/gm, '');
    writeFileSync(join(root, `edit${index}`, `${name}.md`), `${paragraph}\n`);
  }
}
const { findings } = await check({ cwd: root });
rmSync(root, { recursive: true });

const messages = new Map(
  findings
    .filter(({ rule }) => rule === 'edition-understated')
    .map(({ location, message }) => [location.path.split('/')[0], message]),
);
for (const [title, label, isWrong] of [
  ['Changes of meaning missed', 'meaning', (message) => message === undefined],
  ['Harmless edits reported', 'harmless', (message) => message !== undefined],
]) {
  const judged = edits.flatMap((edit, index) =>
    edit.label === label ? { ...edit, message: messages.get(`edit${index}`) } : [],
  );
  const wrong = judged.filter(({ message }) => isWrong(message));
  console.log(
    `${title}: ${wrong.length} of ${judged.length} (${((100 * wrong.length) / judged.length).toFixed(1)}%)`,
  );
  for (const { repository, commit, path, message = '' } of process.env.SHOW ? wrong : []) {
    console.log(`  ${repository} ${commit} ${path} ${message}`);
  }
}
