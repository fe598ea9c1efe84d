import type { ActiveRule } from '../rules/api/config.js';
import type { Weakening } from '../rules/api/meta-rule.js';
import { checksWeakened } from '../rules/meta/checks-weakened/index.js';
import { toArray } from '../shared/collections.js';
import type { Finding } from '../shared/finding.js';
import { createCollector } from './collector.js';
import type { Run } from './run.js';

export interface WeakeningOutcome {
  /** One sentence for each way in which the change weakens the checks, even if the rule is off. */
  messages: string[];
  findings: Finding[];
}

/**
 * Runs checks-weakened. It runs after the suppressions and the baseline, at the level that the base's config sets, so
 * that a change cannot suppress the rule for itself.
 */
export async function checkWeakening(
  run: Run,
  baselineAdditions: readonly Weakening[],
): Promise<WeakeningOutcome> {
  const { repository, config, scope } = run;
  const { earlierConfig } = scope;
  const problems = await toArray(await checksWeakened.checkRun(run, { earlierConfig, baselineAdditions }));

  const { placements } = typeof earlierConfig === 'object' ? earlierConfig : config;
  const active = placements.flatMap((placement): ActiveRule[] => {
    const { rule, entry, answersFor } = placement;
    const level = earlierConfig === 'unreadable' ? rule.level : (entry?.level ?? rule.level);
    return rule === checksWeakened && level !== 'off'
      ? [{ ...placement, level, releaseLevel: level, appliesTo: answersFor }]
      : [];
  });
  const collector = createCollector(active, run);
  // Without a base, the change is only uncommitted work, which nobody has proposed yet.
  if (repository.base && !scope.release) await collector.add(checksWeakened, problems);
  return { messages: problems.map(({ message }) => message), findings: collector.finish() };
}
