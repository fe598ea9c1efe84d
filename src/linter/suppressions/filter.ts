import { findException } from '../../rules/api/suppression.js';
import { sortedIncludes } from '../../shared/collections.js';
import type { Exception, Finding } from '../../shared/finding.js';
import { BASELINE_FILE } from '../../shared/own-files.js';
import type { AppliedBaseline } from '../baseline/apply.js';
import { createChangeFilter } from '../scope.js';
import type { SuppressedRun } from './apply.js';

export interface SelectedFindings {
  findings: Finding[];
  /** The exceptions that have allowed a finding in scope. */
  allowed: Exception[];
  baseline: AppliedBaseline;
  baselined: number;
  outOfScope: number;
}

/** Selects the findings to report, which are those in scope that the baseline does not record. */
export async function selectFindings(run: SuppressedRun): Promise<SelectedFindings> {
  const { active, excepted, repository, config, scope } = run;
  const baseline =
    scope.baseline && sortedIncludes(repository.paths, BASELINE_FILE)
      ? await (await import(/* webpackChunkName: "config" */ '../baseline/apply.js')).applyBaseline(run)
      : { covered: new Set<Finding>(), notices: [], weakened: [] };
  const inScope = createChangeFilter(scope, repository.change);
  const notBaselined = active.filter((finding) => !baseline.covered.has(finding));
  const findings = notBaselined.filter(inScope);
  return {
    findings,
    allowed: excepted.filter(inScope).flatMap((finding) => findException(finding, config.exceptions) ?? []),
    baseline,
    baselined: [...baseline.covered].filter(inScope).length,
    outOfScope: notBaselined.length - findings.length,
  };
}
