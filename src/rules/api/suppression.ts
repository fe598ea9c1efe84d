import type { Scan } from '../../documents/scan.js';
import type { Exception, Finding } from '../../shared/finding.js';
import type { Rule } from './rule.js';

export function coversFinding(
  { rules, line }: Scan['directives'][number],
  { rule: id, location }: Finding,
  rule: Rule | undefined,
): boolean {
  const isMeant = rules.length === 0 ? rule?.mustBeNamed !== true : rules.includes(id);
  return isMeant && (line === undefined || line === location.region?.line);
}

/** Whether only an exception can allow a finding. An edit to a frozen file could otherwise bring its own excuse. */
export function isBinding({ exception }: Finding, rule: Rule | undefined): boolean {
  return rule?.binding === true || (rule?.configured !== undefined && exception !== undefined);
}

/** The exception that allows a finding, if the config has one for that very text or name. */
export function findException(
  { rule: id, location, exception: wanted }: Finding,
  exceptions: readonly Exception[],
): Exception | undefined {
  return exceptions.find(
    ({ rule, path, text }) =>
      rule === id && text === (wanted?.text ?? '') && path.normalize() === location.path.normalize(),
  );
}

/** Whether it is sure that a rule has no more to say of a path than it has said. */
export type WasChecked = (rule: string, path: string) => boolean;
