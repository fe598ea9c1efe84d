import * as core from '@actions/core';
import type { Report } from '../../linter/report-model.js';
import { clipped } from '../../report/fitting.js';
import { COMMANDS, toAnnotation } from '../../report/github.js';
import { LEVELS, type Finding, type Level } from '../../shared/finding.js';
import { GITHUB_LIMITS } from '../../shared/limits.js';
import { formatCount } from '../../shared/strings/phrases.js';
import { toPrintable } from '../../shared/strings/printable.js';

const SHOWN = GITHUB_LIMITS.annotations;
const MAX_NOTICES = 3;

/** Annotates the files with as many findings as GitHub will show, after what it should know of the run. */
export function annotate(
  report: Report,
  { files, failing, deliveries }: { files: boolean; failing: boolean; deliveries: number },
): void {
  const { result } = report;
  // What is still to be sent to GitHub needs room to say that it failed.
  const room = {
    error: SHOWN - Number(failing) - Math.min(1, deliveries),
    warning: SHOWN - deliveries,
    note: SHOWN,
  };
  const notices = { warning: 0, note: 0 };
  for (const { level, message } of result.notices) {
    if (++notices[level] > MAX_NOTICES) core.info(`${level}: ${toPrintable(message)}`);
    else {
      room[level]--;
      core[COMMANDS[level]](clipped(toPrintable(message)));
    }
  }
  if (!files) return;

  const chosen = annotated(result.findings, room);
  for (const finding of chosen) {
    const { command, message, properties } = toAnnotation(finding, report);
    core[command](message, properties);
  }
  const left = result.findings.length - chosen.length;
  if (left > 0) {
    core.info(
      `GitHub shows ten annotations of each level. The log above has ${formatCount(left, 'more finding')}.`,
    );
  }
}

/** The findings that get an annotation, if each level has so much room, or else all that GitHub gives. */
export function annotated(findings: readonly Finding[], room?: Record<Level, number>): Finding[] {
  return LEVELS.flatMap((level) =>
    spread(findings.filter((finding) => finding.level === level)).slice(0, room?.[level] ?? SHOWN),
  );
}

/** The first finding of each file comes before the second of any, so that one bad file hides no others. */
function spread(findings: readonly Finding[]): Finding[] {
  const seen = new Map<string, number>();
  const ranked = findings.map((finding) => {
    const rank = seen.get(finding.location.path) ?? 0;
    seen.set(finding.location.path, rank + 1);
    return { finding, rank };
  });
  // In a release, what fails the gate comes first.
  const outside = ({ outsideRelease = false }: Finding): number => Number(outsideRelease);
  return ranked
    .sort((a, b) => outside(a.finding) - outside(b.finding) || a.rank - b.rank)
    .map(({ finding }) => finding);
}
