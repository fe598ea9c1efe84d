import { rename } from 'node:fs/promises';
import { basename, dirname, join } from 'node:path';
import { SetupError } from '../shared/errors.js';
import type { Rename } from '../shared/finding.js';
import { foldFileName } from '../shared/paths.js';
import { encodeFileName, toFsPath } from '../shared/strings/file-names.js';
import { describeDiskError, isOnDisk, listFolderNames } from './disk.js';
import { tryGit, splitGitOutput, type Git } from './git.js';
import { isWithin } from './repository.js';
import { RollbackError } from './write.js';

/** Applies renames in order, and never overwrites another file. If one fails, those before it are undone. */
export async function renameAll(
  root: string,
  git: Git | undefined,
  renames: readonly Rename[],
): Promise<void> {
  const gitIgnoresCase =
    git &&
    renames.some(isCaseOnly) &&
    (await tryGit(git, ['config', '--bool', 'core.ignorecase'])) === 'true';
  const undoSteps: Rename[] = [];
  let failureMessage = '';
  try {
    for (const { from, to } of renames) {
      failureMessage = `${from} could not be renamed to ${to}`;
      await (isCaseOnly({ from, to }) ? changeCase : move)(join(root, from), join(root, to));
      undoSteps.unshift({ from: to, to: from });
    }
    failureMessage = 'Git could not record the names that change only in their capitals';
    if (gitIgnoresCase) await updateIndex(git, renames);
  } catch (error) {
    for (const each of undoSteps) {
      await (isCaseOnly(each) ? changeCase : move)(join(root, each.from), join(root, each.to)).catch(() => {
        throw new RollbackError(
          `${failureMessage}: ${describeDiskError(error)}.`,
          `${each.to} is still called ${each.from}.`,
        );
      });
    }
    throw new SetupError(`${failureMessage}: ${describeDiskError(error)}.`);
  }
}

function isCaseOnly({ from, to }: Rename): boolean {
  return foldFileName(from) === foldFileName(to);
}

async function move(from: string, to: string): Promise<void> {
  if (isOnDisk(to)) throw new Error('something has that name already');
  await rename(toFsPath(from), toFsPath(to));
}

/**
 * Changes only the case of a name. On a case-insensitive disk the new name seems to be taken, and only the folder's
 * listing shows whether it really is.
 */
async function changeCase(from: string, to: string): Promise<void> {
  const isListed = (): boolean => listFolderNames(dirname(to)).includes(basename(to));
  if (!isOnDisk(to) || isListed()) return move(from, to);
  await rename(toFsPath(from), toFsPath(to));
  if (isListed()) return;
  // Windows and macOS have renamed the file by now. On such a disk, Linux treats the names as one and does nothing.
  const temporary = `${from}.${process.pid}.tmp`;
  await move(from, temporary);
  await move(temporary, to).catch(async (error: unknown) => {
    await move(temporary, from);
    throw error;
  });
}

/** Records case-only renames in git's index. Otherwise a git that ignores case would see no change. */
async function updateIndex(git: Git, renames: readonly Rename[]): Promise<void> {
  const prefix = splitGitOutput(await git(['rev-parse', '--show-prefix']), '\n').join('\n');
  const entries = splitGitOutput(await git(['ls-files', '-z', '--stage']), '\0');
  const caseRenames = renames.filter(isCaseOnly);
  const [removals, additions]: [string[], string[]] = [[], []];
  for (const entry of entries) {
    const start = entry.indexOf('\t') + 1;
    const [details, oldPath] = [entry.slice(0, start), entry.slice(start)];
    const newPath = caseRenames.reduce(
      (path, { from, to }) => (isWithin(path, from) ? to + path.slice(from.length) : path),
      oldPath,
    );
    if (newPath === oldPath) continue;
    removals.push(`${details.replace(/^\d+/, '0')}${prefix}${oldPath}\0`);
    additions.push(`${details}${prefix}${newPath}\0`);
  }
  await git(['update-index', '-z', '--index-info'], encodeFileName([...removals, ...additions].join('')));
}
