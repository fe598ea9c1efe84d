import { join } from 'node:path';
import { readFromDisk } from './disk.js';
import { isShallow, resolveCommit, splitGitOutput, tryGit, type Git } from './git.js';
import type { Commit, Log } from './repository.js';

const LOG_COMMAND = ['log', '-z', '--no-show-signature', '--encoding=UTF-8'];
const IGNORE_REVS_FILE = '.git-blame-ignore-revs';

/**
 * Creates the log. `since` is the commit that the change starts from, and `fetchSince` fetches the commits between it
 * and HEAD.
 */
export function createGitLog(
  git: Git,
  since?: string,
  fetchSince?: (commit: string) => Promise<unknown>,
): Log {
  const readEntries = async (format: string, ...range: string[]): Promise<string[]> =>
    (await resolveCommit(git, 'HEAD'))
      ? splitGitOutput(await git([...LOG_COMMAND, `--format=${format}`, ...range, '--']), '\0')
      : [];
  return {
    isShallow: () => isShallow(git),
    async commits(which) {
      // In a shallow clone even the last commit hides its parents, and so whether it is a merge.
      if (since !== undefined) await fetchSince?.(since);
      const base = which === 'change' ? since : undefined;
      const range = base === undefined ? [...(which === 'all' ? [] : ['-1']), 'HEAD'] : [`${base}..HEAD`];
      return (await readEntries('%H%n%B', '--no-merges', ...range)).map(parseCommit);
    },
    async findChangeDay(path) {
      if (since === undefined) return undefined;
      // What is not yet committed is being changed today.
      if (await tryGit(git, ['diff', '--name-only', '--no-ext-diff', 'HEAD', '--', path])) return undefined;
      const day = await tryGit(git, [
        ...LOG_COMMAND,
        '-1',
        '--format=%ad',
        '--date=short',
        `${since}..HEAD`,
        '--',
        path,
      ]);
      return /^\d{4}-\d\d-\d\d/.exec(day ?? '')?.[0];
    },
    contributors: async () =>
      new Set((await readEntries('%aN', 'HEAD')).map((name) => name.toLowerCase())).size,
    lineDates: (path) => readLineDates(git, path),
  };
}

function parseCommit(entry: string): Commit {
  const end = entry.indexOf('\n');
  return { id: entry.slice(0, end), message: entry.slice(end + 1).replace(/\r\n?/g, '\n') };
}

async function readLineDates(git: Git, path: string): Promise<number[]> {
  const top = (await tryGit(git, ['rev-parse', '--show-toplevel'])) ?? '';
  const hasIgnoreFile = 'bytes' in readFromDisk(top, IGNORE_REVS_FILE, 1);
  // Git before 2.23 ignores this setting, but would refuse the equivalent option.
  const ignoreSettings = hasIgnoreFile ? ['-c', `blame.ignoreRevsFile=${join(top, IGNORE_REVS_FILE)}`] : [];
  const output = await git([...ignoreSettings, 'blame', '--line-porcelain', '--no-textconv', '--', path]);
  return splitGitOutput(output, '\n').flatMap((line) =>
    line.startsWith('author-time ') ? [Number(line.slice('author-time '.length)) * 1000] : [],
  );
}

/** Returns the name of the branch that is checked out. This works even if git cannot be run. */
export async function readCurrentBranch(
  git: Git | undefined,
  top: string | undefined,
): Promise<string | undefined> {
  const file = !git && top !== undefined ? readFromDisk(top, '.git/HEAD') : undefined;
  const head =
    file && 'bytes' in file ? file.bytes.toString() : git && (await tryGit(git, ['symbolic-ref', 'HEAD']));
  return /refs\/heads\/(.+)/.exec(head ?? '')?.[1];
}
