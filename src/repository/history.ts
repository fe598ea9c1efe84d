import { lazy } from '../shared/collections.js';
import { startEagerly } from '../shared/concurrency.js';
import { SetupError } from '../shared/errors.js';
import { readAddedOrder } from './added-order.js';
import { openLocalBranches } from './branches.js';
import { findChangeSince, findUncommittedChange, type Unstaged } from './change.js';
import { readFileHistory } from './file-history.js';
import { isShallow, findMergeBase, splitGitOutput, resolveCommit, type Git } from './git.js';
import { createGitLog } from './log.js';
import type { PendingRepository } from './open.js';
import { HistoryError, SHALLOW_CLONE_REASON, type History } from './repository.js';
import { createCommitSnapshot } from './snapshot.js';

/**
 * Opens the history in the local clone. The files are compared with the merge base of `base`, or with the last commit
 * if there is no base.
 */
export async function openLocalHistory(
  { git, checkout }: PendingRepository,
  base?: string,
): Promise<History> {
  const history = git && startEagerly(readGitHistory(git, checkout, base));
  const { gitProblem } = await checkout;
  if (history && gitProblem === undefined) return history;
  if (base === undefined) {
    const tagProblem = gitProblem && `git could not list the tags (${gitProblem})`;
    return { tags: [], openTags: () => Promise.resolve(new Map()), tagProblem };
  }
  throw new SetupError(
    `There is nothing to compare with "${base}": ${gitProblem ?? 'this folder is not in a git repository'}.`,
  );
}

async function readGitHistory(git: Git, unstaged: Unstaged, base?: string): Promise<History> {
  const [tags, change] = await Promise.all([
    listLocalTags(git),
    base === undefined
      ? findUncommittedChange(git, unstaged)
      : findLocalMergeBase(git, base).then((commit) => findChangeSince(git, commit, unstaged)),
  ]);
  const openTags: History['openTags'] = (names) =>
    Promise.resolve(new Map(names.map((name) => [name, createCommitSnapshot(git, `refs/tags/${name}`)])));
  const mayLackTags = lazy(() => isShallow(git));
  return {
    tags,
    change,
    openTags,
    mayLackTags,
    async *readFileHistory(path) {
      if (await mayLackTags()) throw new HistoryError(SHALLOW_CLONE_REASON);
      yield* readFileHistory(git, path);
    },
    base: base === undefined ? undefined : { branch: base },
    openBranches: (name) => openLocalBranches(git, name),
    readAddedOrder: (paths) => readAddedOrder(git, paths),
    log: createGitLog(git, base === undefined ? undefined : change?.since),
  };
}

export async function listLocalTags(git: Git): Promise<string[]> {
  return splitGitOutput(await git(['for-each-ref', '--format=%(refname:strip=2)', 'refs/tags']), '\n');
}

/** Reads the parents that a commit names, even if a shallow clone does not have them. */
export async function readCommitParents(git: Git, commit: string): Promise<string[]> {
  const [header = ''] = (await git(['cat-file', 'commit', commit])).toString().split('\n\n');
  return header.split('\n').flatMap((line) => /^parent (\w+)$/.exec(line)?.[1] ?? []);
}

async function findLocalMergeBase(git: Git, base: string): Promise<string> {
  const commit = await resolveCommit(git, base);
  if (commit === undefined) {
    const remote = await resolveCommit(git, `origin/${base}`);
    const advice = remote ? `Did you mean "origin/${base}"?` : 'Check its spelling, or fetch it first.';
    throw new SetupError(`The base "${base}" is not a branch, tag or commit here. ${advice}`);
  }
  const common = await findMergeBase(git, commit);
  if (common !== undefined) return common;
  throw new SetupError(
    `The base "${base}" has no commit in common with yours. In a shallow clone, run "git fetch --unshallow" first.`,
  );
}
