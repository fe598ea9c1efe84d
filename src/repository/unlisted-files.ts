// This module finds the files of a git repository that a check does not list, but that may refer to listed files.

import { join, posix } from 'node:path';
import { sortedIncludes } from '../shared/collections.js';
import { isOnDisk, readFromDisk } from './disk.js';
import { tryGit, splitGitOutput, type Git } from './git.js';
import type { Tree } from './repository.js';
import type { Root } from './root.js';

export interface UnlistedFiles extends Tree {
  /** The paths are relative to the root, so those above it begin with "../". */
  paths: string[];
  /** The URLs of the repository's remotes, as `git config` prints them, in lower case. */
  remotes: string;
}

/** Unless git tracks them, these files are installed or built, and will be generated again. */
const GENERATED = [
  ...'.* node_modules vendor venv site-packages __pycache__ dist build _build out target obj _site site public coverage'
    .split(' ')
    .map((folder) => `${folder}/`),
  ...'*.log *.map *.tsbuildinfo *.bak *.orig *~'.split(' '),
];

/** Lists the files of the git repository that lie outside the root or that git ignores. */
export async function findUnlistedFiles(
  { folder, gitTop }: Root,
  prefix: string,
  git: Git | undefined,
  listed: readonly string[],
): Promise<UnlistedFiles> {
  const read: Tree['read'] = function* (paths) {
    for (const path of paths) yield readFromDisk(folder, path);
  };
  if (!git || gitTop === undefined) return { paths: [], remotes: '', read };
  const [all, remotes = ''] = await Promise.all([
    git([
      '-C',
      gitTop,
      'ls-files',
      '-z',
      '--cached',
      '--others',
      ...GENERATED.map((each) => `--exclude=${each}`),
    ]),
    tryGit(git, ['config', '--get-regexp', String.raw`^remote\..*\.url$`]),
  ]);
  const paths = splitGitOutput(all, '\0').map((path) => posix.relative(`/${prefix}`, `/${path}`));
  return {
    paths: [...new Set(paths)].filter(
      (path) => !sortedIncludes(listed, path) && isOnDisk(join(folder, path)),
    ),
    remotes: remotes.toLowerCase(),
    read,
  };
}
