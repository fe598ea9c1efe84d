# Lints the workflows in the docs, that of init and our own, and runs them under act on Node 24. Nothing leaves this machine.
set -euo pipefail
export PATH=$SCRATCH/bin:$TOOLS/conda/bin:$PATH
export GIT_AUTHOR_NAME=ci GIT_AUTHOR_EMAIL=ci@example.com GIT_COMMITTER_NAME=ci GIT_COMMITTER_EMAIL=ci@example.com
address=$(node --print 'new URL(require("./package.json").homepage).pathname.slice(1)')

coproc SERVER { exec node .ci/loopback.js "$SCRATCH/uploads" "$SCRATCH/releases"; }
trap 'kill "$SERVER_PID"' EXIT
read -r port <&"${SERVER[0]}"

run_act() {
  ACT_DISABLE_VERSION_CHECK=1 DOCKER_HOST=unix://$SCRATCH/no-docker XDG_CACHE_HOME=$SCRATCH/cache act "$@" \
    -P ubuntu-latest=-self-hosted --container-daemon-socket - --no-cache-server --action-offline-mode \
    --artifact-server-addr 127.0.0.1 --cache-server-addr 127.0.0.1 --secret GITHUB_TOKEN=none \
    --env "GITHUB_API_URL=http://127.0.0.1:$port" --env "GITHUB_SERVER_URL=http://127.0.0.1:$port" \
    --env "GITHUB_GRAPHQL_URL=http://127.0.0.1:$port" --env GITHUB_REPOSITORY=acme/legal
}
workflow_in() { sed -n '/^```yaml$/,/^```$/p' "$PROJECT/$1" | sed '/^```/d'; }

# actionlint checks inputs and outputs against action.yml only for a local action.
git clone --quiet "$PROJECT" "$SCRATCH/action"
cd "$SCRATCH/action"
workflow_in README.md | sed "s#$address@main#./#" >.github/workflows/readme.yml
workflow_in docs/review.md >.github/workflows/next.yml
# What init writes: plainly, and for a branch and a folder whose names need care.
init_workflow() {
  local top
  top=$(mktemp -d -p "$SCRATCH")
  git init --quiet --initial-branch "$1" "$top"
  git -C "$top" commit --quiet --allow-empty --message 'Begin'
  mkdir -p "$top/$2" && touch "$top/$2/.editionlint.yml"
  (cd "$top/$2" && node "$PROJECT/dist/cli.js" init --workflow >&2)
  cat "$top/.github/workflows/editionlint.yml"
}
init_workflow main . | sed "s#$address@main#./#" >.github/workflows/init.yml
init_workflow "!c++'s" 'legal: ${{ x }}' | sed "s#$address@main#./#" >.github/workflows/odd.yml
actionlint
rm .github/workflows/{readme,next,init,odd}.yml
run_act push --job action

# Stand-ins: the artifact is a folder, and gh speaks to the loopback server, whose releases are immutable.
stand_in() {
  mkdir -p "$SCRATCH/$1"
  printf 'name: %s\ninputs: { name: {}, path: {} }\nruns:\n  using: composite\n  steps:\n    - shell: bash\n      env: { FILES: "${{ inputs.path }}" }\n      run: %s\n' "$1" "$2" >"$SCRATCH/$1/action.yml"
}
mkdir "$SCRATCH/artifact" "$SCRATCH/bin"
stand_in upload "cp \$FILES $SCRATCH/artifact"
stand_in download "cp $SCRATCH/artifact/* ."
printf '#!/bin/sh\nGITHUB_API_URL=%s exec node "%s" "$@"\n' "http://127.0.0.1:$port" "$PROJECT/.ci/gh.js" >"$SCRATCH/bin/gh"
export GH_REPO=acme/legal
chmod +x "$SCRATCH/bin/gh"

