# Validates our SARIF with Microsoft's multitool and its rules for GitHub. It exits 0 on errors, so its log decides.
# multitool.xml switches off the rule that would contact every address in the log.
set -euo pipefail
export DOTNET_SYSTEM_GLOBALIZATION_INVARIANT=1

# Its npm launcher goes through a shell, which would cut the arguments at the ";" and lose the config.
multitool=$TOOLS/npm/node_modules/@microsoft/sarif-multitool-linux/Sarif.Multitool
chmod u+x "$multitool"

mkdir "$SCRATCH/sarif" && cd "$SCRATCH/sarif"
cp -r "$PROJECT/examples" documents
mkdir 'documents/my docs'
touch 'documents/my docs/é#1%[a](b){0}-2e0u.md' 'documents/a:b-2e0u.md'
node "$PROJECT/dist/cli.js" --format sarif --fail-on never --output faults.sarif
node "$PROJECT/dist/cli.js" --format sarif --output clean.sarif documents/README.md
node -p 'JSON.stringify(JSON.parse(fs.readFileSync(0)), (key, value) => (key === "locations" ? undefined : value))' \
  <faults.sarif >broken.sarif

complaints() {
  "$multitool" validate "$1" --rule-kind 'Sarif;Gh' \
    --config "$PROJECT/.ci/multitool.xml" --output "$1.log" >&2
  node -p 'JSON.parse(fs.readFileSync(process.argv[1], "utf8").replace(/^\ufeff/, "")).runs[0].results.map((r) => r.ruleId).join()' "$1.log"
}

for log in faults.sarif clean.sarif; do
  found=$(complaints "$log")
  [ -z "$found" ] || { echo "$log: $found"; exit 1; }
done
# A result without a location shows that the GitHub rules are on.
complaints broken.sarif 2>/dev/null | grep -o GH1001
