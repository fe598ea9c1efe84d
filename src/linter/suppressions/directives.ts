import type { Scan } from '../../documents/scan.js';
import type { Rule } from '../../rules/api/rule.js';
import { coversFinding, needsException } from '../../rules/api/suppression.js';
import { formatLocation, type Finding, type Notice } from '../../shared/finding.js';
import { quote, suggest } from '../../shared/strings/phrases.js';

type Scans = ReadonlyMap<string, Pick<Scan, 'directives'>>;

/** Whether a comment in the finding's file switches its rule off there. */
export function isDisabled(finding: Finding, scans: Scans, known: readonly Rule[]): boolean {
  const directives = scans.get(finding.location.path)?.directives ?? [];
  if (directives.length === 0) return false;
  const rule = known.find(({ id }) => id === finding.rule);
  return !needsException(finding, rule) && directives.some((each) => coversFinding(each, finding, rule));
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
