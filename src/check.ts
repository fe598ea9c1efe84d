import type { Config } from './config/config.js';
import { catalogue } from './documents/catalog.js';
import { newEditions } from './documents/standing.js';
import { summariseDocument, summariseNewEdition } from './documents/summaries.js';
import type { Finding, Level, Notice } from './finding.js';
import { isWithin, type Repository } from './repository/repository.js';
import type { Result } from './result.js';
import { isDisabled, unknownRules } from './rules/disable.js';
import { runRules } from './rules/run.js';
import { list } from './text/phrases.js';

/** Which findings to report. Everything is checked either way. */
export interface Scope {
  /** Only those that the change touches. */
  changed: boolean;
  /** Only those in these files and folders, if any are given. */
  paths: readonly string[];
}

/** The pipeline: repository → documents → rules → findings in scope. */
export async function checkRepository(repository: Repository, config: Config, scope: Scope): Promise<Result> {
  const needing = (need: 'citations' | 'base'): string[] =>
    config.rules.filter(({ rule }) => rule.needs?.includes(need)).map(({ rule }) => rule.id);
  const { catalog, scans, notices, baseProblem } = await catalogue(
    repository,
    config,
    needing('citations').length > 0,
  );

  const chosen = (path: string): boolean =>
    scope.paths.length === 0 || scope.paths.some((each) => isWithin(path, each));
  const raised = (await runRules(config.rules, catalog)).filter(
    (finding) => !isDisabled(finding, scans) && touches(finding, chosen),
  );
  const findings = scope.changed ? raised.filter((finding) => touches(finding, catalog.changeOf)) : raised;

  const present = catalog.documents.filter(({ copies }) => copies.some(({ path }) => chosen(path)));
  const atLevel = (level: Level): number => findings.filter((finding) => finding.level === level).length;
  return {
    findings,
    notices: [
      ...notices,
      ...unknownRules(scans, config.known),
      ...(catalog.documents.length > 0 ? withoutBase(baseProblem, needing('base')) : []),
    ],
    documents: present.map(summariseDocument),
    newEditions: repository.change
      ? newEditions({ ...catalog, documents: present }).map(summariseNewEdition)
      : [],
    scope: scope.changed ? 'changed' : 'all',
    counts: {
      documents: present.length,
      editions: present.reduce((sum, { editions }) => sum + editions.length, 0),
      copies: present.reduce((sum, { copies }) => sum + copies.length, 0),
      errors: atLevel('error'),
      warnings: atLevel('warning'),
      notes: atLevel('note'),
      outOfScope: raised.length - findings.length,
    },
  };
}

function touches({ location, related }: Finding, test: (path: string) => unknown): boolean {
  return [location, ...related.map((each) => each.location)].some(({ path }) => test(path));
}

function withoutBase(problem: string | undefined, rules: readonly string[]): Notice[] {
  if (problem === undefined || rules.length === 0) return [];
  const message = `The text at the base could not be read (${problem}), so ${list(rules)} did not run against it.`;
  return [{ level: 'warning', message }];
}
