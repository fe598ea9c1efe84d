import type { Report } from '../../linter/report-model.js';
import { formatSummary } from '../../report/summary.js';
import { GITHUB_LIMITS } from '../../shared/limits.js';
import { PACKAGE_NAME } from '../../shared/package-info.js';
import { addRetries, ApiError, RETRY_BUDGET_MS, type ApiCaller } from './client.js';
import { selectOwnComments } from './own-comments.js';
import type { DeliveryOutcome } from './upload.js';

export interface CommentRequest {
  report: Report;
  number: number;
  /** Each category keeps a comment of its own. */
  category: string;
  blobUrl?: string;
  readOnly: boolean;
}

/** Keeps one comment on a pull request up to date. No comment is created while there is nothing to report. */
export async function upsertPullRequestComment(
  call: ApiCaller,
  { report, number, category, blobUrl, readOnly }: CommentRequest,
): Promise<DeliveryOutcome | undefined> {
  const marker = `<!-- ${PACKAGE_NAME} ${encodeURIComponent(category).replaceAll('--', '-%2D')} -->`;
  const body = `${marker}\n${formatSummary(report, { blobUrl, bytes: GITHUB_LIMITS.commentBytes - marker.length })}`;
  const { findings, newEditions, weakened, exceptions } = report.result;
  const deadline = Date.now() + RETRY_BUDGET_MS;
  const retrying = addRetries(call, deadline);
  try {
    const own = await findOwnComment(retrying, number, marker);
    if (own) {
      if (own.body?.trim() === body.trim()) return undefined;
      await retrying((octokit, repo) =>
        octokit.rest.issues.updateComment({ ...repo, comment_id: own.id, body }),
      );
    } else if (
      [findings, newEditions, weakened, exceptions, report.comparisons].some(({ length }) => length > 0)
    ) {
      // Only a rate limit is retried. After any other failure the comment may exist, and a retry would duplicate it.
      const creating = addRetries(call, deadline, (error) => error.isRateLimit);
      await creating((octokit, repo) =>
        octokit.rest.issues.createComment({ ...repo, issue_number: number, body }),
      );
    }
    return undefined;
  } catch (error) {
    if (!(error instanceof ApiError)) throw error;
    const cause = readOnly
      ? 'The token of a fork or of Dependabot cannot comment.'
      : 'The job needs the permission "pull-requests: write".';
    const advice = error.isDenial ? ` ${cause}` : '';
    return {
      level: 'warning',
      message: `The comment was not written (${error.message}).${advice} The job summary says the same.`,
    };
  }
}

async function findOwnComment(
  call: ApiCaller,
  number: number,
  marker: string,
): Promise<{ id: number; body?: string } | undefined> {
  const all = await call((octokit, repo) =>
    octokit.paginate(octokit.rest.issues.listComments, { ...repo, issue_number: number, per_page: 100 }),
  );
  for await (const own of selectOwnComments(call, all, marker)) return own;
  return undefined;
}
