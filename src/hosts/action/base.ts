import { findChangeSince, type Unstaged } from '../../repository/change.js';
import { GitError, isShallow, resolveCommit, type Git } from '../../repository/git.js';
import { readCommitParents } from '../../repository/history.js';
import {
  fetchCommit,
  fetchMergeBase,
  findOriginCommit,
  findOriginDefaultBranch,
  isCommitId,
  searchMergeBase,
} from '../../repository/origin.js';
import type { Change } from '../../repository/repository.js';
import { startEagerly } from '../../shared/concurrency.js';
import { SetupError } from '../../shared/errors.js';
import type { GithubApi } from './api.js';
import { isReachableFromHead } from './checkout.js';
import { ApiError } from './client.js';
import type { GithubEvent, PullRequest } from './event.js';

/** Two ways to get the same value: through git, and through the API for when git cannot be used. */
export interface FetchStrategies<Value> {
  byGit: (git: Git) => Promise<Value>;
  byApi: (api: GithubApi) => Promise<Value>;
}

/** Tries git and then the API. Returns the value, or the reasons why both failed. */
export async function tryGitThenApi<Value>(
  strategies: FetchStrategies<Value>,
  git: Git | undefined,
  api: GithubApi,
): Promise<{ value: Value } | { problem: string }> {
  let gitProblem = 'the checkout is not a git repository';
  try {
    if (git) return { value: await strategies.byGit(git) };
  } catch (error) {
    if (!(error instanceof GitError)) throw error;
    gitProblem = `git: ${error.message}`;
  }
  try {
    return { value: await strategies.byApi(api) };
  } catch (error) {
    if (!(error instanceof ApiError)) throw error;
    return { problem: `${gitProblem}; ${error.message}` };
  }
}

/**
 * Returns the strategies for finding an event's change. If the event has no base, either this function or the
 * strategies return undefined.
 */
export function chooseChangeStrategies(
  event: GithubEvent,
  base: string | undefined,
  unstaged: Unstaged,
): FetchStrategies<Change | undefined> | undefined {
  // Files that an earlier step has built are not part of the event's change.
  const tracked = startEagerly(unstaged.then(({ edited }) => ({ untracked: [], edited })));
  const createGitStrategy =
    (find: (git: Git) => Promise<string | undefined>) =>
    async (git: Git): Promise<Change | undefined> => {
      const commit = await find(git);
      return commit === undefined ? undefined : findChangeSince(git, commit, tracked);
    };
  const { pullRequest, queueTarget, before, sha = 'HEAD' } = event;

  if (base !== undefined) {
    return {
      byGit: createGitStrategy((git) => resolveNamedBase(git, base)),
      byApi: async (api) => {
        const change = await ignoreNotFound(api.getChange(base, sha));
        if (!change) throw createUnknownBaseError(base);
        return change;
      },
    };
  }
  if (pullRequest) {
    return {
      byGit: createGitStrategy((git) => findPullRequestBase(git, pullRequest, event)),
      async byApi(api) {
        const [first, second] = (await ignoreNotFound(api.getParents(sha))) ?? [];
        const testMergeBase = second === pullRequest.head.sha ? first : undefined;
        return api.getPullRequestChange(pullRequest, testMergeBase ?? pullRequest.base.sha);
      },
    };
  }
  // `before` is only the previous entry in the queue, and a queue may merge a failing entry along with a passing one.
  if (queueTarget !== undefined) {
    return {
      byGit: createGitStrategy((git) => findForkPoint(git, queueTarget, before)),
      async byApi(api) {
        const change = await api.getChange(queueTarget, sha);
        return change.mergeBase === sha && before !== undefined ? api.getChange(before, sha) : change;
      },
    };
  }
  if (event.name !== 'push' || event.tag !== undefined) return undefined;
  return {
    byGit: createGitStrategy((git) => findPushBase(git, event)),
    byApi: (api) => fetchPushChange(api, event),
  };
}

