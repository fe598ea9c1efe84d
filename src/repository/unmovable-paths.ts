import { readlinkSync } from 'node:fs';
import { join, posix } from 'node:path';
import { foldersOf } from '../shared/paths.js';
import { exact, nameFrom } from '../shared/strings/bytes.js';
import { isOnDisk } from './disk.js';
import type { Present } from './repository.js';

/** The files and folders whose names a symbolic link, a submodule or a sparse checkout depends on, each with a clause that says so. */
export function pinnedPaths(root: string, { paths, attributes }: Present): Map<string, string> {
  const pins = new Map<string, string>();
  for (const path of paths) {
    let at = posix.dirname(path);
    for (const name of linkText(join(root, path))?.split(/[/\\]/) ?? []) {
      at = posix.join(at, name);
      if (!/^\.{0,2}$/.test(name)) pins.set(at, `the symbolic link ${path} leads there`);
    }
    const reason =
      attributes(path).type === 'submodule' ? `${path} is a repository of its own` : absence(root, path);
    if (reason) for (const each of [path, ...foldersOf([path])]) pins.set(each, reason);
  }
  return pins;
}

/** A clause for a listed file that is not on the disk, as in a sparse checkout. */
export function absence(root: string, path: string): string | undefined {
  return isOnDisk(join(root, path)) ? undefined : `${path} is not checked out`;
}

function linkText(file: string): string | undefined {
  try {
    return nameFrom(readlinkSync(exact(file), 'buffer'));
  } catch {
    return undefined;
  }
}
