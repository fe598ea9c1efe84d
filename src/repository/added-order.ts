import { collectAncestorFolders, findCommonFolder } from '../shared/paths.js';
import { hasNonUtf8Bytes, decodeFileName } from '../shared/strings/file-names.js';
import { GitError, findMergeBases, type Git } from './git.js';

const MAIN_BRANCHES = ['origin/HEAD', 'origin/main', 'origin/master', 'main', 'master'];
const ADDITION_OPTIONS = ['--first-parent', '-m', '--diff-filter=A', '--no-renames', '--relative'];
const OUTPUT_OPTIONS = ['--no-show-signature', '--name-only', '-z', '--format=%x00'];

/**
 * Ranks each committed file and folder among the paths: the later it was added, the higher its number. Whatever is on
 * the main branch ranks first, however recently it was merged into this branch.
 */
export async function readAddedOrder(git: Git, paths: readonly string[]): Promise<Map<string, number>> {
  const folder = paths.reduce(findCommonFolder, paths[0] ?? '');
  const merged = await findMergeBases(git, MAIN_BRANCHES);
  const ranks = new Map<string, number>();
  let rank = 0;
  for (const tip of new Set([...merged.filter((commit) => commit !== undefined), 'HEAD'])) {
    if (paths.every((path) => ranks.has(path))) break;
    const log = await git([
      '--literal-pathspecs',
      'log',
      ...ADDITION_OPTIONS,
      ...OUTPUT_OPTIONS,
      tip,
      '--',
      folder === '' || hasNonUtf8Bytes(folder) ? '.' : folder,
    ]).catch((error: unknown) => {
      // There may be no commit yet.
      if (!(error instanceof GitError)) throw error;
      return Buffer.of();
    });
    const alreadyRanked = new Set(ranks.keys());
    for (const commit of decodeFileName(log)
      .split(/\0\0\n/)
      .reverse()) {
      const added = commit.split('\0');
      rank++;
      for (const path of added) if (!alreadyRanked.has(path)) ranks.set(path, rank);
      for (const path of collectAncestorFolders(added)) if (!ranks.has(path)) ranks.set(path, rank);
    }
  }
  return ranks;
}
