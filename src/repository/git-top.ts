// This module works out which repository git would find from a folder.

import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { isOnDisk } from './disk.js';

/** Lists a folder and its ancestors, up to `last` or else to the root of the file system. */
export function listFoldersUpwards(start: string, last?: string): string[] {
  return start === last || dirname(start) === start
    ? [start]
    : [start, ...listFoldersUpwards(dirname(start), last)];
}

/** Returns the top folder of the git repository that contains a folder, if there is one. */
export function findGitTop(start: string): string | undefined {
  return listFoldersUpwards(start).find((folder) => existsSync(join(folder, '.git')));
}

/** Tells whether git, while searching upwards for the top, would meet a folder laid out like a bare repository. */
export function isInsideBareLayout(start: string): boolean {
  const top = findGitTop(start);
  return listFoldersUpwards(start, top).some((folder) => {
    const has = (name: string): boolean => isOnDisk(join(folder, name));
    return folder !== top && has('HEAD') && (has('commondir') || (has('refs') && has('objects')));
  });
}
