// This module works out which repository git would find from a folder.

import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { isOnDisk } from './disk.js';

/** Lists a folder and its ancestors, up to `last` or else to the root of the file system. */
export function foldersUp(start: string, last?: string): string[] {
  return start === last || dirname(start) === start ? [start] : [start, ...foldersUp(dirname(start), last)];
}

/** Returns the top folder of the git repository that contains a folder, if there is one. */
export function gitTopOf(start: string): string | undefined {
  return foldersUp(start).find((folder) => existsSync(join(folder, '.git')));
}

/** Tells whether git, while searching upwards for the top, would meet a folder laid out like a bare repository. */
export function meetsBareLayout(start: string): boolean {
  const top = gitTopOf(start);
  return foldersUp(start, top).some((folder) => {
    const has = (name: string): boolean => isOnDisk(join(folder, name));
    return folder !== top && has('HEAD') && (has('commondir') || (has('refs') && has('objects')));
  });
}
