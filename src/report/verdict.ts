import { subtractItems } from '../shared/collections.js';
import { isLevelAtLeast, LEVELS, type Finding } from '../shared/finding.js';
import type { Result } from '../linter/result.js';
import { formatCount, joinList } from '../shared/strings/phrases.js';

export const FAIL_ON = [...LEVELS, 'never'] as const;

export type FailOn = (typeof FAIL_ON)[number];

export const OUTSIDE_RELEASE = 'This is not part of the release.';

const HOW_TO_POINT =
  'Name a file for its edition (terms/1e.md), put "edition: 1e" in its front matter, ' +
  'or list your files under "documents:" in .editionlint.yml.';

/** The findings that can fail the run: in a release, only those about what is released. */
export function decisive({ findings }: Result): Finding[] {
  return findings.filter(({ outsideRelease }) => !outsideRelease);
}

export function isFatal({ level, outsideRelease }: Finding, failOn: FailOn): boolean {
  return failOn !== 'never' && !outsideRelease && isLevelAtLeast(level, failOn);
}

export function fails({ findings }: Result, failOn: FailOn): boolean {
  return findings.some((finding) => isFatal(finding, failOn));
}

/** The gate's decision, or "" where there was no release to judge. */
export function gateVerdict(result: Result, failing: boolean): string {
  const { release, findings } = result;
  if (!release || release.passedOver) return '';
  const others = findings.length - decisive(result).length;
  const aside =
    others > 0
      ? ` ${formatCount(others, 'finding is', 'findings are')} about other files, and did not count.`
      : '';
  return `The release ${release.tag} ${describeOutcome(result, failing)}.${aside}`;
}

/** Whatever could not be judged is an error by now, or has stopped the run. */
function describeOutcome(result: Result, failing: boolean): string {
  if (failing) return 'is refused';
  if (fails(result, 'error')) return 'has errors, which "fail-on" lets through';
  return result.release?.edition ? 'passes the gate' : 'names no edition, so nothing was judged';
}

/** What was found, for a listing. */
export function inventory({ counts }: Result): string {
  return `Found ${amounts(counts)}.${counts.documents === 0 ? ` ${HOW_TO_POINT}` : ''}`;
}

/** What was checked and what came of it, so that silence is never mistaken for success. */
export function tally({ counts, scope }: Result): string {
  const { documents, names, texts, policies, policyFiles, errors, warnings, notes, outOfScope, baselined } =
    counts;
  const levels = [[errors, 'error'] as const, [warnings, 'warning'] as const, [notes, 'note'] as const];
  const found = joinList(
    levels.filter(([amount]) => amount > 0).map(([amount, level]) => formatCount(amount, level)),
  );
  if (documents + names + texts + policies + baselined === 0 && !found) {
    return `Checked ${amounts(counts)}: found no edition-numbered documents. ${HOW_TO_POINT}`;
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
    ...(documents > 0 || names + texts + policies === 0 ? [amounts(counts)] : []),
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

function amounts({ documents, editions, copies }: Result['counts']): string {
  const files = copies > 0 ? ` in ${formatCount(copies, 'file')}` : '';
  return `${formatCount(documents, 'document')} and ${formatCount(editions, 'edition')}${files}`;
}

/** The ways in which the change weakens the checks, less those that a finding tells of. */
export function listUnreported({ weakened, findings }: Result): string[] {
  return subtractItems(
    weakened,
    findings.map(({ message }) => message),
  );
}
