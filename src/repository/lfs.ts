// Git stores only a pointer for a file in Git LFS. Once fetched, the content lies in a separate store beside git's own.

import { resolve } from 'node:path';
import { lazy } from '../shared/collections.js';
import { sha256 } from '../shared/hash.js';
import { LFS_POINTER } from '../shared/lfs-pointer.js';
import { readFromDisk } from './disk.js';
import { tryGit, type Git } from './git.js';
import type { FileRead, History, Tree } from './repository.js';

const POINTER = /^version https:\/\/git-lfs\.\S+\r?\n(?:ext-.*\r?\n)*oid sha256:([\da-f]{64})/;
const POINTER_BYTES = 1024;

/** Returns the SHA-256 of the file that an LFS pointer refers to, or undefined if the bytes are not a pointer. */
export function readPointer(bytes: Uint8Array): string | undefined {
  if (bytes[0] !== LFS_POINTER.charCodeAt(0)) return undefined;
  return POINTER.exec(Buffer.from(bytes.subarray(0, POINTER_BYTES)).toString('latin1'))?.[1];
}

/** Opens the LFS store of the clone that git runs in. It never downloads, since a pull request can set the URL. */
export function openLfsStore(git: Git, folder: string): NonNullable<History['readLfsObject']> {
  const findStore = lazy(async () => {
    const [common = '.git', storage = 'lfs'] = await Promise.all([
      tryGit(git, ['rev-parse', '--git-common-dir']),
      tryGit(git, ['config', 'lfs.storage']),
    ]);
    return resolve(folder, common, storage, 'objects');
  });
  return async (id) => {
    const file = readFromDisk(await findStore(), `${id.slice(0, 2)}/${id.slice(2, 4)}/${id}`);
    return 'bytes' in file && sha256(file.bytes) === id ? file.bytes : undefined;
  };
}

/** Replaces an LFS pointer with the content that it refers to, if the store has that content. */
export async function resolvePointer(file: FileRead, { readLfsObject }: History): Promise<FileRead> {
  const pointer = readLfsObject && 'bytes' in file ? readPointer(file.bytes) : undefined;
  const bytes = pointer === undefined ? undefined : await readLfsObject?.(pointer);
  return bytes ? { path: file.path, bytes, pointer } : file;
}

/**
 * Wraps a tree so that it resolves LFS pointers. Do not read a file this way in order to edit it, because its content
 * would then overwrite its pointer.
 */
export function wrapWithLfs(tree: Tree, history: History): Tree {
  return {
    async *read(paths, head) {
      for await (const file of tree.read(paths, head)) yield await resolvePointer(file, history);
    },
  };
}
