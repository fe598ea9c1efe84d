import { join } from 'node:path';
import { lazy, sortedIncludes } from '../shared/collections.js';
import type { Notice } from '../shared/finding.js';
import { decodeFileName } from '../shared/strings/file-names.js';
import { readFileAttributes } from './attributes.js';
import { readBlobs, type StoredFile } from './blobs.js';
import { findWriteObstacle, IS_WINDOWS, isOnDisk, readFromDisk } from './disk.js';
import { GitError, splitGitOutput, type Git } from './git.js';
import { readCurrentBranch } from './log.js';
import { createPrefilterRunner } from './prefilter/threads.js';
import type { WorkingTree } from './repository.js';
import type { Root } from './root.js';

export interface Checkout extends WorkingTree {
  untracked: readonly string[];
  /** The tracked files that may differ from git's index. */
  edited: readonly string[];
  /** This is absent outside a git repository, or if git cannot be used. */
  git?: Git;
  /** A clause that explains why git cannot be used. */
  gitProblem?: string;
}

interface GitListing {
  /** The tracked files, sorted. */
  tracked: string[];
  untracked: string[];
  /** The tracked files that are marked skip-worktree, and so need not be on the disk. */
  skipped: string[];
  /** The files that are in conflict or marked assume-unchanged. Git does not report whether they are on the disk. */
  unverified: string[];
}

export async function openCheckout(
  root: Root,
  git: Git | undefined,
  notices: Notice[],
  shallow = false,
): Promise<Checkout> {
  const prefilter = createPrefilterRunner(root.folder);
  let gitProblem: string | undefined;
  if (git) {
    try {
      return await openGitCheckout(root.folder, git, prefilter);
    } catch (error) {
      if (!(error instanceof GitError)) throw error;
      gitProblem = error.message;
      const message = `The files were checked without their history and tags: ${gitProblem}.`;
      notices.push({ level: 'warning', message });
    }
  }
  const { walkFolder } = await import('./walk-without-git.js');
  const { paths: found, emptyFolders } = walkFolder(root.folder, notices, shallow);
  return {
    paths: found.sort(),
    emptyFolders,
    gitProblem,
    untracked: [],
    edited: [],
    isTracked: () => false,
    attributes: (path) => readFileAttributes(root.folder, path),
    branch: () => readCurrentBranch(undefined, root.gitTop),
    prefilter,
    *read(paths, head) {
      for (const path of paths) yield readFromDisk(root.folder, path, head);
    },
  };
}

async function openGitCheckout(
  folder: string,
  git: Git,
  prefilter: WorkingTree['prefilter'],
): Promise<Checkout> {
  const [{ tracked, untracked, skipped, unverified }, edits] = await Promise.all([
    git(['ls-files', '-z', '-v', '--cached', '--others', '--exclude-standard']).then(parseListing),
    // Unlike "ls-files --deleted", this sees that a file is gone when a link has taken the place of its folder.
    git(['diff-files', '-z', '--name-status', '--relative', '--ignore-submodules=dirty']).then((output) =>
      splitGitOutput(output, '\0'),
    ),
  ]);
  const deleted = new Set(edits.filter((_, at) => at % 2 === 1 && edits[at - 1] === 'D'));
  const isAbsent = (path: string): boolean =>
    !isOnDisk(join(folder, path)) || findWriteObstacle(folder, path) !== undefined;
  for (const path of unverified.filter(isAbsent)) deleted.add(path);
  const present = deleted.size > 0 ? tracked.filter((path) => !deleted.has(path)) : tracked;

  // A sparse checkout leaves tracked files off the disk.
  const offDisk = new Set(skipped.filter(isAbsent));
  const stored = offDisk.size > 0 || IS_WINDOWS ? await readIndex(git) : new Map<string, StoredFile>();
  const getTrackedSet = lazy(() => new Set(tracked));
  return {
    git,
    paths:
      untracked.length > 0
        ? [...present, ...untracked.filter((path) => !sortedIncludes(present, path))].sort()
        : present,
    untracked,
    edited: edits.filter((_, at) => at % 2 === 1),
    isTracked: (path) => getTrackedSet().has(path),
    attributes: (path) => readFileAttributes(folder, path, stored.get(path)?.mode),
    branch: () => readCurrentBranch(git, undefined),
    // If a link has replaced a folder, the prefilter would mistake the files behind it for the tracked ones.
    prefilter: offDisk.size > 0 ? undefined : prefilter,
    async *read(wanted, head) {
      for (const path of wanted) if (!offDisk.has(path)) yield readFromDisk(folder, path, head);
      const absent = wanted.filter((path) => offDisk.has(path));
      yield* readBlobs(
        git,
        'HEAD',
        absent.flatMap((path) => stored.get(path) ?? []),
      );
    },
  };
}

function parseListing(listing: Buffer): GitListing {
  const text = decodeFileName(listing);
  const { tracked, untracked, skipped, unverified }: GitListing = {
    tracked: [],
    untracked: [],
    skipped: [],
    unverified: [],
  };
  for (let at = 0, end; (end = text.indexOf('\0', at)) >= 0; at = end + 1) {
    const path = text.slice(at + 2, end);
    if (text[at] === '?') {
      // A trailing slash marks another repository within this one.
      untracked.push(path.replace(/\/$/, ''));
      continue;
    }
    if (text[at] !== 'H') {
      // A file in conflict is listed once for each side.
      if (path === tracked.at(-1)) continue;
      (/s/i.test(text.charAt(at)) ? skipped : unverified).push(path);
    }
    tracked.push(path);
  }
  // Git sorts names by their bytes, which is JavaScript's order too for characters below the surrogates.
  return { tracked: /[\ud800-\uffff]/.test(text) ? tracked.sort() : tracked, untracked, skipped, unverified };
}

async function readIndex(git: Git): Promise<Map<string, StoredFile>> {
  return new Map(
    splitGitOutput(await git(['ls-files', '-z', '--stage']), '\0').map((record) => {
      const [mode = '', id = ''] = record.split(' ', 2);
      const path = record.slice(record.indexOf('\t') + 1);
      return [path, { path, mode, id }];
    }),
  );
}
