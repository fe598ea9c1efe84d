import type { Report } from '../../linter/report-model.js';
import { resolveCommit } from '../../repository/git.js';
import { findOriginCommit } from '../../repository/origin.js';
import type { RunnerCheckout } from './checkout.js';
import type { GithubEvent } from './event.js';

/** The ref and commit under which Code Scanning stores the results. */
export interface UploadDestination {
  ref: string;
  commit: string;
}

/**
 * Returns where to upload the results, or the reason not to. An upload closes every alert on its ref that it does not
 * contain.
 */
export async function findUploadDestination(
  event: GithubEvent,
  { git, commit }: RunnerCheckout,
  { result: { scope }, incomplete }: Report,
): Promise<UploadDestination | string> {
  const { name, ref = '', sha, pullRequest } = event;
  if (name === 'merge_group' || ref.startsWith('refs/heads/gh-readonly-queue/')) {
    return 'a merge queue’s branch may be gone before they are processed';
  }
  if (commit === undefined) return 'the commit is not known';

  if (pullRequest) {
    const { number, head, state } = pullRequest;
    if (state === 'closed') return 'the pull request is closed';
    if (commit === head.sha) return { ref: `refs/pull/${number}/head`, commit };
    // A merge commit that the workflow made itself does not belong to the pull request's merge ref.
    const merge = `refs/pull/${number}/merge`;
    const isTestMerge =
      (commit === sha && name !== 'pull_request_target') ||
      commit === pullRequest.merge_commit_sha ||
      commit === (git && (await findOriginCommit(git, merge).catch(() => undefined)));
    return isTestMerge
      ? { ref: merge, commit }
      : 'what is checked out is neither this pull request’s head nor its test merge';
  }
  if (event.proposal) return 'the event names no pull request';
  if (!/^refs\/(?:heads|tags)\//.test(ref)) return 'this event has no branch or tag';
  if (commit !== sha && commit !== (git && (await resolveCommit(git, ref)))) {
    return `what is checked out is not ${ref}`;
  }
  if (incomplete) return 'some tags could not be read, and alerts that depend on them would be closed';
  return scope === 'changed'
    ? 'only the changed files are reported, which would close the other alerts'
    : { ref, commit };
}
