import { verifyConfig, type Config } from '../config/config.js';
import { discoverDocuments } from '../documents/catalog.js';
import { newEditions } from '../documents/edition-status.js';
import type { Catalog } from '../documents/model.js';
import { maskedShelf, versionMask } from '../documents/versions/masking.js';
import { openVersionStore } from '../documents/versions/store.js';
import type { Repository } from '../repository/repository.js';
import type { Need } from '../rules/api/rule.js';
import { findProofs } from '../documents/versions/previous-text.js';
import { examine } from './examine.js';
import { openFiles } from './files/open.js';
import { blindSpots, requirePast } from './notices/missing-history.js';
import { coverage } from './notices/unmatched-rules.js';
import { reportWeakenings, weakenings } from '../rules/meta/checks-weakened/config-edits.js';
import {
  exceptionsOnRecord,
  gateNotices,
  releasedEditions,
  requireAllRules,
  summariseRelease,
} from './release-summary.js';
import type { Report } from './report-model.js';
import type { Result } from './result.js';
import { isChosen, type Scope } from './scope.js';
import { countAll, summariseDocument, summariseNewEdition } from './summaries.js';
import { judge, type Judgement } from './suppressions/apply.js';
import { futileComments } from './suppressions/directives.js';
import { unexplained } from './suppressions/exceptions.js';
import { select } from './suppressions/filter.js';

export interface LintRun extends Pick<Report, 'result' | 'comparisons' | 'incomplete'> {
  catalog: Catalog;
  judgement: Judgement;
}

/** The pipeline: repository → documents → their past → rules → findings in scope. */
export async function lint(repository: Repository, config: Config, scope: Scope): Promise<LintRun> {
  await verifyConfig(config);
  const { release: gate, changed } = scope;
  const needs = (need: Need): boolean => config.rules.some(({ rule }) => rule.needs?.includes(need));
  const catalogued = await discoverDocuments(repository, config, {
    citations: needs('citations'),
    tag: gate?.tag,
  });
  const { catalog: found, scans } = catalogued;

  const release = found.release && { ...found.release, prerelease: gate?.prerelease };
  const versions = maskedShelf(openVersionStore(repository, config), versionMask(config, found.documents));
  const context = { repository, config, versions, changedOnly: changed, release };
  const { comparisons, ...past } = await examine(found.documents, context, (what) =>
    what === 'redlines' ? scope.redlines === true : needs(what),
  );
  const { files, commented, omissions, notices: fileNotices } = openFiles(repository, config, scope);
  const { proofs, ...proofed } = await findProofs(found.documents, context);
  const unchecked = [...found.unchecked, ...proofed.unchecked];
  const catalog = { ...found, ...past, proofs, files, unchecked, unused: [], weakenings: [] };

  const judgement = await judge({ ...catalogued, catalog, commented }, context, scope);
  await requirePast(catalogued, context);
  requireAllRules(catalog, omissions);
  const { findings: selected, allowed, baseline, ...hidden } = await select(judgement, scope);
  const weakened = [...weakenings(repository, catalogued, config, scope.earlierConfig), ...baseline.weakened];
  // Without a base, the change is only the work in hand, which nobody has proposed yet.
  const proposed = repository.base && !gate ? weakened : [];
  const findings = [...selected, ...(await reportWeakenings(proposed, catalog, config, scope.earlierConfig))];
  const covered = coverage(config, files, scope);

  const present = catalog.documents.filter(({ copies }) => copies.some(({ path }) => isChosen(path, scope)));
  const brought = release
    ? releasedEditions(catalog)
    : newEditions({ ...catalog, documents: repository.change ? present : [] });
  const result: Result = {
    findings,
    notices: [
      ...catalogued.notices,
      ...covered.notices,
      ...fileNotices,
      ...proofed.notices,
      ...baseline.notices,
      ...futileComments(scans, config.known),
      ...unexplained(config.exceptions),
      ...blindSpots(catalogued, catalog, context, comparisons),
      ...(gate ? await gateNotices(gate, catalog, repository) : []),
    ],
    documents: present.map(summariseDocument),
    newEditions: brought.map(summariseNewEdition),
    exceptions: [...new Set([...allowed, ...(await exceptionsOnRecord(context))])],
    weakened: weakened.map(({ message }) => message),
    ...(gate && { release: summariseRelease(gate, catalog) }),
    scope: changed ? 'changed' : 'all',
    counts: {
      ...countAll(present, findings),
      ...covered.counts,
      texts: proofed.texts.filter((path) => isChosen(path, scope)).length,
      ...hidden,
    },
  };
  return {
    result,
    catalog,
    judgement,
    comparisons: comparisons.filter(({ path }) => gate !== undefined || isChosen(path, scope)),
    incomplete: repository.tagProblem !== undefined || context.versions.problems.tags.size > 0,
  };
}
