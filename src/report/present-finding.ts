import type { Report } from '../linter/report-model.js';
import { formatExceptionLines, HOW_TO_EXCEPT } from '../linter/suppressions/exceptions.js';
import {
  describeRuleProvenance,
  formatLocation,
  listRelatedInOtherFiles,
  type Finding,
} from '../shared/finding.js';
import { capitalise, quote } from '../shared/strings/phrases.js';
import { getFormat } from '../text/formats/lookup.js';

/**
 * Moves a finding to a place that GitHub and GitLab can show: a file that exists, with a line only if it is a text
 * file.
 */
export function anchorFinding(finding: Finding, { standIns, transcripts }: Report): Finding {
  const { path, region } = finding.location;
  const related = finding.related.map((each) =>
    getFormat(each.location.path).isTranscribed ? { ...each, location: { path: each.location.path } } : each,
  );
  const paragraph = region && transcripts.get(path)?.[region.line - 1];
  if (!paragraph) {
    const standIn = standIns.get(path);
    return { ...finding, related, location: standIn === undefined ? finding.location : { path: standIn } };
  }
  const page = paragraph.page === undefined ? '' : `on page ${paragraph.page}, `;
  const message = `${finding.message} It is ${page}in the paragraph ${quote(paragraph.text)}.`;
  return { ...finding, related, message, location: { path } };
}

/** Returns everything about a finding except its location, as lines of plain text. */
export function explainFinding(finding: Finding, report: Report): string[] {
  const { message, help, related, exception } = anchorFinding(finding, report);
  return [
    message,
    `${capitalise(help)}.`,
    ...listRelatedInOtherFiles({ ...finding, related }).map(
      (other) => `See ${report.prefix}${formatLocation(other.location)} (${other.message}).`,
    ),
    ...describeRuleProvenance(finding),
    ...(exception ? [`${capitalise(HOW_TO_EXCEPT)}:`, ...formatExceptionLines(exception)] : []),
  ];
}
