import { resolve } from 'node:path';
import * as core from '@actions/core';
import { EXIT, explainFailure, messageOf } from '../errors.js';
import { formatHuman } from '../report/human.js';
import { formatAbortedSarif, formatSarif } from '../report/sarif.js';
import { fails, tally } from '../report/verdict.js';
import { writeReportIn } from '../repository/disk.js';
import { existingPath } from '../repository/root.js';
import type { Result } from '../result.js';
import { RULES } from '../rules/index.js';
import { run } from '../run.js';
import { printable } from '../text/printable.js';
import { annotate } from './annotations.js';
import { readEvent } from './event.js';
import { githubHost } from './host.js';
import { readInputs, readSarifInputs } from './inputs.js';
import { formatAbortedSummary, formatSummary } from './summary.js';

/** Runs the workflow step and gives its exit code. */
export async function runAction(env: NodeJS.ProcessEnv): Promise<number> {
  try {
    return await checkAndReport(env);
  } catch (error) {
    const { lines, exitCode } = fail(error);
    // The first error is the one to tell.
    await reportNothingChecked(lines, env).catch(() => undefined);
    return exitCode;
  }
}

async function checkAndReport(env: NodeJS.ProcessEnv): Promise<number> {
  const inputs = readInputs();
  const event = readEvent(env);
  if (event.deleted) {
    const reason = 'This push deleted a branch or tag, so there is nothing to check.';
    core.notice(reason);
    await reportNothingChecked([reason], env);
    return EXIT.passed;
  }

  const workspace = workspaceOf(env);
  const { path, folder } = existingPath(workspace, inputs.path);
  const options = { cwd: folder, paths: [path], config: inputs.config && resolve(workspace, inputs.config) };
  const report = await run(options, githubHost(inputs, event, env, workspace));
  const { result, prefix } = report;
  const failing = fails(result, inputs.failOn);

  core.info(formatHuman(report, { colour: false, showPath: (each) => prefix + each }) + tally(result));
  annotate(report, { files: inputs.annotations, failing });
  setOutputs(result);
  const { GITHUB_SERVER_URL: server, GITHUB_REPOSITORY: repository } = env;
  await writeSummary(
    formatSummary(report, server && repository && event.sha && `${server}/${repository}/blob/${event.sha}`),
    env,
  );

  const { file, category } = readSarifInputs();
  try {
    await writeReportIn(workspace, file, formatSarif(report, category));
  } catch (error) {
    return fail(error).exitCode;
  }
  core.setOutput('sarif-file', file);
  if (failing) core.error(`${tally(result)} The job summary lists the findings.`);
  return failing ? EXIT.findings : EXIT.passed;
}

function fail(error: unknown): ReturnType<typeof explainFailure> {
  const failure = explainFailure(error);
  for (const line of failure.lines) core.error(printable(line));
  return failure;
}

/** The `sarif-file` output stays empty: an upload of no results would close every alert as fixed. */
async function reportNothingChecked(reasons: readonly string[], env: NodeJS.ProcessEnv): Promise<void> {
  await writeSummary(formatAbortedSummary(reasons), env);
  setOutputs({ counts: { errors: 0, warnings: 0, notes: 0 }, newEditions: [] });
  const { file, category } = readSarifInputs();
  await writeReportIn(workspaceOf(env), file, formatAbortedSarif(RULES, category, reasons.join(' ')));
}

function setOutputs({
  counts,
  newEditions,
}: Pick<Result, 'newEditions'> & { counts: Record<'errors' | 'warnings' | 'notes', number> }): void {
  for (const name of ['errors', 'warnings', 'notes'] as const) core.setOutput(name, counts[name]);
  core.setOutput('editions', newEditions);
}

async function writeSummary(html: string, env: NodeJS.ProcessEnv): Promise<void> {
  if (!env.GITHUB_STEP_SUMMARY) return;
  try {
    await core.summary.addRaw(html).write();
  } catch (error) {
    core.warning(printable(`The job summary could not be written: ${messageOf(error)}`));
  }
}

function workspaceOf(env: NodeJS.ProcessEnv): string {
  return existingPath('.', env.GITHUB_WORKSPACE ?? '.').folder;
}
