import type { Change, Repository, Snapshot, Tree } from '../../src/repository/repository.js';

export type Files = Readonly<Record<string, string | Uint8Array>>;

/**
 * A repository that is held in memory. With `base`, it knows how `files` differ from those.
 * `tagged` has the files at some tags; any other of `tags` holds none.
 */
export function memoryRepository(
  files: Files,
  past: {
    tags?: readonly string[];
    tagged?: Readonly<Record<string, Files>>;
    base?: Files;
    branches?: Readonly<Record<string, readonly string[]>>;
  } = {},
): Repository {
  const { tags = [], tagged = {}, base, branches = {} } = past;
  return {
    ...treeOf(files),
    paths: Object.keys(files).sort(),
    isTracked: (path) => Object.hasOwn(base ?? files, path),
    attributes: (path) => ({ type: 'file', executable: false, size: Buffer.byteLength(files[path] ?? '') }),
    branch: () => Promise.resolve(undefined),
    tags: [...tags, ...Object.keys(tagged)],
    openTags: (names) =>
      Promise.resolve(new Map(names.map((name) => [name, snapshotOf(tagged[name] ?? {})]))),
    change: base && difference(base, files),
    base: base && {},
    openBranches: (name) => Promise.resolve(branches[name] && [{ name, paths: branches[name] }]),
  };
}

function treeOf(files: Files): Tree {
  return {
    read: (paths) =>
      paths.flatMap((path) =>
        Object.hasOwn(files, path) ? [{ path, bytes: Buffer.from(files[path] ?? '') }] : [],
      ),
  };
}

function snapshotOf(files: Files): Snapshot {
  return {
    ...treeOf(files),
    paths: () => Promise.resolve(Object.keys(files)),
    place: () => Promise.resolve('before'),
  };
}

function difference(base: Files, files: Files): Change {
  const changed = new Map<string, 'added' | 'modified' | 'deleted'>();
  for (const path of Object.keys({ ...base, ...files })) {
    const [was, is] = [base, files].map((each) => (Object.hasOwn(each, path) ? each[path] : undefined));
    if (was === undefined) changed.set(path, 'added');
    else if (is === undefined) changed.set(path, 'deleted');
    else if (!Buffer.from(was).equals(Buffer.from(is))) changed.set(path, 'modified');
  }
  // Git's change, too, holds only the files that differ.
  return {
    files: changed,
    before: treeOf(Object.fromEntries(Object.entries(base).filter(([path]) => changed.has(path)))),
  };
}
