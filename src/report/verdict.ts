import type { Result } from '../linter/result.js';
import { subtractItems } from '../shared/collections.js';
import { isLevelAtLeast, LEVELS, type Finding } from '../shared/finding.js';
import { formatCount, joinList } from '../shared/strings/phrases.js';

export const FAIL_ON = [...LEVELS, 'never'] as const;

export type FailOn = (typeof FAIL_ON)[number];

export const OUTSIDE_RELEASE = 'This is not part of the release.';

const NO_DOCUMENTS_HELP =
  'A document is a legal text, policy or standard that states its version, date or edition ("Version 2.1", ' +
  '"Last updated: March 1, 2024", terms/1e.md). List any others under "documents:" in .editionlint.yml.';

/** Returns the findings that can fail the run. A guess cannot, nor in a release what is not released. */
export function listDecisiveFindings({ findings }: Result): Finding[] {
  return findings.filter(({ outsideRelease, guessed }) => !outsideRelease && !guessed);
}

export function isFatal({ level, outsideRelease, guessed }: Finding, failOn: FailOn): boolean {
  return failOn !== 'never' && !outsideRelease && !guessed && isLevelAtLeast(level, failOn);
}

export function hasFatalFinding({ findings }: Result, failOn: FailOn): boolean {
  return findings.some((finding) => isFatal(finding, failOn));
}

/** Describes the decision of the release gate, or returns "" if there was no release to check. */
export function formatGateVerdict(result: Result, failing: boolean): string {
  const { release, findings } = result;
  if (!release || release.passedOver) return '';
  const others = findings.filter(({ outsideRelease }) => outsideRelease).length;
  const remark =
    others > 0
      ? ` ${formatCount(others, 'finding is', 'findings are')} about other files, and did not count.`
      : '';
  return `The release ${release.tag} ${describeOutcome(result, failing)}.${remark}`;
}

/** Describes how a release fared. By now, anything that could not be checked is an error or has stopped the run. */
function describeOutcome(result: Result, failing: boolean): string {
  if (failing) return 'is refused';
  if (hasFatalFinding(result, 'error')) return 'has errors, which "fail-on" lets through';
  return result.release?.edition ? 'passes the gate' : 'names no edition, so nothing was judged';
}

/** Summarises the documents and editions that were found, for the `list` command. */
export function formatInventory({ counts }: Result): string {
  return `Found ${formatDocumentCounts(counts)}.${counts.documents === 0 ? ` ${NO_DOCUMENTS_HELP}` : ''}`;
}

/** Summarises what was checked and the outcome, so that silence is never mistaken for success. */
export function formatTally({ counts, scope }: Result): string {
  const { documents, names, texts, policies, policyFiles, errors, warnings, notes, outOfScope, baselined } =
    counts;
  const levels = [[errors, 'error'] as const, [warnings, 'warning'] as const, [notes, 'note'] as const];
  const found = joinList(
    levels.filter(([count]) => count > 0).map(([count, level]) => formatCount(count, level)),
  );
  if (documents + names + texts + policies + baselined === 0 && !found) {
    return `Checked ${formatDocumentCounts(counts)}: found no documents. ${NO_DOCUMENTS_HELP}`;
  }

  const outcome = `${found || (baselined > 0 ? 'no new problems' : 'no problems')}${scope === 'changed' ? ' in this change' : ''}`;
  const hidden = [
    ...(baselined > 0 ? [`${formatCount(baselined, 'finding')} that the baseline holds`] : []),
    ...(outOfScope > 0
      ? [
          `${formatCount(outOfScope, 'finding')} in files that ${baselined > 0 ? 'the change' : 'it'} does not touch`,
        ]
      : []),
  ];
  const elsewhere = hidden.length > 0 ? ` Not shown: ${hidden.join(', and ')}.` : '';
  const checked = [
    ...(documents > 0 || names + texts + policies === 0 ? [formatDocumentCounts(counts)] : []),
    ...(texts > 0 ? [formatCount(texts, documents > 0 ? 'other text' : 'text')] : []),
    ...(names > 0 ? [formatCount(names, 'name')] : []),
    ...(policies > 0
      ? [
          `${formatCount(policies, 'policy rule')}${policyFiles > 0 ? ` on ${formatCount(policyFiles, 'file')}` : ''}`,
        ]
      : []),
  ];
  return `Checked ${checked.join(', and ')}: ${outcome}.${elsewhere}`;
}

function formatDocumentCounts({ documents, editions, copies }: Result['counts']): string {
  const files = copies > 0 ? ` in ${formatCount(copies, 'file')}` : '';
  return `${formatCount(documents, 'document')} and ${formatCount(editions, 'edition')}${files}`;
}

/** Lists the ways in which the change weakens the checks, except those that a finding already reports. */
export function listUnreported({ weakened, findings }: Result): string[] {
  return subtractItems(
    weakened,
    findings.map(({ message }) => message),
  );
}
