# Installs the outside checkers into $TOOLS, and Debian's Neovim and pre-commit, unless they are there.
set -euo pipefail

# conda FOLDER PROGRAM PACKAGE...: the program shows that the packages are there.
conda() {
  [ -x "$TOOLS/$1/bin/$2" ] || micromamba create --yes --quiet --prefix "$TOOLS/$1" --channel conda-forge "${@:3}"
}

if ! command -v nvim || ! command -v pre-commit; then
  apt=(env DEBIAN_FRONTEND=noninteractive apt-get -qq)
  [ "$(id -u)" = 0 ] || apt=(sudo "${apt[@]}")
  "${apt[@]}" update
  "${apt[@]}" install --yes --no-install-recommends neovim pre-commit >/dev/null
fi
conda conda act act actionlint nodejs=24
conda formats junitparser libxml2 cmarkgfm junitparser
conda neovim nvim nvim
conda pandoc pandoc pandoc
npm install --prefix "$TOOLS/npm" --no-audit --no-fund \
  @microsoft/sarif-multitool@5.7.0 @ls-lint/ls-lint@2.3.2 repolinter@0.12.0 yaml-language-server@2.0.0
"$TOOLS/conda/bin/node" --version | grep '^v24\.'
