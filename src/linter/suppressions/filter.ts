import { sortedIncludes } from '../../shared/collections.js';
import type { Exception, Finding } from '../../shared/finding.js';
import { BASELINE_FILE } from '../../shared/own-files.js';
import type { Applied } from '../baseline/apply.js';
import { touchedIn, type Scope } from '../scope.js';
import type { Judgement } from './apply.js';
import { findException } from './exceptions.js';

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
  const { active: standing, excepted: excused, repository, config } = judgement;
  const baseline =
    scope.baseline && sortedIncludes(repository.paths, BASELINE_FILE)
      ? await (await import(/* webpackChunkName: "config" */ '../baseline/apply.js')).applyBaseline(judgement)
      : { covered: new Set<Finding>(), notices: [], weakened: [] };
  const inScope = touchedIn(scope, repository.change);
  const fresh = standing.filter((finding) => !baseline.covered.has(finding));
  const findings = fresh.filter(inScope);
  return {
    findings,
    allowed: excused.filter(inScope).flatMap((finding) => findException(finding, config.exceptions) ?? []),
    baseline,
    baselined: [...baseline.covered].filter(inScope).length,
    outOfScope: fresh.length - findings.length,
  };
}
