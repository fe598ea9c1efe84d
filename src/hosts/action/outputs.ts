import * as core from '@actions/core';
import type { Report } from '../../linter/report-model.js';
import type { Result } from '../../linter/result.js';
import { formatAsDocx } from '../../report/redline/load-docx.js';
import { formatRedlinePage } from '../../report/redline/page.js';
import { formatReleaseNotes } from '../../report/release-notes.js';
import { formatWithinBytes } from '../../report/truncate.js';
import { GITHUB_LIMITS } from '../../shared/limits.js';
import { REDLINE_DOCX_FILE, REDLINE_FILE, RELEASE_NOTES_FILE } from '../../shared/own-files.js';
import { formatCount } from '../../shared/strings/phrases.js';
import { createWorkspaceReportWriter, type ReportWriter } from '../report-file.js';

type OutputValues = Pick<Result, 'newEditions' | 'release'> & {
  counts: Record<'errors' | 'warnings' | 'notes', number>;
};

export function setOutputs({ counts, newEditions, release }: OutputValues): void {
  for (const name of ['errors', 'warnings', 'notes'] as const) core.setOutput(name, counts[name]);
  const editions = formatWithinBytes(newEditions, (each) => JSON.stringify(each), GITHUB_LIMITS.outputBytes);
  core.setOutput('editions', `[${editions.join(',')}]`);
  const omitted = newEditions.length - editions.length;
  if (omitted > 0) {
    core.warning(`${formatCount(omitted, 'more edition')} did not fit in the output "editions".`);
  }
  if (!release?.edition) return;
  for (const name of ['edition', 'spelled', 'dotted', 'previous', 'prerelease'] as const) {
    core.setOutput(name, release[name] ?? '');
  }
}

export function createSarifWriter(workspace: string, path: string): ReportWriter {
  return createWorkspaceReportWriter(workspace, path, 'Give the input "sarif-file" another name');
}

/**
 * Writes the SARIF log and, if they have any content, the redlines and the release notes. An output names a file only
 * once the file has been written.
 */
export async function writeOutputFiles(
  report: Report,
  workspace: string,
  sarif: { path: string; text: string },
): Promise<void> {
  const { comparisons, result } = report;
  await createSarifWriter(workspace, sarif.path)(sarif.text);
  core.setOutput('sarif-file', sarif.path);
  const writeOutput = async (name: string, path: string, content: string | Uint8Array): Promise<void> => {
    await createWorkspaceReportWriter(workspace, path, 'Rename it')(content);
    core.setOutput(name, path);
  };
  if (comparisons.length > 0) await writeOutput('redline-file', REDLINE_FILE, formatRedlinePage(comparisons));
  const tracked = comparisons.filter((each) => each.tracked);
  if (tracked.length > 0) await writeOutput('redline-docx', REDLINE_DOCX_FILE, await formatAsDocx(tracked));
  if (result.release?.edition) {
    await writeOutput('release-notes', RELEASE_NOTES_FILE, formatReleaseNotes(report));
  }
}
