import { rulePage } from '../about.js';
import { bySeverity, encodePath, formatLocation, relatedFiles, type Finding } from '../finding.js';
import { escapeForGithub as escape, escapeHtml } from '../report/escape.js';
import { fitting } from '../report/fitting.js';
import { fragmentLines } from '../report/redline/fragment.js';
import type { Report } from '../report/report.js';
import { tally } from '../report/verdict.js';
import type { NewEditionSummary } from '../result.js';
import { exceptionLines, HOW_TO_EXCEPT, lastOfEach } from '../rules/exceptions.js';
import { REVIEW_ASKED } from '../rules/phrases.js';
import { capitalise, count } from '../text/phrases.js';
import type { GithubEvent } from './event.js';

/** GitHub discards a summary of more than 1 MiB. */
const MAX_BYTES = 1_000_000;
/** Each list above the findings may take this share of the room. */
const LIST_SHARE = 1 / 16;

/**
 * The job summary. It is HTML without blank lines, in which Markdown is not read, so that no name or text
 * from a file can become a link, an image or a mention. `blobUrl` is where the checked commit's files are shown.
 */
export function formatSummary(
  report: Report,
  blobUrl: string | undefined,
  bytes = MAX_BYTES,
  verdict = '',
): string {
  const { result, comparisons, prefix } = report;
  const share = bytes * LIST_SHARE;
  const exceptions = result.exceptions.map(({ path, rule, reason }) =>
    row([code(prefix + path), escapeHtml(rule), escape(reason)]),
  );
  const head = [
    '<h2>editionlint</h2>',
    ...(verdict ? [`<p><strong>${escape(verdict)}</strong></p>`] : []),
    paragraph(tally(result)),
    ...fitting(
      result.notices.map(({ level, message }) => paragraph(message, level)),
      share,
    ),
    ...table(
      'This change weakens the checks',
      [],
      result.weakened.map((each) => row([escape(each)])),
      share,
    ),
    ...table('Exceptions on record', ['File', 'Rule', 'Reason'], exceptions, share),
    ...table(
      result.release ? 'Released' : 'New editions',
      ['Document', 'Edition', 'Follows', 'Asks readers for'],
      result.newEditions.map(editionRow),
      share,
    ),
  ];
  const room = (lines: readonly string[]): number => bytes - Buffer.byteLength(lines.join('\n'));

  const sorted = bySeverity(result.findings);
  const last = lastOfEach(sorted);
  const rows = sorted.map((finding) => findingRow(finding, report, blobUrl, last.has(finding)));
  const findings = table('Findings', ['Level', 'Where', 'Problem', 'Rule'], rows, room(head));

  const redlines = comparisons.filter(({ from }) => from).flatMap(fragmentLines);
  const shown = fitting(redlines, room([...head, ...findings]));
  const cut =
    shown.length < redlines.length
      ? [paragraph('The rest does not fit here. The redline file has it all.')]
      : [];
  const review = redlines.length > 0 ? ['<h3>What to review</h3>', ...shown, ...cut] : [];
  return `${[...head, ...findings, ...review].join('\n')}\n`;
}

/** The summary of a run that checked nothing. */
export function formatAbortedSummary(reasons: readonly string[]): string {
  return `<h2>editionlint</h2>\n${reasons.map((reason) => formatRemark(reason, 'Nothing was checked')).join('')}`;
}

/** A line to add to the summary. */
export function formatRemark(text: string, label: string): string {
  return `${paragraph(text, label)}\n`;
}

export function blobUrlOf({ sha }: GithubEvent, env: NodeJS.ProcessEnv): string | undefined {
  const { GITHUB_SERVER_URL: server, GITHUB_REPOSITORY: repository } = env;
  return server && repository && sha && `${server}/${repository}/blob/${sha}`;
}

function findingRow(
  finding: Finding,
  { prefix, standIns, rules }: Report,
  blobUrl: string | undefined,
  excusable: boolean,
): string {
  const { level, rule, message, help, location, exception, outsideRelease } = finding;
  const label = code(prefix + formatLocation(location));
  const path = encodePath(prefix + location.path);
  const line = location.region ? `?plain=1#L${location.region.line}` : '';
  const others = relatedFiles(finding).map(
    (other) => `<br>See ${code(prefix + formatLocation(other.location))} (${escape(other.message)}).`,
  );
  const { definedIn, policy } = finding;
  const origin = [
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
    `<a href="${rulePage(rules.find(({ id }) => id === rule) ?? { id: rule })}">${escapeHtml(rule)}</a>${origin}`,
  ]);
}

function editionRow({ document, edition, previous, review }: NewEditionSummary): string {
  return row([code(document), edition, previous ?? 'none', REVIEW_ASKED[review]]);
}

function table(title: string, headings: readonly string[], rows: readonly string[], bytes: number): string[] {
  if (rows.length === 0) return [];
  const shown = fitting(rows, bytes);
  const left = rows.length - shown.length;
  return [
    `<h3>${title}</h3>`,
    ...['<table>', ...(headings.length > 0 ? [row(headings, 'th')] : []), ...shown, '</table>'],
    ...(left > 0
      ? [
          paragraph(
            `${count(left, title === 'Findings' ? 'more finding' : 'more row')} did not fit here; the log has them all.`,
          ),
        ]
      : []),
  ];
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
