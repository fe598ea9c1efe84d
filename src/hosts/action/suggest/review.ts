import { createKnownSecretMask } from '../../../linter/mask-report.js';
import type { ProjectCheck } from '../../../linter/open-project.js';
import type { FileRead } from '../../../repository/repository.js';
import { toArray } from '../../../shared/collections.js';
import { getErrorMessage } from '../../../shared/errors.js';
import { formatCount } from '../../../shared/strings/phrases.js';
import { createGithubApi } from '../api.js';
import type { RunnerCheckout } from '../checkout.js';
import { addRetries, ApiError, createApiCaller, RETRY_BUDGET_MS, type ApiCaller } from '../client.js';
import type { PullRequest } from '../event.js';
import { readHeadFiles } from '../head-lines.js';
import { maskToken } from '../mask-token.js';
import { selectOwnComments } from '../own-comments.js';
import type { DeliveryOutcome } from '../upload.js';
import { selectBatch } from './batch.js';
import { fetchHunks } from './diff.js';
import { describeOmissions, formatReview, formatSuggestion } from './format.js';
import type { SafeFix, Suggestion, WithheldFix } from './model.js';
import { placeFixes, type EditedFile } from './placement.js';
import { dropRepeats, MARKER_START } from './repeats.js';
import { selectSafeFixes } from './safe-fixes.js';

export interface ReviewRequest {
  check: ProjectCheck;
  pullRequest: PullRequest;
  readOnly: boolean;
  checkout: RunnerCheckout;
  token: string | undefined;
  env: NodeJS.ProcessEnv;
}

/**
 * Offers the safe fixes that no earlier run has offered, in one review. Any failure is one warning, since the findings
 * are reported without it.
 */
export async function suggestFixes(request: ReviewRequest): Promise<DeliveryOutcome[]> {
  const { check, pullRequest, readOnly, token, env } = request;
  if (!check.run.result.findings.some(({ fix }) => fix)) return [];
  if (pullRequest.state === 'closed') {
    return [toNote('No changes were suggested, since the pull request is closed.')];
  }
  const call = createApiCaller(env, token);
  // Working out the fixes may take long, so each request has a deadline of its own.
  const retrying: ApiCaller = (send) => addRetries(call, Date.now() + RETRY_BUDGET_MS)(send);
  let remarks: string[] = [];
  try {
    const safe = await selectSafeFixes(check);
    const placed = await placeInPullRequest(retrying, safe.fixes, request);
    const earlier =
      placed.suggestions.length > 0 ? await fetchEarlierSuggestions(retrying, pullRequest.number) : [];
    const fresh = dropRepeats(placed.suggestions, earlier);
    const { groups, postponed, withheld } = selectBatch(fresh);
    remarks = describeOmissions(
      [...placed.withheld, ...withheld, ...safe.withheld],
      postponed,
      check.report.prefix,
    );
    const [count, repeats] = [groups.flat().length, placed.suggestions.length - fresh.length];
    if (count > 0) await postReview(call, pullRequest, groups, formatReview(count, remarks));
    return [
      ...(count > 0 ? [`A review of the pull request suggests ${formatCount(count, 'change')}.`] : []),
      ...(repeats > 0
        ? [`An earlier review already has ${formatCount(repeats, 'suggestion')} that this run would make.`]
        : []),
      ...remarks,
    ].map(toNote);
  } catch (error) {
    const message = `No changes were suggested (${getErrorMessage(error)}).${explainRefusal(error, readOnly)}`;
    return [{ level: 'warning', message }, ...remarks.map(toNote)];
  }
}

async function placeInPullRequest(
  call: ApiCaller,
  fixes: readonly SafeFix[],
  { check: { project, run }, pullRequest, checkout, token, env }: ReviewRequest,
): Promise<{ suggestions: Suggestion[]; withheld: WithheldFix[] }> {
  if (fixes.length === 0) return { suggestions: [], withheld: [] };
  const { prefix, repository } = project;
  const hunks = await fetchHunks(call, pullRequest.number);
  const paths = [...new Set(fixes.flatMap(({ edits }) => edits.map(({ location }) => location.path)))];
  const inDiff = paths.filter((path) => hunks.get(prefix + path)?.length);
  // The head is read even if it is checked out, because an earlier step may have edited the files.
  const read = await readHeadFiles(
    pullRequest.head.sha,
    inDiff,
    checkout.git,
    createGithubApi(env, token, prefix),
  );
  if ('problem' in read) throw new ApiError(read.problem);
  const [checked, head] = [indexBytes(await toArray(repository.read(inDiff))), indexBytes(read.value)];

  const { concealed } = run.context.files;
  const toFile = (path: string): EditedFile => ({
    path: prefix + path,
    checked: checked.get(path),
    head: head.get(path),
    hunks: hunks.get(prefix + path),
    secrets: concealed.get(path),
  });
  const maskKnownSecrets = createKnownSecretMask(concealed);
  return placeFixes(fixes, new Map(paths.map((path) => [path, toFile(path)])), (text) =>
    maskToken(maskKnownSecrets(text), token),
  );
}

/** Returns the bodies of our earlier suggestions. The list includes those that are resolved or outdated. */
async function fetchEarlierSuggestions(call: ApiCaller, number: number): Promise<string[]> {
  const all = await call((octokit, repo) =>
    octokit.paginate(octokit.rest.pulls.listReviewComments, { ...repo, pull_number: number, per_page: 100 }),
  );
  return (await toArray(selectOwnComments(call, all, MARKER_START))).map(({ body }) => body);
}

async function postReview(
  call: ApiCaller,
  { number, head }: PullRequest,
  groups: readonly Suggestion[][],
  body: string,
): Promise<void> {
  const comments = groups.flatMap((group) =>
    group.map((suggestion) => {
      const { path, first, last } = suggestion;
      return {
        path,
        // GitHub refuses a range that starts on its last line.
        ...(first < last && { start_line: first, start_side: 'RIGHT' }),
        line: last,
        side: 'RIGHT',
        body: formatSuggestion(suggestion, group.length - 1),
      };
    }),
  );
  // Only a rate limit is retried. After any other failure the review may exist, and a retry would duplicate it.
  const creating = addRetries(call, Date.now() + RETRY_BUDGET_MS, (error) => error.isRateLimit);
  await creating((octokit, repo) =>
    octokit.rest.pulls.createReview({
      ...repo,
      pull_number: number,
      commit_id: head.sha,
      event: 'COMMENT',
      body,
      comments,
    }),
  );
}

function explainRefusal(error: unknown, readOnly: boolean): string {
  if (!(error instanceof ApiError)) return '';
  if (error.status === 422) {
    return ' If the pull request has changed since this run began, its next run will offer them.';
  }
  if (!error.isDenial) return '';
  return readOnly
    ? ' The token of a fork or of Dependabot cannot write a review.'
    : ' The job needs the permission "pull-requests: write".';
}

function indexBytes(files: readonly FileRead[]): Map<string, Uint8Array> {
  return new Map(files.flatMap((file) => ('bytes' in file ? [[file.path, file.bytes]] : [])));
}

function toNote(message: string): DeliveryOutcome {
  return { level: 'note', message };
}
