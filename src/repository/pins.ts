import { readlinkSync } from 'node:fs';
import { join, posix } from 'node:path';
import { foldersOf } from '../naming/parts.js';
import { isOnDisk } from './disk.js';

/** The files and folders whose names a symbolic link or a submodule depends on, each with a clause that says so. */
export function pinnedPaths(root: string, paths: readonly string[]): Map<string, string> {
  const pins = new Map<string, string>();
  for (const path of paths) {
    let at = posix.dirname(path);
    for (const name of linkText(join(root, path))?.split(/[/\\]/) ?? []) {
      at = posix.join(at, name);
      if (!/^\.{0,2}$/.test(name)) pins.set(at, `the symbolic link ${path} leads there`);
    }
    if (isOnDisk(join(root, path, '.git'))) {
      for (const each of [path, ...foldersOf([path])]) pins.set(each, `${path} is a repository of its own`);
    }
  }
  return pins;
}

function linkText(file: string): string | undefined {
  try {
    return readlinkSync(file);
  } catch {
    return undefined;
  }
}
