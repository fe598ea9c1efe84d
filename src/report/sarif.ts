import { gzipSync } from 'node:zlib';
import type * as Sarif from 'sarif';
import type { Report } from '../linter/report-model.js';
import type { Rule } from '../rules/api/rule.js';
import {
  describeRuleProvenance,
  encodePath,
  formatLocation,
  LEVELS,
  sortBySeverity,
  type Finding,
  type Level,
  type Location,
  type Notice,
} from '../shared/finding.js';
import { GITHUB_LIMITS } from '../shared/limits.js';
import { getRuleDocsUrl, HOMEPAGE, PACKAGE_NAME, PACKAGE_VERSION } from '../shared/package-info.js';
import { capitalise, formatCount, joinList } from '../shared/strings/phrases.js';
import { toPrintable, toPrintableJson } from '../shared/strings/printable.js';
import { computeAlertFingerprints } from './fingerprint.js';
import { anchorFinding } from './present-finding.js';
import { formatWithinBytes, truncateText } from './truncate.js';
import { formatTally } from './verdict.js';

const SEVERITIES: Record<Level, string> = { error: 'error', warning: 'warning', note: 'recommendation' };
const MAX_NOTICES = 100;
const MAX_LINK_TEXT = 200;
/** This many characters of a message are reserved for the words around its links. */
const RESERVED_AROUND_LINKS = 60;

/** Formats the report as SARIF 2.1.0 for GitHub Code Scanning. */
export function formatSarif(report: Report, category: string = PACKAGE_NAME): string {
  return formatSarifWithinLimits(report, category).text;
}

/** Returns a log with as many of the most severe findings as GitHub keeps, and the findings that were left out. */
export function formatSarifWithinLimits(
  report: Report,
  category: string,
  gzippedBytes: number = GITHUB_LIMITS.sarifGzippedBytes,
): { text: string; left: Finding[] } {
  const { findings } = report.result;
  const ranked = sortBySeverity(findings);
  const results = buildResults(ranked.slice(0, GITHUB_LIMITS.sarifResults), report);
  const resultByFinding = new Map(results);
  for (let limit = results.length; ;) {
    const left = ranked.slice(limit);
    const kept =
      left.length > 0
        ? results.slice(0, limit).map(([, result]) => result)
        : findings.flatMap((each) => resultByFinding.get(each) ?? []);
    const text = formatLog(report.rules, category, kept, listNotices(report, left));
    // Compression takes time and only ever shrinks JSON, so a log that already fits is not compressed.
    const size = Buffer.byteLength(text) > gzippedBytes ? gzipSync(text).length : 0;
    if (size <= gzippedBytes || limit === 0) return { text, left };
    limit = Math.floor((0.95 * limit * gzippedBytes) / size);
  }
}

/** Describes the findings that did not fit in a log. */
export function describeOmittedFindings(findings: readonly Finding[]): string {
  const counts = LEVELS.flatMap((level) => {
    const { length } = findings.filter((finding) => finding.level === level);
    return length > 0 ? [formatCount(length, level)] : [];
  });
  return `${formatCount(findings.length, 'more finding')} did not fit in what GitHub keeps: ${joinList(counts)}.`;
}

/** Builds results for as many leading findings as a log can hold without filling the heap. */
function buildResults(findings: readonly Finding[], report: Report): [Finding, Sarif.Result][] {
  const indexes = new Map(report.rules.map(({ id }, index) => [id, index]));
  const results: [Finding, Sarif.Result][] = [];
  let bytesLeft: number = GITHUB_LIMITS.sarifBytes;
  for (const original of findings) {
    const finding = anchorFinding(original, report);
    const result: Sarif.Result = {
      ruleId: finding.rule,
      ruleIndex: indexes.get(finding.rule) ?? -1,
      level: finding.level,
      locations: [toSarifLocation(finding.location, report.prefix)],
      ...buildLinkedMessage(finding, report),
    };
    if ((bytesLeft -= JSON.stringify(result).length) < 0) break;
    results.push([original, result]);
  }
  const hashes = computeAlertFingerprints(findings.slice(0, results.length), report);
  for (const [position, [, result]] of results.entries()) {
    result.partialFingerprints = { primaryLocationLineHash: hashes[position] ?? '' };
  }
  return results;
}

