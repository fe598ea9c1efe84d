import { setTimeout as pause } from 'node:timers/promises';
import { gzipSync } from 'node:zlib';
import type { Report } from '../../linter/report-model.js';
import { describeOmittedFindings, formatSarifWithinLimits } from '../../report/sarif.js';
import type { Finding, Level } from '../../shared/finding.js';
import { PACKAGE_NAME } from '../../shared/package-info.js';
import { addRetries, ApiError, type ApiCaller } from './client.js';
import type { UploadDestination } from './destination.js';

/** The outcome of sending a comment or an upload to GitHub. */
export interface DeliveryOutcome {
  level: Level;
  message: string;
}

export interface UploadRequest extends UploadDestination {
  report: Report;
  category: string;
  /** The time allowed for sending the results and waiting for them to be processed, in total. */
  seconds: number;
  /** This is true if the run is for a fork or for Dependabot, whose tokens can only read. */
  readOnly: boolean;
}

const FIRST_POLL_MS = 500;
const MAX_POLL_MS = 5000;

/** Sends the results to Code Scanning, and waits until it has accepted or rejected them. */
export async function uploadToCodeScanning(
  call: ApiCaller,
  request: UploadRequest,
): Promise<DeliveryOutcome> {
  const { report, category, ref, commit, seconds } = request;
  const { sarif, left } = packSarif(report, category);
  const deadline = Date.now() + seconds * 1000;
  let id: string | undefined;
  try {
    const body = { commit_sha: commit, ref, sarif, tool_name: PACKAGE_NAME };
    ({ id } = (
      await addRetries(
        call,
        deadline,
      )((octokit, repo) => octokit.rest.codeScanning.uploadSarif({ ...repo, ...body }))
    ).data);
  } catch (error) {
    if (!(error instanceof ApiError)) throw error;
    return describeUploadFailure(error, request);
  }

  const outcome = id
    ? await waitForProcessing(call, id, deadline)
    : { unknown: 'GitHub gave no id to ask by' };
  if ('errors' in outcome) {
    return {
      level: 'error',
      message: `Code Scanning could not process the results: ${outcome.errors.join('; ') || 'it gave no reason'}.`,
    };
  }
  if ('unknown' in outcome) {
    return {
      level: 'warning',
      message: `The results were uploaded, but whether Code Scanning took them is not known: ${outcome.unknown}.`,
    };
  }
  return left.length > 0
    ? {
        level: 'warning',
        message: `Code Scanning has the results for ${ref}, but not all. ${describeOmittedFindings(left)} The log has them all.`,
      }
    : { level: 'note', message: `Code Scanning has the results for ${ref}.` };
}

/** Encodes the SARIF log as GitHub requires, with as many of the most severe findings as fit. */
export function packSarif(
  report: Report,
  category: string,
  limit?: number,
): { sarif: string; left: Finding[] } {
  const { text, left } = formatSarifWithinLimits(report, category, limit);
  return { sarif: gzipSync(text).toString('base64'), left };
}

async function waitForProcessing(
  call: ApiCaller,
  id: string,
  deadline: number,
): Promise<{ errors: readonly string[] } | { unknown: string } | { done: true }> {
  let unknown = 'it was still at work when the time ran out';
  for (let wait = FIRST_POLL_MS; Date.now() + wait < deadline; wait = Math.min(2 * wait, MAX_POLL_MS)) {
    await pause(wait);
    try {
      const { data } = await addRetries(
        call,
        deadline,
      )((octokit, repo) => octokit.rest.codeScanning.getSarif({ ...repo, sarif_id: id }));
      if (data.processing_status === 'complete') return { done: true };
      if (data.processing_status === 'failed') return { errors: data.errors ?? [] };
    } catch (error) {
      if (!(error instanceof ApiError)) throw error;
      unknown = error.message;
      // An upload may not be listed at once.
      if (error.status !== 404) break;
    }
  }
  return { unknown };
}

function describeUploadFailure(
  { isDenial, message }: ApiError,
  { readOnly }: UploadRequest,
): DeliveryOutcome {
  const refused = `The results were not uploaded to Code Scanning (${message}).`;
  if (!isDenial) {
    return {
      level: 'error',
      message: `${refused} The findings are in the job summary and the SARIF file.`,
    };
  }
  const advice = readOnly
    ? 'The token of a fork or of Dependabot cannot upload; github/codeql-action/upload-sarif can, given the "sarif-file" output.'
    : 'The job needs the permission "security-events: write", and a private repository needs GitHub Code Security; without it, leave out "upload: true".';
  return { level: 'warning', message: `${refused} ${advice}` };
}
