import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { messageOf } from '../errors.js';
import type { Notice } from '../finding.js';
import { readBlobs, type StoredFile } from './blobs.js';
import { readFromDisk } from './disk.js';
import { GitError, records, type Git } from './git.js';
import type { Tree } from './repository.js';
import type { Root } from './root.js';

/** The files as they stand, committed or not. */
export interface Checkout extends Tree {
  paths: readonly string[];
  untracked: readonly string[];
  /** Absent outside git, or where git cannot be used. */
  git?: Git;
}

export async function openCheckout(root: Root, git: Git, notices: Notice[]): Promise<Checkout> {
  if (root.gitTop !== undefined) {
    try {
      return await gitCheckout(root.folder, git);
    } catch (error) {
      if (!(error instanceof GitError)) throw error;
      const message = `The files were checked without their history and tags: ${messageOf(error)}.`;
      notices.push({ level: 'warning', message });
    }
  }
  const { walk } = await import('./walk.js');
  return {
    paths: walk(root.folder, notices).sort(),
    untracked: [],
    *read(paths, head) {
      for (const path of paths) yield readFromDisk(root.folder, path, head);
    },
  };
}

async function gitCheckout(folder: string, git: Git): Promise<Checkout> {
  const [tracked, others] = await Promise.all([
    git(['ls-files', '-z', '-t', '--stage', '--cached', '--deleted']),
    git(['ls-files', '-z', '--others', '--exclude-standard']),
  ]);
  // A trailing slash marks another repository within this one.
  const untracked = records(others, '\0').map((path) => path.replace(/\/$/, ''));
  const paths = new Set(untracked);
  const offDisk = new Map<string, StoredFile>();
  for (const record of records(tracked, '\0')) {
    const path = record.slice(record.indexOf('\t') + 1);
    if (record.startsWith('R')) paths.delete(path);
    else paths.add(path);
    // A sparse checkout leaves tracked files off the disk.
    if (record.startsWith('S') && !existsSync(join(folder, path))) {
      const [, mode = '', id = ''] = record.split(' ');
      offDisk.set(path, { path, mode, id });
    }
  }

  return {
    git,
    paths: [...paths].sort(),
    untracked,
    async *read(wanted, head) {
      for (const path of wanted) if (!offDisk.has(path)) yield readFromDisk(folder, path, head);
      yield* readBlobs(
        git,
        'HEAD',
        wanted.flatMap((path) => offDisk.get(path) ?? []),
      );
    },
  };
}
