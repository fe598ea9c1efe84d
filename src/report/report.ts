import type { Report } from '../linter/report-model.js';
import { exceptionLines, HOW_TO_EXCEPT } from '../linter/suppressions/exceptions.js';
import {
  formatLocation,
  describeRuleProvenance,
  listRelatedInOtherFiles,
  type Finding,
} from '../shared/finding.js';
import { capitalise, quote } from '../shared/strings/phrases.js';
import { getFormat } from '../text/formats/lookup.js';

/**
 * Moves a finding to a place that GitHub and GitLab can show: a file that exists, with a line only if it is a text
 * file.
 */
export function anchored(finding: Finding, { standIns, transcripts }: Report): Finding {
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
export function explanation(finding: Finding, report: Report): string[] {
  const { message, help, related, exception } = anchored(finding, report);
  return [
    message,
    `${capitalise(help)}.`,
    ...listRelatedInOtherFiles({ ...finding, related }).map(
      (other) => `See ${report.prefix}${formatLocation(other.location)} (${other.message}).`,
    ),
    ...describeRuleProvenance(finding),
    ...(exception ? [`${capitalise(HOW_TO_EXCEPT)}:`, ...exceptionLines(exception)] : []),
  ];
}
