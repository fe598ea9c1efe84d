import type { Report } from '../report/report.js';
import { resolveCommit, type Git } from '../repository/git.js';
import { holdsChange } from './base.js';
import type { GithubEvent } from './event.js';

/** The ref and commit that Code Scanning files the results under. */
export interface Destination {
  ref: string;
  commit: string;
}

/** Where the results belong, or why they belong nowhere. An upload closes every alert on its ref that it lacks. */
export async function destinationOf(
  event: GithubEvent,
  git: Git,
  { result: { scope }, incomplete }: Report,
): Promise<Destination | string> {
  const { name, ref = '', sha, pullRequest } = event;
  if (name === 'merge_group' || ref.startsWith('refs/heads/gh-readonly-queue/')) {
    return 'a merge queue’s branch may be gone before they are processed';
  }
  const commit = (await resolveCommit(git, 'HEAD')) ?? sha;
  if (commit === undefined) return 'the commit is not known';

  if (pullRequest) {
    const { number, head, state } = pullRequest;
    if (state === 'closed') return 'the pull request is closed';
    if (commit === head.sha) return { ref: `refs/pull/${number}/head`, commit };
    const merged =
      (commit === sha && name !== 'pull_request_target') || (await holdsChange(git, pullRequest));
    return merged
      ? { ref: `refs/pull/${number}/merge`, commit }
      : 'the checkout does not hold this pull request’s change';
  }
  if (!/^refs\/(?:heads|tags)\//.test(ref)) return 'this event has no branch or tag';
  if (commit !== sha && commit !== (await resolveCommit(git, ref))) {
    return `what is checked out is not ${ref}`;
  }
  if (incomplete) return 'some tags could not be read, and alerts that depend on them would be closed';
  return scope === 'changed'
    ? 'only the changed files are reported, which would close the other alerts'
    : { ref, commit };
}
