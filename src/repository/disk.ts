import { createHash } from 'node:crypto';
import {
  closeSync,
  constants,
  lstatSync,
  openSync,
  readdirSync,
  readFileSync,
  readlinkSync,
  readSync,
  realpathSync,
  statSync,
} from 'node:fs';
import system, { dirname, join } from 'node:path';
import { getErrorMessage } from '../shared/errors.js';
import { toFsPath, decodeFileName } from '../shared/strings/file-names.js';
import { MAX_FILE_BYTES, SYMBOLIC_LINK, TOO_LARGE, type FileRead, type ReadFailure } from './repository.js';

export const IS_WINDOWS = process.platform === 'win32';

const ERROR_DESCRIPTIONS: Partial<Record<string, string>> = {
  EACCES: 'permission was denied',
  EPERM: 'permission was denied',
  ENOENT: 'there is no such file',
  EISDIR: 'it is a folder',
  ENOTDIR: 'a file stands where its folder should be',
  EEXIST: 'a file stands where its folder should be',
  ENOSPC: 'the disk is full',
  EDQUOT: 'your share of the disk is full',
  EFBIG: 'the system allows no file so large',
  EROFS: 'the disk can only be read',
  EBUSY: 'another program is using it',
  ELOOP: 'it is a symbolic link that leads in a circle',
  ENAMETOOLONG: 'the name is too long',
  EMFILE: 'too many files are open',
};

const SHELL_PIPE = /^\/(?:dev\/(?:null|stdin|fd\/\d+)|proc\/self\/fd\/\d+)$/;

/** Reads one file. Links are never followed, so nothing outside the root is read. */
export function readFromDisk(root: string, path: string, head?: number): FileRead {
  const start = head === undefined ? undefined : readFileStart(`${root}/${path}`, Buffer.allocUnsafe(head));
  if (start) return { path, bytes: start };
  const file = join(root, path);
  try {
    const stats = lstatSync(toFsPath(file));
    if (stats.isSymbolicLink()) return { path, unread: describeUnreadLink(root, file) };
    if (!stats.isFile()) return { path, unread: { cause: 'access', reason: 'it is not an ordinary file' } };
    if (head === undefined && stats.size > MAX_FILE_BYTES) {
      return { path, unread: { ...TOO_LARGE, identify: () => hashFile(file) } };
    }

    const bytes = Buffer.allocUnsafe(Math.min(stats.size, head ?? Infinity));
    const descriptor = openSync(toFsPath(file), 'r');
    try {
      return { path, bytes: bytes.subarray(0, readSync(descriptor, bytes)) };
    } finally {
      closeSync(descriptor);
    }
  } catch (error) {
    return { path, unread: { cause: 'access', reason: describeDiskError(error) } };
  }
}

/**
 * Reads as much of a file as fits into a buffer, without the cost of a stat call. Returns undefined for anything but a
 * regular file, and always on Windows, which has no flag to refuse a link when opening a file.
 */
export function readFileStart(file: string, buffer: Buffer): Buffer | undefined {
  if (IS_WINDOWS) return undefined;
  try {
    const descriptor = openSync(
      toFsPath(file),
      constants.O_RDONLY | constants.O_NOFOLLOW | constants.O_NONBLOCK,
    );
    try {
      // A pipe cannot be read at a position, so none of its data is consumed.
      return buffer.subarray(0, readSync(descriptor, buffer, 0, buffer.length, 0));
    } finally {
      closeSync(descriptor);
    }
  } catch {
    return undefined;
  }
}

/**
 * Reads a config file, which may be a link, if it lies within one of `bounds`. Returns its bytes, or a clause that
 * explains why it cannot be read.
 */
export function readSettingsFile(file: string, bounds?: readonly string[]): Uint8Array | string {
  try {
    const inside = bounds?.some(
      (folder) => getPathWithin(followLinks(folder), followLinks(file)) !== undefined,
    );
    if (inside === false) return 'it lies outside the repository';
    // Reading a named pipe may block for ever. A pipe that the shell created for `--config <(…)` has a writer, so it is
    // safe.
    const stats = statSync(toFsPath(file));
    const isReadable = stats.isFile() || stats.isDirectory() || SHELL_PIPE.test(file);
    return isReadable ? readFileSync(toFsPath(file)) : 'it is not an ordinary file';
  } catch (error) {
    const isDangling = (error as NodeJS.ErrnoException).code === 'ENOENT' && isLink(file);
    return isDangling ? 'it is a symbolic link to nothing' : describeDiskError(error);
  }
}

