# Installs the package outside the checkout, in both ways, and uses it as a program would on Node 20 and 24, and as a person would.
set -euo pipefail

tarball=$SCRATCH/$(npm pack --silent --pack-destination "$SCRATCH")
for source in "$tarball" "git+file://$PROJECT"; do
  cd "$(mktemp -d -p "$SCRATCH")"
  echo '{ "private": true }' >package.json
  npm install --no-audit --no-fund --allow-git=root "$source"
  cp -r "$PROJECT/examples" .

  cat >use.mts <<'CODE'
import { check, next, type Finding } from 'editionlint';
const findings: Finding[] = (await check({ paths: ['examples'] })).findings;
if (findings.length !== 4 || next('1e', 'update').toUpperCase() !== '1E1U') throw new Error('wrong result');
CODE
  cat >use.cts <<'CODE'
import parse = require('editionlint/parse');
const edition = parse('2e5u');
if (!edition || edition.update !== 5) throw new Error('wrong result');
CODE
  node -e "for (const name of ['config', 'result']) require(\`editionlint/schemas/\${name}.json\`)"
  # The grammars are files beside the bundle, which an install must bring along.
  echo "rules: { syntax: { language: typescript, paths: use.cts, query: '(throw_statement) @match' } }" >syntax.yml
  "$PROJECT/node_modules/.bin/tsc" --strict --module nodenext --target es2022 use.mts use.cts

  for path in "$PATH" "$TOOLS/conda/bin:$PATH"; do
    PATH=$path node use.mjs
    PATH=$path node use.cjs
    PATH=$path node_modules/.bin/editionlint --fail-on never | grep '3 errors and 1 note'
    PATH=$path node_modules/.bin/editionlint --fail-on never --config syntax.yml use.cts | grep 'error.syntax'
  done
done

# The lines of the README and of the library's page, under each npm that they promise. This clone stands for the address.
git clone --quiet "$PROJECT" "$SCRATCH/clone"
main=$(grep -m 1 '^node dist/cli.js ' "$PROJECT/README.md")
global=$(grep -x 'npm install --global .*' "$PROJECT/README.md")
library=$(grep -x 'npm install .* github:.*' "$PROJECT/docs/library.md")
(cd "$SCRATCH/clone" && $main | grep '3 errors, 1 warning and 1 note')
for version in 10 11 12; do (
  npm install --prefix "$TOOLS/npm-$version" --no-audit --no-fund "npm@$version"
  PATH=$TOOLS/npm-$version/node_modules/.bin:$TOOLS/conda/bin:$PATH
  npm --version | grep "^$version\\."
  cd "$SCRATCH/clone"
  $global --prefix "$SCRATCH/global-$version"
  "$SCRATCH/global-$version/bin/editionlint" --version
  for line in "${library% *} git+file://$PROJECT" "npm install --install-links $SCRATCH/clone"; do
    cd "$(mktemp -d -p "$SCRATCH")"
    echo '{ "private": true }' >package.json
    $line --no-audit --no-fund
    node --eval 'require("editionlint/parse")'
  done
); done

# A new user's first day, with the installed command.
cd "$(mktemp -d -p "$SCRATCH")"
echo '{ "private": true }' >package.json
npm install --no-audit --no-fund "$tarball"
export PATH=$PWD/node_modules/.bin:$PATH
git init --quiet --initial-branch main
echo node_modules >.gitignore
mkdir terms
echo 'The Customer pays [AMOUNT] each month.' >terms/2e.md
echo 'The Customer pays 40 euros each month.' | tee terms/1e01u.md >terms/1e.md

editionlint init --workflow
grep "uses: $(node --print 'new URL(require("editionlint/package.json").homepage).pathname.slice(1)')@" .github/workflows/editionlint.yml
grep 'schemas/config.json' .editionlint.yml
editionlint rules --format markdown | grep 'edition-frozen'

for format in junit gitlab markdown json; do
  status=0
  editionlint --format "$format" --output "$SCRATCH/report.$format" || status=$?
  [ "$status" = 1 ]
done
grep -c '<failure ' "$SCRATCH/report.junit" | grep -x 1
grep 'edition-syntax' "$SCRATCH/report.markdown"
node --input-type=commonjs - <<'CODE'
const assert = require('node:assert');
const { PROJECT, SCRATCH } = process.env;
const read = (path) => require('node:fs').readFileSync(path, 'utf8');
const issues = JSON.parse(read(`${SCRATCH}/report.gitlab`));
assert.deepEqual(issues.map((issue) => issue.check_name).sort(), ['edition-syntax', 'unfilled-blank']);

const ajv = new (require(`${PROJECT}/node_modules/ajv`))({ strict: false });
const [config, result] = ['config', 'result'].map((name) => ajv.compile(require(`editionlint/schemas/${name}.json`)));
assert(config(require(`${PROJECT}/node_modules/yaml`).parse(read('.editionlint.yml'))), ajv.errorsText(config.errors));
assert(result(JSON.parse(read(`${SCRATCH}/report.json`))), ajv.errorsText(result.errors));
assert(!config({ rulez: {} }) && !result({ findings: 1 }));
CODE

# An editor's part: shake hands, open a file, wait for its finding, and part.
timeout 60 node --input-type=commonjs - <<'CODE'
const assert = require('node:assert');
const { once } = require('node:events');
const rpc = require(require.resolve('vscode-languageserver/node', { paths: [process.env.PROJECT] }));
const server = require('node:child_process').spawn('editionlint', ['lsp'], { stdio: ['pipe', 'pipe', 'inherit'] });
const editor = rpc.createMessageConnection(server.stdout, server.stdin);
const rootUri = require('node:url').pathToFileURL('.').href;
const textDocument = { uri: `${rootUri}/terms/3e.md`, languageId: 'markdown', version: 1, text: 'Pay [FEE].\n' };
const found = new Promise((resolve) =>
  editor.onNotification('textDocument/publishDiagnostics', ({ uri, diagnostics: [first] }) => uri === textDocument.uri && first && resolve(first)),
);
editor.listen();
process.exitCode = 1;
(async () => {
  const { capabilities } = await editor.sendRequest('initialize', { processId: null, rootUri, capabilities: {} });
  assert(capabilities.hoverProvider);
  await editor.sendNotification('initialized', {});
  await editor.sendNotification('textDocument/didOpen', { textDocument });
  assert.equal((await found).code, 'unfilled-blank');
  await editor.sendRequest('shutdown');
  await editor.sendNotification('exit');
  [process.exitCode] = await once(server, 'exit');
})();
CODE

editionlint check terms/2e.md
editionlint --update-baseline
grep 'edition-syntax' .editionlint-baseline.json
editionlint --fail-on note
echo 'Notices go to [ADDRESS].' >>terms/2e.md
editionlint --fail-on never | grep -c '^warning\|^error' | grep -x 1
grep -q '^yaml' node_modules/editionlint/dist/bundle/licenses.txt
