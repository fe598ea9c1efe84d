import { foldersOf, sharedFolder } from '../shared/paths.js';
import { hasStrayBytes, nameFrom } from '../shared/strings/bytes.js';
import { GitError, mergeBases, type Git } from './git.js';

const TRUNKS = ['origin/HEAD', 'origin/main', 'origin/master', 'main', 'master'];
const ADDITIONS = ['--first-parent', '-m', '--diff-filter=A', '--no-renames', '--relative'];
const NAMES = ['--no-show-signature', '--name-only', '-z', '--format=%x00'];

/**
 * For each of these files and folders that is committed, a number that is higher the later it came.
 * What the main branch has comes first, however lately it was merged into this one.
 */
export async function arrivals(git: Git, paths: readonly string[]): Promise<Map<string, number>> {
  const folder = paths.reduce(sharedFolder, paths[0] ?? '');
  const merged = await mergeBases(git, TRUNKS);
  const found = new Map<string, number>();
  let age = 0;
  for (const tip of new Set([...merged.filter((commit) => commit !== undefined), 'HEAD'])) {
    if (paths.every((path) => found.has(path))) break;
    const log = await git([
      '--literal-pathspecs',
      'log',
      ...ADDITIONS,
      ...NAMES,
      tip,
      '--',
      folder === '' || hasStrayBytes(folder) ? '.' : folder,
    ]).catch((error: unknown) => {
      // There may be no commit yet.
      if (!(error instanceof GitError)) throw error;
      return Buffer.of();
    });
    const settled = new Set(found.keys());
    for (const commit of nameFrom(log)
      .split(/\0\0\n/)
      .reverse()) {
      const added = commit.split('\0');
      age++;
      for (const path of added) if (!settled.has(path)) found.set(path, age);
      for (const path of foldersOf(added)) if (!found.has(path)) found.set(path, age);
    }
  }
  return found;
}