# Runs the origin's workflow in a depth-1 clone of a ref, and says whether it passed.
run_origin() {
  local ref=$1 event=$2
  last=$ref
  echo "$3" >"$SCRATCH/event.json"
  rm -f "$SCRATCH"/artifact/*
  cd "$(mktemp -d -p "$SCRATCH")"
  git -c advice.detachedHead=false clone --quiet --depth 1 --no-tags --branch "$ref" "file://$SCRATCH/origin" .
  # act copies no empty folder, and without .git/refs git sees no repository.
  git update-ref refs/act HEAD
  outcome=passed
  run_act "$event" --eventpath "$SCRATCH/event.json" \
    --local-repository "$address@main=$SCRATCH/action" \
    --local-repository "actions/upload-artifact@v6=$SCRATCH/upload" \
    --local-repository "actions/download-artifact@v7=$SCRATCH/download" 2>&1 | tee "$SCRATCH/act.log" || outcome=failed
  cd "$SCRATCH/origin"
}
expect() {
  local found
  found="$outcome, uploaded $(tail -n 1 "$SCRATCH/uploads"), $(grep "^$last " "$SCRATCH/releases" || echo unpublished)"
  [ "$found" = "$1" ] || { echo "Expected \"$1\", but it was \"$found\"."; exit 1; }
}
tag() {
  git add . && git commit --quiet --allow-empty --message "$1" && git tag "$1"
  run_origin "$1" push "{\"ref\": \"refs/tags/$1\"}"
}

git init --quiet --initial-branch main "$SCRATCH/origin"
cd "$SCRATCH/origin"
mkdir -p .github/workflows terms
workflow_in README.md >.github/workflows/editions.yml
cp "$PROJECT"/examples/terms/{1e,2e}.md terms
git add . && git commit --quiet --message 'Publish the terms' && git tag 2e
git commit --quiet --allow-empty --message 'Move on'
run_origin main push '{"ref": "refs/heads/main"}'
expect 'passed, uploaded refs/heads/main , unpublished'

git checkout --quiet -b topic
cp "$PROJECT/examples/terms/2e1u.md" terms
git add . && git commit --quiet --message 'Update the terms'
run_origin topic pull_request "$(printf '{"number": 1, "pull_request": {"number": 1, "base": {"ref": "main", "sha": "%s"}, "head": {"ref": "topic", "sha": "%s"}}}' \
  "$(git rev-parse main)" "$(git rev-parse topic)")"
expect 'failed, uploaded refs/pull/1/head edition-mismatch, unpublished'

git checkout --quiet main
sed 's/Second Edition/2e1c/; s/60 days/6 days/' terms/2e.md >terms/2e1c.md
tag 2e1c
expect 'failed, uploaded refs/tags/2e1c edition-understated, unpublished'
git tag --delete 2e1c

sed 's/Second Edition/2e1c/; s/60 days/sixty days/' terms/2e.md >terms/2e1c.md
tag 2e01c
expect 'failed, uploaded refs/tags/2e01c release-tag, unpublished'
tag v4.2.0
expect 'passed, uploaded refs/tags/v4.2.0 , unpublished'
tag 2e1c
files=editionlint-redline.docx,editionlint-redline.html,editionlint-release-notes.md
expect "passed, uploaded refs/tags/2e1c , 2e1c published $files"
grep '<ins>sixty</ins>' "$SCRATCH/artifact/editionlint-release-notes.md"

# A second run meets the published release, which refuses the files.
run_origin 2e1c push '{"ref": "refs/tags/2e1c"}'
expect "passed, uploaded refs/tags/2e1c , 2e1c published $files"
grep 'HTTP 422' "$SCRATCH/act.log"

# A run that broke off has left a draft.
gh release create 2e2c --verify-tag --draft
sed 's/2e1c/2e2c/; s/sixty days/60 days/' terms/2e1c.md >terms/2e2c.md
tag 2e2c
expect "passed, uploaded refs/tags/2e2c , 2e2c published $files"

# The button. act copies only the first checkout, so the second becomes a copy of what it would fetch.
git clone --quiet "$SCRATCH/origin" "$SCRATCH/button"
cd "$SCRATCH/button"
workflow_in docs/review.md | sed '/ repository: /,+1d' | tac | sed '0,/with:/{//d}' |
  sed "0,/uses: actions\/checkout@v7/s##run: mkdir node_modules \&\& cp -r $SCRATCH/action node_modules/editionlint#" | tac >"$SCRATCH/next.yml"
run_act workflow_dispatch --workflows "$SCRATCH/next.yml" --input kind=update
git -C "$SCRATCH/origin" diff --name-only main edition/2e1u-1 | grep -x terms/2e1u.md

# The workflow of init, in place of the README's. It lets a sound tag through, and stops a correction that is none.
cd "$SCRATCH/origin"
init_workflow main . >.github/workflows/editions.yml
sed 's/2e2c/2e3c/; s/60 days/sixty days/' terms/2e2c.md >terms/2e3c.md
tag 2e3c
[ "$outcome" = passed ]
grep 'The release 2e3c passes the gate' "$SCRATCH/act.log"
sed 's/2e3c/2e4c/; s/sixty days/6 days/' terms/2e3c.md >terms/2e4c.md
tag 2e4c
[ "$outcome" = failed ]
grep 'The release 2e4c is refused' "$SCRATCH/act.log"
