import { verifyConfig } from '../config/resolve.js';
import type { Repository } from '../repository/repository.js';
import type { Config } from '../rules/api/config.js';
import { createSourceCache, type SourceCache } from '../text/source-file.js';
import type { Report } from './report-model.js';
import { requireAllRules, requireCompleteHistory } from './require-complete.js';
import { runRules } from './run-rules.js';
import { startRun } from './run.js';
import type { Scope } from './scope.js';
import { summariseRun } from './summarise-run.js';
import { applySuppressions, type SuppressedRun } from './suppressions/apply.js';
import { selectFindings } from './suppressions/filter.js';
import { checkWeakening } from './weakening.js';

export interface LintRun extends SuppressedRun, Pick<Report, 'result' | 'comparisons' | 'incomplete'> {}

/** Runs the whole pipeline. A caller that lints the same files repeatedly passes in `sources` to reuse the parses. */
export async function lint(
  repository: Repository,
  config: Config,
  scope: Scope,
  sources: SourceCache = createSourceCache(),
): Promise<LintRun> {
  await verifyConfig(config);
  const run = await startRun(repository, config, scope, sources);

  const raw = await runRules(run);
  const suppressed = await applySuppressions(run, raw);

  // A pass must be reliable, so the run stops if needed history was unavailable or a rule could not finish.
  await requireCompleteHistory(run);
  requireAllRules(run);

  const selection = await selectFindings(suppressed);
  const weakened = await checkWeakening(run, selection.baseline.weakened);
  return { ...suppressed, ...(await summariseRun(run, raw, selection, weakened)) };
}
