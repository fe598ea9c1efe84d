import { readlinkSync } from 'node:fs';
import { join, posix } from 'node:path';
import { collectAncestorFolders } from '../shared/paths.js';
import { toFsPath, decodeFileName } from '../shared/strings/file-names.js';
import { isOnDisk } from './disk.js';
import type { WorkingTree } from './repository.js';

/**
 * Finds the files and folders whose names a symbolic link, a submodule or a sparse checkout depends on, and maps each
 * to a clause that explains the dependency.
 */
export function findUnmovablePaths(root: string, { paths, attributes }: WorkingTree): Map<string, string> {
  const reasons = new Map<string, string>();
  for (const path of paths) {
    let at = posix.dirname(path);
    for (const name of readLinkText(join(root, path))?.split(/[/\\]/) ?? []) {
      at = posix.join(at, name);
      if (!/^\.{0,2}$/.test(name)) reasons.set(at, `the symbolic link ${path} leads there`);
    }
    const reason =
      attributes(path).type === 'submodule'
        ? `${path} is a repository of its own`
        : describeNotCheckedOut(root, path);
    if (reason) for (const each of [path, ...collectAncestorFolders([path])]) reasons.set(each, reason);
  }
  return reasons;
}

/** Returns a clause that explains that a listed file is not on the disk, as in a sparse checkout, or else undefined. */
export function describeNotCheckedOut(root: string, path: string): string | undefined {
  return isOnDisk(join(root, path)) ? undefined : `${path} is not checked out`;
}

function readLinkText(file: string): string | undefined {
  try {
    return decodeFileName(readlinkSync(toFsPath(file), 'buffer'));
  } catch {
    return undefined;
  }
}
