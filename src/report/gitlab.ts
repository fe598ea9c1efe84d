import type { Report } from '../linter/report-model.js';
import { describeRuleProvenance, type Level } from '../shared/finding.js';
import { sha256 } from '../shared/hash.js';
import { capitalise } from '../shared/strings/phrases.js';
import { toPrintable, toPrintableJson } from '../shared/strings/printable.js';
import { anchorFinding } from './present-finding.js';
import { createRepeatCounter } from './repeat-counter.js';
import { truncateText } from './truncate.js';
import { OUTSIDE_RELEASE } from './verdict.js';

const SEVERITIES: Record<Level, string> = { error: 'major', warning: 'minor', note: 'info' };

/**
 * Formats a Code Quality report. GitLab tells new findings from old ones by their fingerprints, so those include no
 * line number.
 */
export function formatGitlab(report: Report): string {
  const { result, prefix } = report;
  const countRepeats = createRepeatCounter();
  return toPrintableJson(
    result.findings.map((finding) => {
      const { rule, level, message, help, location, outsideRelease } = anchorFinding(finding, report);
      // The identity leaves out the page and the stand-in file, since those change with other text and other files.
      const identity = JSON.stringify([rule, prefix + finding.location.path, finding.message]);
      const sentences = [
        truncateText(message),
        `${capitalise(truncateText(help))}.`,
        ...(outsideRelease ? [OUTSIDE_RELEASE] : []),
        ...describeRuleProvenance(finding),
      ];
      return {
        description: toPrintable(sentences.join(' ')),
        check_name: rule,
        fingerprint: sha256(`${identity}${countRepeats(identity)}`),
        severity: SEVERITIES[level],
        location: { path: prefix + location.path, lines: { begin: location.region?.line ?? 1 } },
      };
    }),
  );
}
