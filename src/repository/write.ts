// This module changes the user's files. Whenever the process ends, each file has either its old or its new content.

import { randomBytes } from 'node:crypto';
import { lstatSync } from 'node:fs';
import { chmod, chown, mkdir, readFile, rename, rm, rmdir, stat, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { getErrorMessage, SetupError } from '../shared/errors.js';
import { toFsPath } from '../shared/strings/file-names.js';
import { describeDiskError, isOnDisk, listFolderNames, findWriteObstacle } from './disk.js';
import { isStagingFolder, STAGING_PREFIX } from './repository.js';

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

/** A write failed, and the changes before it could not be rolled back. */
export class RollbackError extends SetupError {}

interface FileWrite {
  path: string;
  bytes: Uint8Array;
  /** The file whose permissions the written file takes. */
  permissionsFrom?: string;
}

/** Writes a document, with the permissions of the document that it is made from. */
export function writeDocument(root: string, path: string, bytes: Uint8Array, from?: string): Promise<void> {
  return runUninterrupted(() => writeAll(root, [{ path, bytes, permissionsFrom: from }]));
}

/**
 * Rewrites documents and then runs `move`, and restores them if either step fails. In this order, a killed run leaves
 * its renames for the next run to find. The other order would leave links to names of which there is no record.
 */
export async function writeDocuments(
  root: string,
  edited: ReadonlyMap<string, Uint8Array>,
  move: () => Promise<void>,
): Promise<void> {
  const replaced: FileWrite[] = [];
  try {
    const writes = [...edited].map(([path, bytes]) => ({ path, bytes, permissionsFrom: path }));
    await writeAll(root, writes, replaced);
    await move();
  } catch (error) {
    await writeAll(root, replaced).catch((rollbackError: unknown) => {
      throw new RollbackError(
        getErrorMessage(error),
        `Not all edits could be undone. ${getErrorMessage(rollbackError)}`,
      );
    });
    throw error;
  }
}

/** Creates a file, and never overwrites another. */
export async function createFile(root: string, path: string, bytes: Uint8Array): Promise<void> {
  const obstacle =
    findWriteObstacle(root, path) ??
    (isOnDisk(join(root, path)) ? 'something has that name already' : undefined);
  if (obstacle) throw new SetupError(`${path} could not be written: ${obstacle}.`);
  await writeAll(root, [{ path, bytes }]);
}

/** Deletes the files among the paths, and the folders that are then empty. It deletes a link, not the link's target. */
export async function removeAll(root: string, paths: readonly string[]): Promise<void> {
  for (const path of paths.toSorted().reverse()) {
    const file = join(root, path);
    try {
      if (lstatSync(toFsPath(file), { throwIfNoEntry: false })?.isDirectory()) {
        if (listFolderNames(file).length === 0) await rmdir(toFsPath(file));
      } else await rm(toFsPath(file), { force: true });
    } catch (error) {
      throw new SetupError(`${path} could not be deleted: ${describeDiskError(error)}.`);
    }
  }
}

/** Defers Ctrl-C and similar signals until the work is done. */
export async function runUninterrupted(work: () => Promise<void>): Promise<void> {
  let pendingSignal: NodeJS.Signals | undefined;
  const defer = (signal: NodeJS.Signals): void => void (pendingSignal ??= signal);
  for (const signal of SIGNALS) process.on(signal, defer);
  try {
    await work();
  } finally {
    for (const signal of SIGNALS) process.off(signal, defer);
    if (pendingSignal) process.kill(process.pid, pendingSignal);
  }
}

/**
 * Writes all the files to staging folders before moving any into place, so that a full disk stops it before anything
 * has changed. The contents that they replace are added to `replaced`.
 */
async function writeAll(root: string, writes: readonly FileWrite[], replaced?: FileWrite[]): Promise<void> {
  const name = STAGING_PREFIX + randomBytes(4).toString('hex');
  const getStagingFolder = (path: string): string => join(root, dirname(path), name);
  const stagingFolders = new Set<string>();
  const forEach = async (
    step: (write: FileWrite, staged: string | Buffer) => Promise<void>,
  ): Promise<void> => {
    for (const [index, write] of writes.entries()) {
      await step(write, toFsPath(join(getStagingFolder(write.path), String(index)))).catch(
        (error: unknown) => {
          throw new SetupError(`${write.path} could not be written: ${describeDiskError(error)}.`);
        },
      );
    }
  };
  try {
    await forEach(async ({ path, bytes, permissionsFrom }, staged) => {
      if (!stagingFolders.has(getStagingFolder(path))) {
        stagingFolders.add(getStagingFolder(path));
        await createStagingFolder(getStagingFolder(path));
      }
      await writeFile(staged, bytes, { flag: 'wx' });
      // A sparse checkout may have left the file with the permissions off the disk.
      if (
        permissionsFrom === undefined ||
        (permissionsFrom !== path && !isOnDisk(join(root, permissionsFrom)))
      ) {
        return;
      }
      const { mode, uid, gid } = await stat(toFsPath(join(root, permissionsFrom)));
      // Running as root, as in a container, would otherwise change the file's owner. For other users, chown may fail.
      await chown(staged, uid, gid).catch(() => undefined);
      await chmod(staged, mode | (permissionsFrom === path ? 0 : 0o200));
    });
    await forEach(async (write, staged) => {
      const file = toFsPath(join(root, write.path));
      const bytes = replaced && (await readFile(file));
      await rename(staged, file);
      if (bytes) replaced.push({ ...write, bytes });
    });
  } finally {
    for (const stagingFolder of stagingFolders) await removeStagingFolder(stagingFolder);
  }
}

/**
 * Creates a staging folder, and removes any left by earlier runs. It lies beside the files so that it is on their disk,
 * and hides itself from git in case the run is killed.
 */
async function createStagingFolder(stagingFolder: string): Promise<void> {
  const folder = dirname(stagingFolder);
  for (const leftover of listFolderNames(folder).filter(isStagingFolder)) {
    // Anyone can give a folder such a name, so its contents are checked before it is deleted.
    if (listFolderNames(join(folder, leftover)).every((name) => /^(?:\.gitignore|\d+)$/.test(name))) {
      await removeStagingFolder(join(folder, leftover));
    }
  }
  await mkdir(toFsPath(stagingFolder), { recursive: true });
  await writeFile(toFsPath(join(stagingFolder, '.gitignore')), '*\n');
}

async function removeStagingFolder(stagingFolder: string): Promise<void> {
  await rm(toFsPath(stagingFolder), { recursive: true, force: true }).catch(() => undefined);
}
