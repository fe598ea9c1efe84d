// Which repository git would find from a folder.

import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { isOnDisk } from './disk.js';

/** A folder and those above it, as far as `last` or else all. */
export function foldersUp(start: string, last?: string): string[] {
  return start === last || dirname(start) === start ? [start] : [start, ...foldersUp(dirname(start), last)];
}

/** The top of the git repository that holds a folder, if one does. */
export function gitTopOf(start: string): string | undefined {
  return foldersUp(start).find((folder) => existsSync(join(folder, '.git')));
}

/** Whether git, on its way up to that top, would meet a folder that is laid out like a bare repository. */
export function meetsBareLayout(start: string): boolean {
  const top = gitTopOf(start);
  return foldersUp(start, top).some((folder) => {
    const has = (name: string): boolean => isOnDisk(join(folder, name));
    return folder !== top && has('HEAD') && (has('commondir') || (has('refs') && has('objects')));
  });
}
