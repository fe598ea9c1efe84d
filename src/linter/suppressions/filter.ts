import type { Applied } from '../baseline/apply.js';
import { BASELINE_FILE } from '../baseline/model.js';
import { holds } from '../../shared/collections.js';
import type { Exception, Finding } from '../../shared/finding.js';
import { exceptionFor } from './exceptions.js';
import { touchedIn, type Scope } from '../scope.js';
import type { Judgement } from './apply.js';

export interface Selection {
  findings: Finding[];
  /** The exceptions that have allowed a finding in scope. */
  allowed: Exception[];
  baseline: Applied;
  baselined: number;
  outOfScope: number;
}

/** The findings to report: those in scope that the baseline does not hold. */
export async function select(judgement: Judgement, scope: Scope): Promise<Selection> {
  const { standing, excused, repository, config } = judgement;
  const baseline =
    scope.baseline && holds(repository.paths, BASELINE_FILE)
      ? await (await import('../../hosts/bundle/configuring.js')).applyBaseline(judgement)
      : { covered: new Set<Finding>(), notices: [], weakened: [] };
  const inScope = touchedIn(scope, repository.change);
  const fresh = standing.filter((finding) => !baseline.covered.has(finding));
  const findings = fresh.filter(inScope);
  return {
    findings,
    allowed: excused.filter(inScope).flatMap((finding) => exceptionFor(finding, config.exceptions) ?? []),
    baseline,
    baselined: [...baseline.covered].filter(inScope).length,
    outOfScope: fresh.length - findings.length,
  };
}
