# Holds the docs' examples to the checkers that npm test has no time for: actionlint and tsc.
set -euo pipefail
git clone --quiet "$PROJECT" "$SCRATCH/docs"
cd "$SCRATCH/docs"
ln -s "$PROJECT/node_modules" node_modules

# actionlint checks inputs and outputs only of a local action. Steps that stand alone go on from the README's.
node --input-type=module - $(git ls-files '*.md') <<'CODE'
import { readFileSync, writeFileSync } from 'node:fs';
import { parse, stringify } from 'yaml';

for (const page of process.argv.slice(2)) {
  for (const [at, [, code]] of [...readFileSync(page, 'utf8').matchAll(/^```yaml\n([^]*?)^```/gm)].entries()) {
    const data = parse(code.replace(new RegExp('editionlint/editionlint@\\S+', 'g'), './'));
    const first = Array.isArray(data) && !data.some(({ id }) => id === 'lint') ? [{ id: 'lint', uses: './' }] : [];
    const workflow = Array.isArray(data) ? { on: 'push', jobs: { job: { 'runs-on': 'ubuntu-latest', steps: [...first, ...data] } } } : data;
    if (workflow?.jobs) writeFileSync(`.github/workflows/${page.replaceAll('/', '-')}-${at}.yml`, stringify(workflow));
  }
}
const [, path, rule] = /^`(src\/.+)`\n\n```ts\n([^]*?)^```/m.exec(readFileSync('CONTRIBUTING.md', 'utf8'));
writeFileSync(path, rule);
writeFileSync('example.json', JSON.stringify({ extends: './tsconfig.json', include: [path] }));
CODE
ls .github/workflows/{README,docs-}*
"$TOOLS/conda/bin/actionlint"
node_modules/.bin/tsc --noEmit --project example.json
