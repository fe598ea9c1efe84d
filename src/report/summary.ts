import { REVIEW_ASKED } from '../documents/phrases.js';
import type { Report } from '../linter/report-model.js';
import type { NewEditionSummary } from '../linter/result.js';
import { exceptionLines, HOW_TO_EXCEPT, lastOfEach } from '../linter/suppressions/exceptions.js';
import {
  sortBySeverity,
  encodePath,
  formatLocation,
  listRelatedInOtherFiles,
  type Finding,
} from '../shared/finding.js';
import { GITHUB_LIMITS } from '../shared/limits.js';
import { getRuleDocsUrl } from '../shared/package-info.js';
import { capitalise, formatCount } from '../shared/strings/phrases.js';
import { escapeForGithub, escapeHtml } from './escape.js';
import { clipped, fitting, fittingAs } from './fitting.js';
import { fragmentLines } from './redline/fragment.js';
import { tally } from './verdict.js';

/** Each list above the findings may take this share of the room. */
const LIST_SHARE = 1 / 16;
/** So that one finding cannot take the room of all the others. */
const [MAX_TEXT, MAX_RELATED] = [1500, 10];

export interface SummaryOptions {
  /** Where the checked commit's files are shown. */
  blobUrl?: string;
  bytes?: number;
  verdict?: string;
  /** Where to look for the findings, and for the part of the redline, that do not fit. */
  rest?: { findings: string; redline: string };
}

const IN_ACTION = { findings: 'the log', redline: 'the redline file' };

/**
 * The Markdown report, which is also the job summary. It is HTML without blank lines, in which Markdown is not
 * read, so that no name or text from a file can become a link, an image or a mention.
 */
export function formatSummary(
  report: Report,
  { blobUrl, bytes = GITHUB_LIMITS.summaryBytes, verdict, rest = IN_ACTION }: SummaryOptions = {},
): string {
  const { result, comparisons, prefix } = report;
  const share = bytes * LIST_SHARE;
  const inShare = { bytes: share, rest: rest.findings };
  const notices = fittingAs(result.notices, ({ level, message }) => paragraph(message, level), share);
  const head = [
    '<h2>editionlint</h2>',
    ...(verdict ? [`<p><strong>${escape(verdict)}</strong></p>`] : []),
    paragraph(tally(result)),
    ...notices,
    ...leftOut(result.notices.length - notices.length, 'notice', rest.findings),
    ...table('This change weakens the checks', [], result.weakened, (each) => row([escape(each)]), inShare),
    ...table(
      'Exceptions on record',
      ['File', 'Rule', 'Reason'],
      result.exceptions,
      ({ path, rule, reason }) => row([code(prefix + path), escapeHtml(rule), escape(reason)]),
      inShare,
    ),
    ...table(
      result.release ? 'Released' : 'New editions',
      ['Document', 'Edition', 'Follows', 'Asks readers for'],
      result.newEditions,
      editionRow,
      inShare,
    ),
  ];
  const room = (lines: readonly string[]): number => bytes - Buffer.byteLength(lines.join('\n'));

  const sorted = sortBySeverity(result.findings);
  const last = lastOfEach(sorted);
  const findings = table(
    'Findings',
    ['Level', 'Where', 'Problem', 'Rule'],
    sorted,
    (finding) => findingRow(finding, report, { blobUrl, rest }, last.has(finding)),
    { bytes: room(head), rest: rest.findings },
  );

  const redlines = comparisons.filter(({ from }) => from).flatMap(fragmentLines);
  const shown = fitting(redlines, room([...head, ...findings]));
  const cut =
    shown.length < redlines.length
      ? [paragraph(`The rest does not fit here. ${capitalise(rest.redline)} has it all.`)]
      : [];
  const review = redlines.length > 0 ? ['<h3>What to review</h3>', ...shown, ...cut] : [];
  return `${[...head, ...findings, ...review].join('\n')}\n`;
}

