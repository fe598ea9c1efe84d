import type { Exception, Finding, Notice } from '../../shared/finding.js';
import { quote } from '../../shared/strings/phrases.js';

export const HOW_TO_EXCEPT = 'to allow exactly this, put these lines in .editionlint.yml with your reason';

/** The placeholder for the reason in the suggested config lines. */
const NO_REASON = 'Say why here.';

/** Returns the config lines that would allow a finding. */
export function formatExceptionLines({ rule, path, text }: NonNullable<Finding['exception']>): string[] {
  const plain = /^\p{L}[\p{L}\d/._-]*\.\p{L}+$/u.test(path) || /^\d+e[\w/.-]*\.[a-z]+$/.test(path);
  return [
    'exceptions:',
    `  - rule: ${rule}`,
    `    path: ${plain ? path : JSON.stringify(path).replaceAll('##[', '#\\u0023[')}`,
    `    text: ${text}`,
    `    reason: "${NO_REASON}"`,
  ];
}

/** Returns the last finding for each exception. One exception may allow several, and its lines are shown only once. */
export function findLastPerException(findings: readonly Finding[]): Set<Finding> {
  return new Set(
    new Map(
      findings.map((each) => [`${each.rule} ${each.location.path} ${each.exception?.text ?? ''}`, each]),
    ).values(),
  );
}

export function describeMissingReasons(exceptions: readonly Exception[]): Notice[] {
  return exceptions
    .filter(({ reason }) => reason === NO_REASON)
    .map(({ path }) => ({
      level: 'warning',
      message: `The exception for ${path} still gives ${quote(NO_REASON)} as its reason.`,
    }));
}
