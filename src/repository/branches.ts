import { compilePathList } from '../notation/pattern/paths.js';
import { PatternError } from '../notation/pattern/syntax.js';
import { tryGit, GitError, isAncestor, splitGitOutput, resolveCommit, type Git } from './git.js';
import type { Branch } from './repository.js';
import { createCommitSnapshot } from './snapshot.js';

const MAX_BRANCHES = 500;

/** Lists the branches of this clone that match a name or pattern, or returns undefined if none matches. */
export async function openLocalBranches(git: Git, name: string): Promise<Branch[] | undefined> {
  const commit = (await resolveCommit(git, name)) ?? (await resolveCommit(git, `origin/${name}`));
  if (commit) return readBranches(git, new Map([[name, commit]]));
  const lines = splitGitOutput(await git(['for-each-ref', '--format=%(refname) %(objectname)']), '\n');
  const refs = lines.map((line) => line.split(' ') as [string, string]);
  if (findMatchingRefs(new Map(refs), name).size === 0) return undefined;
  const isOwn = await createOwnBranchTest(git);
  return readBranches(git, findMatchingRefs(new Map(refs.filter((ref) => !isOwn(...ref))), name));
}

/** Takes a map from refs to commits, and returns the entries that match a name or pattern, keyed by short name. */
export function findMatchingRefs(refs: ReadonlyMap<string, string>, name: string): Map<string, string> {
  const matches = compileRefPattern(name.replace(/^origin\//, ''));
  const found = new Map<string, string>();
  for (const [ref, commit] of refs) {
    const short = ref.replace(/^refs\/(?:heads|remotes|tags)\//, '');
    const spellings = [ref, short, short.replace(/^origin\//, '')];
    // "*" matches every branch, but no tags or pull requests.
    const isMatch = name.startsWith('refs/')
      ? matches(ref)
      : name === short || (/^refs\/(?:heads|remotes)\//.test(ref) && spellings.some(matches));
    if (isMatch && !ref.endsWith('HEAD')) found.set(short, commit);
  }
  if (found.size > MAX_BRANCHES) {
    throw new GitError(`it stands for ${found.size} branches, and the limit is ${MAX_BRANCHES}`);
  }
  return found;
}

/** Lists the files of each commit that is not already merged into HEAD. */
export async function readBranches(git: Git, commits: ReadonlyMap<string, string>): Promise<Branch[]> {
  const branches: Branch[] = [];
  const seen = new Set<string>();
  for (const [name, commit] of commits) {
    if (seen.has(commit) || (await isAncestor(git, commit, 'HEAD'))) {
      continue;
    }
    seen.add(commit);
    branches.push({ name, paths: await createCommitSnapshot(git, commit).paths() });
  }
  return branches;
}

/** Creates a test of whether a ref is the current branch as it was pushed, before an amend or a rebase. */
async function createOwnBranchTest(git: Git): Promise<(ref: string, commit: string) => boolean> {
  const currentRef = await tryGit(git, ['symbolic-ref', '--quiet', 'HEAD']);
  const reflog = currentRef && (await tryGit(git, ['rev-list', '--walk-reflogs', currentRef, '--']));
  return (ref, commit) =>
    ref.replace(/^refs\/remotes\/[^/]+/, 'refs/heads') === currentRef && reflog?.includes(commit) === true;
}

function compileRefPattern(pattern: string): (ref: string) => boolean {
  try {
    return compilePathList([pattern]);
  } catch (error) {
    if (!(error instanceof PatternError)) throw error;
    throw new GitError(error.message);
  }
}
