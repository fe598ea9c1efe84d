import { rulePage } from '../about.js';
import { bySeverity, encodePath, formatLocation, relatedFiles, type Finding } from '../finding.js';
import type { Report } from '../report/report.js';
import { tally } from '../report/verdict.js';
import type { NewEditionSummary } from '../result.js';
import { REVIEW_ASKED } from '../rules/phrases.js';
import { capitalise, count } from '../text/phrases.js';
import { printable } from '../text/printable.js';

/** GitHub discards a summary of more than 1 MiB. */
const MAX_BYTES = 1_000_000;
const MAX_ITEMS = 200;

/**
 * The job summary. It is HTML without blank lines, in which Markdown is not read, so that no name or text
 * from a file can become a link, an image or a mention. `blobUrl` is where the checked commit's files are shown.
 */
export function formatSummary({ result, prefix }: Report, blobUrl: string | undefined): string {
  const notices = result.notices.slice(0, MAX_ITEMS).map(({ level, message }) => paragraph(message, level));
  const editions = result.newEditions.slice(0, MAX_ITEMS).map(editionRow);
  const head = [
    '<h2>editionlint</h2>',
    paragraph(tally(result)),
    ...notices,
    ...table('New editions', ['Document', 'Edition', 'Follows', 'Asks readers for'], editions),
  ];

  const rows: string[] = [];
  let bytes = Buffer.byteLength(head.join('\n'));
  for (const finding of bySeverity(result.findings)) {
    const row = findingRow(finding, prefix, blobUrl);
    bytes += Buffer.byteLength(row) + 1;
    if (bytes > MAX_BYTES) break;
    rows.push(row);
  }
  const left = result.findings.length - rows.length;
  const rest =
    left > 0 ? [paragraph(`${count(left, 'more finding')} did not fit here; the log has them all.`)] : [];
  return `${[...head, ...table('Findings', ['Level', 'Where', 'Problem', 'Rule'], rows), ...rest].join('\n')}\n`;
}

/** The summary of a run that checked nothing. */
export function formatAbortedSummary(reasons: readonly string[]): string {
  return `<h2>editionlint</h2>\n${reasons.map((reason) => paragraph(reason, 'Nothing was checked')).join('\n')}\n`;
}

function findingRow(finding: Finding, prefix: string, blobUrl: string | undefined): string {
  const { level, rule, message, help, location } = finding;
  const label = code(prefix + formatLocation(location));
  const path = encodePath(prefix + location.path);
  const line = location.region ? `?plain=1#L${location.region.line}` : '';
  const others = relatedFiles(finding).map(
    (other) => `<br>See ${code(prefix + formatLocation(other.location))} (${escape(other.message)}).`,
  );
  return row([
    level,
    blobUrl ? `<a href="${escape(`${blobUrl}/${path}${line}`)}">${label}</a>` : label,
    `${escape(message)}<br><em>${escape(capitalise(help))}.</em>${others.join('')}`,
    `<a href="${rulePage(rule)}">${rule}</a>`,
  ]);
}

function editionRow({ document, edition, previous, review }: NewEditionSummary): string {
  return row([code(document), edition, previous ?? 'none', REVIEW_ASKED[review]]);
}

function table(title: string, headings: readonly string[], rows: readonly string[]): string[] {
  return rows.length === 0 ? [] : [`<h3>${title}</h3>`, '<table>', row(headings, 'th'), ...rows, '</table>'];
}

function row(cells: readonly string[], tag = 'td'): string {
  return `<tr>${cells.map((cell) => `<${tag}>${cell}</${tag}>`).join('')}</tr>`;
}

function paragraph(text: string, label?: string): string {
  return `<p>${label ? `<strong>${capitalise(label)}:</strong> ` : ''}${escape(text)}</p>`;
}

function code(text: string): string {
  return `<code>${escape(text)}</code>`;
}

function escape(text: string): string {
  return printable(text).replace(/[&<>"[\]|`*]/g, (character) => `&#${character.charCodeAt(0)};`);
}
