import { SetupError } from '../errors.js';
import { changeSince, type Unstaged } from '../repository/change.js';
import { GitError, resolveCommit, type Git } from '../repository/git.js';
import { parentsOf } from '../repository/history.js';
import { fetchCommit, fetchMergeBase, isCommitId, originCommit } from '../repository/origin.js';
import type { Change } from '../repository/repository.js';
import { begun } from '../scheduling.js';
import type { Api } from './api.js';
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

/** How to find the change that an event brings; undefined if it has no base. */
export function waysToChange(
  event: GithubEvent,
  base: string | undefined,
  unstaged: Unstaged,
): Ways<Change> | undefined {
  // What an earlier step has built is no part of the event's change.
  const tracked = begun(unstaged.then(({ edited }) => ({ untracked: [], edited })));
  const since =
    (find: (git: Git) => Promise<string>) =>
    async (git: Git): Promise<Change> =>
      changeSince(git, await find(git), tracked);
  const { pullRequest, before, sha = 'HEAD' } = event;

  if (base !== undefined) {
    return {
      byGit: since((git) => namedBase(git, base)),
      byApi: (api) =>
        api.change(base, sha).catch((error: unknown) => {
          throw error instanceof ApiError && error.status === 404 ? unknownBase(base) : error;
        }),
    };
  }
  if (pullRequest) {
    return {
      byGit: since((git) => pullRequestBase(git, pullRequest, sha)),
      byApi: (api) => api.pullRequestChange(pullRequest, pullRequest.base.sha),
    };
  }
  if (before === undefined) return undefined;
  return {
    byGit: since((git) => fetchCommit(git, before).then(() => before)),
    byApi: (api) => api.change(before, sha),
  };
}

/** Whether what is checked out holds a pull request's change, as its head or merged. */
export async function holdsChange(git: Git | undefined, { head }: PullRequest): Promise<boolean> {
  const commit = git && (await resolveCommit(git, 'HEAD'));
  return (
    git !== undefined &&
    commit !== undefined &&
    [commit, ...(await parentsOf(git, commit))].includes(head.sha)
  );
}

async function pullRequestBase(
  git: Git,
  { base, head, state }: PullRequest,
  eventCommit: string,
): Promise<string> {
  const commit = await resolveCommit(git, 'HEAD');
  const [first, second] = await parentsOf(git, 'HEAD');
  // The payload's base can be stale, but the test merge names the very commit that it was made on.
  const testMerge =
    commit !== head.sha && second !== undefined && (second === head.sha || commit === eventCommit);
  if (first !== undefined && testMerge) return fetchCommit(git, first).then(() => first);

  if (state === 'closed' && commit !== head.sha) {
    throw new GitError('the pull request was squashed or rebased');
  }
  // Once a pull request is merged, its branch's tip holds the change too.
  const tip =
    state === 'closed' ? undefined : await originCommit(git, `refs/heads/${base.ref}`).catch(() => undefined);
  return fetchMergeBase(git, tip ?? base.sha);
}

async function namedBase(git: Git, base: string): Promise<string> {
  const commit = isCommitId(base)
    ? base
    : ((await resolveCommit(git, base)) ??
      (await resolveCommit(git, `origin/${base}`)) ??
      (await originCommit(git, base)));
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
