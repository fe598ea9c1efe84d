import { readlinkSync } from 'node:fs';
import { join, posix } from 'node:path';
import { foldersOf } from '../shared/paths.js';
import { exact, nameFrom } from '../shared/strings/bytes.js';
import { isOnDisk } from './disk.js';
import type { Present } from './repository.js';

/**
 * Finds the files and folders whose names a symbolic link, a submodule or a sparse checkout depends on, and maps each
 * to a clause that explains the dependency.
 */
export function pinnedPaths(root: string, { paths, attributes }: Present): Map<string, string> {
  const reasons = new Map<string, string>();
  for (const path of paths) {
    let at = posix.dirname(path);
    for (const name of readLinkText(join(root, path))?.split(/[/\\]/) ?? []) {
      at = posix.join(at, name);
      if (!/^\.{0,2}$/.test(name)) reasons.set(at, `the symbolic link ${path} leads there`);
    }
    const reason =
      attributes(path).type === 'submodule' ? `${path} is a repository of its own` : absence(root, path);
    if (reason) for (const each of [path, ...foldersOf([path])]) reasons.set(each, reason);
  }
  return reasons;
}

/** Returns a clause that explains that a listed file is not on the disk, as in a sparse checkout, or else undefined. */
export function absence(root: string, path: string): string | undefined {
  return isOnDisk(join(root, path)) ? undefined : `${path} is not checked out`;
}

function readLinkText(file: string): string | undefined {
  try {
    return nameFrom(readlinkSync(exact(file), 'buffer'));
  } catch {
    return undefined;
  }
}
