import { listNewEditions } from '../documents/edition-status.js';
import { addChangeRedlines } from './change-redlines.js';
import { countRunTotals, summariseDocument, summariseNewEdition } from './document-summaries.js';
import { describeGuessedDocuments } from './notices/guessed.js';
import { describeMissingHistory } from './notices/missing-history.js';
import { measureRuleCoverage } from './notices/unmatched-rules.js';
import {
  listGateNotices,
  listReleasedEditions,
  listReleaseExceptions,
  summariseRelease,
} from './release-summary.js';
import type { Report } from './report-model.js';
import type { Result } from './result.js';
import type { RawFindings } from './run-rules.js';
import type { Run } from './run.js';
import { isInSelectedPaths } from './scope.js';
import { describeIneffectiveComments } from './suppressions/disable-comments.js';
import { describeMissingReasons } from './suppressions/exceptions.js';
import type { SelectedFindings } from './suppressions/filter.js';
import type { WeakeningOutcome } from './weakening.js';

/** Gathers what a run has found into its result. */
export async function summariseRun(
  run: Run,
  raw: RawFindings,
  { findings: selected, allowed, baseline, ...hiddenCounts }: SelectedFindings,
  weakened: WeakeningOutcome,
): Promise<Pick<Report, 'result' | 'comparisons' | 'incomplete'>> {
  const { repository, config, scope, discovery, context, fileLog } = run;
  const { release: gate } = scope;
  const findings = [...selected, ...weakened.findings];
  const comparisons = await context.editions.listComparisons();
  const ruleCoverage = measureRuleCoverage(config, context.files, scope);
  const selectedDocuments = context.documents.filter(({ copies }) =>
    copies.some(({ path }) => isInSelectedPaths(path, scope)),
  );
  const addedEditions = context.release
    ? listReleasedEditions(context)
    : listNewEditions({ ...context, documents: repository.change ? selectedDocuments : [] });

  const result: Result = {
    findings,
    notices: [
      ...discovery.notices,
      ...ruleCoverage.notices,
      ...fileLog.notices,
      ...raw.notices,
      ...describeGuessedDocuments(context, findings, gate?.tag),
      ...baseline.notices,
      ...describeIneffectiveComments(discovery.scans, config.known),
      ...describeMissingReasons(config.exceptions),
      ...describeMissingHistory(run, raw.findings, comparisons),
      ...(gate ? await listGateNotices(gate, context, repository) : []),
    ],
    documents: selectedDocuments.map(summariseDocument),
    newEditions: addedEditions.map(summariseNewEdition),
    exceptions: [...new Set([...allowed, ...(await listReleaseExceptions(run))])],
    weakened: weakened.messages,
    ...(gate && { release: summariseRelease(gate, context) }),
    scope: scope.changed ? 'changed' : 'all',
    counts: {
      ...countRunTotals(selectedDocuments, findings),
      ...ruleCoverage.counts,
      texts: raw.texts.filter(({ path, documentCopy }) => !documentCopy && isInSelectedPaths(path, scope))
        .length,
      ...hiddenCounts,
    },
  };
  return {
    result,
    comparisons: await addChangeRedlines(
      comparisons.filter(({ path }) => gate !== undefined || isInSelectedPaths(path, scope)),
      run,
    ),
    incomplete: repository.tagProblem !== undefined || context.versions.problems.tags.size > 0,
  };
}