/** Builds a message with as many links as fit, since GitHub shows a related location only if it is linked. */
function buildLinkedMessage(
  finding: Finding,
  { prefix, sources }: Report,
): Pick<Sarif.Result, 'message' | 'relatedLocations'> {
  const { messageLength, relatedLocations: limit } = GITHUB_LIMITS;
  const sentences = [
    truncateText(finding.message, messageLength / 2),
    `${capitalise(finding.help)}.`,
    ...describeRuleProvenance(finding),
  ].join(' ');
  // GitHub cannot show a place in a deleted file; the message names it.
  const related = finding.related.filter(({ location }) => sources.has(location.path));
  if (related.length === 0) return { message: toPlainMessage(sentences) };

  const words = truncateText(sentences, (3 * messageLength) / 4);
  const places = related.slice(0, limit).map((each, index) => ({ ...each, id: index + 1 }));
  const shorten = (text: string): string => toPlainMessage(truncateText(text, MAX_LINK_TEXT)).text;
  const links = formatWithinBytes(
    places,
    ({ id, location, message }) =>
      `[${shorten(prefix + formatLocation(location))}](${id}) (${shorten(message)})`,
    messageLength - words.length - RESERVED_AROUND_LINKS,
  );
  const more = related.length - links.length;
  const text = [
    toPlainMessage(words).text,
    ...(links.length > 0 ? [`See ${links.join(', ')}.`] : []),
    ...(more > 0 ? [`Not shown: ${formatCount(more, 'more related place')}.`] : []),
  ].join(' ');
  return {
    message: { text },
    relatedLocations: places.slice(0, links.length).map(({ id, location, message }) => ({
      id,
      ...toSarifLocation(location, prefix),
      message: toPlainMessage(message),
    })),
  };
}

function listNotices({ result }: Report, left: readonly Finding[]): Notice[] {
  const more = result.notices.length - MAX_NOTICES;
  const omissions = [
    ...(more > 0 ? [`${formatCount(more, 'more notice')} did not fit in this file.`] : []),
    ...(left.length > 0 ? [describeOmittedFindings(left)] : []),
  ];
  return [
    { level: 'note', message: formatTally(result) },
    ...result.notices.slice(0, MAX_NOTICES),
    ...omissions.map((message): Notice => ({ level: 'warning', message })),
  ];
}

/** Formats the log of a run that checked nothing. It is marked as failed, so that it cannot pass for a clean run. */
export function formatAbortedSarif(rules: readonly Rule[], category: string, reason: string): string {
  return formatLog(rules, category, [], [{ level: 'error', message: reason }]);
}

function formatLog(
  rules: readonly Rule[],
  category: string,
  results: Sarif.Result[],
  notices: readonly { level: Level; message: string }[],
): string {
  const run: Sarif.Run = {
    tool: {
      driver: {
        name: PACKAGE_NAME,
        semanticVersion: PACKAGE_VERSION,
        informationUri: HOMEPAGE,
        rules: rules.map(toRuleDescriptor),
      },
    },
    // GitHub takes everything before the last slash as the category.
    automationDetails: { id: category.replace(/\/?$/, '/') },
    columnKind: 'utf16CodeUnits',
    invocations: [
      {
        executionSuccessful: !notices.some(({ level }) => level === 'error'),
        toolExecutionNotifications: notices.map(({ level, message }) => ({
          level,
          message: toPlainMessage(message),
        })),
      },
    ],
    results,
  };
  const $schema =
    'https://docs.oasis-open.org/sarif/sarif/v2.1.0/errata01/os/schemas/sarif-schema-2.1.0.json';
  return toPrintableJson({ $schema, version: '2.1.0', runs: [run] } satisfies Sarif.Log);
}

function toRuleDescriptor(rule: Rule): Sarif.ReportingDescriptor {
  const { id, level, summary, description, remedy, configured } = rule;
  return {
    id,
    name: truncateText(id.split('-').map(capitalise).join(''), GITHUB_LIMITS.ruleName),
    shortDescription: { text: truncateText(summary, GITHUB_LIMITS.ruleDescription) },
    fullDescription: { text: truncateText(description, GITHUB_LIMITS.ruleDescription) },
    help: {
      text: remedy,
      markdown: `${description}\n\n${remedy}\n\n[More about ${configured?.kind ?? id}](${getRuleDocsUrl(rule)})`,
    },
    helpUri: getRuleDocsUrl(rule),
    defaultConfiguration: { level },
    properties: {
      tags: configured ? [configured.isPolicy ? 'policy' : 'naming'] : ['editions', 'documentation'],
      precision: 'high',
      'problem.severity': SEVERITIES[level],
    },
  };
}

function toSarifLocation({ path, region }: Location, prefix: string): Sarif.Location {
  const uri = encodePath(prefix + path);
  return {
    physicalLocation: {
      artifactLocation: { uri },
      region: region
        ? {
            startLine: region.line,
            startColumn: region.column,
            endLine: region.endLine,
            endColumn: region.endColumn,
          }
        : { startLine: 1 },
    },
  };
}

/** Keeps text from being read as a link, a placeholder or Markdown. */
function toPlainMessage(text: string): { text: string } {
  return {
    text: toPrintable(truncateText(text))
      .replace(/[\\[\]<*`]/g, '\\$&')
      .replace(/[{}]/g, '$&$&'),
  };
}
