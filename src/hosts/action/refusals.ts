// Why a change could not be judged, each with the way out.

import { SetupError } from '../../shared/errors.js';
import type { GithubEvent } from './event.js';
import { NO_BASE } from './inputs.js';

const AS_THEY_ARE = `To check other files on purpose, set the input "base" to "${NO_BASE}".`;

export function notCheckedOut(event: GithubEvent): SetupError {
  const advice =
    event.name === 'pull_request_target'
      ? 'On pull_request_target the checkout is the default branch, so run editionlint on pull_request instead. ' +
        'Or have actions/checkout take the pull request’s head, which needs git, and for a fork "allow-unsafe-pr-checkout". ' +
        'That is a risk, since the token of this event can write: run none of the checked-out code, and leave "allow-code" off.'
      : 'Run actions/checkout before this step, without its input "ref".';
  return new SetupError(
    `${subjectOf(event)} was not checked, since the files that are checked out do not hold its change. ${advice} ${AS_THEY_ARE}`,
  );
}

/** `reason` is a clause. */
export function noBase(event: GithubEvent, reason: string, hasGit: boolean): SetupError {
  const otherwise = hasGit
    ? 'have actions/checkout fetch the whole history, with "fetch-depth: 0"'
    : 'install git 2.18 or later before actions/checkout runs';
  return new SetupError(
    `${subjectOf(event)} was not checked, since the earlier files to compare it with could not be had (${reason}). Run the job again once that is put right, or ${otherwise}.`,
  );
}

function subjectOf({ name, proposal }: GithubEvent): string {
  if (name === 'merge_group') return 'This entry of the merge queue';
  return proposal ? 'This pull request' : 'This commit';
}
