import { findChangeSince, type Unstaged } from '../../repository/change.js';
import { GitError, isShallow, resolveCommit, type Git } from '../../repository/git.js';
import { readCommitParents } from '../../repository/history.js';
import {
  fetchCommit,
  fetchMergeBase,
  isCommitId,
  findOriginCommit,
  findOriginDefaultBranch,
  searchMergeBase,
} from '../../repository/origin.js';
import type { Change } from '../../repository/repository.js';
import { startEagerly } from '../../shared/concurrency.js';
import { SetupError } from '../../shared/errors.js';
import type { Api } from './api.js';
import { descendsFrom } from './checkout.js';
import { ApiError } from './client.js';
import type { GithubEvent, PullRequest } from './event.js';

/** Two ways to the same answer: git's, and the API's for where git cannot serve. */
export interface Ways<Value> {
  byGit: (git: Git) => Promise<Value>;
  byApi: (api: Api) => Promise<Value>;
}

/** The answer, or why neither way gave one. */
export async function tryWays<Value>(
  ways: Ways<Value>,
  git: Git | undefined,
  api: Api,
): Promise<{ value: Value } | { problem: string }> {
  let gitProblem = 'the checkout is not a git repository';
  try {
    if (git) return { value: await ways.byGit(git) };
  } catch (error) {
    if (!(error instanceof GitError)) throw error;
    gitProblem = `git: ${error.message}`;
  }
  try {
    return { value: await ways.byApi(api) };
  } catch (error) {
    if (!(error instanceof ApiError)) throw error;
    return { problem: `${gitProblem}; ${error.message}` };
  }
}

/** How to find the change that an event brings. Either this or what the ways give is undefined if it has no base. */
export function waysToChange(
  event: GithubEvent,
  base: string | undefined,
  unstaged: Unstaged,
): Ways<Change | undefined> | undefined {
  // What an earlier step has built is no part of the event's change.
  const tracked = startEagerly(unstaged.then(({ edited }) => ({ untracked: [], edited })));
  const since =
    (find: (git: Git) => Promise<string | undefined>) =>
    async (git: Git): Promise<Change | undefined> => {
      const commit = await find(git);
      return commit === undefined ? undefined : findChangeSince(git, commit, tracked);
    };
  const { pullRequest, queueTarget, before, sha = 'HEAD' } = event;

  if (base !== undefined) {
    return {
      byGit: since((git) => namedBase(git, base)),
      byApi: async (api) => {
        const change = await unlessMissing(api.change(base, sha));
        if (!change) throw unknownBase(base);
        return change;
      },
    };
  }
  if (pullRequest) {
    return {
      byGit: since((git) => pullRequestBase(git, pullRequest, event)),
      async byApi(api) {
        const [first, second] = (await unlessMissing(api.parentsOf(sha))) ?? [];
        const madeOn = second === pullRequest.head.sha ? first : undefined;
        return api.pullRequestChange(pullRequest, madeOn ?? pullRequest.base.sha);
      },
    };
  }
  // `before` is only the entry ahead, and a queue may be set to merge a failing entry along with a passing one.
  if (queueTarget !== undefined) {
    return {
      byGit: since((git) => forkPoint(git, queueTarget, before)),
      async byApi(api) {
        const change = await api.change(queueTarget, sha);
        return change.common === sha && before !== undefined ? api.change(before, sha) : change;
      },
    };
  }
  if (event.name !== 'push' || event.tag !== undefined) return undefined;
  return { byGit: since((git) => pushBase(git, event)), byApi: (api) => pushChange(api, event) };
}

async function pullRequestBase(
  git: Git,
  { base, head, state }: PullRequest,
  { name, sha }: GithubEvent,
): Promise<string> {
  const commit = await resolveCommit(git, 'HEAD');
  // An earlier step may have committed on top of the event's merge.
  const onEvent = name !== 'pull_request_target' && sha !== undefined && (await descendsFrom(git, sha));
  const merge = onEvent ? sha : commit;
  const [first, second] = await readCommitParents(git, merge ?? 'HEAD');
  // The payload's base can be stale, but the test merge names the very commit that it was made on.
  const testMerge = merge !== head.sha && second !== undefined && (second === head.sha || onEvent);
  if (first !== undefined && testMerge) return fetchCommit(git, first).then(() => first);

  if (state !== 'closed') return forkPoint(git, base.ref, base.sha);
  if (commit !== head.sha) throw new GitError('the pull request was squashed or rebased');
  return fetchMergeBase(git, base.sha);
}

/** Where what is checked out leaves a branch. `earlier` is a commit that the change was proposed on. */
async function forkPoint(git: Git, branch: string, earlier: string | undefined): Promise<string> {
  const tip = await tipOf(git, branch);
  const common = tip && (await fetchMergeBase(git, tip));
  // By now the branch may have taken the change in, which would leave nothing to check.
  if (common && common !== (await resolveCommit(git, 'HEAD'))) return common;
  if (earlier !== undefined) return fetchMergeBase(git, earlier);
  throw new GitError(`the branch ${branch} is gone, or holds the change already`);
}

/** What a topic branch held before a push was never published, so it is compared with the default branch. */
async function pushBase(git: Git, event: GithubEvent): Promise<string | undefined> {
  const { branch, before } = event;
  const trunk = event.defaultBranch ?? (await findOriginDefaultBranch(git));
  const tip = trunk === undefined || trunk === branch ? undefined : await tipOf(git, trunk);
  const common = tip && (await searchMergeBase(git, tip));
  // A branch with a history of its own, such as gh-pages, publishes for itself.
  return common ?? (before && fetchCommit(git, before).then(() => before));
}

/** The same through the API. */
async function pushChange(api: Api, event: GithubEvent): Promise<Change | undefined> {
  const { branch, before, sha = 'HEAD' } = event;
  const trunk = event.defaultBranch ?? (await api.defaultBranch());
  const change = trunk === branch ? undefined : await unlessMissing(api.change(trunk, sha));
  return change ?? (before === undefined ? undefined : api.changeSince(before, sha));
}

/** Where a branch of the origin stands, or undefined if there is none of that name. */
async function tipOf(git: Git, branch: string): Promise<string | undefined> {
  try {
    return await findOriginCommit(git, `refs/heads/${branch}`);
  } catch (error) {
    // A full checkout has just fetched every branch. In a shallow one, such a ref is left from an earlier job.
    const fetched = !(await isShallow(git)) && (await resolveCommit(git, `refs/remotes/origin/${branch}`));
    if (!fetched) throw error;
    return fetched;
  }
}

/** The API answers 404 both for an unknown commit and for two commits that are unrelated. */
async function unlessMissing<Value>(answer: Promise<Value>): Promise<Value | undefined> {
  try {
    return await answer;
  } catch (error) {
    if (error instanceof ApiError && error.status === 404) return undefined;
    throw error;
  }
}

async function namedBase(git: Git, base: string): Promise<string> {
  const commit = isCommitId(base)
    ? base
    : ((await resolveCommit(git, base)) ??
      (await resolveCommit(git, `origin/${base}`)) ??
      (await findOriginCommit(git, base)));
  if (commit === undefined) throw unknownBase(base);
  await fetchCommit(git, commit).catch((error: unknown) => {
    throw error instanceof GitError && /not our ref|no such remote ref/.test(error.message)
      ? unknownBase(base)
      : error;
  });
  return fetchMergeBase(git, commit);
}

function unknownBase(base: string): SetupError {
  return new SetupError(
    `The input "base" is "${base}", which is not a branch, tag or full commit id in this repository.`,
  );
}
