import type { Notice } from '../finding.js';
import { isShallow, type Git } from '../repository/git.js';
import { localTags } from '../repository/history.js';
import { fetchCommit, originTags } from '../repository/origin.js';
import { HistoryError, type History, type Snapshot } from '../repository/repository.js';
import { snapshotAt } from '../repository/snapshot.js';
import type { Api } from './api.js';
import { tryWays } from './base.js';

/** The tags of the origin and of the checkout. The commit of one is fetched only when its files are wanted. */
export async function findTags(
  git: Git | undefined,
  api: Api,
  notices: Notice[],
): Promise<Pick<History, 'tags' | 'openTags' | 'tagProblem'>> {
  const local = git ? await localTags(git) : [];
  const listed = await tryWays({ byGit: originTags, byApi: () => api.tags() }, git, api);
  const commits = 'value' in listed ? listed.value : new Map<string, string>();
  const problem = 'problem' in listed ? `tags could not be listed (${listed.problem})` : undefined;
  if (problem) {
    notices.push({
      level: 'warning',
      message: `The repository’s ${problem}, so editions that are only tagged may be missed.`,
    });
  }

  const openTags: History['openTags'] = async (names) => {
    const each = (open: (commit: string) => Snapshot): Map<string, Snapshot> =>
      new Map(names.map((name) => [name, open(commits.get(name) ?? `refs/tags/${name}`)]));
    const opened = await tryWays(
      {
        async byGit(git) {
          await fetchCommit(git, ...names.flatMap((name) => commits.get(name) ?? []));
          return each((commit) => snapshotAt(git, commit));
        },
        byApi: () => Promise.resolve(each((commit) => api.snapshot(commit))),
      },
      git,
      api,
    );
    if ('problem' in opened) throw new HistoryError(opened.problem);
    return opened.value;
  };
  // A full clone has brought its tags along.
  const blind = problem && (!git || (await isShallow(git)));
  return {
    tags: [...new Set([...local, ...commits.keys()])],
    openTags,
    tagProblem: blind ? `the repository’s ${problem}` : undefined,
  };
}
