// Changes to the user's files. Whenever the process ends, each file is whole: as it was, or as it is meant to be.

import { randomBytes } from 'node:crypto';
import { lstatSync } from 'node:fs';
import { chmod, chown, mkdir, readFile, rename, rm, rmdir, stat, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { messageOf, SetupError } from '../shared/errors.js';
import { exact } from '../shared/strings/bytes.js';
import { diskProblem, isOnDisk, namesIn, obstacleTo } from './disk.js';
import { isUnfinished, UNFINISHED } from './repository.js';

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

/** Some writing has failed, and so has the undoing of what came before. */
export class NotUndone extends SetupError {}

interface Text {
  path: string;
  bytes: Uint8Array;
  /** The file whose permissions it takes. */
  like?: string;
}

/** Puts a document in place, with the permissions of the one that it is made from. */
export function writeDocument(root: string, path: string, bytes: Uint8Array, from?: string): Promise<void> {
  return uninterrupted(() => writeAll(root, [{ path, bytes, like: from }]));
}

/**
 * Rewrites documents and then runs `move`, or else leaves them as they were. In this order a killed run leaves its
 * renames for the next to find; in the other it would leave links to names that nothing remembers.
 */
export async function writeDocuments(
  root: string,
  edited: ReadonlyMap<string, Uint8Array>,
  move: () => Promise<void>,
): Promise<void> {
  const replaced: Text[] = [];
  try {
    const texts = [...edited].map(([path, bytes]) => ({ path, bytes, like: path }));
    await writeAll(root, texts, replaced);
    await move();
  } catch (error) {
    await writeAll(root, replaced).catch((second: unknown) => {
      throw new NotUndone(messageOf(error), `Not all edits could be undone. ${messageOf(second)}`);
    });
    throw error;
  }
}

/** Makes a file, and never over another. */
export async function createFile(root: string, path: string, bytes: Uint8Array): Promise<void> {
  const obstacle =
    obstacleTo(root, path) ?? (isOnDisk(join(root, path)) ? 'something has that name already' : undefined);
  if (obstacle) throw new SetupError(`${path} could not be written: ${obstacle}.`);
  await writeAll(root, [{ path, bytes }]);
}

/** Deletes files, and of the folders among the paths those that are then empty. A link goes, not what it leads to. */
export async function removeAll(root: string, paths: readonly string[]): Promise<void> {
  for (const path of paths.toSorted().reverse()) {
    const file = join(root, path);
    try {
      if (lstatSync(exact(file), { throwIfNoEntry: false })?.isDirectory()) {
        if (namesIn(file).length === 0) await rmdir(exact(file));
      } else await rm(exact(file), { force: true });
    } catch (error) {
      throw new SetupError(`${path} could not be deleted: ${diskProblem(error)}.`);
    }
  }
}

/** Makes Ctrl-C and its like wait until the work is done. */
export async function uninterrupted(work: () => Promise<void>): Promise<void> {
  let held: NodeJS.Signals | undefined;
  const hold = (signal: NodeJS.Signals): void => void (held ??= signal);
  for (const signal of SIGNALS) process.on(signal, hold);
  try {
    await work();
  } finally {
    for (const signal of SIGNALS) process.off(signal, hold);
    if (held) process.kill(process.pid, held);
  }
}

/**
 * Writes all the texts aside before any takes its place, so that a full disk stops it before anything has changed.
 * What they replace is added to `replaced`.
 */
async function writeAll(root: string, texts: readonly Text[], replaced?: Text[]): Promise<void> {
  const name = UNFINISHED + randomBytes(4).toString('hex');
  const asideOf = (path: string): string => join(root, dirname(path), name);
  const opened = new Set<string>();
  const forEach = async (step: (text: Text, staged: string | Buffer) => Promise<void>): Promise<void> => {
    for (const [index, text] of texts.entries()) {
      await step(text, exact(join(asideOf(text.path), String(index)))).catch((error: unknown) => {
        throw new SetupError(`${text.path} could not be written: ${diskProblem(error)}.`);
      });
    }
  };
  try {
    await forEach(async ({ path, bytes, like }, staged) => {
      if (!opened.has(asideOf(path))) {
        opened.add(asideOf(path));
        await openAside(asideOf(path));
      }
      await writeFile(staged, bytes, { flag: 'wx' });
      // A sparse checkout may have left the other file in git.
      if (like === undefined || (like !== path && !isOnDisk(join(root, like)))) return;
      const { mode, uid, gid } = await stat(exact(join(root, like)));
      // Root, as in a container, would otherwise take the file from its owner. Others may not give it away.
      await chown(staged, uid, gid).catch(() => undefined);
      await chmod(staged, mode | (like === path ? 0 : 0o200));
    });
    await forEach(async (text, staged) => {
      const file = exact(join(root, text.path));
      const bytes = replaced && (await readFile(file));
      await rename(staged, file);
      if (bytes) replaced.push({ ...text, bytes });
    });
  } finally {
    for (const aside of opened) await discard(aside);
  }
}

/** It lies beside the files, so on their disk, and hides itself from git in case the run is killed. */
async function openAside(aside: string): Promise<void> {
  const folder = dirname(aside);
  for (const left of namesIn(folder).filter(isUnfinished)) {
    // Anyone can give a folder such a name.
    if (namesIn(join(folder, left)).every((name) => /^(?:\.gitignore|\d+)$/.test(name))) {
      await discard(join(folder, left));
    }
  }
  await mkdir(exact(aside), { recursive: true });
  await writeFile(exact(join(aside, '.gitignore')), '*\n');
}

async function discard(aside: string): Promise<void> {
  await rm(exact(aside), { recursive: true, force: true }).catch(() => undefined);
}