/** The summary of a run that checked nothing. */
export function formatAbortedSummary(reasons: readonly string[]): string {
  const shown = fittingAs(
    reasons,
    (each) => paragraph(each, 'Nothing was checked'),
    GITHUB_LIMITS.summaryBytes,
  );
  return `${['<h2>editionlint</h2>', ...shown, ...leftOut(reasons.length - shown.length, 'reason', IN_ACTION.findings)].join('\n')}\n`;
}

/** A line to add to the summary. */
export function formatRemark(text: string, label: string): string {
  return `${paragraph(text, label)}\n`;
}

function findingRow(
  finding: Finding,
  { prefix, standIns, transcripts, rules }: Report,
  { blobUrl, rest = IN_ACTION }: SummaryOptions,
  excusable: boolean,
): string {
  const { level, rule, message, help, location, exception, outsideRelease } = finding;
  const label = code(prefix + formatLocation(location));
  const path = encodePath(prefix + location.path);
  // In Word and PDF the number counts paragraphs, which are no lines to GitHub.
  const line = location.region && !transcripts.has(location.path) ? `?plain=1#L${location.region.line}` : '';
  const related = listRelatedInOtherFiles(finding);
  const others = related
    .slice(0, MAX_RELATED)
    .map(
      ({ location: other, message: why }) =>
        `<br>See ${code(prefix + formatLocation(other))} (${escape(why, MAX_TEXT / MAX_RELATED)}).`,
    );
  if (related.length > MAX_RELATED) {
    others.push(
      `<br>${capitalise(rest.findings)} has ${formatCount(related.length - MAX_RELATED, 'more place')}.`,
    );
  }
  const { definedIn, policy } = finding;
  const origin = [
    finding.why === undefined ? '' : `<br>Why: ${escape(finding.why, MAX_TEXT)}`,
    definedIn === undefined ? '' : `<br>in ${code(definedIn)}`,
    policy === undefined ? '' : `<br><a href="${escapeHtml(policy)}">policy</a>`,
  ].join('');
  const allowing =
    exception && excusable
      ? `<br>Or, ${HOW_TO_EXCEPT}:<pre>${exceptionLines(exception).map(escapeHtml).join('\n')}</pre>`
      : '';
  return row([
    outsideRelease ? `${level} (not in the release)` : level,
    blobUrl && !standIns.has(location.path)
      ? `<a href="${escapeHtml(`${blobUrl}/${path}${line}`)}">${label}</a>`
      : label,
    `${escape(message)}<br><em>${escape(capitalise(help))}.</em>${others.join('')}${allowing}`,
    `<a href="${getRuleDocsUrl(rules.find(({ id }) => id === rule) ?? { id: rule })}">${escapeHtml(rule)}</a>${origin}`,
  ]);
}

function editionRow({ document, edition, previous, review }: NewEditionSummary): string {
  return row([code(document), edition, previous ?? 'none', REVIEW_ASKED[review]]);
}

function table<Item>(
  title: string,
  headings: readonly string[],
  items: readonly Item[],
  rowOf: (item: Item) => string,
  { bytes, rest }: { bytes: number; rest: string },
): string[] {
  if (items.length === 0) return [];
  const shown = fittingAs(items, rowOf, bytes);
  return [
    `<h3>${title}</h3>`,
    ...['<table>', ...(headings.length > 0 ? [row(headings, 'th')] : []), ...shown, '</table>'],
    ...leftOut(items.length - shown.length, title === 'Findings' ? 'finding' : 'row', rest),
  ];
}

function leftOut(amount: number, noun: string, rest: string): string[] {
  return amount > 0
    ? [paragraph(`${formatCount(amount, `more ${noun}`)} did not fit here; ${rest} has them all.`)]
    : [];
}

function escape(text: string, most = MAX_TEXT): string {
  return escapeForGithub(clipped(text, most));
}

function row(cells: readonly string[], tag = 'td'): string {
  return `<tr>${cells.map((cell) => `<${tag}>${cell}</${tag}>`).join('')}</tr>`;
}

function paragraph(text: string, label?: string): string {
  return `<p>${label ? `<strong>${capitalise(label)}:</strong> ` : ''}${escape(text)}</p>`;
}

function code(text: string): string {
  return `<code>${escapeHtml(text)}</code>`;
}
