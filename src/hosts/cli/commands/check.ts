import { resolve } from 'node:path';
import { checkProject } from '../../../linter/open-project.js';
import type { Report } from '../../../linter/report-model.js';
import { formatGithub } from '../../../report/github.js';
import { formatHuman } from '../../../report/human.js';
import { formatJson } from '../../../report/json.js';
import { formatReleaseNotes } from '../../../report/release-notes.js';
import { formatSarif } from '../../../report/sarif.js';
import {
  formatGateVerdict,
  formatTally,
  hasFatalFinding,
  listDecisiveFindings,
  listUnreported,
  type FailOn,
} from '../../../report/verdict.js';
import type { PendingRepository } from '../../../repository/open.js';
import { EXIT, SetupError } from '../../../shared/errors.js';
import { formatCount } from '../../../shared/strings/phrases.js';
import { toPrintable } from '../../../shared/strings/printable.js';
import { isSameFile, verifyReportFile } from '../../report-file.js';
import { showNotices, type Terminal } from '../../terminal.js';
import { updateBaseline } from './baseline.js';
import { fixFiles } from './fix.js';
import { createCliReportWriter, createTypedPathFormatter } from './paths.js';
import { withProgress } from './progress.js';

export interface CheckFlags {
  base?: string;
  all?: boolean;
  against?: string[];
  allowCode?: boolean;
  fix?: boolean;
  dryRun?: boolean;
  baseline?: boolean;
  updateBaseline?: boolean;
  release?: string;
  releaseNotes?: string;
  config?: string | false;
  format: 'human' | 'json' | 'github' | 'sarif' | 'markdown' | 'junit' | 'gitlab';
  output?: string;
  failOn: FailOn;
  maxWarnings?: number;
  quiet?: boolean;
  color?: boolean;
}

const FORMATS_THAT_SHOW_WEAKENING = ['human', 'json', 'markdown'];

const NO_BASE_NOTE =
  'Without --base, all that is committed counts as published. On a branch, name the one that it will join, as in --base main.';

export async function runCheckCommand(
  paths: string[],
  flags: CheckFlags,
  terminal: Terminal,
  pendingRepository?: PendingRepository,
): Promise<number> {
  const { base, all, config, format, output, failOn, maxWarnings = Infinity, quiet } = flags;
  const { release, releaseNotes, against, allowCode, baseline, fix = false, dryRun = false } = flags;
  if (releaseNotes !== undefined && release === undefined) {
    throw new SetupError('--release-notes needs --release.');
  }
  const redlines = releaseNotes !== undefined || format === 'markdown';
  if (dryRun && format !== 'human' && output === undefined) {
    throw new SetupError(`--dry-run prints a diff, so the ${format} report needs --output.`);
  }
  const conflict = dryRun ? '--dry-run' : release === undefined ? undefined : '--release';
  if (flags.updateBaseline && conflict) {
    throw new SetupError(`--update-baseline does not go with ${conflict}.`);
  }
  const [writeOutput, writeNotes] = [output, releaseNotes].map((typed) =>
    typed === undefined ? undefined : createCliReportWriter(typed, terminal),
  );
  await guardReportFiles(flags, terminal.cwd);
  const options = {
    cwd: terminal.cwd,
    paths,
    base,
    all,
    config,
    baseline,
    release,
    redlines,
    against,
    allowCode,
  };
  const runOptions =
    fix || dryRun ? await fixFiles(options, dryRun, terminal) : { ...options, opening: pendingRepository };
  if (flags.updateBaseline) await updateBaseline(runOptions, terminal);
  const report = await withProgress(terminal, (progress) => checkProject({ ...runOptions, progress }));
  const { result } = report;
  showNotices(result.notices, terminal);
  if (!FORMATS_THAT_SHOW_WEAKENING.includes(format)) {
    showNotices(
      listUnreported(result).map((message) => ({ level: 'warning', message })),
      terminal,
    );
  }
  const configured = new Set(report.rules.flatMap((rule) => (rule.configured ? [rule.id] : [])));
  if (
    base === undefined &&
    result.findings.some(
      ({ rule, exception }) => rule === 'edition-frozen' || (exception && configured.has(rule)),
    ) &&
    format === 'human'
  ) {
    showNotices([{ level: 'note', message: NO_BASE_NOTE }], terminal);
  }

  const tooMany =
    listDecisiveFindings(result).filter(({ level }) => level === 'warning').length > maxWarnings;
  const failing = tooMany || hasFatalFinding(result, failOn);
  const verdict = formatGateVerdict(result, failing);
  const findings = result.findings.filter(({ level }) => !quiet || level === 'error');
  const text = await render(
    { ...report, result: { ...result, findings } },
    { failing, verdict },
    flags,
    terminal,
  );
  const toStdout = output === undefined && !dryRun;
  if (toStdout) terminal.out(text);
  else await writeOutput?.(text);
  if (format !== 'human' || !toStdout) terminal.err(`${formatTally(result)}\n`);

  if (tooMany) {
    terminal.err(
      `That is more than the ${formatCount(maxWarnings, 'warning')} that --max-warnings allows.\n`,
    );
  }
  if (verdict) {
    (format === 'human' && toStdout ? terminal.out : terminal.err)(`${toPrintable(verdict)}\n`);
  }
  if (result.release?.edition) await writeNotes?.(formatReleaseNotes(report));
  return failing ? EXIT.findings : EXIT.passed;
}

/** Throws a SetupError if a report would overwrite the other report, the config, or a blank file that git tracks. */
async function guardReportFiles({ output, releaseNotes, config }: CheckFlags, cwd: string): Promise<void> {
  const named = Object.entries({
    '--output': output,
    '--release-notes': releaseNotes,
    '--config': config,
  }).flatMap(([flag, typed]) =>
    typeof typed === 'string' ? [{ flag, typed, file: resolve(cwd, typed) }] : [],
  );
  for (const [index, { flag, typed, file }] of named.entries()) {
    if (flag === '--config') continue;
    const conflict = named.slice(index + 1).find((other) => isSameFile(file, other.file));
    if (conflict) {
      throw new SetupError(`${flag} and ${conflict.flag} both name ${typed}. Give each a file of its own.`);
    }
    await verifyReportFile(file, typed);
  }
}

async function render(
  report: Report,
  { failing, verdict }: { failing: boolean; verdict: string },
  { format, failOn, color, output }: CheckFlags,
  terminal: Terminal,
): Promise<string> {
  switch (format) {
    case 'json':
      return formatJson(report);
    case 'github':
      return formatGithub(report);
    case 'sarif':
      return formatSarif(report);
    case 'gitlab':
      return (await import('../../../report/gitlab.js')).formatGitlab(report);
    case 'junit':
      return (await import('../../../report/junit.js')).formatJunit(report, failOn, failing);
    case 'markdown': {
      const rest = { findings: 'the output of "editionlint"', redline: 'the output of "editionlint diff"' };
      return (await import('../../../report/summary.js')).formatSummary(report, { verdict, rest });
    }
    case 'human': {
      const showPath = createTypedPathFormatter(terminal.cwd, report.root);
      const colour = color ?? (terminal.colour && output === undefined);
      return `${formatHuman(report, { colour, showPath })}${formatTally(report.result)}\n`;
    }
  }
}
