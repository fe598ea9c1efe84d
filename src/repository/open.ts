// The start of a run. It needs none of the rules, so git can be at work while those are being loaded.

import { resolve } from 'node:path';
import { startEagerly } from '../shared/concurrency.js';
import type { Notice } from '../shared/finding.js';
import { openCheckout, type Checkout } from './checkout.js';
import { gitIn, type Git } from './git.js';
import { locate, type Root } from './root.js';

export interface Opening {
  root: Root;
  /** Those that the user named, from the root. */
  paths: string[];
  /** Absent outside git. Only the checkout tells whether it works. */
  git?: Git;
  checkout: Promise<Checkout>;
  /** Fills while the checkout opens. */
  notices: Notice[];
}

interface Place {
  cwd?: string;
  paths?: readonly string[];
  /** Outside git: enter no folder. */
  shallow?: boolean;
}

/** Finds the root, and sets git to list its files. Throws a SetupError if a path is wrong. */
export async function beginOpening(
  { cwd = '.', paths: typed = [], shallow }: Place,
  gitFor: (folder: string) => Git | Promise<Git> = gitIn,
): Promise<Opening> {
  const { root, paths } = await locate(resolve(cwd), typed);
  return { ...(await openRoot(root, gitFor, shallow)), paths };
}

/** Sets git to list the files of a folder that is taken for the root. */
export async function openRoot(
  root: Root,
  gitFor: (folder: string) => Git | Promise<Git> = gitIn,
  shallow = false,
): Promise<Omit<Opening, 'paths'>> {
  const notices: Notice[] = [];
  const git = root.gitTop === undefined ? undefined : await gitFor(root.folder);
  return { root, git, checkout: startEagerly(openCheckout(root, git, notices, shallow)), notices };
}
