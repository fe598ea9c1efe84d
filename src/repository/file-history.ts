import { groupBy } from '../shared/collections.js';
import { readBlobs, type StoredFile } from './blobs.js';
import { splitGitOutput, resolveCommit, type Git } from './git.js';
import type { PastFile } from './repository.js';
import { createCommitSnapshot } from './snapshot.js';

/** A commit that added, changed or deleted a file. The content of a deleted file is what it last was. */
export interface FileEvent extends StoredFile {
  commit: string;
  isDeletion: boolean;
  /** The path that the commit took the file from, if it renamed it. */
  formerPath?: string;
}

/** The setting is git's default. With another, "-m" would leave out what a merge brought in. */
const LOG_COMMAND = [
  '--literal-pathspecs',
  '-c',
  'log.diffMerges=separate',
  'log',
  '--first-parent',
  '-m',
  '--root',
];
const OUTPUT_OPTIONS = ['--raw', '-z', '--no-abbrev', '--no-show-signature', '--no-color', '--format=%H'];
/** Batches are small, since most searches end at one of the first few commits. */
const BATCH_SIZE = 8;

/** Returns the root's path from the top of the repository, or undefined before the first commit. */
async function findPrefix(git: Git): Promise<string | undefined> {
  if ((await resolveCommit(git, 'HEAD')) === undefined) return undefined;
  return (await git(['rev-parse', '--show-prefix'])).toString().replace(/\n$/, '');
}

/** Lists what happened to a file in the first-parent history of HEAD, newest first, following renames. */
export function listFileEvents(git: Git, path: string): Promise<FileEvent[]> {
  return readLog(git, ['--follow', '-M'], path);
}

/** Lists each file that was ever deleted or renamed in the first-parent history of HEAD, as it last was. */
export async function listDeletedFiles(git: Git): Promise<FileEvent[]> {
  const events = await readLog(git, ['--no-renames', '--diff-filter=D'], './');
  return [...groupBy(events, ({ path }) => path).values()].flatMap(([last]) => last ?? []);
}

export function listRenamesIn(git: Git, commit: string): Promise<FileEvent[]> {
  return readLog(git, ['-M', '--diff-filter=R'], './', `${commit}^!`);
}

/** Yields each version of a file in the first-parent history of HEAD, newest first, following renames. */
export async function* readFileHistory(git: Git, path: string): AsyncGenerator<PastFile> {
  const stored = (await listFileEvents(git, path)).filter(({ isDeletion }) => !isDeletion);
  for (let first = 0; first < stored.length; first += BATCH_SIZE) {
    const batch = stored.slice(first, first + BATCH_SIZE);
    const commits = batch.map(({ commit }) => commit);
    for await (const file of readBlobs(git, 'HEAD', batch)) {
      yield { ...file, tree: createCommitSnapshot(git, commits.shift() ?? 'HEAD') };
    }
  }
}

/** Reads a raw log, in which a commit's id is followed by ":mode mode id id status" and one path, or two for a rename. */
async function readLog(
  git: Git,
  options: readonly string[],
  path: string,
  range = 'HEAD',
): Promise<FileEvent[]> {
  const prefix = await git.cached(findPrefix);
  if (prefix === undefined) return [];
  const fields = splitGitOutput(
    await git([...LOG_COMMAND, ...options, ...OUTPUT_OPTIONS, range, '--', path]),
    '\0',
  );
  // Git names files from the top of the repository, and one may have come from above the root.
  const toRootPath = (name = ''): string => (name.startsWith(prefix) ? name.slice(prefix.length) : name);
  const events: FileEvent[] = [];
  let commit = '';
  for (let at = 0; at < fields.length; at++) {
    const field = fields[at]?.trim() ?? '';
    if (!field.startsWith(':')) {
      commit = field;
      continue;
    }
    const [oldMode = '', newMode = '', oldId = '', newId = '', status = ''] = field.slice(1).split(' ');
    const [mode, id] = status === 'D' ? [oldMode, oldId] : [newMode, newId];
    const formerPath = status.startsWith('R') ? toRootPath(fields[at + 1]) : undefined;
    at += /^[RC]/.test(status) ? 2 : 1;
    events.push({ path: toRootPath(fields[at]), mode, id, commit, isDeletion: status === 'D', formerPath });
    // Git follows a file back to the one that it was copied from, but that is a different document.
    if (status.startsWith('C')) break;
  }
  return events;
}
