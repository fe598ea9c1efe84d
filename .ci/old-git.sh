# Runs the tests that lean on git with the versions that container jobs have, and with a recent one, as runners have.
# 2.18 is the oldest that actions/checkout uses, 2.27 has no "fetch --stdin", and 2.37.3 ignores a
# safe.directory from the environment. The machine's own git builds the repositories.
set -euo pipefail
cd "$PROJECT"
SETUP_GIT=$(command -v git)
export SETUP_GIT
failed=0

for version in ${*:-2.18 2.27 2.37.3 2.51}; do
  prefix=$TOOLS/git-$version
  [ -x "$prefix/bin/git" ] || micromamba create --yes --quiet --prefix "$prefix" --channel conda-forge "git=$version"
  # Only git is taken from there, and none of the programs that come with it.
  only=$(mktemp -d -p "$SCRATCH")
  ln -s "$prefix/bin/git" "$only/git"
  "$only/git" --version
  # The oldest do not ask who owns a repository, and cannot read a sparse clone that a newer git has made.
  case $version in
    2.18 | 2.27) names='^(?!.*(sparse|belongs to another user))' ;;
    *) names=. ;;
  esac
  PATH=$only:$PATH npm run test:all -- slow/{action-base,action-events,action-sequence,odd-git,odd-token} e2e/{action-release,policy,gate} \
    --testNamePattern "$names" || failed=1
done
exit "$failed"
