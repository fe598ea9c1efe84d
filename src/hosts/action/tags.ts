import { readFileHistory } from '../../repository/file-history.js';
import { isShallow, type Git } from '../../repository/git.js';
import { listLocalTags } from '../../repository/history.js';
import { fetchCommit, fetchHistory, listOriginTags } from '../../repository/origin.js';
import { HistoryError, type FileRead, type History, type Snapshot } from '../../repository/repository.js';
import { createCommitSnapshot } from '../../repository/snapshot.js';
import type { Notice } from '../../shared/finding.js';
import type { GithubApi } from './api.js';
import { tryGitThenApi } from './base.js';

/** Lists the tags of the origin and of the checkout. A tag's commit is fetched only when its files are needed. */
export async function findTags(
  git: Git | undefined,
  api: GithubApi,
  notices: Notice[],
  replacedTag?: string,
): Promise<Pick<History, 'tags' | 'openTags' | 'tagProblem' | 'replacedTag'>> {
  const local = git ? await listLocalTags(git) : [];
  const listed = await tryGitThenApi({ byGit: listOriginTags, byApi: () => api.listTags() }, git, api);
  const commits = 'value' in listed ? listed.value : new Map<string, string>();
  const problem = 'problem' in listed ? `tags could not be listed (${listed.problem})` : undefined;
  if (problem) {
    notices.push({
      level: 'warning',
      message: `The repository’s ${problem}, so editions that are only tagged may be missed.`,
    });
  }

  const getCommit = (name: string): string | undefined => (name === replacedTag ? name : commits.get(name));
  const openTags: History['openTags'] = async (names) => {
    const openAll = (open: (commit: string) => Snapshot): Map<string, Snapshot> =>
      new Map(names.map((name) => [name, open(getCommit(name) ?? `refs/tags/${name}`)]));
    const opened = await tryGitThenApi(
      {
        async byGit(git) {
          await fetchCommit(git, ...names.flatMap((name) => getCommit(name) ?? []));
          return openAll((commit) => createCommitSnapshot(git, commit));
        },
        byApi: () => Promise.resolve(openAll((commit) => api.openSnapshot(commit))),
      },
      git,
      api,
    );
    if ('problem' in opened) throw new HistoryError(opened.problem);
    return opened.value;
  };
  // A full clone already has the tags.
  const mayLackTags = problem && (!git || (await isShallow(git)));
  return {
    tags: [...new Set([...local, ...commits.keys()])],
    openTags,
    replacedTag,
    tagProblem: mayLackTags ? `the repository’s ${problem}` : undefined,
  };
}

/**
 * Creates a function that reads the earlier versions of a file. A checkout on a runner has none of them until its whole
 * history is fetched.
 */
export function openFileHistory(git: Git | undefined): (path: string) => AsyncGenerator<FileRead> {
  let fetching: Promise<void> | undefined;
  return async function* (path) {
    if (!git) {
      throw new HistoryError('the edition before it has no tag, and without git its history cannot be read');
    }
    await (fetching ??= fetchHistory(git));
    yield* readFileHistory(git, path);
  };
}
