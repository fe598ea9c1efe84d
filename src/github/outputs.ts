import * as core from '@actions/core';
import { REDLINE_FILE, RELEASE_NOTES_FILE } from '../config/config.js';
import { GITHUB_LIMITS } from '../limits.js';
import { fittingAs } from '../report/fitting.js';
import { formatRedlinePage } from '../report/redline/page.js';
import { formatReleaseNotes } from '../report/release-notes.js';
import type { Report } from '../report/report.js';
import { writeReportIn } from '../repository/disk.js';
import type { Result } from '../result.js';
import { count } from '../text/phrases.js';

type Counted = Pick<Result, 'newEditions' | 'release'> & {
  counts: Record<'errors' | 'warnings' | 'notes', number>;
};

export function setOutputs({ counts, newEditions, release }: Counted): void {
  for (const name of ['errors', 'warnings', 'notes'] as const) core.setOutput(name, counts[name]);
  const editions = fittingAs(newEditions, (each) => JSON.stringify(each), GITHUB_LIMITS.outputBytes);
  core.setOutput('editions', `[${editions.join(',')}]`);
  const left = newEditions.length - editions.length;
  if (left > 0) core.warning(`${count(left, 'more edition')} did not fit in the output "editions".`);
  if (!release?.edition) return;
  for (const name of ['edition', 'spelled', 'dotted', 'previous', 'prerelease'] as const) {
    core.setOutput(name, release[name] ?? '');
  }
}

/** Writes a file in the workspace, and only then names it in an output. */
export async function outputFile(name: string, workspace: string, path: string, text: string): Promise<void> {
  await writeReportIn(workspace, path, text);
  core.setOutput(name, path);
}

/** The redline and the release notes, where there is something to put in them. */
export async function outputReviewFiles(report: Report, workspace: string): Promise<void> {
  const { comparisons, result } = report;
  if (comparisons.length > 0) {
    await outputFile('redline-file', workspace, REDLINE_FILE, formatRedlinePage(comparisons));
  }
  if (result.release?.edition) {
    await outputFile('release-notes', workspace, RELEASE_NOTES_FILE, formatReleaseNotes(report));
  }
}
