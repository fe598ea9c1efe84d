import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { lazy } from '../collections.js';
import type { Notice } from '../finding.js';
import { exact } from '../text/bytes.js';
import { attributesOnDisk } from './attributes.js';
import { readBlobs, type StoredFile } from './blobs.js';
import { obstacleTo, readFromDisk } from './disk.js';
import { GitError, records, type Git } from './git.js';
import { currentBranch } from './log.js';
import type { Present } from './repository.js';
import type { Root } from './root.js';

export interface Checkout extends Present {
  untracked: readonly string[];
  /** Absent outside git, or where git cannot be used. */
  git?: Git;
  /** Why it cannot, as a clause. */
  gitProblem?: string;
}

export async function openCheckout(root: Root, git: Git, notices: Notice[]): Promise<Checkout> {
  let gitProblem: string | undefined;
  if (root.gitTop !== undefined) {
    try {
      return await gitCheckout(root.folder, git);
    } catch (error) {
      if (!(error instanceof GitError)) throw error;
      gitProblem = error.message;
      const message = `The files were checked without their history and tags: ${gitProblem}.`;
      notices.push({ level: 'warning', message });
    }
  }
  const { walk } = await import('./walk.js');
  const { paths: found, bareFolders } = walk(root.folder, notices);
  return {
    paths: found.sort(),
    bareFolders,
    gitProblem,
    untracked: [],
    isTracked: () => false,
    attributes: (path) => attributesOnDisk(root.folder, path),
    branch: () => currentBranch(undefined, root.gitTop),
    *read(paths, head) {
      for (const path of paths) yield readFromDisk(root.folder, path, head);
    },
  };
}

async function gitCheckout(folder: string, git: Git): Promise<Checkout> {
  const [tracked, others, deleted] = await Promise.all([
    git(['ls-files', '-z', '-t', '--stage', '--cached']),
    git(['ls-files', '-z', '--others', '--exclude-standard']),
    // Unlike "ls-files --deleted", this sees that a file is gone when a link has taken the place of its folder.
    git(['diff-files', '-z', '--name-only', '--diff-filter=D', '--relative', '--ignore-submodules=dirty']),
  ]);
  // A trailing slash marks another repository within this one.
  const untracked = records(others, '\0').map((path) => path.replace(/\/$/, ''));
  const paths = new Set(untracked);
  const offDisk = new Map<string, StoredFile>();
  for (const record of records(tracked, '\0')) {
    const path = record.slice(record.indexOf('\t') + 1);
    paths.add(path);
    // A sparse checkout leaves tracked files off the disk.
    if (record.startsWith('S') && (!existsSync(exact(join(folder, path))) || obstacleTo(folder, path))) {
      const [, mode = '', id = ''] = record.split(' ');
      offDisk.set(path, { path, mode, id });
    }
  }
  for (const path of records(deleted, '\0')) paths.delete(path);

  const modes = lazy(
    () =>
      new Map(
        records(tracked, '\0').map((record) => [record.slice(record.indexOf('\t') + 1), record.slice(2, 8)]),
      ),
  );
  return {
    git,
    paths: [...paths].sort(),
    untracked,
    isTracked: (path) => modes().has(path),
    attributes: (path) => attributesOnDisk(folder, path, modes().get(path)),
    branch: () => currentBranch(git, undefined),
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
