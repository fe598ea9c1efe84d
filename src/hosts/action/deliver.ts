import type { ProjectCheck } from '../../linter/open-project.js';
import type { Report } from '../../linter/report-model.js';
import { describeOmittedFindings, formatSarifWithinLimits } from '../../report/sarif.js';
import { getErrorMessage } from '../../shared/errors.js';
import { GITHUB_LIMITS } from '../../shared/limits.js';
import type { RunnerCheckout } from './checkout.js';
import { createApiCaller } from './client.js';
import { upsertPullRequestComment } from './comment.js';
import { findUploadDestination } from './destination.js';
import type { GithubEvent } from './event.js';
import type { ActionInputs } from './inputs.js';
import { uploadToCodeScanning, type DeliveryOutcome } from './upload.js';

/**
 * Sends the comment, the upload and the review that the inputs ask for, and yields their outcomes. A failure to send is
 * yielded and not thrown, because the findings are still valid.
 */
export async function* deliverToGithub(
  check: ProjectCheck,
  inputs: ActionInputs & { category: string },
  event: GithubEvent,
  checkout: RunnerCheckout,
  env: NodeJS.ProcessEnv,
): AsyncGenerator<DeliveryOutcome> {
  yield* deliverResults(check.report, inputs, event, checkout, env);
  const { pullRequest, readOnly } = event;
  if (!inputs.suggest || !pullRequest) return;
  // The code that works out fixes is loaded only for the runs that need it.
  const { suggestFixes } = await import('./suggest/review.js');
  yield* await suggestFixes({ check, pullRequest, readOnly, checkout, token: inputs.token, env });
}

async function* deliverResults(
  report: Report,
  inputs: ActionInputs & { category: string },
  event: GithubEvent,
  checkout: RunnerCheckout,
  env: NodeJS.ProcessEnv,
): AsyncGenerator<DeliveryOutcome> {
  const call = createApiCaller(env, inputs.token);
  const { pullRequest, readOnly } = event;
  const { category, uploadTimeout: seconds } = inputs;
  try {
    if (inputs.comment && pullRequest) {
      const delivery = await upsertPullRequestComment(call, {
        report,
        number: pullRequest.number,
        category,
        readOnly,
        blobUrl: checkout.blobUrl,
      });
      if (delivery) yield delivery;
    }
    if (!inputs.upload) {
      // A later step may upload the file, and would not report that findings are missing from it.
      if (report.result.findings.length > GITHUB_LIMITS.sarifResults) {
        const { left } = formatSarifWithinLimits(report, category);
        yield { level: 'note', message: `The SARIF file is not complete. ${describeOmittedFindings(left)}` };
      }
      return;
    }
    const destination = await findUploadDestination(event, checkout, report);
    yield typeof destination === 'string'
      ? { level: 'note', message: `The results were not uploaded to Code Scanning, since ${destination}.` }
      : await uploadToCodeScanning(call, { ...destination, report, category, seconds, readOnly });
  } catch (error) {
    yield { level: 'error', message: `The results could not be sent to GitHub: ${getErrorMessage(error)}.` };
  }
}
