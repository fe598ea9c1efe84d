// This module starts a run. It needs none of the rules, so git can work while they are being loaded.

import { resolve } from 'node:path';
import { startEagerly } from '../shared/concurrency.js';
import type { Notice } from '../shared/finding.js';
import { openCheckout, type Checkout } from './checkout.js';
import { createGitRunner, type Git } from './git.js';
import { locateRoot, type Root } from './root.js';

/** A repository whose root is known and whose files are still being listed. */
export interface PendingRepository {
  root: Root;
  /** The paths that the user named, relative to the root. */
  paths: string[];
  /** This is absent outside a git repository. Only the checkout shows whether git works. */
  git?: Git;
  checkout: Promise<Checkout>;
  /** Notices are added to this list while the checkout opens. */
  notices: Notice[];
}

interface OpenOptions {
  cwd?: string;
  paths?: readonly string[];
  /** Outside a git repository, this stops subfolders from being listed. */
  shallow?: boolean;
}

/** Finds the root, and starts listing its files. Throws a SetupError if a path is wrong. */
export async function startOpeningRepository(
  { cwd = '.', paths: typed = [], shallow }: OpenOptions,
  createGit: (folder: string) => Git | Promise<Git> = createGitRunner,
): Promise<PendingRepository> {
  const { root, paths } = await locateRoot(resolve(cwd), typed);
  return { ...(await openRoot(root, createGit, shallow)), paths };
}

/** Starts listing the files of a folder that is taken as the root. */
export async function openRoot(
  root: Root,
  createGit: (folder: string) => Git | Promise<Git> = createGitRunner,
  shallow = false,
): Promise<Omit<PendingRepository, 'paths'>> {
  const notices: Notice[] = [];
  const git = root.gitTop === undefined ? undefined : await createGit(root.folder);
  return { root, git, checkout: startEagerly(openCheckout(root, git, notices, shallow)), notices };
}
