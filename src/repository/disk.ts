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
import { messageOf } from '../shared/errors.js';
import { exact, nameFrom } from '../shared/strings/bytes.js';
import { MAX_FILE_BYTES, SYMBOLIC_LINK, TOO_LARGE, type FileRead, type Unread } from './repository.js';

export const IS_WINDOWS = process.platform === 'win32';

const CAUSES: Partial<Record<string, string>> = {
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
  const start = head === undefined ? undefined : readStart(`${root}/${path}`, Buffer.allocUnsafe(head));
  if (start) return { path, bytes: start };
  const file = join(root, path);
  try {
    const stats = lstatSync(exact(file));
    if (stats.isSymbolicLink()) return { path, unread: linkProblem(root, file) };
    if (!stats.isFile()) return { path, unread: { cause: 'access', reason: 'it is not an ordinary file' } };
    if (head === undefined && stats.size > MAX_FILE_BYTES) {
      return { path, unread: { ...TOO_LARGE, identify: () => hashFile(file) } };
    }

    const bytes = Buffer.allocUnsafe(Math.min(stats.size, head ?? Infinity));
    const descriptor = openSync(exact(file), 'r');
    try {
      return { path, bytes: bytes.subarray(0, readSync(descriptor, bytes)) };
    } finally {
      closeSync(descriptor);
    }
  } catch (error) {
    return { path, unread: { cause: 'access', reason: diskProblem(error) } };
  }
}

/**
 * As much of a file as fits into a buffer, without the cost of asking what sort of file it is. Undefined for all but
 * an ordinary one, and on Windows, which cannot open a file on condition that it is no link.
 */
export function readStart(file: string, buffer: Buffer): Buffer | undefined {
  if (IS_WINDOWS) return undefined;
  try {
    const descriptor = openSync(
      exact(file),
      constants.O_RDONLY | constants.O_NOFOLLOW | constants.O_NONBLOCK,
    );
    try {
      // A pipe cannot be read at a position, so nothing is taken from one.
      return buffer.subarray(0, readSync(descriptor, buffer, 0, buffer.length, 0));
    } finally {
      closeSync(descriptor);
    }
  } catch {
    return undefined;
  }
}

/** Reads a config, which may be a link, if it lies within one of `bounds`. Gives its bytes, or why not. */
export function readSettingsFile(file: string, bounds?: readonly string[]): Uint8Array | string {
  try {
    const inside = bounds?.some((folder) => pathWithin(followed(folder), followed(file)) !== undefined);
    if (inside === false) return 'it lies outside the repository';
    // Reading a named pipe may never end. One that the shell has made for `--config <(…)` has its writer.
    const stats = statSync(exact(file));
    const ends = stats.isFile() || stats.isDirectory() || SHELL_PIPE.test(file);
    return ends ? readFileSync(exact(file)) : 'it is not an ordinary file';
  } catch (error) {
    const dangles = (error as NodeJS.ErrnoException).code === 'ENOENT' && isLink(file);
    return dangles ? 'it is a symbolic link to nothing' : diskProblem(error);
  }
}

/** Why nothing may be written or deleted at a path from the root, as a clause. */
export function obstacleTo(root: string, path: string, paths = system): string | undefined {
  const parts = path.split('/');
  // On Windows a colon names a drive, or a hidden stream of another file.
  if (paths.sep === '\\' && path.includes(':')) return 'Windows allows no colon in a name';
  if (pathWithin(root, paths.join(root, path), paths) !== path) return 'it lies outside the repository';
  // Windows has other spellings of the name.
  if (parts.some((part) => /^(?:\.git|git~1)[. ]*(?::|$)/i.test(part))) {
    return 'it lies among the files of git itself';
  }
  const above = parts.slice(0, -1).map((_, index) => parts.slice(0, index + 1).join('/'));
  const link = above.find((folder) => isLink(join(root, folder)));
  return link === undefined ? undefined : `${link} is a symbolic link`;
}

/** In order. A folder that is not open to us has none. */
export function namesIn(folder: string): string[] {
  try {
    return readdirSync(exact(folder), 'buffer').map(nameFrom).sort();
  } catch {
    return [];
  }
}

/** Whether anything stands at a path, even a link that leads nowhere. */
export function isOnDisk(file: string): boolean {
  try {
    lstatSync(exact(file));
    return true;
  } catch {
    return false;
  }
}

/** A path, or else the nearest above it at which anything stands. */
export function nearestOnDisk(path: string): string {
  return isOnDisk(path) || dirname(path) === path ? path : nearestOnDisk(dirname(path));
}

export function isLink(file: string): boolean {
  try {
    return lstatSync(exact(file)).isSymbolicLink();
  } catch {
    return false;
  }
}

/** A path with every link on the way followed. Throws if it leads nowhere. */
export function followed(file: string): string {
  return nameFrom(realpathSync.native(exact(file), 'buffer'));
}

/** A system error in a user's words. */
export function diskProblem(error: unknown): string {
  return CAUSES[(error as NodeJS.ErrnoException).code ?? ''] ?? messageOf(error);
}

/** The path of `file` from `folder`, with forward slashes; undefined if it lies outside. */
export function pathWithin(folder: string, file: string, paths = system): string | undefined {
  const way = paths.relative(folder, file);
  const parts = way.split(paths.sep);
  // On Windows, the way to another drive is absolute.
  return parts[0] === '..' || paths.isAbsolute(way) ? undefined : parts.join('/');
}

/** In pieces, since the file is too large to be held. Undefined if it cannot be read. */
function hashFile(file: string): string | undefined {
  const [hash, piece] = [createHash('sha256'), Buffer.allocUnsafe(1024 * 1024)];
  try {
    const descriptor = openSync(exact(file), 'r');
    try {
      for (let size; (size = readSync(descriptor, piece)) > 0;) hash.update(piece.subarray(0, size));
    } finally {
      closeSync(descriptor);
    }
    return hash.digest('hex');
  } catch {
    return undefined;
  }
}

function linkProblem(root: string, file: string): Unread {
  try {
    if (pathWithin(root, followed(file)) !== undefined) {
      const target = readlinkSync(exact(file)).replaceAll(system.sep, '/');
      return { ...SYMBOLIC_LINK, identify: () => target };
    }
    return { cause: 'access', reason: 'it is a symbolic link that leads out of the repository' };
  } catch {
    return { cause: 'access', reason: 'it is a symbolic link that leads to no file' };
  }
}
