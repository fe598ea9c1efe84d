import { closeSync, lstatSync, openSync, readdirSync, readFileSync, readSync, realpathSync } from 'node:fs';
import { chmod, mkdir, rename, rm, rmdir, stat, writeFile } from 'node:fs/promises';
import { dirname, isAbsolute, join, posix, relative, resolve, sep } from 'node:path';
import { messageOf, SetupError } from '../errors.js';
import { MAX_FILE_BYTES, SYMBOLIC_LINK, TOO_LARGE, type FileRead, type Unread } from './repository.js';

const CAUSES: Partial<Record<string, string>> = {
  EACCES: 'permission was denied',
  EPERM: 'permission was denied',
  ENOENT: 'there is no such file',
  EISDIR: 'it is a folder',
  ENOTDIR: 'a file stands where its folder should be',
  EEXIST: 'a file stands where its folder should be',
  ENOSPC: 'the disk is full',
};

/** Reads one file. Links are never followed, so nothing outside the root is read. */
export function readFromDisk(root: string, path: string, head?: number): FileRead {
  const file = join(root, path);
  try {
    const stats = lstatSync(file);
    if (stats.isSymbolicLink()) return { path, unread: linkProblem(root, file) };
    if (!stats.isFile()) return { path, unread: { cause: 'access', reason: 'it is not an ordinary file' } };
    if (head === undefined && stats.size > MAX_FILE_BYTES) return { path, unread: TOO_LARGE };

    const bytes = Buffer.allocUnsafe(Math.min(stats.size, head ?? Infinity));
    const descriptor = openSync(file, 'r');
    try {
      return { path, bytes: bytes.subarray(0, readSync(descriptor, bytes)) };
    } finally {
      closeSync(descriptor);
    }
  } catch (error) {
    return { path, unread: { cause: 'access', reason: diskProblem(error) } };
  }
}

/** Reads a config, which may be a link, if it lies within one of `bounds`. Gives its bytes, or why not. */
export function readSettingsFile(file: string, bounds?: readonly string[]): Uint8Array | string {
  try {
    const inside = bounds?.some(
      (folder) => pathWithin(realpathSync(folder), realpathSync(file)) !== undefined,
    );
    return inside === false ? 'it lies outside the repository' : readFileSync(file);
  } catch (error) {
    return diskProblem(error);
  }
}

/** Writes a report, making its folder if need be. */
export async function writeReport(file: string, text: string): Promise<void> {
  try {
    await mkdir(dirname(file), { recursive: true });
    await writeFile(file, text);
  } catch (error) {
    throw new SetupError(`${file} could not be written: ${diskProblem(error)}.`);
  }
}

/** Writes a report in a checkout, where a pull request may have laid a link to some other file in its way. */
export async function writeReportIn(workspace: string, path: string, text: string): Promise<void> {
  const file = resolve(workspace, path);
  const parts = pathWithin(workspace, file)?.split('/') ?? [];
  const link = parts.map((_, index) => join(workspace, ...parts.slice(0, index + 1))).find(isLink);
  if (link) {
    throw new SetupError(`${path} was not written, since ${relative(workspace, link)} is a symbolic link.`);
  }
  await writeReport(file, text);
}

/** Puts a document in place whole or not at all, with the permissions of the one that it is made from. */
export async function writeDocument(
  root: string,
  path: string,
  bytes: Uint8Array,
  from: string,
): Promise<void> {
  await stage(root, path, bytes, from);
  await putInPlace(root, path, path);
}

/**
 * Rewrites documents while `move` takes them to the places that `placeOf` gives. The new texts are written first,
 * beside the old, so that a full disk or a closed folder stops it before anything has changed.
 */
export async function writeDocuments(
  root: string,
  texts: ReadonlyMap<string, Uint8Array>,
  placeOf: (path: string) => string,
  move: () => Promise<void>,
): Promise<void> {
  try {
    for (const [path, bytes] of texts) await stage(root, path, bytes, path);
    await move();
  } catch (error) {
    for (const path of texts.keys()) await discard(root, path);
    throw error;
  }
  for (const path of texts.keys()) {
    await putInPlace(root, posix.join(posix.dirname(placeOf(path)), posix.basename(path)), placeOf(path));
  }
}

