import { ask, GitError, isShallow, mergeBase, records, resolveCommit, type Git } from './git.js';

const FETCH = ['fetch', '--quiet', '--no-tags', '--no-recurse-submodules', '--no-auto-gc'];
const DEEPENINGS = [16, 128, 1024];

export function isCommitId(text: string): boolean {
  return /^(?:[\da-f]{40}|[\da-f]{64})$/.test(text) && !/^0+$/.test(text);
}

/** The origin's tags, each with its commit. Nothing is fetched. */
export async function originTags(git: Git): Promise<Map<string, string>> {
  const lines = records(await git(['ls-remote', '--tags', 'origin']), '\n');
  // An annotated tag is listed a second time, with "^{}" and the commit that it stands for.
  const pairs = lines.map((line) => /^(\w+)\trefs\/tags\/(.*?)(?:\^\{\})?$/s.exec(line) ?? []);
  return new Map(pairs.map(([, commit = '', name = '']) => [name, commit]));
}

/** The commit that a branch or tag of the origin stands at, or undefined if it has none of that name. */
export async function originCommit(git: Git, name: string): Promise<string | undefined> {
  const branch = `refs/heads/${name}`;
  const refs = [name, branch, branch.replace('/origin/', '/'), `refs/tags/${name}`].flatMap((ref) => [
    `${ref}^{}`,
    ref,
  ]);
  const lines = records(await git(['ls-remote', '--end-of-options', 'origin', ...refs]), '\n');
  const commits = new Map(lines.map((line) => line.split('\t').reverse() as [string, string]));
  return refs.map((ref) => commits.get(ref)).find(Boolean);
}

/** All the refs of the origin, each with its commit. Nothing is fetched. */
export async function originRefs(git: Git): Promise<Map<string, string>> {
  const lines = records(await git(['ls-remote', 'origin']), '\n');
  // An annotated tag is listed a second time, with "^{}" and the commit that it stands for.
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

/** Fetches commits without their history, unless they are here already. A full clone stays full. */
export async function fetchCommit(git: Git, ...commits: string[]): Promise<void> {
  const absent: string[] = [];
  for (const commit of new Set(commits)) {
    if (!isCommitId(commit)) throw new GitError(`"${commit}" is not a commit`);
    // Asked in any other way, a partial clone would fetch the commit with all its history.
    const here = await ask(git, ['rev-list', '--missing=allow-any', '--no-walk', commit, '--']);
    if (here === undefined) absent.push(`${commit}\n`);
  }
  if (absent.length === 0) return;
  await git(
    [...FETCH, ...((await isShallow(git)) ? ['--depth=1'] : []), '--stdin', 'origin'],
    absent.join(''),
  );
}

/** The merge base of a commit and HEAD. A shallow clone is deepened only until that is certain. */
export async function fetchMergeBase(git: Git, commit: string): Promise<string> {
  await fetchCommit(git, commit);
  const head = (await resolveCommit(git, 'HEAD')) ?? commit;
  let common = await mergeBase(git, commit);
  for (const depth of DEEPENINGS) {
    // While some line of history is cut off above it, a nearer common commit may lie behind the cut.
    const cuts =
      common && (await ask(git, ['rev-list', '--max-parents=0', commit, head, `^${common}`, '--']));
    if (cuts === '' || !(await isShallow(git))) break;
    await git([...FETCH, `--deepen=${depth}`, 'origin', commit, head]);
    common = await mergeBase(git, commit);
  }
  if (common === undefined) throw new GitError('no commit in common with the base was found');
  return common;
}

/** Fetches all that came before HEAD, unless it is here already. */
export async function fetchHistory(git: Git): Promise<void> {
  const head = await resolveCommit(git, 'HEAD');
  if (head !== undefined && (await isShallow(git))) await git([...FETCH, '--unshallow', 'origin', head]);
}
