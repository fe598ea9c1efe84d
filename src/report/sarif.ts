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
import type { Rule } from '../rules/rule.js';
import { capitalise, count } from '../text/phrases.js';
import { printable, printableJson } from '../text/printable.js';
import { lineHashes } from './fingerprint.js';
import { anchored, type Report } from './report.js';
import { tally } from './verdict.js';

/** GitHub refuses a run with more. */
export const MAX_RESULTS = 25_000;
const MAX_RELATED = 100;
const SEVERITIES: Record<Level, string> = { error: 'error', warning: 'warning', note: 'recommendation' };

/** SARIF 2.1.0 as GitHub Code Scanning wants it. Of more than `most` findings, the most severe are kept. */
export function formatSarif(report: Report, category: string = NAME, most = MAX_RESULTS): string {
  const { result, rules, prefix, sources } = report;
  const kept = result.findings.length > most ? bySeverity(result.findings).slice(0, most) : result.findings;
  const findings = kept.map((finding) => anchored(finding, report));
  const fingerprintOf = fingerprints(findings, sources);
  const results = findings.map((finding): Sarif.Result => {
    // GitHub cannot show a place in a deleted file; the message names it.
    const related = finding.related
      .filter(({ location }) => sources.has(location.path))
      .slice(0, MAX_RELATED);
    const relatedLocations = related.map(({ location, message }, index) => ({
      id: index + 1,
      ...physical(location, prefix),
      message: plain(message),
    }));
    return {
      ruleId: finding.rule,
      ruleIndex: rules.findIndex(({ id }) => id === finding.rule),
      level: finding.level,
      message: plain([finding.message, `${capitalise(finding.help)}.`, ...provenance(finding)].join(' ')),
      locations: [physical(finding.location, prefix)],
      ...(related.length > 0 ? { relatedLocations } : {}),
      partialFingerprints: { primaryLocationLineHash: fingerprintOf(finding.location) },
    };
  });

  const left = result.findings.length - findings.length;
  const cut: Notice[] =
    left > 0
      ? [{ level: 'warning', message: `${count(left, 'lesser finding')} did not fit in this file.` }]
      : [];
  const notices: Notice[] = [{ level: 'note', message: tally(result) }, ...result.notices, ...cut];
  return log(rules, category, results, notices);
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
    shortDescription: { text: summary },
    fullDescription: { text: description },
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
    text: printable(text)
      .replace(/[\\[\]<*`]/g, '\\$&')
      .replace(/[{}]/g, '$&$&'),
  };
}

function fingerprints(
  findings: readonly Finding[],
  sources: Report['sources'],
): (location: Location) => string {
  const lineOf = ({ region }: Location): number => region?.line ?? 1;
  const hashes = new Map<string, Map<number, string>>();
  for (const [path, inFile] of groupBy(findings, ({ location }) => location.path)) {
    const lines = new Set(inFile.map(({ location }) => lineOf(location)));
    hashes.set(path, lineHashes(sources.get(path) ?? new Uint8Array(), lines));
  }
  return (location) => hashes.get(location.path)?.get(lineOf(location)) ?? '';
}
