import { resolve } from 'node:path';
import * as core from '@actions/core';
import { runProjectCheck, type ProjectCheck } from '../../linter/open-project.js';
import { ANNOTATION_COMMANDS } from '../../report/github.js';
import { formatHuman } from '../../report/human.js';
import { formatAbortedSarif, formatSarif } from '../../report/sarif.js';
import { formatAbortedSummary, formatRemark, formatSummary } from '../../report/summary.js';
import { formatGateVerdict, formatTally, hasFatalFinding } from '../../report/verdict.js';
import { rejectEscapingLink, resolveExistingPath } from '../../repository/root.js';
import { RULES } from '../../rules/index.js';
import { EXIT, explainFailure, getErrorMessage } from '../../shared/errors.js';
import { toPrintable } from '../../shared/strings/printable.js';
import { annotate } from './annotations.js';
import { createGithubApi } from './api.js';
import { inspectCheckout } from './checkout.js';
import { deliverToGithub } from './deliver.js';
import { readEvent, type GithubEvent } from './event.js';
import { mapToHeadLines } from './head-lines.js';
import { createGithubHost } from './host.js';
import { readInputs, readSarifInputs, takeToken, type ActionInputs } from './inputs.js';
import { maskToken, maskTokenInReport } from './mask-token.js';
import { createSarifWriter, setOutputs, writeOutputFiles } from './outputs.js';

/** Runs the workflow step and returns its exit code. */
export async function runAction(env: NodeJS.ProcessEnv): Promise<number> {
  const token = takeToken(env);
  try {
    const [inputs, event] = [{ ...readInputs(), token }, readEvent(env)];
    if (!event.deleted) {
      const check = await checkWorkspace(inputs, event, env);
      return await publishReport(
        { ...check, report: maskTokenInReport(check.report, token) },
        inputs,
        event,
        env,
      );
    }
    const reason = 'This event deleted a branch, tag or release, so there is nothing to check.';
    core.notice(reason);
    await reportNothingChecked([reason], env);
    return EXIT.passed;
  } catch (error) {
    const { lines, exitCode } = reportFailure(error, token);
    // Only the first error is reported.
    await reportNothingChecked(lines, env).catch(() => undefined);
    return exitCode;
  }
}

function checkWorkspace(
  inputs: ActionInputs,
  event: GithubEvent,
  env: NodeJS.ProcessEnv,
): Promise<ProjectCheck> {
  const workspace = resolveWorkspace(env);
  const { path, folder } = resolveExistingPath(workspace, inputs.path);
  rejectEscapingLink(workspace, resolve(workspace, inputs.path));
  const release = inputs.release ?? event.tag;
  const options = {
    cwd: folder,
    paths: [path],
    config: inputs.config && resolve(workspace, inputs.config),
    against: inputs.against,
    allowCode: inputs.allowCode,
    release,
    prerelease: release === event.tag ? event.prerelease : undefined,
    redlines: true,
  };
  return runProjectCheck(options, createGithubHost(inputs, event, env, workspace));
}

/**
 * Reports the findings and returns the exit code. They are written before anything is sent to GitHub, so that a refusal
 * or delay there cannot hide them.
 */
async function publishReport(
  check: ProjectCheck,
  inputs: ActionInputs,
  event: GithubEvent,
  env: NodeJS.ProcessEnv,
): Promise<number> {
  const { report } = check;
  const { result, prefix } = report;
  const failing = hasFatalFinding(result, inputs.failOn);
  const verdict = formatGateVerdict(result, failing);
  const outcome = toPrintable(`${formatTally(result)} ${verdict}`.trim());
  core.info(formatHuman(report, { colour: false, showPath: (each) => prefix + each }) + outcome);
  const checkout = await inspectCheckout(report.root, inputs.token, event, env);
  const head = inputs.annotations ? event.pullRequest?.head.sha : undefined;
  annotate(await mapToHeadLines(report, head, checkout, createGithubApi(env, inputs.token, prefix)), {
    files: inputs.annotations,
    failing,
    deliveries: Number(inputs.upload) + Number(inputs.comment) + Number(inputs.suggest),
  });
  setOutputs(result);
  await writeSummary(formatSummary(report, { blobUrl: checkout.blobUrl, verdict }), env);

  const workspace = resolveWorkspace(env);
  const { file, category } = readSarifInputs();
  try {
    await writeOutputFiles(report, workspace, { path: file, text: formatSarif(report, category) });
  } catch (error) {
    return reportFailure(error, inputs.token).exitCode;
  }
  if (failing) core.error(`${outcome} The job summary lists the findings.`);

  let undelivered = false;
  for await (const delivery of deliverToGithub(check, { ...inputs, category }, event, checkout, env)) {
    // Only findings about what is released fail the gate.
    const level =
      delivery.level === 'error' && (result.release !== undefined || inputs.failOn === 'never')
        ? 'warning'
        : delivery.level;
    undelivered ||= level === 'error';
    const message = maskToken(delivery.message, inputs.token);
    if (level === 'note') core.info(toPrintable(message));
    else core[ANNOTATION_COMMANDS[level]](toPrintable(message));
    await writeSummary(formatRemark(message, level), env);
  }
  return failing ? EXIT.findings : undelivered ? EXIT.setup : EXIT.passed;
}

function reportFailure(error: unknown, token: string | undefined): ReturnType<typeof explainFailure> {
  const failure = explainFailure(error);
  const lines = failure.lines.map((line) => maskToken(line, token));
  for (const line of lines) core.error(toPrintable(line));
  return { ...failure, lines };
}

/**
 * Reports a run that checked nothing. The `sarif-file` output stays empty, because an upload with no results would
 * close every alert as fixed.
 */
async function reportNothingChecked(reasons: readonly string[], env: NodeJS.ProcessEnv): Promise<void> {
  await writeSummary(formatAbortedSummary(reasons), env);
  setOutputs({ counts: { errors: 0, warnings: 0, notes: 0 }, newEditions: [] });
  const { file, category } = readSarifInputs();
  await createSarifWriter(
    resolveWorkspace(env),
    file,
  )(formatAbortedSarif(RULES, category, reasons.join(' ')));
}

async function writeSummary(html: string, env: NodeJS.ProcessEnv): Promise<void> {
  if (!env.GITHUB_STEP_SUMMARY) return;
  try {
    await core.summary.addRaw(html).write();
  } catch (error) {
    core.warning(toPrintable(`The job summary could not be written: ${getErrorMessage(error)}`));
  }
}

function resolveWorkspace(env: NodeJS.ProcessEnv): string {
  return resolveExistingPath('.', env.GITHUB_WORKSPACE ?? '.').folder;
}