/** Makes a file whole or not at all, and never over another. */
export async function createFile(root: string, path: string, bytes: Uint8Array): Promise<void> {
  const obstacle =
    obstacleTo(root, path) ?? (isOnDisk(join(root, path)) ? 'something has that name already' : undefined);
  if (obstacle) throw new SetupError(`${path} could not be written: ${obstacle}.`);
  await stage(root, path, bytes);
  await putInPlace(root, path, path);
}

/** Deletes files, and of the folders among the paths those that are then empty. A link goes, not what it leads to. */
export async function removeAll(root: string, paths: readonly string[]): Promise<void> {
  for (const path of paths.toSorted().reverse()) {
    const file = join(root, path);
    try {
      if (lstatSync(file, { throwIfNoEntry: false })?.isDirectory()) {
        if (namesIn(file).length === 0) await rmdir(file);
      } else await rm(file, { force: true });
    } catch (error) {
      throw new SetupError(`${path} could not be deleted: ${diskProblem(error)}.`);
    }
  }
}

/** Why nothing may be written or deleted at a path from the root, as a clause. */
export function obstacleTo(root: string, path: string): string | undefined {
  const parts = path.split('/');
  if (pathWithin(root, join(root, path)) !== path) return 'it lies outside the repository';
  // Windows has other spellings of the name.
  if (parts.some((part) => /^(?:\.git|git~1)[. ]*(?::|$)/i.test(part))) {
    return 'it lies among the files of git itself';
  }
  const above = parts.slice(0, -1).map((_, index) => parts.slice(0, index + 1).join('/'));
  const link = above.find((folder) => isLink(join(root, folder)));
  return link === undefined ? undefined : `${link} is a symbolic link`;
}

function unfinished(root: string, path: string): string {
  return `${join(root, path)}.${process.pid}.new`;
}

async function stage(root: string, path: string, bytes: Uint8Array, from?: string): Promise<void> {
  const file = unfinished(root, path);
  try {
    await mkdir(dirname(file), { recursive: true });
    await writeFile(file, bytes, { flag: 'wx' });
    if (from !== undefined) {
      await chmod(file, (await stat(join(root, from))).mode | (from === path ? 0 : 0o200));
    }
  } catch (error) {
    await discard(root, path);
    throw new SetupError(`${path} could not be written: ${diskProblem(error)}.`);
  }
}

async function putInPlace(root: string, staged: string, path: string): Promise<void> {
  try {
    await rename(unfinished(root, staged), join(root, path));
  } catch (error) {
    await discard(root, staged);
    throw new SetupError(`${path} could not be written: ${diskProblem(error)}.`);
  }
}

async function discard(root: string, path: string): Promise<void> {
  await rm(unfinished(root, path), { force: true }).catch(() => undefined);
}

/** In order. A folder that is not open to us has none. */
export function namesIn(folder: string): string[] {
  try {
    return readdirSync(folder).sort();
  } catch {
    return [];
  }
}

/** Whether anything stands at a path, even a link that leads nowhere. */
export function isOnDisk(file: string): boolean {
  try {
    lstatSync(file);
    return true;
  } catch {
    return false;
  }
}

function isLink(file: string): boolean {
  try {
    return lstatSync(file).isSymbolicLink();
  } catch {
    return false;
  }
}

/** A system error in a user's words. */
export function diskProblem(error: unknown): string {
  return CAUSES[(error as NodeJS.ErrnoException).code ?? ''] ?? messageOf(error);
}

/** The path of `file` from `folder`, with forward slashes; undefined if it lies outside. */
export function pathWithin(folder: string, file: string): string | undefined {
  const parts = relative(folder, file).split(sep);
  return parts[0] === '..' || isAbsolute(parts.join(sep)) ? undefined : parts.join('/');
}

function linkProblem(root: string, file: string): Unread {
  try {
    if (pathWithin(root, realpathSync(file)) !== undefined) return SYMBOLIC_LINK;
    return { cause: 'access', reason: 'it is a symbolic link that leads out of the repository' };
  } catch {
    return { cause: 'access', reason: 'it is a symbolic link that leads to no file' };
  }
}
