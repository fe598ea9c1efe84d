import { resolve } from 'node:path';
import { isOnDisk } from './disk.js';
import { tryGit, createGitRunner } from './git.js';

/** Returns the paths named by the user that a sparse checkout has left off the disk. */
export async function findSparsePaths(cwd: string, typed: readonly string[]): Promise<string[]> {
  const found: string[] = [];
  for (const each of typed.filter((path) => !isOnDisk(resolve(cwd, path)))) {
    const listing = await tryGit(createGitRunner(cwd), ['--literal-pathspecs', 'ls-files', '-t', '--', each]);
    // A path that simply does not exist stops the run, so the rest need no check.
    if (!/^S /m.test(listing ?? '')) break;
    found.push(each);
  }
  return found;
}
