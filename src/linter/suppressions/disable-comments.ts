import type { Scan } from '../../documents/scan.js';
import type { Rule } from '../../rules/api/rule.js';
import { coversFinding, needsException } from '../../rules/api/suppression.js';
import { formatLocation, type Finding, type Notice } from '../../shared/finding.js';
import { quote, suggest } from '../../shared/strings/phrases.js';

type DirectivesByFile = ReadonlyMap<string, Pick<Scan, 'directives'>>;

/** Tells whether a comment in the finding's file disables its rule at that place. */
export function isDisabled(finding: Finding, scans: DirectivesByFile, known: readonly Rule[]): boolean {
  const directives = scans.get(finding.location.path)?.directives ?? [];
  if (directives.length === 0) return false;
  const rule = known.find(({ id }) => id === finding.rule);
  return !needsException(finding, rule) && directives.some((each) => coversFinding(each, finding, rule));
}

/** Returns a warning for each rule id in a disable comment that is unknown, or that comments cannot disable. */
export function describeIneffectiveComments(scans: DirectivesByFile, known: readonly Rule[]): Notice[] {
  const ids = known.map(({ id }) => id);
  return [...scans.values()]
    .flatMap(({ directives }) => directives)
    .flatMap(({ at, rules }) =>
      rules.flatMap((id): Notice[] => {
        const rule = known.find((each) => each.id === id);
        if (rule && !rule.binding) return [];
        const problem = rule
          ? `A comment cannot switch off ${id}.${rule.exceptions ? ' Put an exception in the config instead.' : ''}`
          : `There is no rule called ${quote(id)} to disable. ${suggest(id, ids)}`;
        return [{ level: 'warning', message: `${formatLocation(at)}: ${problem}` }];
      }),
    );
}
