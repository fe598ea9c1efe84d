import { readBlobs, type StoredFile } from './blobs.js';
import { records, resolveCommit, type Git } from './git.js';
import type { FileRead } from './repository.js';

const LOG = ['--literal-pathspecs', 'log', '--first-parent', '-m', '--root', '--follow', '-M'];
const OUTPUT = ['--raw', '-z', '--no-abbrev', '--no-show-signature', '--no-color', '--format=%H'];
/** Most searches end at one of the first few commits. */
const BATCH = 8;

/** The root's path from the top of the repository, or undefined before the first commit. */
async function findPrefix(git: Git): Promise<string | undefined> {
  if ((await resolveCommit(git, 'HEAD')) === undefined) return undefined;
  return (await git(['rev-parse', '--show-prefix'])).toString().replace(/\n$/, '');
}

/** Each text that a file has had on the main line of what is checked out, the newest first, and under former names too. */
export async function* readFileHistory(git: Git, path: string): AsyncGenerator<FileRead> {
  const prefix = await git.cached(findPrefix);
  if (prefix === undefined) return;
  const stored = parseLog(records(await git([...LOG, ...OUTPUT, 'HEAD', '--', path]), '\0'));
  for (let first = 0; first < stored.length; first += BATCH) {
    for await (const file of readBlobs(git, 'HEAD', stored.slice(first, first + BATCH))) {
      // Git names files from the top of the repository, and one may have come from above the root.
      const name = file.path.startsWith(prefix) ? file.path.slice(prefix.length) : file.path;
      yield { ...file, path: name };
    }
  }
}

/** A commit's id is followed by ":mode mode id id status" and the path, or for a rename or copy by both paths. */
function parseLog(fields: readonly string[]): StoredFile[] {
  const stored: StoredFile[] = [];
  for (let at = 0; at < fields.length; at++) {
    const field = fields[at]?.trim() ?? '';
    if (!field.startsWith(':')) continue;
    const [, mode = '', , id = '', status = ''] = field.split(' ');
    at += /^[RC]/.test(status) ? 2 : 1;
    if (status !== 'D') stored.push({ path: fields[at] ?? '', mode, id });
    // Git follows a file back to the one that it was copied from, which is another text.
    if (status.startsWith('C')) break;
  }
  return stored;
}
