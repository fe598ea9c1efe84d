# Lints the README's workflow and our own, and runs them under act on Node 24. Nothing leaves this machine.
set -euo pipefail
export PATH=$TOOLS/conda/bin:$PATH
export GIT_AUTHOR_NAME=ci GIT_AUTHOR_EMAIL=ci@example.com GIT_COMMITTER_NAME=ci GIT_COMMITTER_EMAIL=ci@example.com

run_act() {
  ACT_DISABLE_VERSION_CHECK=1 DOCKER_HOST=unix://$SCRATCH/no-docker XDG_CACHE_HOME=$SCRATCH/cache act "$@" \
    -P ubuntu-latest=-self-hosted --container-daemon-socket - --no-cache-server --action-offline-mode \
    --artifact-server-addr 127.0.0.1 --cache-server-addr 127.0.0.1 --secret GITHUB_TOKEN=none \
    --env GITHUB_API_URL=http://127.0.0.1:9 --env GITHUB_SERVER_URL=http://127.0.0.1:9 \
    --env GITHUB_GRAPHQL_URL=http://127.0.0.1:9
}

git clone --quiet "$PROJECT" "$SCRATCH/action"
workflow=$(sed -n '/^```yaml$/,/^```$/p' README.md | sed '/^```/d')

# actionlint checks inputs and outputs against action.yml only for a local action.
cd "$SCRATCH/action"
sed 's#editionlint/editionlint@main#./#' <<<"$workflow" >.github/workflows/readme.yml
actionlint
rm .github/workflows/readme.yml
run_act push --job action

# A stand-in for upload-sarif keeps the file that it is given.
mkdir -p "$SCRATCH/codeql/upload-sarif"
cat >"$SCRATCH/codeql/upload-sarif/action.yml" <<YAML
name: upload-sarif
inputs: { sarif_file: { required: true } }
runs:
  using: composite
  steps: [{ shell: bash, run: 'cp "\${{ inputs.sarif_file }}" "$SCRATCH/uploaded.sarif"' }]
YAML

run_readme() {
  rm -f "$SCRATCH/uploaded.sarif"
  run_act "$@" --local-repository "editionlint/editionlint@main=$SCRATCH/action" \
    --local-repository "github/codeql-action@v4=$SCRATCH/codeql"
}
uploaded() { node -p 'JSON.parse(fs.readFileSync(process.argv[1])).runs[0].results.map((r) => r.ruleId).join()' "$SCRATCH/uploaded.sarif"; }

git init --quiet --initial-branch main "$SCRATCH/origin"
cd "$SCRATCH/origin"
mkdir -p .github/workflows terms
echo "$workflow" >.github/workflows/editions.yml
cp "$PROJECT"/examples/terms/{1e,2e}.md terms
git add . && git commit --quiet --message 'Publish the terms'
git clone --quiet . "$SCRATCH/clean"
git checkout --quiet -b topic
cp "$PROJECT/examples/terms/2e1u.md" terms
git add . && git commit --quiet --message 'Update the terms'
git clone --quiet --depth 1 --no-tags "file://$PWD" "$SCRATCH/faulty"
printf '{"pull_request": {"number": 1, "base": {"ref": "main", "sha": "%s"}, "head": {"ref": "topic", "sha": "%s"}}}' \
  "$(git rev-parse main)" "$(git rev-parse topic)" >"$SCRATCH/event.json"

cd "$SCRATCH/clean"
run_readme push
rules=$(uploaded)
[ -z "$rules" ]

cd "$SCRATCH/faulty"
if run_readme pull_request --eventpath "$SCRATCH/event.json" | tee "$SCRATCH/act.log"; then
  echo 'The faulty pull request passed.'
  exit 1
fi
grep -q '1 error in this change' "$SCRATCH/act.log"
[ "$(uploaded)" = edition-mismatch ]
