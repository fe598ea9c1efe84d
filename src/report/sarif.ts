import { gzipSync } from 'node:zlib';
import type * as Sarif from 'sarif';
import { HOMEPAGE, NAME, rulePage, VERSION } from '../about.js';
import { groupBy } from '../collections.js';
import {
  bySeverity,
  encodePath,
  provenance,
  type Finding,
  type Level,
  type Location,
  type Notice,
} from '../finding.js';
import { GITHUB_LIMITS } from '../limits.js';
import type { Rule } from '../rules/rule.js';
import { capitalise, count } from '../text/phrases.js';
import { printable, printableJson } from '../text/printable.js';
import { lineHashes } from './fingerprint.js';
import { clipped } from './fitting.js';
import { anchored, type Report } from './report.js';
import { tally } from './verdict.js';

const SEVERITIES: Record<Level, string> = { error: 'error', warning: 'warning', note: 'recommendation' };
const MAX_NOTICES = 100;

/** SARIF 2.1.0 as GitHub Code Scanning wants it. */
export function formatSarif(report: Report, category: string = NAME): string {
  return fittedSarif(report, category).text;
}

/** The log with as many of the most severe findings as GitHub takes, and the number of those left out. */
export function fittedSarif(
  report: Report,
  category: string,
  gzippedBytes: number = GITHUB_LIMITS.sarifGzippedBytes,
): { text: string; left: number } {
  const { findings } = report.result;
  const results = resultsOf(bySeverity(findings).slice(0, GITHUB_LIMITS.sarifResults), report);
  const resultOf = new Map(results);
  for (let most = results.length; ;) {
    const left = findings.length - most;
    const kept =
      left > 0
        ? results.slice(0, most).map(([, result]) => result)
        : findings.flatMap((each) => resultOf.get(each) ?? []);
    const text = log(report.rules, category, kept, noticesOf(report, left));
    // Packing takes time, and JSON only shrinks by it.
    const size = Buffer.byteLength(text) > gzippedBytes ? gzipSync(text).length : 0;
    if (size <= gzippedBytes || most === 0) return { text, left };
    most = Math.floor((0.95 * most * gzippedBytes) / size);
  }
}

/** For the first of the findings, as many as a log can hold without filling the heap. */
function resultsOf(findings: readonly Finding[], report: Report): [Finding, Sarif.Result][] {
  const { rules, prefix, sources } = report;
  const indexes = new Map(rules.map(({ id }, index) => [id, index]));
  const results: [Finding, Sarif.Result][] = [];
  const places: [Sarif.Result, Location][] = [];
  let room: number = GITHUB_LIMITS.sarifBytes;
  for (const own of findings) {
    const finding = anchored(own, report);
    // GitHub cannot show a place in a deleted file; the message names it.
    const related = finding.related.filter(({ location }) => sources.has(location.path));
    const relatedLocations = related
      .slice(0, GITHUB_LIMITS.relatedLocations)
      .map(({ location, message }, index) => ({
        id: index + 1,
        ...physical(location, prefix),
        message: plain(message),
      }));
    const more = related.length - relatedLocations.length;
    const sentences = [
      clipped(finding.message, GITHUB_LIMITS.messageLength / 2),
      `${capitalise(finding.help)}.`,
      ...provenance(finding),
      ...(more > 0 ? [`Not shown: ${count(more, 'more related place')}.`] : []),
    ];
    const result: Sarif.Result = {
      ruleId: finding.rule,
      ruleIndex: indexes.get(finding.rule) ?? -1,
      level: finding.level,
      message: plain(sentences.join(' ')),
      locations: [physical(finding.location, prefix)],
      ...(related.length > 0 ? { relatedLocations } : {}),
    };
    if ((room -= JSON.stringify(result).length) < 0) break;
    results.push([own, result]);
    places.push([result, finding.location]);
  }
  addFingerprints(places, sources);
  return results;
}

function noticesOf({ result }: Report, findingsLeft: number): Notice[] {
  const cut = (left: number, noun: string): Notice[] =>
    left > 0 ? [{ level: 'warning', message: `${count(left, noun)} did not fit in this file.` }] : [];
  return [
    { level: 'note', message: tally(result) },
    ...result.notices.slice(0, MAX_NOTICES),
    ...cut(result.notices.length - MAX_NOTICES, 'more notice'),
    ...cut(findingsLeft, 'lesser finding'),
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
        name: NAME,
        semanticVersion: VERSION,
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
  return printableJson({ $schema, version: '2.1.0', runs: [run] } satisfies Sarif.Log);
}

function descriptor(rule: Rule): Sarif.ReportingDescriptor {
  const { id, level, summary, description, remedy, configured } = rule;
  return {
    id,
    name: id.split('-').map(capitalise).join(''),
    shortDescription: { text: clipped(summary, GITHUB_LIMITS.ruleDescription) },
    fullDescription: { text: clipped(description, GITHUB_LIMITS.ruleDescription) },
    help: {
      text: remedy,
      markdown: `${description}\n\n${remedy}\n\n[More about ${configured?.kind ?? id}](${rulePage(rule)})`,
    },
    helpUri: rulePage(rule),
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
function plain(text: string): Sarif.Message {
  return {
    text: printable(clipped(text))
      .replace(/[\\[\]<*`]/g, '\\$&')
      .replace(/[{}]/g, '$&$&'),
  };
}

function addFingerprints(places: readonly [Sarif.Result, Location][], sources: Report['sources']): void {
  const lineOf = ({ region }: Location): number => region?.line ?? 1;
  for (const [path, inFile] of groupBy(places, ([, location]) => location.path)) {
    const lines = new Set(inFile.map(([, location]) => lineOf(location)));
    const hashes = lineHashes(sources.get(path) ?? new Uint8Array(), lines);
    for (const [result, location] of inFile) {
      result.partialFingerprints = { primaryLocationLineHash: hashes.get(lineOf(location)) ?? '' };
    }
  }
}
