import { SetupError } from '../errors.js';
import { arrivals } from './arrivals.js';
import { readBlobs, type StoredFile } from './blobs.js';
import { localBranches } from './branches.js';
import type { Checkout } from './checkout.js';
import { ask, GitError, mergeBase, records, resolveCommit, type Git } from './git.js';
import { logOf } from './log.js';
import type { Change, History } from './repository.js';
import { snapshotAt } from './snapshot.js';

/** The history that the clone itself holds: compared with the merge base of `base`, or with the last commit. */
export async function localHistory(checkout: Checkout, base?: string): Promise<History> {
  const { git, gitProblem = 'this folder is not in a git repository' } = checkout;
  if (!git) {
    if (base === undefined) return { tags: [], openTags: () => Promise.resolve(new Map()) };
    throw new SetupError(`There is nothing to compare with "${base}": ${gitProblem}.`);
  }
  const [tags, change] = await Promise.all([
    localTags(git),
    base === undefined
      ? uncommittedChange(checkout)
      : localMergeBase(git, base).then((commit) => changeSince(git, commit, checkout)),
  ]);
  const openTags: History['openTags'] = (names) =>
    Promise.resolve(new Map(names.map((name) => [name, snapshotAt(git, `refs/tags/${name}`)])));
  return {
    tags,
    change,
    openTags,
    base: base === undefined ? undefined : { branch: base },
    openBranches: (name) => localBranches(git, name),
    arrivals: (paths) => arrivals(git, paths),
    log: logOf(git, base === undefined ? undefined : change?.since),
  };
}

/** What stands in for the change where there is no base, so that what is committed counts as published. */
export async function uncommittedChange(checkout: Checkout): Promise<Change | undefined> {
  const { git } = checkout;
  const head = git && (await resolveCommit(git, 'HEAD'));
  if (git && !head && (await ask(git, ['rev-parse', '--verify', '--quiet', 'HEAD']))) {
    throw new GitError('the last commit is missing or damaged');
  }
  if (!git || !head) return undefined;
  const [change, merging] = await Promise.all([
    changeSince(git, head, checkout),
    resolveCommit(git, 'MERGE_HEAD'),
  ]);
  if (!merging) return change;
  // What an unfinished merge brings is committed too, on the other side.
  const theirs = await changeSince(git, merging, checkout);
  return { ...change, files: new Map([...change.files].filter(([path]) => theirs.files.has(path))) };
}

export async function localTags(git: Git): Promise<string[]> {
  return records(await git(['for-each-ref', '--format=%(refname:strip=2)', 'refs/tags']), '\n');
}

/** The parents that a commit names, even where a shallow clone does not have them. */
export async function parentsOf(git: Git, commit: string): Promise<string[]> {
  const [header = ''] = (await git(['cat-file', 'commit', commit])).toString().split('\n\n');
  return header.split('\n').flatMap((line) => /^parent (\w+)$/.exec(line)?.[1] ?? []);
}

/** How the working tree, with its uncommitted and untracked files, differs from a commit. */
export async function changeSince(
  git: Git,
  commit: string,
  { untracked, isAsStaged }: Pick<Checkout, 'untracked' | 'isAsStaged'>,
): Promise<Change> {
  const options = ['--raw', '-z', '--no-abbrev', '--no-renames', '--relative', '--ignore-submodules'];
  const output = records(
    await git([
      '-c',
      'diff.autoRefreshIndex=true',
      'diff',
      ...options,
      ...(isAsStaged ? ['--cached'] : []),
      commit,
      '--',
    ]),
    '\0',
  );
  const files = new Map<string, 'added' | 'modified' | 'deleted'>();
  const stored = new Map<string, StoredFile>();
  for (let at = 0; at < output.length; at += 2) {
    const [details = '', path = ''] = output.slice(at, at + 2);
    const [mode = '', , id = '', , status] = details.slice(1).split(' ');
    files.set(path, status === 'A' ? 'added' : status === 'D' ? 'deleted' : 'modified');
    if (status !== 'A') stored.set(path, { path, mode, id });
  }
  for (const path of untracked) files.set(path, stored.has(path) ? 'modified' : 'added');

  const storedAt = (path: string): StoredFile[] => [stored.get(path)].filter((file) => file !== undefined);
  return {
    files,
    since: commit,
    before: { read: (paths) => readBlobs(git, commit, paths.flatMap(storedAt)) },
  };
}

async function localMergeBase(git: Git, base: string): Promise<string> {
  const commit = await resolveCommit(git, base);
  if (commit === undefined) {
    const remote = await resolveCommit(git, `origin/${base}`);
    const advice = remote ? `Did you mean "origin/${base}"?` : 'Check its spelling, or fetch it first.';
    throw new SetupError(`The base "${base}" is not a branch, tag or commit here. ${advice}`);
  }
  const common = await mergeBase(git, commit);
  if (common !== undefined) return common;
  throw new SetupError(
    `The base "${base}" has no commit in common with yours. In a shallow clone, run "git fetch --unshallow" first.`,
  );
}
