// What a project has found, in the protocol's terms.

import { isAbsolute } from 'node:path';
import { pathToFileURL } from 'node:url';
import { DiagnosticSeverity, DiagnosticTag, type Diagnostic } from 'vscode-languageserver/node';
import { PACKAGE_NAME, getRuleDocsUrl } from '../../shared/package-info.js';
import { describeRuleProvenance, ROOT, type Level } from '../../shared/finding.js';
import { exceptionLines, HOW_TO_EXCEPT } from '../../linter/suppressions/exceptions.js';
import { toPrintable } from '../../shared/strings/printable.js';
import type { Places } from './places.js';
import type { Failure, Found, Survey } from './project.js';

export interface Placed {
  file: string;
  uri: string;
  diagnostic: Diagnostic;
}

/** What is about the run, and not about a rule. */
export interface Remark {
  level: Level;
  message: string;
}

const SEVERITIES: Record<Level, DiagnosticSeverity> = {
  error: DiagnosticSeverity.Error,
  warning: DiagnosticSeverity.Warning,
  note: DiagnosticSeverity.Information,
};

const BEGINS_WITH_PLACE = /^(?!\w+:\/\/)(.+?\.\w+):(\d+):(\d+): (.+)/s;

/** The diagnostics of an outcome, and what must be said in a message. */
export function describe(outcome: Survey | Failure): { placed: Placed[]; remarks: Remark[] } {
  const { places } = outcome;
  if ('problems' in outcome) {
    const remarks = outcome.problems.map((message): Remark => ({ level: 'error', message }));
    // The config may well be out of sight, and silence would pass for a clean result.
    const message = `Nothing is checked until this is put right: ${outcome.problems[0] ?? ''}`;
    return {
      placed: remarks.flatMap((each) => placeRemark(each, places)),
      remarks: [{ level: 'error', message }],
    };
  }
  const findings = outcome.found.map((each) => {
    const { path } = each.shown.location;
    return { file: places.fileOf(path), uri: places.uriOf(path), diagnostic: diagnosticOf(each, outcome) };
  });
  return {
    placed: [...findings, ...outcome.notices.flatMap((each) => placeRemark(each, places))],
    remarks: outcome.notices.filter(({ message }) => !BEGINS_WITH_PLACE.test(message)),
  };
}

export function diagnosticOf({ finding, shown }: Found, { places, opened }: Survey): Diagnostic {
  const { rule: id, level, help, exception, location, policy } = finding;
  const { configured } = opened.config.known.find((each) => each.id === id) ?? {};
  // A folder or a deleted file cannot be opened, so another file shows its findings.
  const subject = location.path === ROOT ? 'the whole repository' : location.path;
  const lines = [
    shown.message,
    ...(shown.location.path === location.path ? [] : [`This is about ${subject}.`]),
    `help: ${help}`,
    ...(exception && !configured ? [`or, ${HOW_TO_EXCEPT}:`, ...exceptionLines(exception)] : []),
    ...describeRuleProvenance(finding),
  ];
  return {
    range: places.rangeOf(shown.location),
    severity: SEVERITIES[level],
    source: PACKAGE_NAME,
    code: id,
    codeDescription: { href: policy?.match(/^https?:\/\/\S+$/)?.[0] ?? getRuleDocsUrl({ id, configured }) },
    message: lines.map(toPrintable).join('\n'),
    relatedInformation: shown.related.map((each) => ({
      location: places.locationOf(each.location),
      message: toPrintable(each.message),
    })),
    ...(id === 'unused-disable' && { tags: [DiagnosticTag.Unnecessary] }),
  };
}

function placeRemark({ level, message }: Remark, places: Places): Placed[] {
  const [, path, line, column, words = ''] = BEGINS_WITH_PLACE.exec(message) ?? [];
  if (path === undefined) return [];
  const start = { line: Number(line), column: Number(column) };
  const region = { ...start, endLine: start.line, endColumn: start.column };
  const range = places.rangeOf({ path, region });
  return [
    {
      // A config may lie outside the root.
      ...(isAbsolute(path)
        ? { file: path, uri: pathToFileURL(path).href }
        : { file: places.fileOf(path), uri: places.uriOf(path) }),
      diagnostic: { range, severity: SEVERITIES[level], source: PACKAGE_NAME, message: toPrintable(words) },
    },
  ];
}
