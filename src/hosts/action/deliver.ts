import type { Report } from '../../linter/report-model.js';
import { fittedSarif, leftOut } from '../../report/sarif.js';
import { getErrorMessage } from '../../shared/errors.js';
import { GITHUB_LIMITS } from '../../shared/limits.js';
import type { Checked } from './checkout.js';
import { caller } from './client.js';
import { comment } from './comment.js';
import { destinationOf } from './destination.js';
import type { GithubEvent } from './event.js';
import type { Inputs } from './inputs.js';
import { upload, type Delivery } from './upload.js';

/**
 * Sends the comment and the upload that the inputs ask for, and yields their outcomes. A failure to send is yielded and
 * not thrown, because the findings are still valid.
 */
export async function* deliver(
  report: Report,
  inputs: Inputs & { category: string },
  event: GithubEvent,
  checkout: Checked,
  env: NodeJS.ProcessEnv,
): AsyncGenerator<Delivery> {
  const call = caller(env, inputs.token);
  const { pullRequest, readOnly } = event;
  const { category, uploadTimeout: seconds } = inputs;
  try {
    if (inputs.comment && pullRequest) {
      const delivery = await comment(call, {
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
        const { left } = fittedSarif(report, category);
        yield { level: 'note', message: `The SARIF file is not complete. ${leftOut(left)}` };
      }
      return;
    }
    const destination = await destinationOf(event, checkout, report);
    yield typeof destination === 'string'
      ? { level: 'note', message: `The results were not uploaded to Code Scanning, since ${destination}.` }
      : await upload(call, { ...destination, report, category, seconds, readOnly });
  } catch (error) {
    yield { level: 'error', message: `The results could not be sent to GitHub: ${getErrorMessage(error)}.` };
  }
}
