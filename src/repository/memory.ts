import type { Change, Repository, Tree } from './repository.js';

export type Files = Readonly<Record<string, string | Uint8Array>>;

/** A repository that is held in memory. With `base`, it knows how `files` differ from those. */
export function memoryRepository(
  files: Files,
  past: { tags?: readonly string[]; base?: Files } = {},
): Repository {
  const { tags = [], base } = past;
  return {
    ...treeOf(files),
    paths: Object.keys(files).sort(),
    tags,
    change: base && difference(base, files),
  };
}

function treeOf(files: Files): Tree {
  return { read: (paths) => paths.map((path) => ({ path, bytes: Buffer.from(files[path] ?? '') })) };
}

function difference(base: Files, files: Files): Change {
  const changed = new Map<string, 'added' | 'modified' | 'deleted'>();
  for (const path of Object.keys({ ...base, ...files })) {
    const [was, is] = [base[path], files[path]];
    if (was === undefined) changed.set(path, 'added');
    else if (is === undefined) changed.set(path, 'deleted');
    else if (!Buffer.from(was).equals(Buffer.from(is))) changed.set(path, 'modified');
  }
  return { files: changed, before: treeOf(base) };
}
