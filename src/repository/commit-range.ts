import { findChangeBetween } from './change.js';
import type { Git } from './git.js';
import type { Repository } from './repository.js';
import { createCommitSnapshot } from './snapshot.js';

/** Opens a repository as if the commit `to` were checked out, and `from` were its base. */
export async function openCommitRange(
  git: Git,
  [from, to]: readonly [string, string],
  checkout: Repository,
): Promise<Repository> {
  const snapshot = createCommitSnapshot(git, to);
  const [paths, change] = await Promise.all([snapshot.paths(), findChangeBetween(git, from, to)]);
  return {
    ...checkout,
    paths: paths.toSorted(),
    read: (wanted) => snapshot.read(wanted),
    isTracked: () => true,
    attributes: () => ({ type: 'file', executable: false }),
    // The prefilter reads from the disk.
    prefilter: undefined,
    change,
    base: {},
  };
}
