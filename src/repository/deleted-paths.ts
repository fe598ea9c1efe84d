import { resolve, sep } from 'node:path';
import { isOnDisk } from './disk.js';
import { tryGit, createGitRunner } from './git.js';

/** Returns the files and folders named by the user that have been deleted since the last commit. */
export async function findDeletedPaths(cwd: string, typed: readonly string[]): Promise<string[]> {
  const absent = typed.filter((path) => !isOnDisk(resolve(cwd, path)));
  const pathToTop =
    absent.length > 0 ? await tryGit(createGitRunner(cwd), ['rev-parse', '--show-cdup']) : undefined;
  if (pathToTop === undefined) return [];
  const top = resolve(cwd, pathToTop);
  const listing = await tryGit(createGitRunner(top), [
    'diff-index',
    '--name-only',
    '-z',
    '--diff-filter=D',
    'HEAD',
    '--',
  ]);
  const files = (listing ?? '').split('\0').slice(0, -1);
  const deleted = new Set(files.map((path) => resolve(top, path)));
  const isDeleted = (path: string): boolean =>
    deleted.has(path) || [...deleted].some((file) => file.startsWith(path + sep));
  return absent.filter((path) => isDeleted(resolve(cwd, path)));
}
