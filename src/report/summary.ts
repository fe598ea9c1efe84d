import { REVIEW_ASKED } from '../documents/phrases.js';
import type { Report } from '../linter/report-model.js';
import type { DocumentSummary, NewEditionSummary } from '../linter/result.js';
import {
  findLastPerException,
  formatExceptionLines,
  HOW_TO_EXCEPT,
} from '../linter/suppressions/exceptions.js';
import {
  encodePath,
  formatLocation,
  listRelatedInOtherFiles,
  sortBySeverity,
  type Finding,
} from '../shared/finding.js';
import { GITHUB_LIMITS } from '../shared/limits.js';
import { getRuleDocsUrl } from '../shared/package-info.js';
import { capitalise, formatCount } from '../shared/strings/phrases.js';
import { formatSummarisedEdition } from './editions.js';
import { escapeForGithub, escapeHtml } from './escape.js';
import { formatRedlineHtmlLines } from './redline/html-fragment.js';
import { formatWithinBytes, takeWithinBytes, truncateText } from './truncate.js';
import { formatTally } from './verdict.js';

/** Each list above the findings may take this share of the size limit. */
const LIST_SHARE = 1 / 16;
/** These limits keep one finding from taking the space of all the others. */
const [MAX_TEXT, MAX_RELATED] = [1500, 10];

export interface SummaryOptions {
  /** The base URL under which the files of the checked commit are shown. */
  blobUrl?: string;
  bytes?: number;
  verdict?: string;
  /** The places to which the reader is sent for the findings and the redline text that do not fit. */
  rest?: { findings: string; redline: string };
}

const ACTION_OVERFLOW_PLACES = { findings: 'the log', redline: 'the redline file' };

/**
 * Formats the Markdown report, which is also the job summary. It is HTML without blank lines, in which Markdown is not
 * parsed, so that no name or text from a file can become a link, an image or a mention.
 */
export function formatSummary(
  report: Report,
  {
    blobUrl,
    bytes = GITHUB_LIMITS.summaryBytes,
    verdict,
    rest = ACTION_OVERFLOW_PLACES,
  }: SummaryOptions = {},
): string {
  const { result, comparisons, prefix } = report;
  const share = bytes * LIST_SHARE;
  const listLimits = { bytes: share, rest: rest.findings };
  const notices = formatWithinBytes(
    result.notices,
    ({ level, message }) => formatParagraph(message, level),
    share,
  );
  const documents = new Map(result.documents.map((each) => [each.name, each]));
  const head = [
    '<h2>editionlint</h2>',
    ...(verdict ? [`<p><strong>${escape(verdict)}</strong></p>`] : []),
    formatParagraph(formatTally(result)),
    ...notices,
    ...formatOmissionNote(result.notices.length - notices.length, 'notice', rest.findings),
    ...formatTable(
      'This change weakens the checks',
      [],
      result.weakened,
      (each) => formatRow([escape(each)]),
      listLimits,
    ),
    ...formatTable(
      'Exceptions on record',
      ['File', 'Rule', 'Reason'],
      result.exceptions,
      ({ path, rule, reason }) => formatRow([formatCode(prefix + path), escapeHtml(rule), escape(reason)]),
      listLimits,
    ),
    ...formatTable(
      result.release ? 'Released' : 'New editions',
      ['Document', 'Edition', 'Follows', 'Asks readers for'],
      result.newEditions,
      (each) => formatEditionRow(each, documents.get(each.document)),
      listLimits,
    ),
  ];
  const countBytesLeft = (lines: readonly string[]): number => bytes - Buffer.byteLength(lines.join('\n'));

  const sorted = sortBySeverity(result.findings);
  const lastPerException = findLastPerException(sorted);
  const findings = formatTable(
    'Findings',
    ['Level', 'Where', 'Problem', 'Rule'],
    sorted,
    (finding) => formatFindingRow(finding, report, { blobUrl, rest }, lastPerException.has(finding)),
    { bytes: countBytesLeft(head), rest: rest.findings },
  );

  // A whole text would crowd out the changes to the others.
  const redlines = comparisons
    .filter(({ from }) => from)
    .flatMap((each) => formatRedlineHtmlLines(each.whole ? { ...each, redline: undefined } : each));
  const shown = takeWithinBytes(redlines, countBytesLeft([...head, ...findings]));
  const cut =
    shown.length < redlines.length
      ? [formatParagraph(`The rest does not fit here. ${capitalise(rest.redline)} has it all.`)]
      : [];
  const review = redlines.length > 0 ? ['<h3>What to review</h3>', ...shown, ...cut] : [];
  return `${[...head, ...findings, ...review].join('\n')}\n`;
}

