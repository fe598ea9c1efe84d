// These errors explain why a change could not be checked, and how to fix that.

import { SetupError } from '../../shared/errors.js';
import type { GithubEvent } from './event.js';
import { BASE_INPUT_NONE } from './inputs.js';

const NO_BASE_HINT = `To check other files on purpose, set the input "base" to "${BASE_INPUT_NONE}".`;

export function createNotCheckedOutError(event: GithubEvent): SetupError {
  const advice =
    event.name === 'pull_request_target'
      ? 'On pull_request_target the checkout is the default branch, so run editionlint on pull_request instead. ' +
        'Or have actions/checkout take the pull request’s head, which needs git, and for a fork "allow-unsafe-pr-checkout". ' +
        'That is a risk, since the token of this event can write: run none of the checked-out code, and leave "allow-code" off.'
      : 'Run actions/checkout before this step, without its input "ref".';
  return new SetupError(
    `${describeEventSubject(event)} was not checked, since the files that are checked out do not hold its change. ${advice} ${NO_BASE_HINT}`,
  );
}

/** Creates the error for a base that could not be fetched. `reason` is a clause, not a sentence. */
export function createNoBaseError(event: GithubEvent, reason: string, hasGit: boolean): SetupError {
  const alternative = hasGit
    ? 'have actions/checkout fetch the whole history, with "fetch-depth: 0"'
    : 'install git 2.18 or later before actions/checkout runs';
  return new SetupError(
    `${describeEventSubject(event)} was not checked, since the earlier files to compare it with could not be had (${reason}). Run the job again once that is put right, or ${alternative}.`,
  );
}

function describeEventSubject({ name, proposal }: GithubEvent): string {
  if (name === 'merge_group') return 'This entry of the merge queue';
  return proposal ? 'This pull request' : 'This commit';
}
