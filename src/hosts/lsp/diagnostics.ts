// This module converts the outcome of a check into the protocol's diagnostics.

import { isAbsolute } from 'node:path';
import { pathToFileURL } from 'node:url';
import { DiagnosticSeverity, DiagnosticTag, type Diagnostic } from 'vscode-languageserver/node';
import { formatExceptionLines, HOW_TO_EXCEPT } from '../../linter/suppressions/exceptions.js';
import { describeRuleProvenance, ROOT, type Level } from '../../shared/finding.js';
import { getRuleDocsUrl, PACKAGE_NAME } from '../../shared/package-info.js';
import { toPrintable } from '../../shared/strings/printable.js';
import type { EditorMapper } from './editor-mapper.js';
import type { EditorFinding, ProjectAnalysis, ProjectFailure } from './project.js';

export interface FileDiagnostic {
  file: string;
  uri: string;
  diagnostic: Diagnostic;
}

/** A message about the run as a whole, as opposed to a rule's finding. */
export interface EditorMessage {
  level: Level;
  message: string;
}

const SEVERITIES: Record<Level, DiagnosticSeverity> = {
  error: DiagnosticSeverity.Error,
  warning: DiagnosticSeverity.Warning,
  note: DiagnosticSeverity.Information,
};

const LOCATION_PREFIX = /^(?!\w+:\/\/)(.+?\.\w+):(\d+):(\d+): (.+)/s;

/** Returns the diagnostics of an outcome, and the messages that must be shown separately. */
export function toEditorDiagnostics(outcome: ProjectAnalysis | ProjectFailure): {
  diagnostics: FileDiagnostic[];
  messages: EditorMessage[];
} {
  const { mapper } = outcome;
  if ('problems' in outcome) {
    const messages = outcome.problems.map((message): EditorMessage => ({ level: 'error', message }));
    // The config may not be open, and without a message the failure would look like a clean result.
    const message = `Nothing is checked until this is put right: ${outcome.problems[0] ?? ''}`;
    return {
      diagnostics: messages.flatMap((each) => toMessageDiagnostics(each, mapper)),
      messages: [{ level: 'error', message }],
    };
  }
  const findings = outcome.found.map((each) => {
    const { path } = each.shown.location;
    return {
      file: mapper.toFile(path),
      uri: mapper.toUri(path),
      diagnostic: toFindingDiagnostic(each, outcome),
    };
  });
  return {
    diagnostics: [...findings, ...outcome.notices.flatMap((each) => toMessageDiagnostics(each, mapper))],
    messages: outcome.notices.filter(({ message }) => !LOCATION_PREFIX.test(message)),
  };
}

export function toFindingDiagnostic(
  { finding, shown }: EditorFinding,
  { mapper, opened }: ProjectAnalysis,
): Diagnostic {
  const { rule: id, level, help, exception, location, policy } = finding;
  const { configured } = opened.config.known.find((each) => each.id === id) ?? {};
  // A folder or a deleted file cannot be opened, so another file shows its findings.
  const subject = location.path === ROOT ? 'the whole repository' : location.path;
  const lines = [
    shown.message,
    ...(shown.location.path === location.path ? [] : [`This is about ${subject}.`]),
    `help: ${help}`,
    ...(exception && !configured ? [`or, ${HOW_TO_EXCEPT}:`, ...formatExceptionLines(exception)] : []),
    ...describeRuleProvenance(finding),
  ];
  return {
    range: mapper.toRange(shown.location),
    severity: SEVERITIES[level],
    source: PACKAGE_NAME,
    code: id,
    codeDescription: { href: policy?.match(/^https?:\/\/\S+$/)?.[0] ?? getRuleDocsUrl({ id, configured }) },
    message: lines.map(toPrintable).join('\n'),
    relatedInformation: shown.related.map((each) => ({
      location: mapper.toLocation(each.location),
      message: toPrintable(each.message),
    })),
    ...(id === 'unused-disable' && { tags: [DiagnosticTag.Unnecessary] }),
  };
}

function toMessageDiagnostics({ level, message }: EditorMessage, mapper: EditorMapper): FileDiagnostic[] {
  const [, path, line, column, text = ''] = LOCATION_PREFIX.exec(message) ?? [];
  if (path === undefined) return [];
  const start = { line: Number(line), column: Number(column) };
  const region = { ...start, endLine: start.line, endColumn: start.column };
  const range = mapper.toRange({ path, region });
  return [
    {
      // A config may lie outside the root.
      ...(isAbsolute(path)
        ? { file: path, uri: pathToFileURL(path).href }
        : { file: mapper.toFile(path), uri: mapper.toUri(path) }),
      diagnostic: { range, severity: SEVERITIES[level], source: PACKAGE_NAME, message: toPrintable(text) },
    },
  ];
}
