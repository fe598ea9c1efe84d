import { join } from 'node:path';
import { readFromDisk } from './disk.js';
import { ask, isShallow, records, resolveCommit, type Git } from './git.js';
import type { Commit, Log } from './repository.js';

const LOG = ['log', '-z', '--no-show-signature', '--encoding=UTF-8'];
const IGNORED_COMMITS = '.git-blame-ignore-revs';

/** `since` is the commit that the change starts from, and `reach` fetches what lies between it and here. */
export function logOf(git: Git, since?: string, reach?: (commit: string) => Promise<unknown>): Log {
  const entries = async (format: string, ...range: string[]): Promise<string[]> =>
    (await resolveCommit(git, 'HEAD'))
      ? records(await git([...LOG, `--format=${format}`, ...range, '--']), '\0')
      : [];
  return {
    isShallow: () => isShallow(git),
    async commits(which) {
      // In a shallow clone even the last commit hides its parents, and so whether it is a merge.
      if (since !== undefined) await reach?.(since);
      const base = which === 'change' ? since : undefined;
      const range = base === undefined ? [...(which === 'all' ? [] : ['-1']), 'HEAD'] : [`${base}..HEAD`];
      return (await entries('%H%n%B', '--no-merges', ...range)).map(commitOf);
    },
    contributors: async () => new Set((await entries('%aN', 'HEAD')).map((name) => name.toLowerCase())).size,
    lineDates: (path) => lineDates(git, path),
  };
}

function commitOf(entry: string): Commit {
  const end = entry.indexOf('\n');
  return { id: entry.slice(0, end), message: entry.slice(end + 1).replace(/\r\n?/g, '\n') };
}

async function lineDates(git: Git, path: string): Promise<number[]> {
  const top = (await ask(git, ['rev-parse', '--show-toplevel'])) ?? '';
  const listed = 'bytes' in readFromDisk(top, IGNORED_COMMITS, 1);
  // Git before 2.23 passes over the setting, but would refuse the option.
  const ignoring = listed ? ['-c', `blame.ignoreRevsFile=${join(top, IGNORED_COMMITS)}`] : [];
  const output = await git([...ignoring, 'blame', '--line-porcelain', '--no-textconv', '--', path]);
  return records(output, '\n').flatMap((line) =>
    line.startsWith('author-time ') ? [Number(line.slice('author-time '.length)) * 1000] : [],
  );
}

/** The branch that is checked out. Its name can be had even where git cannot be run. */
export async function currentBranch(
  git: Git | undefined,
  top: string | undefined,
): Promise<string | undefined> {
  const file = !git && top !== undefined ? readFromDisk(top, '.git/HEAD') : undefined;
  const head =
    file && 'bytes' in file ? file.bytes.toString() : git && (await ask(git, ['symbolic-ref', 'HEAD']));
  return /refs\/heads\/(.+)/.exec(head ?? '')?.[1];
}