/** Formats the summary of a run that checked nothing. */
export function formatAbortedSummary(reasons: readonly string[]): string {
  const shown = formatWithinBytes(
    reasons,
    (each) => formatParagraph(each, 'Nothing was checked'),
    GITHUB_LIMITS.summaryBytes,
  );
  return `${['<h2>editionlint</h2>', ...shown, ...formatOmissionNote(reasons.length - shown.length, 'reason', ACTION_OVERFLOW_PLACES.findings)].join('\n')}\n`;
}

/** Formats a labelled line to append to the summary. */
export function formatRemark(text: string, label: string): string {
  return `${formatParagraph(text, label)}\n`;
}

function formatFindingRow(
  finding: Finding,
  { prefix, standIns, transcripts, rules }: Report,
  { blobUrl, rest = ACTION_OVERFLOW_PLACES }: SummaryOptions,
  showException: boolean,
): string {
  const { level, rule, message, help, location, exception, outsideRelease } = finding;
  const label = formatCode(prefix + formatLocation(location));
  const path = encodePath(prefix + location.path);
  // In Word and PDF files the number counts paragraphs, which GitHub cannot link to as lines.
  const line = location.region && !transcripts.has(location.path) ? `?plain=1#L${location.region.line}` : '';
  const related = listRelatedInOtherFiles(finding);
  const others = related
    .slice(0, MAX_RELATED)
    .map(
      ({ location: other, message: why }) =>
        `<br>See ${formatCode(prefix + formatLocation(other))} (${escape(why, MAX_TEXT / MAX_RELATED)}).`,
    );
  if (related.length > MAX_RELATED) {
    others.push(
      `<br>${capitalise(rest.findings)} has ${formatCount(related.length - MAX_RELATED, 'more place')}.`,
    );
  }
  const { definedIn, policy } = finding;
  const origin = [
    finding.why === undefined ? '' : `<br>Why: ${escape(finding.why, MAX_TEXT)}`,
    definedIn === undefined ? '' : `<br>in ${formatCode(definedIn)}`,
    policy === undefined ? '' : `<br><a href="${escapeHtml(policy)}">policy</a>`,
  ].join('');
  const exceptionHint =
    exception && showException
      ? `<br>Or, ${HOW_TO_EXCEPT}:<pre>${formatExceptionLines(exception).map(escapeHtml).join('\n')}</pre>`
      : '';
  return formatRow([
    outsideRelease ? `${level} (not in the release)` : level,
    blobUrl && !standIns.has(location.path)
      ? `<a href="${escapeHtml(`${blobUrl}/${path}${line}`)}">${label}</a>`
      : label,
    `${escape(message)}<br><em>${escape(capitalise(help))}.</em>${others.join('')}${exceptionHint}`,
    `<a href="${getRuleDocsUrl(rules.find(({ id }) => id === rule) ?? { id: rule })}">${escapeHtml(rule)}</a>${origin}`,
  ]);
}

function formatEditionRow(
  { document, edition, previous, review }: NewEditionSummary,
  summary: DocumentSummary | undefined,
): string {
  const editions = [edition, previous ?? 'none'].map((each) => formatSummarisedEdition(summary, each));
  return formatRow([formatCode(document), ...editions, REVIEW_ASKED[review]]);
}

function formatTable<Item>(
  title: string,
  headings: readonly string[],
  items: readonly Item[],
  formatItem: (item: Item) => string,
  { bytes, rest }: { bytes: number; rest: string },
): string[] {
  if (items.length === 0) return [];
  const shown = formatWithinBytes(items, formatItem, bytes);
  return [
    `<h3>${title}</h3>`,
    ...['<table>', ...(headings.length > 0 ? [formatRow(headings, 'th')] : []), ...shown, '</table>'],
    ...formatOmissionNote(items.length - shown.length, title === 'Findings' ? 'finding' : 'row', rest),
  ];
}

function formatOmissionNote(count: number, noun: string, rest: string): string[] {
  return count > 0
    ? [formatParagraph(`${formatCount(count, `more ${noun}`)} did not fit here; ${rest} has them all.`)]
    : [];
}

function escape(text: string, maxLength = MAX_TEXT): string {
  return escapeForGithub(truncateText(text, maxLength));
}

function formatRow(cells: readonly string[], tag = 'td'): string {
  return `<tr>${cells.map((cell) => `<${tag}>${cell}</${tag}>`).join('')}</tr>`;
}

function formatParagraph(text: string, label?: string): string {
  return `<p>${label ? `<strong>${capitalise(label)}:</strong> ` : ''}${escape(text)}</p>`;
}

function formatCode(text: string): string {
  return `<code>${escapeHtml(text)}</code>`;
}
