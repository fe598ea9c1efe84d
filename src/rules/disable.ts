import type { Scan } from '../documents/scan.js';
import { formatLocation, type Finding, type Notice } from '../finding.js';
import { quote, suggest } from '../text/phrases.js';
import type { Rule } from './rule.js';

type Scans = ReadonlyMap<string, Pick<Scan, 'directives'>>;

/** Whether a comment in the finding's file switches its rule off there. */
export function isDisabled(
  { rule, location, exception }: Finding,
  scans: Scans,
  known: readonly Rule[],
): boolean {
  const { binding, configured } = known.find(({ id }) => id === rule) ?? {};
  // An edit to a frozen file could otherwise bring its own excuse.
  if (binding === true || (configured && exception)) return false;
  return (scans.get(location.path)?.directives ?? []).some(
    ({ rules, line }) =>
      (rules.length === 0 || rules.includes(rule)) && (line === undefined || line === location.region?.line),
  );
}

/** A warning for each name in a disable comment that is no rule's, or that of a rule which comments cannot switch off. */
export function futileComments(scans: Scans, known: readonly Rule[]): Notice[] {
  const ids = known.map(({ id }) => id);
  return [...scans.values()]
    .flatMap(({ directives }) => directives)
    .flatMap(({ at, rules }) =>
      rules.flatMap((id): Notice[] => {
        const rule = known.find((each) => each.id === id);
        if (rule && !rule.binding) return [];
        const complaint = rule
          ? `A comment cannot switch off ${id}.${rule.exceptions ? ' Put an exception in the config instead.' : ''}`
          : `There is no rule called ${quote(id)} to disable. ${suggest(id, ids)}`;
        return [{ level: 'warning', message: `${formatLocation(at)}: ${complaint}` }];
      }),
    );
}
