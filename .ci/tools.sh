# Installs the outside checkers into $TOOLS, unless they are there.
set -euo pipefail

if ! [ -x "$TOOLS/conda/bin/act" ] || ! [ -x "$TOOLS/conda/bin/actionlint" ] || ! [ -x "$TOOLS/conda/bin/node" ]; then
  micromamba create --yes --quiet --prefix "$TOOLS/conda" --channel conda-forge act actionlint nodejs=24
fi
npm install --prefix "$TOOLS/npm" --no-audit --no-fund @microsoft/sarif-multitool@5.7.0 @ls-lint/ls-lint@2.3.2 repolinter@0.12.0
"$TOOLS/conda/bin/node" --version | grep '^v24\.'
