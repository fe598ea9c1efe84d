import { formatLocation, provenance, relatedFiles, type Finding } from '../shared/finding.js';
import { fileType, isOffice } from '../shared/formats.js';
import type { Comparison } from '../documents/versions/comparison-model.js';
import type { Result } from '../linter/result.js';
import { exceptionLines, HOW_TO_EXCEPT } from '../linter/suppressions/exceptions.js';
import type { Rule } from '../rules/api/rule.js';
import { capitalise, quote } from '../shared/strings/phrases.js';

export interface SourceLine {
  text: string;
  page?: number;
}

/** A result with all that the output formats need to show it. */
export interface Report {
  result: Result;
  /** Each edition that is new or released, beside the one before it. */
  comparisons: Comparison[];
  /** Some tags could not be listed or read, so findings may be missing. */
  incomplete: boolean;
  rules: readonly Rule[];
  /** The absolute path of the root. */
  root: string;
  /** What turns a path from the root into one from the top of the git repository: "" or "legal/". */
  prefix: string;
  /** The existing files that findings speak of, with their bytes, or their first ones if no finding names a line. */
  sources: Map<string, Uint8Array | undefined>;
  /** The paragraphs of each Word and PDF file in which a finding lies. They stand for its lines. */
  transcripts: Map<string, SourceLine[]>;
  /** For each deleted file and each folder that has a finding, the file at which GitHub is to show it. */
  standIns: Map<string, string>;
}

/** A finding as GitHub and GitLab can show it, which is only at a file that exists, and at a line only in a text. */
export function anchored(finding: Finding, { standIns, transcripts }: Report): Finding {
  const { path, region } = finding.location;
  const related = finding.related.map((each) =>
    isOffice(fileType(each.location.path).syntax)
      ? { ...each, location: { path: each.location.path } }
      : each,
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

/** All that is known of a finding but its place, as lines of plain text. */
export function explanation(finding: Finding, report: Report): string[] {
  const { message, help, related, exception } = anchored(finding, report);
  return [
    message,
    `${capitalise(help)}.`,
    ...relatedFiles({ ...finding, related }).map(
      (other) => `See ${report.prefix}${formatLocation(other.location)} (${other.message}).`,
    ),
    ...provenance(finding),
    ...(exception ? [`${capitalise(HOW_TO_EXCEPT)}:`, ...exceptionLines(exception)] : []),
  ];
}
