import type { Report } from '../linter/report-model.js';
import { sortBySeverity, type Finding, type Level } from '../shared/finding.js';
import { escapeControlCharacters, toPrintable } from '../shared/strings/printable.js';
import { anchorFinding, explainFinding } from './present-finding.js';
import { truncateText } from './truncate.js';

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

export const ANNOTATION_COMMANDS: Record<Level, Annotation['command']> = {
  error: 'error',
  warning: 'warning',
  note: 'notice',
};

export function toAnnotation(finding: Finding, report: Report): Annotation {
  const { level, rule, location } = anchorFinding(finding, report);
  const { path, region } = location;
  // GitHub drops columns when an annotation spans lines, and its end column is inclusive.
  const columns =
    region?.line === region?.endLine && region
      ? { startColumn: region.column, endColumn: Math.max(region.column, region.endColumn - 1) }
      : {};
  return {
    command: ANNOTATION_COMMANDS[level],
    message: truncateText(explainFinding(finding, report).map(toPrintable).join('\n')),
    properties: {
      title: rule,
      file: escapeControlCharacters(report.prefix + path),
      startLine: region?.line ?? 1,
      endLine: region?.endLine,
      ...columns,
    },
  };
}

/** Formats the findings as workflow commands, most severe first, since GitHub shows only the first ten of a level. */
export function formatGithub(report: Report): string {
  return sortBySeverity(report.result.findings)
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
