import { compilePathList } from '../notation/pattern/paths.js';
import { PatternError } from '../notation/pattern/syntax.js';
import { ask, GitError, isAncestor, records, resolveCommit, type Git } from './git.js';
import type { Branch } from './repository.js';
import { snapshotAt } from './snapshot.js';

const MAX_BRANCHES = 500;

/** The branches of this clone that a name or pattern stands for. */
export async function localBranches(git: Git, name: string): Promise<Branch[] | undefined> {
  const commit = (await resolveCommit(git, name)) ?? (await resolveCommit(git, `origin/${name}`));
  if (commit) return readBranches(git, new Map([[name, commit]]));
  const lines = records(await git(['for-each-ref', '--format=%(refname) %(objectname)']), '\n');
  const refs = lines.map((line) => line.split(' ') as [string, string]);
  if (matchingRefs(new Map(refs), name).size === 0) return undefined;
  const isOwn = await ownPast(git);
  return readBranches(git, matchingRefs(new Map(refs.filter((ref) => !isOwn(...ref))), name));
}

/** Of refs with their commits, those that a name or pattern stands for, by their short names. */
export function matchingRefs(refs: ReadonlyMap<string, string>, name: string): Map<string, string> {
  const matches = refTest(name.replace(/^origin\//, ''));
  const found = new Map<string, string>();
  for (const [ref, commit] of refs) {
    const short = ref.replace(/^refs\/(?:heads|remotes|tags)\//, '');
    const spellings = [ref, short, short.replace(/^origin\//, '')];
    // "*" means every branch, and not the tags and pull requests besides.
    const meant = name.startsWith('refs/')
      ? matches(ref)
      : name === short || (/^refs\/(?:heads|remotes)\//.test(ref) && spellings.some(matches));
    if (meant && !ref.endsWith('HEAD')) found.set(short, commit);
  }
  if (found.size > MAX_BRANCHES) {
    throw new GitError(`it stands for ${found.size} branches, and the limit is ${MAX_BRANCHES}`);
  }
  return found;
}

/** The files of each commit that is not part of what is checked out. */
export async function readBranches(git: Git, commits: ReadonlyMap<string, string>): Promise<Branch[]> {
  const branches: Branch[] = [];
  const seen = new Set<string>();
  for (const [name, commit] of commits) {
    if (seen.has(commit) || (await isAncestor(git, commit, 'HEAD'))) {
      continue;
    }
    seen.add(commit);
    branches.push({ name, paths: await snapshotAt(git, commit).paths() });
  }
  return branches;
}

/** Whether a ref is this very branch as it was pushed, before an amend or a rebase. */
async function ownPast(git: Git): Promise<(ref: string, commit: string) => boolean> {
  const own = await ask(git, ['symbolic-ref', '--quiet', 'HEAD']);
  const past = own && (await ask(git, ['rev-list', '--walk-reflogs', own, '--']));
  return (ref, commit) =>
    ref.replace(/^refs\/remotes\/[^/]+/, 'refs/heads') === own && past?.includes(commit) === true;
}

function refTest(pattern: string): (ref: string) => boolean {
  try {
    return compilePathList([pattern]);
  } catch (error) {
    if (!(error instanceof PatternError)) throw error;
    throw new GitError(error.message);
  }
}
