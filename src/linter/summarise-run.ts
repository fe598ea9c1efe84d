import { newEditions } from '../documents/edition-status.js';
import { describeMissingHistory } from './notices/missing-history.js';
import { coverage } from './notices/unmatched-rules.js';
import { exceptionsOnRecord, gateNotices, releasedEditions, summariseRelease } from './release-summary.js';
import type { Report } from './report-model.js';
import type { Result } from './result.js';
import type { RawFindings } from './run-rules.js';
import type { Run } from './run.js';
import { isChosen } from './scope.js';
import { countAll, summariseDocument, summariseNewEdition } from './summaries.js';
import { futileComments } from './suppressions/directives.js';
import { unexplained } from './suppressions/exceptions.js';
import type { Selection } from './suppressions/filter.js';
import type { Weakened } from './weakening.js';

/** Gathers what a run has found into its result. */
export async function summariseRun(
  run: Run,
  raw: RawFindings,
  { findings: selected, allowed, baseline, ...hiddenCounts }: Selection,
  weakened: Weakened,
): Promise<Pick<Report, 'result' | 'comparisons' | 'incomplete'>> {
  const { repository, config, scope, discovery, context, fileLog } = run;
  const { release: gate } = scope;
  const findings = [...selected, ...weakened.findings];
  const comparisons = await context.editions.listComparisons();
  const ruleCoverage = coverage(config, context.files, scope);
  const selectedDocuments = context.documents.filter(({ copies }) =>
    copies.some(({ path }) => isChosen(path, scope)),
  );
  const addedEditions = context.release
    ? releasedEditions(context)
    : newEditions({ ...context, documents: repository.change ? selectedDocuments : [] });

  const result: Result = {
    findings,
    notices: [
      ...discovery.notices,
      ...ruleCoverage.notices,
      ...fileLog.notices,
      ...raw.notices,
      ...baseline.notices,
      ...futileComments(discovery.scans, config.known),
      ...unexplained(config.exceptions),
      ...describeMissingHistory(run, raw.findings, comparisons),
      ...(gate ? await gateNotices(gate, context, repository) : []),
    ],
    documents: selectedDocuments.map(summariseDocument),
    newEditions: addedEditions.map(summariseNewEdition),
    exceptions: [...new Set([...allowed, ...(await exceptionsOnRecord(run))])],
    weakened: weakened.messages,
    ...(gate && { release: summariseRelease(gate, context) }),
    scope: scope.changed ? 'changed' : 'all',
    counts: {
      ...countAll(selectedDocuments, findings),
      ...ruleCoverage.counts,
      texts: raw.texts.filter(({ path, documentCopy }) => !documentCopy && isChosen(path, scope)).length,
      ...hiddenCounts,
    },
  };
  return {
    result,
    comparisons: comparisons.filter(({ path }) => gate !== undefined || isChosen(path, scope)),
    incomplete: repository.tagProblem !== undefined || context.versions.problems.tags.size > 0,
  };
}
