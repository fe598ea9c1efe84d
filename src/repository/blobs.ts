import { sha256 } from '../shared/hash.js';
import { tryGit, GitError, NOT_DOWNLOADED_REASON, splitGitOutput, type Git } from './git.js';
import { MAX_FILE_BYTES, SYMBOLIC_LINK, TOO_LARGE, type FileRead, type ReadFailure } from './repository.js';

export interface StoredFile {
  path: string;
  mode: string;
  id: string;
}

const BATCH_SIZE = 200;

async function isPartialClone(git: Git): Promise<boolean> {
  return (await tryGit(git, ['config', '--bool', 'remote.origin.promisor'])) === 'true';
}

/** Reads files of a commit from git's object store, with one process for each batch of files. */
export async function* readBlobs(
  git: Git,
  commit: string,
  files: readonly StoredFile[],
): AsyncGenerator<FileRead> {
  const missingReason =
    (files.length > 0 ? await prefetch(git, commit, files) : undefined) ?? 'git does not have its content';
  for (let first = 0; first < files.length; first += BATCH_SIZE) {
    const batch = files.slice(first, first + BATCH_SIZE);
    try {
      yield* parseBatchOutput(await git(['cat-file', '--batch'], formatIdLines(batch)), batch, missingReason);
    } catch (error) {
      if (!(error instanceof GitError)) throw error;
      for (const { path } of batch) yield { path, unread: describeUnavailable(error.message) };
    }
  }
}

/**
 * Fetches all the missing files at once. A partial clone would otherwise fetch each one separately, as it still does
 * with git before 2.29. Returns the reason if this fails, since some versions of git then only report that the files
 * are missing.
 */
async function prefetch(git: Git, commit: string, files: readonly StoredFile[]): Promise<string | undefined> {
  if (!(await git.cached(isPartialClone))) return undefined;
  const list = ['rev-list', '--objects', '--no-walk', '--missing=print', commit, '--'];
  try {
    const absent = new Set(splitGitOutput(await git(list), '\n'));
    const wanted = files.filter(({ id }) => absent.has(`?${id}`));
    if (wanted.length === 0) return undefined;
    const options = ['--no-tags', '--no-write-fetch-head', '--recurse-submodules=no', '--filter=blob:none'];
    await git(
      ['-c', 'fetch.negotiationAlgorithm=noop', 'fetch', ...options, '--stdin', 'origin'],
      formatIdLines(wanted),
    );
    return undefined;
  } catch (error) {
    // Reading tries again, and reports each file that is still unavailable.
    if (!(error instanceof GitError)) throw error;
    return error.message.startsWith(NOT_DOWNLOADED_REASON)
      ? error.message
      : `${NOT_DOWNLOADED_REASON}; git says "${error.message}"`;
  }
}

function describeUnavailable(reason: string): ReadFailure {
  const remedy = reason.startsWith(NOT_DOWNLOADED_REASON)
    ? 'see that "git fetch" works here, and run the check again'
    : 'run the check in a fresh clone';
  return { cause: 'access', reason, remedy };
}

function formatIdLines(files: readonly StoredFile[]): string {
  return files.map(({ id }) => `${id}\n`).join('');
}

function* parseBatchOutput(
  output: Buffer,
  files: readonly StoredFile[],
  missingReason: string,
): Generator<FileRead> {
  let at = 0;
  for (const { path, mode } of files) {
    const start = output.indexOf('\n', at) + 1;
    const [, type, size] = output.toString('latin1', at, start - 1).split(' ');
    const end = start + Number(size ?? 0);
    at = size === undefined ? start : end + 1;
    const bytes = output.subarray(start, end);
    if (type !== 'blob') yield { path, unread: describeUnavailable(missingReason) };
    else if (mode === '120000') {
      yield { path, unread: { ...SYMBOLIC_LINK, identify: () => bytes.toString() } };
    } else if (bytes.length > MAX_FILE_BYTES) {
      yield { path, unread: { ...TOO_LARGE, identify: () => sha256(bytes) } };
    } else yield { path, bytes };
  }
}
