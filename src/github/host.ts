import { SetupError } from '../errors.js';
import type { Log } from '../files/model.js';
import type { Notice } from '../finding.js';
import { arrivals } from '../repository/arrivals.js';
import { uncommittedChange } from '../repository/change.js';
import { ask, gitIn, type Git, type GitSettings } from '../repository/git.js';
import { logOf } from '../repository/log.js';
import type { Opening } from '../repository/opening.js';
import { fetchMergeBase } from '../repository/origin.js';
import { HistoryError, type History } from '../repository/repository.js';
import type { Host } from '../run.js';
import { githubApi, type Api } from './api.js';
import { holdsChange, tryWays, waysToChange } from './base.js';
import { branchOpener } from './branches.js';
import type { GithubEvent } from './event.js';
import type { Inputs } from './inputs.js';
import { credentialsOf } from './secrecy.js';
import { fetchFileHistory, findTags } from './tags.js';

/** In a container job the workspace belongs to another user. */
export const ANY_OWNER: GitSettings = [['safe.directory', '*']];

const NOT_CHECKED_OUT =
  'On pull_request_target the checkout is the default branch, so this pull request was not checked. ' +
  'Run editionlint on pull_request, or check out the pull request’s merge or head.';

/** The past of a checkout on a runner: one commit and no tags, with the rest to be had from GitHub. */
export function githubHost(
  inputs: Inputs,
  event: GithubEvent,
  env: NodeJS.ProcessEnv,
  workspace: string,
): Host {
  return {
    top: workspace,
    git: (folder) => authorisedGit(folder, inputs.token, env.GITHUB_SERVER_URL),
    async history(opening, prefix, notices) {
      const api = githubApi(env, inputs.token, prefix);
      const { change, ...rest } = await findChange(inputs, event, opening, api, notices);
      const { git } = await opening.checkout;
      return {
        ...rest,
        change: change ?? (git && (await uncommittedChange(git, opening.checkout))),
        base: change && {
          branch:
            inputs.base ?? (event.pullRequest?.state === 'closed' ? undefined : event.pullRequest?.base.ref),
        },
        openBranches: branchOpener(git, api),
        arrivals: git && ((paths) => arrivals(git, paths)),
        log:
          git &&
          (change && change.since === undefined
            ? withoutChange(logOf(git))
            : logOf(git, change?.since, (commit) => fetchMergeBase(git, commit))),
        ...(event.branch !== undefined && { branch: () => Promise.resolve(event.branch) }),
        ...(await findTags(
          git,
          api,
          notices,
          (inputs.release ?? event.tag) === event.tag ? event.movedFrom : undefined,
        )),
        readFileHistory: (path) => fetchFileHistory(git, path),
      };
    },
  };
}

/** Where the change is known from the API alone, its commits cannot be told from the others. */
function withoutChange(log: Log): Log {
  const unknown = (): Promise<never> => Promise.reject(new HistoryError('git could not fetch the base'));
  return { ...log, commits: (which) => (which === 'all' ? log.commits(which) : unknown()) };
}

async function authorisedGit(
  folder: string,
  token: string | undefined,
  server: string | undefined,
): Promise<Git> {
  const git = gitIn(folder, ANY_OWNER);
  if (!token || !server) return git;

  // GitHub refuses a second Authorization header, and actions/checkout usually leaves one in place.
  const url = server.replace(/\/*$/, '/');
  if (await ask(git, ['config', '--get-urlmatch', 'http.extraheader', url])) return git;
  return gitIn(folder, [
    ...ANY_OWNER,
    [`http.${url}.extraheader`, `AUTHORIZATION: basic ${credentialsOf(token)}`],
  ]);
}

async function findChange(
  { scope, base, release }: Inputs,
  event: GithubEvent,
  { git, checkout }: Opening,
  api: Api,
  notices: Notice[],
): Promise<Pick<History, 'change' | 'baseProblem'> & { changedOnly: boolean }> {
  const warn = (message: string): number => notices.push({ level: 'warning', message });
  if (
    event.name === 'pull_request_target' &&
    !(event.pullRequest && (await holdsChange(git, event.pullRequest)))
  ) {
    if (scope !== 'all') throw new SetupError(NOT_CHECKED_OUT);
    warn(NOT_CHECKED_OUT);
    return { changedOnly: false };
  }

  const gated = (release ?? event.tag) !== undefined;
  const changedOnly = !gated && (scope === 'changed' || (scope === 'auto' && event.proposal));
  const ways = waysToChange(event, base, checkout);
  const found = ways && (await tryWays(ways, git, api));
  if (found && 'value' in found) {
    const { pullRequest } = event;
    if (
      pullRequest &&
      (await checkout).git &&
      found.value.files.size === 0 &&
      !(await holdsChange(git, pullRequest))
    ) {
      warn(
        'The checkout does not hold this pull request’s change, so the files as checked out were checked instead.',
      );
      return { changedOnly: false };
    }
    // On these events, an upload goes to a branch that outlives the change.
    if (changedOnly && (!event.proposal || event.name === 'pull_request_target')) {
      const message =
        'Only the changed files are reported. Uploading this SARIF would close the branch’s other alerts.';
      notices.push({ level: 'note', message });
    }
    return { change: found.value, changedOnly };
  }

  const reason = found?.problem ?? `this ${event.name} event has no base`;
  if (changedOnly) warn(`The changed files could not be found (${reason}), so everything was checked.`);
  return { changedOnly: false, baseProblem: found?.problem };
}
