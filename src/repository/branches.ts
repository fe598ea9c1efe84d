import { foldersOf, sharedFolder } from '../naming/parts.js';
import { compilePathList } from '../naming/paths.js';
import { PatternError } from '../naming/syntax.js';
import { ask, GitError, records, resolveCommit, type Git } from './git.js';
import type { Branch } from './repository.js';
import { snapshotAt } from './snapshot.js';

const MAX_BRANCHES = 500;

/** The branches of this clone that a name or pattern stands for. */
export async function localBranches(git: Git, name: string): Promise<Branch[] | undefined> {
  const commit = (await resolveCommit(git, name)) ?? (await resolveCommit(git, `origin/${name}`));
  if (commit) return readBranches(git, new Map([[name, commit]]));
  const lines = records(await git(['for-each-ref', '--format=%(refname) %(objectname)']), '\n');
  const refs = matchingRefs(new Map(lines.map((line) => line.split(' ') as [string, string])), name);
  return refs.size > 0 ? readBranches(git, refs) : undefined;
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
    if (seen.has(commit) || (await ask(git, ['merge-base', '--is-ancestor', commit, 'HEAD'])) !== undefined) {
      continue;
    }
    seen.add(commit);
    branches.push({ name, paths: await snapshotAt(git, commit).paths() });
  }
  return branches;
}

/** For each of these files and folders that is committed, a number that is higher the later it came to this branch. */
export async function arrivals(git: Git, paths: readonly string[]): Promise<Map<string, number>> {
  const folder = paths.reduce(sharedFolder, paths[0] ?? '');
  const options = [
    '--first-parent',
    '-m',
    '--diff-filter=A',
    '--no-renames',
    '--no-show-signature',
    '--relative',
  ];
  const log = await ask(git, [
    '--literal-pathspecs',
    'log',
    ...options,
    '--name-only',
    '-z',
    '--format=%x00',
    '--',
    folder || '.',
  ]);
  const found = new Map<string, number>();
  const commits = (log ?? '').split(/\0\0\n/).reverse();
  commits.forEach((commit, age) => {
    const added = commit.split('\0');
    for (const path of added) found.set(path, age);
    for (const path of foldersOf(added)) if (!found.has(path)) found.set(path, age);
  });
  return found;
}

function refTest(pattern: string): (ref: string) => boolean {
  try {
    return compilePathList([pattern]);
  } catch (error) {
    if (!(error instanceof PatternError)) throw error;
    throw new GitError(error.message);
  }
}
