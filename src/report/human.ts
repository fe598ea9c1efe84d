import type { Report, SourceLine } from '../linter/report-model.js';
import {
  findLastPerException,
  formatExceptionLines,
  HOW_TO_EXCEPT,
} from '../linter/suppressions/exceptions.js';
import { decode } from '../shared/encoding.js';
import { formatLocation, type Finding, type Location } from '../shared/finding.js';
import { toPrintable } from '../shared/strings/printable.js';
import { createLineExcerpt } from './excerpt.js';
import { listUnreported, OUTSIDE_RELEASE } from './verdict.js';

export interface HumanOptions {
  colour: boolean;
  /** Converts a path that is relative to the root into the path to show. */
  showPath: (path: string) => string;
}

const STYLES = { error: '1;31', warning: '1;33', note: '1;36', bold: '1', frame: '34' };

/** Formats each finding with its source line, carets and help, followed by a blank line. */
export function formatHuman({ result, sources, transcripts, pages }: Report, options: HumanOptions): string {
  let decoded = { path: '', readLine: createLineReader(undefined) };
  const readSourceLine = ({ path, region }: Location): SourceLine | undefined => {
    if (!region || !sources.get(path)) return undefined;
    if (transcripts.has(path)) return transcripts.get(path)?.[region.line - 1];
    if (decoded.path !== path) {
      decoded = {
        path,
        readLine: createLineReader(pages?.get(path) ?? decode(sources.get(path) ?? new Uint8Array())),
      };
    }
    const text = decoded.readLine(region.line);
    return text === undefined ? undefined : { text };
  };
  const lastPerException = findLastPerException(result.findings);
  const paragraphs = result.findings.map((finding) =>
    [
      formatFinding(finding, finding.hideLine ? undefined : readSourceLine(finding.location), options),
      ...(finding.exception && lastPerException.has(finding)
        ? [`  or, ${HOW_TO_EXCEPT}:`, ...formatExceptionLines(finding.exception).map(toPrintable)]
        : []),
    ].join('\n'),
  );
  const allowed = result.exceptions.map(
    ({ rule, path, reason }) => `${rule}, ${options.showPath(path)}: ${reason}`,
  );
  return [
    ...paragraphs,
    ...formatList('Allowed by an exception:', allowed),
    ...formatList('This change weakens the checks:', listUnreported(result)),
  ]
    .map((paragraph) => `${paragraph}\n\n`)
    .join('');
}

/**
 * Returns a function that reads a line by its number, fastest in rising order. Millions of lines would not fit in an
 * array.
 */
function createLineReader(text: string | undefined): (line: number) => string | undefined {
  let [currentLine, start] = [1, 0];
  let found: string | undefined;
  return (line) => {
    if (text === undefined || (line === currentLine && found !== undefined)) return found;
    if (line < currentLine) [currentLine, start] = [1, 0];
    const findLineEnd = (): number => text.indexOf('\n', start) + 1 || text.length + 1;
    for (; currentLine < line; currentLine++) start = findLineEnd();
    return (found = start > text.length ? undefined : text.slice(start, findLineEnd() - 1));
  };
}

function formatList(heading: string, items: readonly string[]): string[] {
  return items.length > 0 ? [[heading, ...items.map((item) => toPrintable(`  - ${item}`))].join('\n')] : [];
}

function formatFinding(
  finding: Finding,
  source: SourceLine | undefined,
  { colour, showPath }: HumanOptions,
): string {
  const { level, rule, message, help, location, related } = finding;
  const paint = (style: keyof typeof STYLES, text: string): string =>
    colour ? `\x1b[${STYLES[style]}m${text}\x1b[0m` : text;
  const formatPlace = ({ path, region }: Location): string =>
    toPrintable(formatLocation({ path: showPath(path), region }));

  const lines = [
    `${paint(level, `${level}[${rule}]`)}: ${paint('bold', toPrintable(message))}`,
    `  ${paint('frame', '-->')} ${formatPlace(location)}${source?.page ? ` (page ${source.page})` : ''}`,
  ];
  if (location.region && source !== undefined) {
    const number = String(location.region.line).padStart(2);
    const gutter = paint('frame', `${' '.repeat(number.length)} |`);
    const { text, carets } = createLineExcerpt(source.text, location.region);
    lines.push(gutter, `${paint('frame', `${number} |`)} ${text}`, `${gutter} ${paint(level, carets)}`);
  }
  for (const other of related) {
    // The message already includes the name of the file.
    if (other.location.path === location.path && !other.location.region) continue;
    lines.push(`  ${paint('bold', 'see')}: ${formatPlace(other.location)} (${toPrintable(other.message)})`);
  }
  if (finding.outsideRelease && level === 'error') lines.push(`  ${OUTSIDE_RELEASE}`);
  const remarks = Object.entries({ help, why: finding.why, rule: finding.definedIn, policy: finding.policy });
  return [
    ...lines,
    ...remarks.flatMap(([label, text]) =>
      text === undefined ? [] : `  ${paint('bold', label)}: ${toPrintable(text)}`,
    ),
  ].join('\n');
}
