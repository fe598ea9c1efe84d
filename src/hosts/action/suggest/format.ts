import { escapeMarkdown, toCodeSpan } from '../../../report/escape.js';
import { sortBySeverity } from '../../../shared/finding.js';
import { PACKAGE_NAME } from '../../../shared/package-info.js';
import { formatCount, toOneLine } from '../../../shared/strings/phrases.js';
import { listFixes } from './batch.js';
import type { Suggestion, WithheldFix } from './model.js';
import { formatMarker } from './repeats.js';

const MAX_LISTED = 10;
const MAX_MESSAGE_LENGTH = 500;

/** Formats the comment for a suggestion. `companions` is the number of others that it must be accepted with. */
export function formatSuggestion(suggestion: Suggestion, companions: number): string {
  const { text } = suggestion;
  const fixes = listFixes([suggestion]);
  const messages = fixes.map(
    ({ finding }) =>
      `${escapeMarkdown(toOneLine(finding.message, MAX_MESSAGE_LENGTH))} (${toCodeSpan(finding.rule)})`,
  );
  // Nothing can be escaped in a fenced block, so the fence is longer than any run of backticks in it.
  const longestRun = (text.match(/`+/g) ?? []).reduce((longest, { length }) => Math.max(longest, length), 2);
  const fence = '`'.repeat(longestRun + 1);
  return [
    formatMarker(suggestion),
    ...new Set(messages),
    ...(fixes.some(({ setsToday }) => setsToday)
      ? ['The suggested date is the day of this check. Write another if the text applies from another day.']
      : []),
    ...(companions > 0
      ? [`Accept this together with ${formatCount(companions, 'other suggestion')} for the same fix.`]
      : []),
    `${fence}suggestion\n${text.replace(/[^\n]$/, '$&\n')}${fence}`,
  ].join('\n\n');
}

/** Formats the text of the review. `remarks` are plain sentences about what it leaves out. */
export function formatReview(count: number, remarks: readonly string[]): string {
  return [
    `${PACKAGE_NAME} suggests ${formatCount(count, 'change')}. Choose "Commit suggestion" to accept one, or add several to a batch.`,
    ...remarks.map(escapeMarkdown),
  ].join('\n\n');
}

/** Says in plain sentences which fixes are not offered and why, the most severe first. */
export function describeOmissions(
  withheld: readonly WithheldFix[],
  postponed: number,
  prefix: string,
): string[] {
  const reasons = new Map(withheld.map(({ finding, reason }) => [finding, reason]));
  const listed = sortBySeverity([...reasons.keys()])
    .slice(0, MAX_LISTED)
    .map((finding) => {
      const [message, help] = [finding.message, finding.help].map((each) =>
        toOneLine(each, MAX_MESSAGE_LENGTH),
      );
      const lead = `A fix for ${prefix}${finding.location.path} could not be suggested, since ${reasons.get(finding) ?? ''}.`;
      return `${lead} ${message ?? ''} What to do: ${help?.replace(/\.$/, '') ?? ''}.`;
    });
  const unlisted = reasons.size - listed.length;
  return [
    ...listed,
    ...(unlisted > 0
      ? [
          `${formatCount(unlisted, 'more fix', 'more fixes')} could not be suggested. The job summary lists the findings.`,
        ]
      : []),
    ...(postponed > 0
      ? [`The review is full, so the next run will offer ${formatCount(postponed, 'more suggestion')}.`]
      : []),
  ];
}
