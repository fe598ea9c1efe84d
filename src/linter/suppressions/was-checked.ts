// A disable comment, an exception or a baseline entry is unused only if the run checked what it suppresses.

import type { Config } from '../../rules/api/config.js';
import type { RuleContext } from '../../rules/api/context.js';
import type { WasChecked } from '../../rules/api/suppression.js';
import { groupBy, lazy } from '../../shared/collections.js';
import type { Finding } from '../../shared/finding.js';
import { isInSelectedPaths, type Scope } from '../scope.js';

export function createWasChecked(
  findings: readonly Finding[],
  { files, unchecked, changeOf }: RuleContext,
  config: Config,
  scope: Scope,
): WasChecked {
  const placementsById = groupBy(config.rules, ({ rule }) => rule.id);
  const unread = lazy(() => new Set([...unchecked, ...files.unchecked()].map(({ at }) => at.path)));
  // A rule is interrupted when it times out, for example.
  const interruptedRules = lazy(() => new Set(findings.filter(({ ofRun }) => ofRun).map(({ rule }) => rule)));
  return (id, path) => {
    // The usual config may name more documents, or have the rule on.
    if (
      scope.otherConfig === 'instead' ||
      !isInSelectedPaths(path, scope) ||
      unread().has(path) ||
      interruptedRules().has(id)
    ) {
      return false;
    }
    const { rule } = placementsById.get(id)?.find(({ appliesTo }) => appliesTo(path)) ?? {};
    if (!rule) return !scope.otherConfig;
    if (rule.aboutChange) return false;
    const { configured } = rule;
    if (configured) return files.isInScope(path) && !configured.getSkipReason(files);
    return !scope.changed || changeOf(path) !== undefined;
  };
}
