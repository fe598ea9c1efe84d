import { existsSync } from 'node:fs';
import system from 'node:path';

/**
 * Returns the command that starts git, or undefined if git is not installed. Left to itself, Windows would look in the
 * checked repository first, and so would any system whose PATH has "." or an empty entry.
 */
export function findGitExecutable(
  searchPath: string | undefined,
  paths = system,
  exists: (file: string) => boolean = existsSync,
): string | undefined {
  const windows = paths.sep === '\\';
  const folders = searchPath?.split(paths.delimiter) ?? [];
  if (!windows && folders.every((folder) => paths.isAbsolute(folder))) return 'git';
  return folders
    .map((folder) => (windows ? folder.replaceAll('"', '') : folder))
    .filter((folder) => paths.isAbsolute(folder))
    .map((folder) => paths.join(folder, windows ? 'git.exe' : 'git'))
    .find(exists);
}
