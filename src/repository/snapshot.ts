import { hasNonUtf8Bytes } from '../shared/strings/file-names.js';
import { readBlobs, type StoredFile } from './blobs.js';
import { isAncestor, isShallow, splitGitOutput, type Git } from './git.js';
import type { Snapshot } from './repository.js';

/** More paths than this might not fit on a command line. */
const MAX_PATH_ARGUMENTS = 50;

/** Creates a snapshot of a commit, which is given by its id or its full ref. */
export function createCommitSnapshot(git: Git, commit: string): Snapshot {
  const list = async (paths: readonly string[]): Promise<StoredFile[]> =>
    splitGitOutput(
      await git(['--literal-pathspecs', 'ls-tree', '-r', '-z', commit, '--', ...paths]),
      '\0',
    ).flatMap((record) => {
      const tab = record.indexOf('\t');
      const [mode = '', type, id = ''] = record.slice(0, tab).split(' ');
      return type === 'blob' ? [{ path: record.slice(tab + 1), mode, id }] : [];
    });
  let all: Promise<StoredFile[]> | undefined;
  return {
    async paths(folder) {
      const files =
        folder === undefined || hasNonUtf8Bytes(folder) ? (all ??= list([])) : (all ?? list([folder]));
      return (await files).map(({ path }) => path);
    },
    async *read(paths) {
      const wanted = new Set(paths);
      const needsAll = paths.length > MAX_PATH_ARGUMENTS || paths.some(hasNonUtf8Bytes);
      const files = await (needsAll ? (all ??= list([])) : (all ?? list(paths)));
      yield* readBlobs(
        git,
        commit,
        files.filter(({ path }) => wanted.has(path)),
      );
    },
    async place() {
      if (await isAncestor(git, commit, 'HEAD')) return 'before';
      if (await isAncestor(git, 'HEAD', commit)) return 'after';
      return (await isShallow(git)) ? undefined : 'apart';
    },
  };
}
