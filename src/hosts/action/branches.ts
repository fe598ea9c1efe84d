import { findMatchingRefs, openLocalBranches, readBranches } from '../../repository/branches.js';
import type { Git } from '../../repository/git.js';
import { fetchCommit, listOriginRefs } from '../../repository/origin.js';
import { HistoryError, type Branch, type History } from '../../repository/repository.js';
import type { GithubApi } from './api.js';
import { tryGitThenApi } from './base.js';
import { ApiError } from './client.js';

/**
 * Creates a function that opens branches of the origin, which a checkout on a runner does not have. Only their latest
 * commits are fetched.
 */
export function createBranchOpener(
  checkout: Git | undefined,
  api: GithubApi,
): NonNullable<History['openBranches']> {
  let listed: Promise<Map<string, string>> | undefined;
  return async (name) => {
    const opened = await tryGitThenApi<Branch[] | undefined>(
      {
        async byGit(git) {
          const commits = findMatchingRefs(await (listed ??= listOriginRefs(git)), name);
          if (commits.size === 0) return openLocalBranches(git, name);
          await fetchCommit(git, ...commits.values());
          return readBranches(git, commits);
        },
        async byApi() {
          if (/[*?{[]/.test(name)) throw new ApiError('a pattern of branches needs git');
          return [{ name, paths: await api.openSnapshot(name.replace(/^origin\//, '')).paths() }];
        },
      },
      checkout,
      api,
    );
    if ('problem' in opened) throw new HistoryError(opened.problem);
    return opened.value;
  };
}
