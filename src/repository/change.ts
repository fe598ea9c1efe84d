// This module finds how the files differ from a commit. Where possible, it queries git while the files are still being
// listed.

import { compareText } from '../shared/collections.js';
import { hasNonUtf8Bytes } from '../shared/strings/file-names.js';
import { readBlobs, type StoredFile } from './blobs.js';
import type { Checkout } from './checkout.js';
import { tryGit, GIT_DAMAGED_REASON, GitError, splitGitOutput, resolveCommit, type Git } from './git.js';
import type { Change } from './repository.js';

/** The changes on disk that are not in git's index. */
export type Unstaged = Promise<Pick<Checkout, 'untracked' | 'edited'>>;

/** A file as it was in the commit, with git's status letter for what has happened to it since. */
type DiffRecord = StoredFile & { status: string };

/** Git tests every file against every path argument, so beyond this many paths it is faster to compare all files. */
const MAX_PATH_ARGUMENTS = 50;

/**
 * Finds the change since the last commit. It is used when there is no base, so that whatever is committed counts as
 * published.
 */
export async function findUncommittedChange(git: Git, unstaged: Unstaged): Promise<Change | undefined> {
  const [head, merging] = await Promise.all([resolveCommit(git, 'HEAD'), resolveCommit(git, 'MERGE_HEAD')]);
  if (!head && !(await isUnborn(git))) {
    throw new GitError(`the last commit is lost, which means that ${GIT_DAMAGED_REASON}`);
  }
  if (!head) return undefined;
  const change = await findChangeSince(git, head, unstaged);
  if (!merging) return change;
  // The files that an unfinished merge brings in are committed too, on the other branch.
  const theirs = await findChangeSince(git, merging, unstaged);
  const isTheirs = (path: string): boolean => change.files.get(path) === 'added';
  return {
    ...change,
    files: new Map(
      [...theirs.files].flatMap(([path, status]) => {
        const own = change.files.get(path);
        return own ? [[path, isTheirs(path) ? status : own] as const] : [];
      }),
    ),
    before: {
      async *read(paths) {
        yield* change.before.read(paths);
        yield* theirs.before.read(paths.filter(isTheirs));
      },
    },
  };
}

/** Tells whether HEAD names a branch that has no commit yet, rather than one that is broken or whose commit is lost. */
async function isUnborn(git: Git): Promise<boolean> {
  const id = await tryGit(git, ['rev-parse', '--verify', '--quiet', 'HEAD']);
  return !id && (await tryGit(git, ['symbolic-ref', 'HEAD'])) !== undefined;
}

/** Finds how the working tree, including its uncommitted and untracked files, differs from a commit. */
export async function findChangeSince(git: Git, commit: string, unstaged: Unstaged): Promise<Change> {
  const [staged, { untracked, edited }] = await Promise.all([
    runDiff(git, ['--cached', commit, '--']),
    unstaged,
  ]);
  return toChange(git, commit, await addUnstagedEdits(git, commit, staged, edited), untracked);
}

/** Finds how one commit differs from another. */
export async function findChangeBetween(git: Git, from: string, to: string): Promise<Change> {
  return toChange(git, from, await runDiff(git, [from, to, '--']), []);
}

function toChange(
  git: Git,
  commit: string,
  records: readonly DiffRecord[],
  untracked: readonly string[],
): Change {
  const files = new Map<string, 'added' | 'modified' | 'deleted'>();
  const stored = new Map<string, StoredFile>();
  for (const { status, ...file } of records) {
    files.set(file.path, status === 'A' ? 'added' : status === 'D' ? 'deleted' : 'modified');
    if (status !== 'A') stored.set(file.path, file);
  }
  for (const path of untracked) files.set(path, stored.has(path) ? 'modified' : 'added');

  const findStored = (path: string): StoredFile[] => [stored.get(path)].filter((file) => file !== undefined);
  return {
    files,
    since: commit,
    before: { read: (paths) => readBlobs(git, commit, paths.flatMap(findStored)) },
  };
}

/**
 * Adds unstaged edits to the staged differences. Only edited files are compared on disk, as the index covers the rest.
 */
async function addUnstagedEdits(
  git: Git,
  commit: string,
  staged: DiffRecord[],
  edited: readonly string[],
): Promise<DiffRecord[]> {
  if (edited.length === 0) return staged;
  if (edited.length > MAX_PATH_ARGUMENTS || edited.some(hasNonUtf8Bytes)) return runDiff(git, [commit, '--']);
  const onDisk = await runDiff(git, [commit, '--', ...edited]);
  return [...staged.filter(({ path }) => !edited.includes(path)), ...onDisk].sort((a, b) =>
    compareText(a.path, b.path),
  );
}

async function runDiff(git: Git, operands: readonly string[]): Promise<DiffRecord[]> {
  const settings = ['--literal-pathspecs', '-c', 'diff.autoRefreshIndex=true'];
  const options = ['--raw', '-z', '--no-abbrev', '--no-renames', '--relative', '--ignore-submodules'];
  const output = splitGitOutput(await git([...settings, 'diff', ...options, ...operands]), '\0');
  return Array.from({ length: output.length / 2 }, (_, index) => {
    const [details = '', path = ''] = output.slice(2 * index, 2 * index + 2);
    const [mode = '', , id = '', , status = ''] = details.slice(1).split(' ');
    return { path, mode, id, status };
  });
}
