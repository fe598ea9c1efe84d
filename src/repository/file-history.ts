import { readBlobs, type StoredFile } from './blobs.js';
import { splitGitOutput, resolveCommit, type Git } from './git.js';
import type { PastFile } from './repository.js';
import { createCommitSnapshot } from './snapshot.js';

const LOG_COMMAND = ['--literal-pathspecs', 'log', '--first-parent', '-m', '--root', '--follow', '-M'];
const OUTPUT_OPTIONS = ['--raw', '-z', '--no-abbrev', '--no-show-signature', '--no-color', '--format=%H'];
/** Batches are small, since most searches end at one of the first few commits. */
const BATCH_SIZE = 8;

/** Returns the root's path from the top of the repository, or undefined before the first commit. */
async function findPrefix(git: Git): Promise<string | undefined> {
  if ((await resolveCommit(git, 'HEAD')) === undefined) return undefined;
  return (await git(['rev-parse', '--show-prefix'])).toString().replace(/\n$/, '');
}

/** Yields each version of a file in the first-parent history of HEAD, newest first, following renames. */
export async function* readFileHistory(git: Git, path: string): AsyncGenerator<PastFile> {
  const prefix = await git.cached(findPrefix);
  if (prefix === undefined) return;
  const stored = parseLog(
    splitGitOutput(await git([...LOG_COMMAND, ...OUTPUT_OPTIONS, 'HEAD', '--', path]), '\0'),
  );
  for (let first = 0; first < stored.length; first += BATCH_SIZE) {
    const batch = stored.slice(first, first + BATCH_SIZE);
    const commits = batch.map(({ commit }) => commit);
    for await (const file of readBlobs(git, 'HEAD', batch)) {
      // Git names files from the top of the repository, and one may have come from above the root.
      const name = file.path.startsWith(prefix) ? file.path.slice(prefix.length) : file.path;
      yield { ...file, path: name, tree: createCommitSnapshot(git, commits.shift() ?? 'HEAD') };
    }
  }
}

/**
 * Parses a raw log, in which a commit's id is followed by ":mode mode id id status" and the path, or by both paths for
 * a rename or copy.
 */
function parseLog(fields: readonly string[]): (StoredFile & { commit: string })[] {
  const stored: (StoredFile & { commit: string })[] = [];
  let commit = '';
  for (let at = 0; at < fields.length; at++) {
    const field = fields[at]?.trim() ?? '';
    if (!field.startsWith(':')) {
      commit = field;
      continue;
    }
    const [, mode = '', , id = '', status = ''] = field.split(' ');
    at += /^[RC]/.test(status) ? 2 : 1;
    if (status !== 'D') stored.push({ path: fields[at] ?? '', mode, id, commit });
    // Git follows a file back to the one that it was copied from, but that is a different document.
    if (status.startsWith('C')) break;
  }
  return stored;
}
