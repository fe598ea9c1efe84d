import type { Host } from '../../linter/open-project.js';
import { readAddedOrder } from '../../repository/added-order.js';
import { findUncommittedChange } from '../../repository/change.js';
import { createGitLog } from '../../repository/log.js';
import type { PendingRepository } from '../../repository/open.js';
import { fetchMergeBase } from '../../repository/origin.js';
import { HistoryError, type History, type Log } from '../../repository/repository.js';
import type { Notice } from '../../shared/finding.js';
import { createGithubApi, type GithubApi } from './api.js';
import { chooseChangeStrategies, tryGitThenApi } from './base.js';
import { createBranchOpener } from './branches.js';
import { containsProposedChange, createAuthenticatedGit } from './checkout.js';
import type { GithubEvent } from './event.js';
import { BASE_INPUT_NONE, type ActionInputs } from './inputs.js';
import { createNoBaseError, createNotCheckedOutError } from './setup-errors.js';
import { findTags, openFileHistory } from './tags.js';

/** Creates the host for a runner, whose checkout has one commit and no tags. Other history comes from GitHub. */
export function createGithubHost(
  inputs: ActionInputs,
  event: GithubEvent,
  env: NodeJS.ProcessEnv,
  workspace: string,
): Host {
  return {
    top: workspace,
    git: (folder) => createAuthenticatedGit(folder, inputs.token, env),
    async history(pending, prefix, notices) {
      const api = createGithubApi(env, inputs.token, prefix);
      const { change, ...rest } = await findChange(inputs, event, pending, api, notices);
      const { git } = await pending.checkout;
      return {
        ...rest,
        change: change ?? (git && (await findUncommittedChange(git, pending.checkout))),
        base: change && {
          branch:
            inputs.base ?? (event.pullRequest?.state === 'closed' ? undefined : event.pullRequest?.base.ref),
        },
        openBranches: createBranchOpener(git, api),
        readAddedOrder: git && ((paths) => readAddedOrder(git, paths)),
        log:
          git &&
          (change && change.since === undefined
            ? rejectChangeCommits(createGitLog(git))
            : createGitLog(git, change?.since, (commit) => fetchMergeBase(git, commit))),
        ...(event.branch !== undefined && { branch: () => Promise.resolve(event.branch) }),
        ...(await findTags(
          git,
          api,
          notices,
          (inputs.release ?? event.tag) === event.tag ? event.movedFrom : undefined,
        )),
        readFileHistory: openFileHistory(git),
      };
    },
  };
}

/** Makes a log refuse to list the change's commits, which cannot be identified if only the API knows the change. */
function rejectChangeCommits(log: Log): Log {
  const rejectUnknown = (): Promise<never> =>
    Promise.reject(new HistoryError('git could not fetch the base'));
  return { ...log, commits: (which) => (which === 'all' ? log.commits(which) : rejectUnknown()) };
}

async function findChange(
  { scope, base, release }: ActionInputs,
  event: GithubEvent,
  { git, checkout }: PendingRepository,
  api: GithubApi,
  notices: Notice[],
): Promise<Pick<History, 'change' | 'baseProblem'> & { changedOnly: boolean }> {
  const warn = (message: string): number => notices.push({ level: 'warning', message });
  const usesBase = base !== BASE_INPUT_NONE;
  if (event.proposal && usesBase) {
    // Without git, an empty workspace is the only sign that the checkout is missing.
    const isEmpty = !git && (await checkout).paths.length === 0;
    if (isEmpty || !(await containsProposedChange(git, event))) throw createNotCheckedOutError(event);
  }

  const isRelease = (release ?? event.tag) !== undefined;
  const changedOnly = !isRelease && (scope === 'changed' || (scope === 'auto' && event.proposal));
  const strategies = usesBase ? chooseChangeStrategies(event, base, checkout) : undefined;
  const found = strategies && (await tryGitThenApi(strategies, git, api));
  if (found && 'value' in found && found.value) {
    // On these events, an upload goes to a branch that outlives the change.
    if (changedOnly && (!event.proposal || event.name === 'pull_request_target')) {
      const message =
        'Only the changed files are reported. Uploading this SARIF would close the branch’s other alerts.';
      notices.push({ level: 'note', message });
    }
    return { change: found.value, changedOnly };
  }

  const problem = found && 'problem' in found ? found.problem : undefined;
  const reason =
    problem ??
    (usesBase ? `this ${event.name} event has no base` : `the input "base" is "${BASE_INPUT_NONE}"`);
  // Without its base a reworded edition would pass, and the merge would publish it.
  if (usesBase && (event.proposal || base !== undefined)) {
    throw createNoBaseError(event, reason, (await checkout).git !== undefined);
  }
  if (event.proposal) {
    warn(`The files were checked as they are, and not for what this change does to them, since ${reason}.`);
  } else if (changedOnly) {
    warn(`The changed files could not be found (${reason}), so everything was checked.`);
  }
  return { changedOnly: false, baseProblem: problem };
}
