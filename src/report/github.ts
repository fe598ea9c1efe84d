import {
  bySeverity,
  formatLocation,
  provenance,
  relatedFiles,
  type Finding,
  type Level,
} from '../finding.js';
import { exceptionLines, HOW_TO_EXCEPT } from '../rules/exceptions.js';
import { capitalise } from '../text/phrases.js';
import { printable, withoutControls } from '../text/printable.js';
import { clipped } from './fitting.js';
import { anchored, type Report } from './report.js';

export interface Annotation {
  command: 'error' | 'warning' | 'notice';
  message: string;
  properties: {
    title: string;
    file: string;
    startLine: number;
    endLine?: number;
    startColumn?: number;
    endColumn?: number;
  };
}

export const COMMANDS: Record<Level, Annotation['command']> = {
  error: 'error',
  warning: 'warning',
  note: 'notice',
};

export function toAnnotation(finding: Finding, report: Report): Annotation {
  const { prefix } = report;
  const shown = anchored(finding, report);
  const { level, rule, message, help, location, exception } = shown;
  const allowing = exception ? [`${capitalise(HOW_TO_EXCEPT)}:`, ...exceptionLines(exception)] : [];
  const { path, region } = location;
  const others = relatedFiles({ ...shown, location: finding.location }).map(
    (other) => `See ${prefix}${formatLocation(other.location)} (${other.message}).`,
  );
  // GitHub drops columns when an annotation spans lines, and counts the end column in.
  const columns =
    region?.line === region?.endLine && region
      ? { startColumn: region.column, endColumn: Math.max(region.column, region.endColumn - 1) }
      : {};
  return {
    command: COMMANDS[level],
    message: clipped(
      [message, `${capitalise(help)}.`, ...others, ...provenance(finding), ...allowing]
        .map(printable)
        .join('\n'),
    ),
    properties: {
      title: rule,
      file: withoutControls(prefix + path),
      startLine: region?.line ?? 1,
      endLine: region?.endLine,
      ...columns,
    },
  };
}

/** Workflow commands, the most severe first, since GitHub shows only the first ten of a level. */
export function formatGithub(report: Report): string {
  return bySeverity(report.result.findings)
    .map((finding) => {
      const { command, message, properties } = toAnnotation(finding, report);
      const { title, file, startLine: line, endLine, startColumn: col, endColumn } = properties;
      const pairs = Object.entries({ title, file, line, endLine, col, endColumn })
        .filter(([, value]) => value !== undefined)
        .map(([key, value]) => `${key}=${String(value).replace(/[%\r\n:,]/g, encodeURIComponent)}`);
      return `::${command} ${pairs.join(',')}::${message.replace(/[%\n]/g, encodeURIComponent)}\n`;
    })
    .join('');
}