async function findPullRequestBase(
  git: Git,
  { base, head, state }: PullRequest,
  { name, sha }: GithubEvent,
): Promise<string> {
  const commit = await resolveCommit(git, 'HEAD');
  // An earlier step may have committed on top of the event's merge.
  const containsEventCommit =
    name !== 'pull_request_target' && sha !== undefined && (await isReachableFromHead(git, sha));
  const merge = containsEventCommit ? sha : commit;
  const [first, second] = await readCommitParents(git, merge ?? 'HEAD');
  // The payload's base can be stale, but the test merge names the exact commit that it was made on.
  const isTestMerge =
    merge !== head.sha && second !== undefined && (second === head.sha || containsEventCommit);
  if (first !== undefined && isTestMerge) return fetchCommit(git, first).then(() => first);

  if (state !== 'closed') return findForkPoint(git, base.ref, base.sha);
  if (commit !== head.sha) throw new GitError('the pull request was squashed or rebased');
  return fetchMergeBase(git, base.sha);
}

/** Returns the commit at which HEAD forks from a branch. `earlier` is a commit that the change was proposed on. */
async function findForkPoint(git: Git, branch: string, earlier: string | undefined): Promise<string> {
  const tip = await findBranchTip(git, branch);
  const mergeBase = tip && (await fetchMergeBase(git, tip));
  // The change may have been merged into the branch by now, which would leave nothing to check.
  if (mergeBase && mergeBase !== (await resolveCommit(git, 'HEAD'))) return mergeBase;
  if (earlier !== undefined) return fetchMergeBase(git, earlier);
  throw new GitError(`the branch ${branch} is gone, or holds the change already`);
}

/**
 * Returns the base of a push. A topic branch is compared with the default branch, because what it held before the push
 * was never published.
 */
async function findPushBase(git: Git, event: GithubEvent): Promise<string | undefined> {
  const { branch, before } = event;
  const trunk = event.defaultBranch ?? (await findOriginDefaultBranch(git));
  const tip = trunk === undefined || trunk === branch ? undefined : await findBranchTip(git, trunk);
  const mergeBase = tip && (await searchMergeBase(git, tip));
  // A branch with an unrelated history, such as gh-pages, is compared with its own state before the push.
  return mergeBase ?? (before && fetchCommit(git, before).then(() => before));
}

/** Returns the change that a push makes, choosing the base as `findPushBase` does but through the API. */
async function fetchPushChange(api: GithubApi, event: GithubEvent): Promise<Change | undefined> {
  const { branch, before, sha = 'HEAD' } = event;
  const trunk = event.defaultBranch ?? (await api.getDefaultBranch());
  const change = trunk === branch ? undefined : await ignoreNotFound(api.getChange(trunk, sha));
  return change ?? (before === undefined ? undefined : api.getChangeSince(before, sha));
}

/** Returns the latest commit of a branch of the origin, or undefined if there is no such branch. */
async function findBranchTip(git: Git, branch: string): Promise<string | undefined> {
  try {
    return await findOriginCommit(git, `refs/heads/${branch}`);
  } catch (error) {
    // A full checkout has just fetched every branch. In a shallow one, such a ref is left from an earlier job.
    const fetched = !(await isShallow(git)) && (await resolveCommit(git, `refs/remotes/origin/${branch}`));
    if (!fetched) throw error;
    return fetched;
  }
}

/** Turns a 404 into undefined. The API answers 404 both for an unknown commit and for two unrelated commits. */
async function ignoreNotFound<Value>(response: Promise<Value>): Promise<Value | undefined> {
  try {
    return await response;
  } catch (error) {
    if (error instanceof ApiError && error.status === 404) return undefined;
    throw error;
  }
}

async function resolveNamedBase(git: Git, base: string): Promise<string> {
  const commit = isCommitId(base)
    ? base
    : ((await resolveCommit(git, base)) ??
      (await resolveCommit(git, `origin/${base}`)) ??
      (await findOriginCommit(git, base)));
  if (commit === undefined) throw createUnknownBaseError(base);
  await fetchCommit(git, commit).catch((error: unknown) => {
    throw error instanceof GitError && /not our ref|no such remote ref/.test(error.message)
      ? createUnknownBaseError(base)
      : error;
  });
  return fetchMergeBase(git, commit);
}

function createUnknownBaseError(base: string): SetupError {
  return new SetupError(
    `The input "base" is "${base}", which is not a branch, tag or full commit id in this repository.`,
  );
}
