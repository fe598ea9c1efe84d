import { gzipSync } from 'node:zlib';
import type * as Sarif from 'sarif';
import type { Report } from '../linter/report-model.js';
import type { Rule } from '../rules/api/rule.js';
import {
  sortBySeverity,
  encodePath,
  formatLocation,
  LEVELS,
  describeRuleProvenance,
  type Finding,
  type Level,
  type Location,
  type Notice,
} from '../shared/finding.js';
import { GITHUB_LIMITS } from '../shared/limits.js';
import { HOMEPAGE, PACKAGE_NAME, getRuleDocsUrl, PACKAGE_VERSION } from '../shared/package-info.js';
import { capitalise, formatCount, joinList } from '../shared/strings/phrases.js';
import { toPrintable, toPrintableJson } from '../shared/strings/printable.js';
import { fingerprints } from './fingerprint.js';
import { clipped, fittingAs } from './fitting.js';
import { anchored } from './report.js';
import { tally } from './verdict.js';

const SEVERITIES: Record<Level, string> = { error: 'error', warning: 'warning', note: 'recommendation' };
const MAX_NOTICES = 100;
const MAX_LINK_TEXT = 200;
/** This is kept free in a message for the words around its links. */
const AROUND_LINKS = 60;

/** SARIF 2.1.0 as GitHub Code Scanning wants it. */
export function formatSarif(report: Report, category: string = PACKAGE_NAME): string {
  return fittedSarif(report, category).text;
}

/** The log with as many of the most severe findings as GitHub keeps, and those that are left out. */
export function fittedSarif(
  report: Report,
  category: string,
  gzippedBytes: number = GITHUB_LIMITS.sarifGzippedBytes,
): { text: string; left: Finding[] } {
  const { findings } = report.result;
  const ranked = sortBySeverity(findings);
  const results = resultsOf(ranked.slice(0, GITHUB_LIMITS.sarifResults), report);
  const resultOf = new Map(results);
  for (let most = results.length; ;) {
    const left = ranked.slice(most);
    const kept =
      left.length > 0
        ? results.slice(0, most).map(([, result]) => result)
        : findings.flatMap((each) => resultOf.get(each) ?? []);
    const text = log(report.rules, category, kept, noticesOf(report, left));
    // Packing takes time, and JSON only shrinks by it.
    const size = Buffer.byteLength(text) > gzippedBytes ? gzipSync(text).length : 0;
    if (size <= gzippedBytes || most === 0) return { text, left };
    most = Math.floor((0.95 * most * gzippedBytes) / size);
  }
}

/** Says which findings a log lacks. */
export function leftOut(findings: readonly Finding[]): string {
  const amounts = LEVELS.flatMap((level) => {
    const { length } = findings.filter((finding) => finding.level === level);
    return length > 0 ? [formatCount(length, level)] : [];
  });
  return `${formatCount(findings.length, 'more finding')} did not fit in what GitHub keeps: ${joinList(amounts)}.`;
}

/** For the first of the findings, as many as a log can hold without filling the heap. */
function resultsOf(findings: readonly Finding[], report: Report): [Finding, Sarif.Result][] {
  const indexes = new Map(report.rules.map(({ id }, index) => [id, index]));
  const results: [Finding, Sarif.Result][] = [];
  let room: number = GITHUB_LIMITS.sarifBytes;
  for (const own of findings) {
    const finding = anchored(own, report);
    const result: Sarif.Result = {
      ruleId: finding.rule,
      ruleIndex: indexes.get(finding.rule) ?? -1,
      level: finding.level,
      locations: [physical(finding.location, report.prefix)],
      ...linkedMessage(finding, report),
    };
    if ((room -= JSON.stringify(result).length) < 0) break;
    results.push([own, result]);
  }
  const hashes = fingerprints(findings.slice(0, results.length), report);
  for (const [at, [, result]] of results.entries()) {
    result.partialFingerprints = { primaryLocationLineHash: hashes[at] ?? '' };
  }
  return results;
}

