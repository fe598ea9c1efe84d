// How the files differ from a commit. Git is asked while it is still listing them, as far as that can be done.

import { compareText } from '../shared/collections.js';
import { hasStrayBytes } from '../shared/strings/bytes.js';
import { readBlobs, type StoredFile } from './blobs.js';
import type { Checkout } from './checkout.js';
import { ask, DAMAGED, GitError, records, resolveCommit, type Git } from './git.js';
import type { Change } from './repository.js';

/** What the disk has and git's index has not. */
export type Unstaged = Promise<Pick<Checkout, 'untracked' | 'edited'>>;

/** A file as it was in the commit, and the letter by which git says what became of it. */
type Difference = StoredFile & { status: string };

/** Git tests every file against every name that it is given, and soon it is quicker to look at them all. */
const MAX_NAMED = 50;

/** What stands in for the change where there is no base, so that what is committed counts as published. */
export async function uncommittedChange(git: Git, unstaged: Unstaged): Promise<Change | undefined> {
  const [head, merging] = await Promise.all([resolveCommit(git, 'HEAD'), resolveCommit(git, 'MERGE_HEAD')]);
  if (!head && !(await isUnborn(git))) {
    throw new GitError(`the last commit is lost, which means that ${DAMAGED}`);
  }
  if (!head) return undefined;
  const change = await changeSince(git, head, unstaged);
  if (!merging) return change;
  // What an unfinished merge brings is committed too, on the other side.
  const theirs = await changeSince(git, merging, unstaged);
  const isTheirs = (path: string): boolean => change.files.get(path) === 'added';
  return {
    ...change,
    files: new Map(
      [...theirs.files].flatMap(([path, how]) => {
        const own = change.files.get(path);
        return own ? [[path, isTheirs(path) ? how : own] as const] : [];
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

/** Whether HEAD names a branch that has no commit yet, and not one that is broken or whose commit is lost. */
async function isUnborn(git: Git): Promise<boolean> {
  const id = await ask(git, ['rev-parse', '--verify', '--quiet', 'HEAD']);
  return !id && (await ask(git, ['symbolic-ref', 'HEAD'])) !== undefined;
}

/** How the working tree, with its uncommitted and untracked files, differs from a commit. */
export async function changeSince(git: Git, commit: string, unstaged: Unstaged): Promise<Change> {
  const [staged, { untracked, edited }] = await Promise.all([
    differences(git, ['--cached', commit, '--']),
    unstaged,
  ]);
  const files = new Map<string, 'added' | 'modified' | 'deleted'>();
  const stored = new Map<string, StoredFile>();
  for (const { status, ...file } of await withEdits(git, commit, staged, edited)) {
    files.set(file.path, status === 'A' ? 'added' : status === 'D' ? 'deleted' : 'modified');
    if (status !== 'A') stored.set(file.path, file);
  }
  for (const path of untracked) files.set(path, stored.has(path) ? 'modified' : 'added');

  const storedAt = (path: string): StoredFile[] => [stored.get(path)].filter((file) => file !== undefined);
  return {
    files,
    since: commit,
    before: { read: (paths) => readBlobs(git, commit, paths.flatMap(storedAt)) },
  };
}

/** The index answers for all files but the edited ones, which spares a second look at each. */
async function withEdits(
  git: Git,
  commit: string,
  staged: Difference[],
  edited: readonly string[],
): Promise<Difference[]> {
  if (edited.length === 0) return staged;
  if (edited.length > MAX_NAMED || edited.some(hasStrayBytes)) return differences(git, [commit, '--']);
  const onDisk = await differences(git, [commit, '--', ...edited]);
  return [...staged.filter(({ path }) => !edited.includes(path)), ...onDisk].sort((a, b) =>
    compareText(a.path, b.path),
  );
}

async function differences(git: Git, operands: readonly string[]): Promise<Difference[]> {
  const settings = ['--literal-pathspecs', '-c', 'diff.autoRefreshIndex=true'];
  const options = ['--raw', '-z', '--no-abbrev', '--no-renames', '--relative', '--ignore-submodules'];
  const output = records(await git([...settings, 'diff', ...options, ...operands]), '\0');
  return Array.from({ length: output.length / 2 }, (_, index) => {
    const [details = '', path = ''] = output.slice(2 * index, 2 * index + 2);
    const [mode = '', , id = '', , status = ''] = details.slice(1).split(' ');
    return { path, mode, id, status };
  });
}
