import {
  tryGit,
  GitError,
  isShallow,
  findMergeBase,
  splitGitOutput,
  resolveCommit,
  type Git,
} from './git.js';

const NO_MAINTENANCE = ['-c', 'gc.auto=0', '-c', 'maintenance.auto=false'];
const FETCH = [...NO_MAINTENANCE, 'fetch', '--quiet', '--no-tags', '--no-recurse-submodules'];
const DEEPEN_STEPS = [16, 128, 1024];
/** This many commit ids fit on a command line, even on Windows. */
const MAX_COMMIT_ARGUMENTS = 400;

export function isCommitId(text: string): boolean {
  return /^(?:[\da-f]{40}|[\da-f]{64})$/.test(text) && !/^0+$/.test(text);
}

/** Lists the origin's tags, each with its commit. Nothing is fetched. */
export async function listOriginTags(git: Git): Promise<Map<string, string>> {
  const refs = await listOriginRefs(git, '--tags');
  return new Map([...refs].map(([ref, commit]) => [ref.slice('refs/tags/'.length), commit]));
}

/** Returns the commit that a branch or tag of the origin points to, or undefined if there is none of that name. */
export async function findOriginCommit(git: Git, name: string): Promise<string | undefined> {
  const branch = `refs/heads/${name}`;
  const refs = [name, branch, branch.replace('/origin/', '/'), `refs/tags/${name}`].flatMap((ref) => [
    `${ref}^{}`,
    ref,
  ]);
  const lines = splitGitOutput(await git(['ls-remote', '--', 'origin', ...refs]), '\n');
  const commits = new Map(lines.map((line) => line.split('\t').reverse() as [string, string]));
  return refs.map((ref) => commits.get(ref)).find(Boolean);
}

/** Returns the origin's default branch, if it names one. */
export async function findOriginDefaultBranch(git: Git): Promise<string | undefined> {
  const listing = await git(['ls-remote', '--symref', 'origin', 'HEAD']);
  return /^ref: refs\/heads\/(.+)\tHEAD$/m.exec(listing.toString())?.[1];
}

/** Lists the origin's refs, each with its commit. Nothing is fetched. */
export async function listOriginRefs(git: Git, ...options: string[]): Promise<Map<string, string>> {
  const lines = splitGitOutput(await git(['ls-remote', ...options, 'origin']), '\n');
  // An annotated tag is listed a second time, with "^{}" and the commit that it points to.
  return new Map(
    lines.map(
      (line) =>
        line
          .replace(/\^\{\}$/, '')
          .split('\t')
          .reverse() as [string, string],
    ),
  );
}

/** Tells whether the clone has the commit with this id. */
export async function hasCommit(git: Git, commit: string): Promise<boolean> {
  // Any other query would make a partial clone fetch the commit with all its history.
  const listed = await tryGit(git, ['rev-list', '--missing=allow-any', '--no-walk', commit, '--']);
  // For a commit that it lacks, an older git fails, while a newer one succeeds and prints nothing.
  return Boolean(listed);
}

/** Fetches commits without their history, unless they are here already. A full clone stays full. */
export async function fetchCommit(git: Git, ...commits: string[]): Promise<void> {
  const absent: string[] = [];
  for (const commit of new Set(commits)) {
    if (!isCommitId(commit)) throw new GitError(`"${commit}" is not a commit`);
    if (!(await hasCommit(git, commit))) absent.push(commit);
  }
  if (absent.length === 0) return;
  const depth = (await isShallow(git)) ? ['--depth=1'] : [];
  for (let first = 0; first < absent.length; first += MAX_COMMIT_ARGUMENTS) {
    await git([...FETCH, ...depth, 'origin', ...absent.slice(first, first + MAX_COMMIT_ARGUMENTS)]);
  }
}

/** Fetches and returns the merge base of a commit and HEAD. Throws a GitError if they have none. */
export async function fetchMergeBase(git: Git, commit: string): Promise<string> {
  const common = await searchMergeBase(git, commit);
  if (common === undefined) throw new GitError('the base has no commit in common with what is checked out');
  return common;
}

/**
 * Returns the merge base of a commit and HEAD, or undefined if they are unrelated. A shallow clone is deepened only
 * until the answer is certain.
 */
export async function searchMergeBase(git: Git, commit: string): Promise<string | undefined> {
  await fetchCommit(git, commit);
  const head = (await resolveCommit(git, 'HEAD')) ?? commit;
  let common = await findMergeBase(git, commit);
  for (const depth of DEEPEN_STEPS) {
    // While any line of history is cut off before it reaches this base, a nearer common commit may lie behind the cut.
    const cuts =
      common && (await tryGit(git, ['rev-list', '--max-parents=0', commit, head, `^${common}`, '--']));
    if (cuts === '' || !(await isShallow(git))) break;
    await git([...FETCH, `--deepen=${depth}`, 'origin', commit, head]);
    common = await findMergeBase(git, commit);
  }
  if (common !== undefined || !(await isShallow(git))) return common;
  await git([...FETCH, '--unshallow', 'origin', commit, head]);
  return findMergeBase(git, commit);
}

/** Fetches the whole history of HEAD, unless the clone has it already. */
export async function fetchHistory(git: Git): Promise<void> {
  const head = await resolveCommit(git, 'HEAD');
  if (head !== undefined && (await isShallow(git))) await git([...FETCH, '--unshallow', 'origin', head]);
}
