import type { Config } from './config/config.js';
import { catalogue } from './documents/catalog.js';
import { readProposal } from './documents/release.js';
import { newEditions } from './documents/standing.js';
import { summariseDocument, summariseNewEdition } from './documents/summaries.js';
import type { Finding, Level } from './finding.js';
import { exceptionsOnRecord, gateNotices, releasedEditions, summariseRelease, type Gate } from './gate.js';
import { blindSpots } from './history/blind-spots.js';
import { examine } from './history/examine.js';
import { openShelf } from './history/shelf.js';
import type { Report } from './report/report.js';
import { isWithin, type Repository } from './repository/repository.js';
import type { Result } from './result.js';
import { futileComments, isDisabled } from './rules/disable.js';
import { exceptionFor, unexplained } from './rules/exceptions.js';
import type { Need } from './rules/rule.js';
import { runRules } from './rules/run.js';
import { weakenings } from './weakening.js';

/** What to report. */
export interface Scope {
  /** Only the findings that the change touches. */
  changed: boolean;
  /** Only those in these files and folders, if any are given. */
  paths: readonly string[];
  release?: Gate;
  /** Draw a redline of each edition that is new or released. */
  redlines?: boolean;
  /** The config at the base, if the change edits it. */
  earlierConfig?: Config | 'unreadable';
}

/** The pipeline: repository → documents → their past → rules → findings in scope. */
export async function checkRepository(
  repository: Repository,
  config: Config,
  scope: Scope,
): Promise<Result & Pick<Report, 'comparisons' | 'incomplete'>> {
  const { release: gate, changed } = scope;
  const needs = (need: Need): boolean => config.rules.some(({ rule }) => rule.needs?.includes(need));
  const proposal = gate && readProposal(gate.tag, config);
  const catalogued = await catalogue(repository, config, { citations: needs('citations'), proposal });
  const { catalog: found, scans } = catalogued;

  const release = found.release && { ...found.release, prerelease: gate?.prerelease };
  const inquiry = { repository, config, shelf: openShelf(repository, config), changedOnly: changed, release };
  const { comparisons, ...past } = await examine(found.documents, inquiry, (what) =>
    what === 'redlines' ? scope.redlines === true : needs(what),
  );
  const catalog = { ...found, ...past };

  const chosen = (path: string): boolean =>
    scope.paths.length === 0 || scope.paths.some((each) => isWithin(path, each));
  const inScope = (finding: Finding): boolean => !changed || touches(finding, catalog.changeOf);
  // Paths do not narrow the gate.
  const raised = (await runRules(config.rules, catalog, gate !== undefined)).filter(
    (finding) =>
      !isDisabled(finding, scans, config.known) &&
      (touches(finding, chosen) || (gate && !finding.outsideRelease)),
  );
  const standing = raised.filter((finding) => !exceptionFor(finding, config.exceptions));
  const findings = standing.filter(inScope);
  const allowed = raised.filter(inScope).flatMap((finding) => exceptionFor(finding, config.exceptions) ?? []);

  const present = catalog.documents.filter(({ copies }) => copies.some(({ path }) => chosen(path)));
  const brought = release
    ? releasedEditions(catalog)
    : newEditions({ ...catalog, documents: repository.change ? present : [] });
  const atLevel = (level: Level): number => findings.filter((finding) => finding.level === level).length;
  return {
    findings,
    notices: [
      ...catalogued.notices,
      ...futileComments(scans, config.known),
      ...unexplained(config.exceptions),
      ...blindSpots(catalogued, inquiry, comparisons),
      ...(gate ? gateNotices(gate, proposal, catalog) : []),
    ],
    documents: present.map(summariseDocument),
    newEditions: brought.map(summariseNewEdition),
    exceptions: [...new Set([...allowed, ...(await exceptionsOnRecord(inquiry))])],
    weakened: repository.change ? weakenings(repository.change, catalogued, config, scope.earlierConfig) : [],
    ...(gate && { release: summariseRelease(gate, catalog) }),
    scope: changed ? 'changed' : 'all',
    counts: {
      documents: present.length,
      editions: present.reduce((sum, { editions }) => sum + editions.length, 0),
      copies: present.reduce((sum, { copies }) => sum + copies.length, 0),
      errors: atLevel('error'),
      warnings: atLevel('warning'),
      notes: atLevel('note'),
      outOfScope: standing.length - findings.length,
    },
    comparisons: comparisons.filter(({ path }) => gate !== undefined || chosen(path)),
    incomplete: repository.tagProblem !== undefined || inquiry.shelf.problems.tags.size > 0,
  };
}

function touches({ location, related }: Finding, test: (path: string) => unknown): boolean {
  return [location, ...related.map((each) => each.location)].some(({ path }) => test(path));
}
