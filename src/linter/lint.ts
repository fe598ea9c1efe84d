import { verifyConfig, type Config } from '../config/config.js';
import { coverage } from './notices/unmatched-rules.js';
import { catalogue } from '../documents/catalog.js';
import type { Catalog } from '../documents/model.js';
import { newEditions } from '../documents/edition-status.js';
import { countAll, summariseDocument, summariseNewEdition } from './summaries.js';
import { openFiles } from '../rules/api/files/open.js';
import {
  exceptionsOnRecord,
  gateNotices,
  releasedEditions,
  requireAllRules,
  summariseRelease,
} from './release-summary.js';
import { blindSpots, requirePast } from './notices/missing-history.js';
import { examine } from './examine.js';
import { findProofs } from '../rules/text/texts.js';
import { openShelf } from '../documents/versions/store.js';
import type { Report } from '../report/report.js';
import type { Repository } from '../repository/repository.js';
import type { Result } from './result.js';
import { futileComments } from './suppressions/directives.js';
import { unexplained } from './suppressions/exceptions.js';
import type { Need } from '../rules/api/rule.js';
import { isChosen, type Scope } from './scope.js';
import { maskedShelf, versionMask } from '../documents/versions/masking.js';
import { judge, type Judgement } from './suppressions/apply.js';
import { select } from './suppressions/filter.js';
import { reportWeakenings, weakenings } from './notices/weakened-checks.js';

export interface Checked extends Pick<Report, 'result' | 'comparisons' | 'incomplete'> {
  catalog: Catalog;
  judgement: Judgement;
}

/** The pipeline: repository → documents → their past → rules → findings in scope. */
export async function checkRepository(
  repository: Repository,
  config: Config,
  scope: Scope,
): Promise<Checked> {
  await verifyConfig(config);
  const { release: gate, changed } = scope;
  const needs = (need: Need): boolean => config.rules.some(({ rule }) => rule.needs?.includes(need));
  const catalogued = await catalogue(repository, config, { citations: needs('citations'), tag: gate?.tag });
  const { catalog: found, scans } = catalogued;

  const release = found.release && { ...found.release, prerelease: gate?.prerelease };
  const shelf = maskedShelf(openShelf(repository, config), versionMask(config, found.documents));
  const inquiry = { repository, config, shelf, changedOnly: changed, release };
  const { comparisons, ...past } = await examine(found.documents, inquiry, (what) =>
    what === 'redlines' ? scope.redlines === true : needs(what),
  );
  const { files, commented, omissions, notices: fileNotices } = openFiles(repository, config, scope);
  const { proofs, ...proofed } = await findProofs(found.documents, inquiry);
  const unchecked = [...found.unchecked, ...proofed.unchecked];
  const catalog = { ...found, ...past, proofs, files, unchecked, unused: [], weakenings: [] };

  const judgement = await judge({ ...catalogued, catalog, commented }, inquiry, scope);
  await requirePast(catalogued, inquiry);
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
      ...blindSpots(catalogued, catalog, inquiry, comparisons),
      ...(gate ? await gateNotices(gate, catalog, repository) : []),
    ],
    documents: present.map(summariseDocument),
    newEditions: brought.map(summariseNewEdition),
    exceptions: [...new Set([...allowed, ...(await exceptionsOnRecord(inquiry))])],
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
    incomplete: repository.tagProblem !== undefined || inquiry.shelf.problems.tags.size > 0,
  };
}