/** GitHub shows a related place only if the message links to it, so there are as many as the message has room for. */
function linkedMessage(
  finding: Finding,
  { prefix, sources }: Report,
): Pick<Sarif.Result, 'message' | 'relatedLocations'> {
  const { messageLength, relatedLocations: most } = GITHUB_LIMITS;
  const sentences = [
    clipped(finding.message, messageLength / 2),
    `${capitalise(finding.help)}.`,
    ...describeRuleProvenance(finding),
  ].join(' ');
  // GitHub cannot show a place in a deleted file; the message names it.
  const related = finding.related.filter(({ location }) => sources.has(location.path));
  if (related.length === 0) return { message: plain(sentences) };

  const words = clipped(sentences, (3 * messageLength) / 4);
  const places = related.slice(0, most).map((each, index) => ({ ...each, id: index + 1 }));
  const short = (text: string): string => plain(clipped(text, MAX_LINK_TEXT)).text;
  const links = fittingAs(
    places,
    ({ id, location, message }) => `[${short(prefix + formatLocation(location))}](${id}) (${short(message)})`,
    messageLength - words.length - AROUND_LINKS,
  );
  const more = related.length - links.length;
  const text = [
    plain(words).text,
    ...(links.length > 0 ? [`See ${links.join(', ')}.`] : []),
    ...(more > 0 ? [`Not shown: ${formatCount(more, 'more related place')}.`] : []),
  ].join(' ');
  return {
    message: { text },
    relatedLocations: places
      .slice(0, links.length)
      .map(({ id, location, message }) => ({ id, ...physical(location, prefix), message: plain(message) })),
  };
}

function noticesOf({ result }: Report, left: readonly Finding[]): Notice[] {
  const more = result.notices.length - MAX_NOTICES;
  const cuts = [
    ...(more > 0 ? [`${formatCount(more, 'more notice')} did not fit in this file.`] : []),
    ...(left.length > 0 ? [leftOut(left)] : []),
  ];
  return [
    { level: 'note', message: tally(result) },
    ...result.notices.slice(0, MAX_NOTICES),
    ...cuts.map((message): Notice => ({ level: 'warning', message })),
  ];
}

/** The log of a run that checked nothing. It is marked as failed, so that it cannot pass for a clean one. */
export function formatAbortedSarif(rules: readonly Rule[], category: string, reason: string): string {
  return log(rules, category, [], [{ level: 'error', message: reason }]);
}

function log(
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
        rules: rules.map(descriptor),
      },
    },
    // GitHub takes all before the last slash as the category.
    automationDetails: { id: category.replace(/\/?$/, '/') },
    columnKind: 'utf16CodeUnits',
    invocations: [
      {
        executionSuccessful: !notices.some(({ level }) => level === 'error'),
        toolExecutionNotifications: notices.map(({ level, message }) => ({ level, message: plain(message) })),
      },
    ],
    results,
  };
  const $schema =
    'https://docs.oasis-open.org/sarif/sarif/v2.1.0/errata01/os/schemas/sarif-schema-2.1.0.json';
  return toPrintableJson({ $schema, version: '2.1.0', runs: [run] } satisfies Sarif.Log);
}

function descriptor(rule: Rule): Sarif.ReportingDescriptor {
  const { id, level, summary, description, remedy, configured } = rule;
  return {
    id,
    name: clipped(id.split('-').map(capitalise).join(''), GITHUB_LIMITS.ruleName),
    shortDescription: { text: clipped(summary, GITHUB_LIMITS.ruleDescription) },
    fullDescription: { text: clipped(description, GITHUB_LIMITS.ruleDescription) },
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

function physical({ path, region }: Location, prefix: string): Sarif.Location {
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
function plain(text: string): { text: string } {
  return {
    text: toPrintable(clipped(text))
      .replace(/[\\[\]<*`]/g, '\\$&')
      .replace(/[{}]/g, '$&$&'),
  };
}
