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

/** Tells whether only an exception can allow a finding. An edit to a frozen file could otherwise suppress itself. */
export function needsException({ exception }: Finding, rule: Rule | undefined): boolean {
  return rule?.binding === true || (rule?.configured !== undefined && exception !== undefined);
}

/** Returns the exception that allows a finding, if the config has one for exactly that text or name. */
export function findException(
  { rule: id, location, exception: wanted }: Finding,
  exceptions: readonly Exception[],
): Exception | undefined {
  return exceptions.find(
    ({ rule, path, text }) =>
      rule === id && text === (wanted?.text ?? '') && path.normalize() === location.path.normalize(),
  );
}

/** Tells whether a rule has fully checked a path, so that it can have no further findings there. */
export type WasChecked = (rule: string, path: string) => boolean;
