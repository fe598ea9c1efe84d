import type { Scan } from '../documents/scan.js';
import { formatLocation, type Finding, type Notice } from '../finding.js';
import { quote, suggest } from '../text/phrases.js';
import type { Rule } from './rule.js';

type Scans = ReadonlyMap<string, Pick<Scan, 'directives'>>;

/** Whether a comment in the finding's file switches its rule off there. */
export function isDisabled({ rule, location }: Finding, scans: Scans): boolean {
  return (scans.get(location.path)?.directives ?? []).some(
    ({ rules, line }) =>
      (rules.length === 0 || rules.includes(rule)) && (line === undefined || line === location.region?.line),
  );
}

/** A warning for each name in a disable comment that is no rule's. */
export function unknownRules(scans: Scans, known: readonly Rule[]): Notice[] {
  const ids = known.map(({ id }) => id);
  return [...scans.values()]
    .flatMap(({ directives }) => directives)
    .flatMap(({ at, rules }) =>
      rules
        .filter((id) => !ids.includes(id))
        .map((id) => ({
          level: 'warning',
          message: `${formatLocation(at)}: There is no rule called ${quote(id)} to disable. ${suggest(id, ids)}`,
        })),
    );
}