/**
 * Returns a clause that explains why a root-relative path must not be written or deleted, or undefined if it may be.
 */
export function findWriteObstacle(root: string, path: string, paths = system): string | undefined {
  const parts = path.split('/');
  // On Windows a colon names a drive, or a hidden stream of another file.
  if (paths.sep === '\\' && path.includes(':')) return 'Windows allows no colon in a name';
  if (getPathWithin(root, paths.join(root, path), paths) !== path) return 'it lies outside the repository';
  // Windows has other spellings of ".git", such as "git~1".
  if (parts.some((part) => /^(?:\.git|git~1)[. ]*(?::|$)/i.test(part))) {
    return 'it lies among the files of git itself';
  }
  const ancestors = parts.slice(0, -1).map((_, index) => parts.slice(0, index + 1).join('/'));
  const link = ancestors.find((folder) => isLink(join(root, folder)));
  return link === undefined ? undefined : `${link} is a symbolic link`;
}

/** Lists the names in a folder, sorted. Returns an empty list if the folder cannot be read. */
export function listFolderNames(folder: string): string[] {
  try {
    return readdirSync(toFsPath(folder), 'buffer').map(decodeFileName).sort();
  } catch {
    return [];
  }
}

/** Tells whether anything exists at a path, even a dangling link. */
export function isOnDisk(file: string): boolean {
  try {
    lstatSync(toFsPath(file));
    return true;
  } catch {
    return false;
  }
}

/** Returns the path if it exists, or else its nearest ancestor that does. */
export function findNearestOnDisk(path: string): string {
  return isOnDisk(path) || dirname(path) === path ? path : findNearestOnDisk(dirname(path));
}

export function isLink(file: string): boolean {
  try {
    return lstatSync(toFsPath(file)).isSymbolicLink();
  } catch {
    return false;
  }
}

/** Resolves every symbolic link in a path. Throws if the target does not exist. */
export function followLinks(file: string): string {
  return decodeFileName(realpathSync.native(toFsPath(file), 'buffer'));
}

/** Describes a system error in words that a user understands. */
export function describeDiskError(error: unknown): string {
  return ERROR_DESCRIPTIONS[(error as NodeJS.ErrnoException).code ?? ''] ?? getErrorMessage(error);
}

/** Returns the path of `file` relative to `folder`, with forward slashes, or undefined if it lies outside. */
export function getPathWithin(folder: string, file: string, paths = system): string | undefined {
  const relativePath = paths.relative(folder, file);
  const parts = relativePath.split(paths.sep);
  // On Windows, the relative path to another drive is absolute.
  return parts[0] === '..' || paths.isAbsolute(relativePath) ? undefined : parts.join('/');
}

/** Hashes a file in chunks, since it is too large to keep in memory. Returns undefined if it cannot be read. */
function hashFile(file: string): string | undefined {
  const [hash, chunk] = [createHash('sha256'), Buffer.allocUnsafe(1024 * 1024)];
  try {
    const descriptor = openSync(toFsPath(file), 'r');
    try {
      for (let size; (size = readSync(descriptor, chunk)) > 0;) hash.update(chunk.subarray(0, size));
    } finally {
      closeSync(descriptor);
    }
    return hash.digest('hex');
  } catch {
    return undefined;
  }
}

function describeUnreadLink(root: string, file: string): ReadFailure {
  try {
    if (getPathWithin(root, followLinks(file)) !== undefined) {
      const target = readlinkSync(toFsPath(file)).replaceAll(system.sep, '/');
      return { ...SYMBOLIC_LINK, identify: () => target };
    }
    return { cause: 'access', reason: 'it is a symbolic link that leads out of the repository' };
  } catch {
    return { cause: 'access', reason: 'it is a symbolic link that leads to no file' };
  }
}
