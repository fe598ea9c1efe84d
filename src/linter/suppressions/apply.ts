import { scanForComments } from '../../documents/discovery.js';
import { findException, type WasChecked } from '../../rules/api/suppression.js';
import { unusedDisable } from '../../rules/meta/unused-disable/index.js';
import { groupBy } from '../../shared/collections.js';
import type { Finding } from '../../shared/finding.js';
import { compareFindingsByLocation, createCollector } from '../collector.js';
import type { RawFindings } from '../run-rules.js';
import type { Run } from '../run.js';
import { createPathFilter } from '../scope.js';
import { isDisabled } from './disable-comments.js';
import { findCommentedNameTargets, listConfiguredPaths } from './files-to-scan.js';
import { createWasChecked } from './was-checked.js';

/** A run with its findings in the selected paths, apart from those that a disable comment suppresses. */
export interface SuppressedRun extends Run {
  active: Finding[];
  /** The findings that an exception allows. */
  excepted: Finding[];
  wasChecked: WasChecked;
}

/** Applies the disable comments and the exceptions, and has unused-disable report those that suppress nothing. */
export async function applySuppressions(run: Run, { findings, texts }: RawFindings): Promise<SuppressedRun> {
  const { repository, config, scope, discovery, context, fileLog, sources } = run;
  const reportsUnused = config.rules.filter(({ rule }) => rule === unusedDisable);
  const pathsToScan = new Set([
    ...texts.map(({ path }) => path),
    ...listConfiguredPaths(findings, config),
    ...fileLog.commented,
    ...(reportsUnused.length > 0 ? await findCommentedNameTargets(repository, config, context.files) : []),
  ]);
  await scanForComments(repository, [...pathsToScan], discovery, sources);

  const wasChecked = createWasChecked(findings, context, config, scope);
  const collector = createCollector(reportsUnused, run);
  if (reportsUnused.length > 0) {
    await collector.add(unusedDisable, unusedDisable.checkRun(run, { findings, wasChecked }));
  }
  const unused = collector.finish();

  const wanted = (unused.length > 0 ? [...findings, ...unused].sort(compareFindingsByLocation) : findings)
    .filter(createPathFilter(scope))
    .filter((finding) => !isDisabled(finding, discovery.scans, config.known));
  const groups = groupBy(wanted, (finding) => findException(finding, config.exceptions) !== undefined);
  return { ...run, active: groups.get(false) ?? [], excepted: groups.get(true) ?? [], wasChecked };
}
