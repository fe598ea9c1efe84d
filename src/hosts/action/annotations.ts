import * as core from '@actions/core';
import type { Report } from '../../linter/report-model.js';
import { ANNOTATION_COMMANDS, toAnnotation } from '../../report/github.js';
import { truncateText } from '../../report/truncate.js';
import { LEVELS, type Finding, type Level } from '../../shared/finding.js';
import { GITHUB_LIMITS } from '../../shared/limits.js';
import { formatCount } from '../../shared/strings/phrases.js';
import { toPrintable } from '../../shared/strings/printable.js';

const MAX_ANNOTATIONS = GITHUB_LIMITS.annotations;
const MAX_NOTICES = 3;

/** Logs the run's notices and then, if `files` is set, annotates as many findings as GitHub will show. */
export function annotate(
  report: Report,
  { files, failing, deliveries }: { files: boolean; failing: boolean; deliveries: number },
): void {
  const { result } = report;
  // Room is reserved for reporting that the run, the upload, the comment or the review failed.
  const room = {
    error: MAX_ANNOTATIONS - Number(failing) - Math.min(1, deliveries),
    warning: MAX_ANNOTATIONS - deliveries,
    note: MAX_ANNOTATIONS,
  };
  const notices = { warning: 0, note: 0 };
  for (const { level, message } of result.notices) {
    if (++notices[level] > MAX_NOTICES) core.info(`${level}: ${toPrintable(message)}`);
    else {
      room[level]--;
      core[ANNOTATION_COMMANDS[level]](truncateText(toPrintable(message)));
    }
  }
  if (!files) return;

  const chosen = selectAnnotatedFindings(result.findings, room);
  for (const finding of chosen) {
    const { command, message, properties } = toAnnotation(finding, report);
    core[command](message, properties);
  }
  const omitted = result.findings.length - chosen.length;
  if (omitted > 0) {
    core.info(
      `GitHub shows ten annotations of each level. The log above has ${formatCount(omitted, 'more finding')}.`,
    );
  }
}

/** Selects the findings to annotate. `room` is the limit for each level, and defaults to GitHub's own. */
export function selectAnnotatedFindings(
  findings: readonly Finding[],
  room?: Record<Level, number>,
): Finding[] {
  return LEVELS.flatMap((level) =>
    interleaveByFile(findings.filter((finding) => finding.level === level)).slice(
      0,
      room?.[level] ?? MAX_ANNOTATIONS,
    ),
  );
}

/** Puts the first finding of each file before the second of any, so that one bad file hides no others. */
function interleaveByFile(findings: readonly Finding[]): Finding[] {
  const seen = new Map<string, number>();
  const ranked = findings.map((finding) => {
    const rank = seen.get(finding.location.path) ?? 0;
    seen.set(finding.location.path, rank + 1);
    return { finding, rank };
  });
  // In a release, the findings that fail the gate come first.
  const rankOutsideRelease = ({ outsideRelease = false }: Finding): number => Number(outsideRelease);
  return ranked
    .sort((a, b) => rankOutsideRelease(a.finding) - rankOutsideRelease(b.finding) || a.rank - b.rank)
    .map(({ finding }) => finding);
}
