import type { Config } from '../../config/config.js';
import { scanForComments, type Discovery } from '../../documents/catalog.js';
import type { Catalog } from '../../documents/model.js';
import type { Repository } from '../../repository/repository.js';
import type { VersionContext } from '../../rules/api/context.js';
import { groupBy } from '../../shared/collections.js';
import type { Finding } from '../../shared/finding.js';
import { byPlace, runRules } from '../run-rules.js';
import { chosenIn, type Scope } from '../scope.js';
import { commentedNames, configuredAt } from './comments.js';
import { isDisabled } from './directives.js';
import { findException } from './exceptions.js';
import { findUnused } from '../../rules/meta/unused-disable/find.js';
import { createWasChecked, type WasChecked } from './was-checked.js';

/** What the rules have found in the chosen paths and no comment silences, and what it was found in. */
export interface Judgement {
  active: Finding[];
  /** Those that an exception allows. */
  excepted: Finding[];
  wasChecked: WasChecked;
  repository: Repository;
  config: Config;
  catalog: Catalog;
}

/** Runs the rules, and last those that ask which comments and exceptions the others have left with nothing to do. */
export async function judge(
  found: Discovery & { catalog: Catalog; commented: ReadonlySet<string> },
  context: VersionContext,
  scope: Scope,
): Promise<Judgement> {
  const { catalog, scans, commented } = found;
  const { repository, config } = context;
  const releasing = scope.release !== undefined;
  const late = config.rules.filter(({ rule }) => rule.needs?.includes('unused'));
  const early = config.rules.filter((each) => !late.includes(each));

  const raised = await runRules(early, catalog, releasing);
  const names = late.length > 0 ? await commentedNames(repository, config, catalog.files) : [];
  const suspects = new Set([...configuredAt(raised, config, catalog), ...commented, ...names]);
  await scanForComments(repository, [...suspects], found);
  const judged = createWasChecked(raised, catalog, config, scope);
  const unused = late.length > 0 ? await findUnused(raised, scans, catalog, judged, context) : [];
  const idle = await runRules(late, { ...catalog, unused }, releasing);

  const wanted = (idle.length > 0 ? [...raised, ...idle].sort(byPlace) : raised)
    .filter(chosenIn(scope))
    .filter((finding) => !isDisabled(finding, scans, config.known));
  const byExcuse = groupBy(wanted, (finding) => findException(finding, config.exceptions) !== undefined);
  const [standing, excused] = [byExcuse.get(false) ?? [], byExcuse.get(true) ?? []];
  return { active: standing, excepted: excused, wasChecked: judged, repository, config, catalog };
}
