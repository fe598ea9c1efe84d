import type { Report } from '../linter/report-model.js';
import { describeRuleProvenance, type Level } from '../shared/finding.js';
import { sha256 } from '../shared/hash.js';
import { capitalise } from '../shared/strings/phrases.js';
import { toPrintable, toPrintableJson } from '../shared/strings/printable.js';
import { clipped } from './fitting.js';
import { repeatCounter } from './repeats.js';
import { anchored } from './report.js';
import { OUTSIDE_RELEASE } from './verdict.js';

const SEVERITIES: Record<Level, string> = { error: 'major', warning: 'minor', note: 'info' };

/** A Code Quality report. GitLab tells new findings from old ones by their fingerprints, so those hold no line. */
export function formatGitlab(report: Report): string {
  const { result, prefix } = report;
  const timesOf = repeatCounter();
  return toPrintableJson(
    result.findings.map((finding) => {
      const { rule, level, message, help, location, outsideRelease } = anchored(finding, report);
      // Neither a page nor a stand-in is part of it, since those change with other text and other files.
      const identity = JSON.stringify([rule, prefix + finding.location.path, finding.message]);
      const sentences = [
        clipped(message),
        `${capitalise(clipped(help))}.`,
        ...(outsideRelease ? [OUTSIDE_RELEASE] : []),
        ...describeRuleProvenance(finding),
      ];
      return {
        description: toPrintable(sentences.join(' ')),
        check_name: rule,
        fingerprint: sha256(`${identity}${timesOf(identity)}`),
        severity: SEVERITIES[level],
        location: { path: prefix + location.path, lines: { begin: location.region?.line ?? 1 } },
      };
    }),
  );
}
