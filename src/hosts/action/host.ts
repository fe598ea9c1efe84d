import type { Host } from '../../linter/open-project.js';
import { readAddedOrder } from '../../repository/added-order.js';
import { findUncommittedChange } from '../../repository/change.js';
import { createGitLog } from '../../repository/log.js';
import type { PendingRepository } from '../../repository/open.js';
import { fetchMergeBase } from '../../repository/origin.js';
import { HistoryError, type History, type Log } from '../../repository/repository.js';
import type { Notice } from '../../shared/finding.js';
import { githubApi, type Api } from './api.js';
import { tryWays, waysToChange } from './base.js';
import { branchOpener } from './branches.js';
import { holdsChange, runnerGit } from './checkout.js';
import type { GithubEvent } from './event.js';
import { NO_BASE, type Inputs } from './inputs.js';
import { noBase, notCheckedOut } from './refusals.js';
import { findTags, openFileHistory } from './tags.js';

/** The past of a checkout on a runner: one commit and no tags, with the rest to be had from GitHub. */
export function githubHost(
  inputs: Inputs,
  event: GithubEvent,
  env: NodeJS.ProcessEnv,
  workspace: string,
): Host {
  return {
    top: workspace,
    git: (folder) => runnerGit(folder, inputs.token, env),
    async history(opening, prefix, notices) {
      const api = githubApi(env, inputs.token, prefix);
      const { change, ...rest } = await findChange(inputs, event, opening, api, notices);
      const { git } = await opening.checkout;
      return {
        ...rest,
        change: change ?? (git && (await findUncommittedChange(git, opening.checkout))),
        base: change && {
          branch:
            inputs.base ?? (event.pullRequest?.state === 'closed' ? undefined : event.pullRequest?.base.ref),
        },
        openBranches: branchOpener(git, api),
        readAddedOrder: git && ((paths) => readAddedOrder(git, paths)),
        log:
          git &&
          (change && change.since === undefined
            ? withoutChange(createGitLog(git))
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

/** Where the change is known from the API alone, its commits cannot be told from the others. */
function withoutChange(log: Log): Log {
  const unknown = (): Promise<never> => Promise.reject(new HistoryError('git could not fetch the base'));
  return { ...log, commits: (which) => (which === 'all' ? log.commits(which) : unknown()) };
}

async function findChange(
  { scope, base, release }: Inputs,
  event: GithubEvent,
  { git, checkout }: PendingRepository,
  api: Api,
  notices: Notice[],
): Promise<Pick<History, 'change' | 'baseProblem'> & { changedOnly: boolean }> {
  const warn = (message: string): number => notices.push({ level: 'warning', message });
  const compared = base !== NO_BASE;
  if (event.proposal && compared) {
    // Without git, an empty workspace is the one sign that the checkout is missing.
    const isEmpty = !git && (await checkout).paths.length === 0;
    if (isEmpty || !(await holdsChange(git, event))) throw notCheckedOut(event);
  }

  const gated = (release ?? event.tag) !== undefined;
  const changedOnly = !gated && (scope === 'changed' || (scope === 'auto' && event.proposal));
  const ways = compared ? waysToChange(event, base, checkout) : undefined;
  const found = ways && (await tryWays(ways, git, api));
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
    problem ?? (compared ? `this ${event.name} event has no base` : `the input "base" is "${NO_BASE}"`);
  // Without its base a reworded edition would pass, and the merge would publish it.
  if (compared && (event.proposal || base !== undefined)) {
    throw noBase(event, reason, (await checkout).git !== undefined);
  }
  if (event.proposal) {
    warn(`The files were checked as they are, and not for what this change does to them, since ${reason}.`);
  } else if (changedOnly) {
    warn(`The changed files could not be found (${reason}), so everything was checked.`);
  }
  return { changedOnly: false, baseProblem: problem };
}
