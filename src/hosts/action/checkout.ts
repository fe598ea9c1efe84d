// This module inspects what the workflow has checked out, which need not be the commit that its event is about.

import { findGitTop } from '../../repository/git-top.js';
import {
  createGitRunner,
  GitError,
  isAncestor,
  resolveCommit,
  tryGit,
  type Git,
} from '../../repository/git.js';
import { readCommitParents } from '../../repository/history.js';
import { hasCommit, isCommitId, searchMergeBase } from '../../repository/origin.js';
import type { GithubEvent } from './event.js';
import { encodeGitCredentials } from './mask-token.js';

export interface RunnerCheckout {
  /** This is absent if git cannot determine what is checked out. */
  git?: Git;
  /** The commit that is checked out. Without git, it is assumed to be the event's commit. */
  commit?: string;
  /** The URL under which GitHub shows the files of the commit that is checked out. */
  blobUrl?: string;
}

/** Creates a git runner for a folder of the workspace, with the credentials to fetch from the origin. */
export async function createAuthenticatedGit(
  folder: string,
  token: string | undefined,
  { GITHUB_SERVER_URL: server }: NodeJS.ProcessEnv,
): Promise<Git> {
  // In a container job the workspace belongs to another user.
  const trusted = findGitTop(folder);
  const git = createGitRunner(folder, { trusted });
  if (!token || !server) return git;

  // GitHub refuses a second Authorization header, and actions/checkout usually leaves one in place.
  const url = server.replace(/\/*$/, '/');
  if (await tryGit(git, ['config', '--get-urlmatch', 'http.extraheader', url])) return git;
  return createGitRunner(folder, {
    trusted,
    settings: [[`http.${url}.extraheader`, `AUTHORIZATION: basic ${encodeGitCredentials(token)}`]],
  });
}

export async function inspectCheckout(
  root: string,
  token: string | undefined,
  event: GithubEvent,
  env: NodeJS.ProcessEnv,
): Promise<RunnerCheckout> {
  const git = findGitTop(root) === undefined ? undefined : await createAuthenticatedGit(root, token, env);
  const head = git && (await resolveCommit(git, 'HEAD'));
  const commit = head ?? event.sha;
  const { GITHUB_SERVER_URL: server, GITHUB_REPOSITORY: repository } = env;
  return {
    git: head === undefined ? undefined : git,
    commit,
    blobUrl: server && repository && commit && `${server}/${repository}/blob/${commit}`,
  };
}

/** Tells whether the checkout contains the change that a pull request or a merge queue proposes. */
export async function containsProposedChange(
  git: Git | undefined,
  { name, sha, pullRequest }: GithubEvent,
): Promise<boolean> {
  const isEventCommitProposed = name !== 'pull_request_target';
  const commit = git && (await resolveCommit(git, 'HEAD'));
  if (!git || commit === undefined) return isEventCommitProposed;

  const mergedCommit = pullRequest?.merged ? pullRequest.merge_commit_sha : undefined;
  const tip = mergedCommit ?? pullRequest?.head.sha ?? sha;
  const candidates = [tip, pullRequest?.head.sha, isEventCommitProposed ? sha : undefined].flatMap(
    (each) => each ?? [],
  );
  const headAndParents = [commit, ...(await readCommitParents(git, commit))];
  if (candidates.some((each) => headAndParents.includes(each))) return true;
  for (const each of candidates) if (await isReachableFromHead(git, each)) return true;
  if (tip === undefined || (commit === sha && !mergedCommit)) return false;
  try {
    // A branch that is checked out by its name may have moved on since the event.
    return (await searchMergeBase(git, tip)) === tip;
  } catch (error) {
    if (error instanceof GitError) return false;
    throw error;
  }
}

/** Tells whether a commit is HEAD or one of its ancestors, as far as the clone shows without a fetch. */
export async function isReachableFromHead(git: Git, commit: string): Promise<boolean> {
  return isCommitId(commit) && (await hasCommit(git, commit)) && isAncestor(git, commit, 'HEAD');
}
