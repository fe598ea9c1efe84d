// The first-parent history of HEAD is what its branch has shown, in the order in which it did.

import { findLastAtMost } from '../shared/collections.js';
import { resolveCommit, splitGitOutput, type Git } from './git.js';

export interface DatedCommit {
  id: string;
  /** The author's date and time, in the author's time zone, as in "2024-03-01T09:30:00+01:00". */
  time: string;
  /** The day on which the commit got its place on the branch, which after a rebase is later than the author's. */
  landed: string;
  /** The number of commits of the first-parent history that came before. */
  position: number;
}

export interface Mainline {
  /** The commits of the first-parent history, oldest first. */
  commits: readonly DatedCommit[];
  find(id: string): DatedCommit | undefined;
  /** Finds the commit of a tag. If that is on another branch, its position is estimated from its time. */
  findTagged(tag: string): Promise<DatedCommit | undefined>;
}

const LOG_COMMAND = ['log', '--no-show-signature', '--no-color', '--format=%H %aI %cI'];

export async function readMainline(git: Git): Promise<Mainline> {
  const read = async (...range: string[]): Promise<DatedCommit[]> =>
    splitGitOutput(await git([...LOG_COMMAND, ...range, '--']), '\n').map((line, position) => {
      const [id = '', time = '', committed = ''] = line.split(' ');
      return { id, time, landed: toDay(committed > time ? committed : time), position };
    });
  const commits = (await resolveCommit(git, 'HEAD')) ? await read('--first-parent', '--reverse', 'HEAD') : [];
  const byId = new Map(commits.map((commit) => [commit.id, commit]));
  return {
    commits,
    find: (id) => byId.get(id),
    async findTagged(tag) {
      const [commit] = await read('-1', `refs/tags/${tag}`);
      if (!commit || byId.has(commit.id)) return byId.get(commit?.id ?? '');
      const position = findLastAtMost(commits, Date.parse(commit.time), ({ time }) => Date.parse(time));
      return { ...commit, position };
    },
  };
}

export function getCommitDay({ time }: DatedCommit): string {
  return toDay(time);
}

function toDay(time: string): string {
  return time.slice(0, 'YYYY-MM-DD'.length);
}
