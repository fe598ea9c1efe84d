// Finds the disable comments and the exceptions that silence nothing.

import { isCurrent } from '../../../documents/edition-status.js';
import type { DocumentCopy } from '../../../documents/model.js';
import type { Scans } from '../../../documents/scanner.js';
import { fingerprintVersion } from '../../../documents/versions/version.js';
import { groupBy, sortedIncludes } from '../../../shared/collections.js';
import type { Exception, Finding, Location } from '../../../shared/finding.js';
import type { FinishedRun } from '../../api/meta-rule.js';
import type { Rule } from '../../api/rule.js';
import { coversFinding, findException, needsException, type WasChecked } from '../../api/suppression.js';

/** A disable comment or an exception, with those of its rules for which it silences nothing. */
export type Unused = { at: Location; rules: string[] } & (
  { exception: Exception } | { covers: 'line' | 'file'; wholly: boolean }
);

/** What the other rules have found, before anything has silenced it. */
export interface RawOutcome {
  findings: readonly Finding[];
  wasChecked: WasChecked;
}

interface IndexedOutcome {
  findingsByPath: ReadonlyMap<string, readonly Finding[]>;
  copies: ReadonlyMap<string, DocumentCopy>;
  wasChecked: WasChecked;
}

export async function findUnused(run: FinishedRun, { findings, wasChecked }: RawOutcome): Promise<Unused[]> {
  const commented = [...run.discovery.scans].filter(([, { directives }]) => directives.length > 0);
  if (commented.length + run.config.exceptions.length === 0) return [];
  const findingsByPath = groupBy(findings, ({ location }) => location.path.normalize());
  const copies = new Map(
    run.context.documents.flatMap((document) =>
      document.copies.map((copy) => [copy.path, { document, copy }]),
    ),
  );
  const outcome = { findingsByPath, copies, wasChecked };
  return [
    ...findUnusedComments(new Map(commented), outcome, run),
    ...(await findUnusedExceptions(outcome, run)),
  ];
}

function* findUnusedComments(
  scans: Scans,
  outcome: IndexedOutcome,
  { config, context }: FinishedRun,
): Generator<Unused> {
  const { findingsByPath, copies, wasChecked } = outcome;
  const rules = new Map(config.known.map((rule) => [rule.id, rule]));
  for (const [path, { directives }] of scans) {
    const held = copies.get(path);
    // Nobody should edit an old edition for this, and the rules about the wording have not looked at it.
    if (held && !isCurrent(held.document, held.copy, context.repository.change?.files, context.release)) {
      continue;
    }
    const silenceable = findingsByPath
      .get(path.normalize())
      ?.filter((each) => !needsException(each, rules.get(each.rule)));
    const isSure = (rule: Rule): boolean =>
      wasChecked(rule.id, path) && !(held && rule.mayReportLater?.(held, context));
    // Most configs have a rule whose condition is not met, and that is seldom what a comment is for.
    const isSureOfAll = (): boolean =>
      config.rules.every(
        ({ rule }) =>
          isSure(rule) || rule.aboutChange || rule.configured?.heldBack(context.files) === 'unmet',
      );

    for (const directive of directives) {
      const silenced = new Set(
        silenceable
          ?.filter((each) => coversFinding(directive, each, rules.get(each.rule)))
          .map(({ rule }) => rule),
      );
      // A name that is no rule's, or one that no comment can switch off, has had its warning.
      const unused = directive.rules
        .flatMap((id) => rules.get(id) ?? [])
        .filter((rule) => !silenced.has(rule.id) && !rule.binding && rule.id !== 'unused-disable')
        .filter(isSure)
        .map(({ id }) => id);
      const { at, line, rules: named } = directive;
      if (named.length > 0 ? unused.length > 0 : silenced.size === 0 && isSureOfAll()) {
        yield {
          at,
          rules: unused,
          covers: line === undefined ? 'file' : 'line',
          wholly: unused.length === named.length,
        };
      }
    }
  }
}

async function findUnusedExceptions(outcome: IndexedOutcome, run: FinishedRun): Promise<Unused[]> {
  const { config, context } = run;
  const unused: Unused[] = [];
  for (const [exception, at] of config.exceptionPlaces) {
    // A config from elsewhere serves other repositories too.
    if (!sortedIncludes(context.repository.paths, at.path)) continue;
    const { rule, path, text } = exception;
    const own =
      outcome.findingsByPath.get(path.normalize())?.filter((finding) => finding.rule === rule) ?? [];
    if (own.some((finding) => findException(finding, [exception]))) continue;
    const isUnused =
      text === ''
        ? outcome.wasChecked(rule, path)
        : own.length > 0 || !(await isOnRecord(exception, outcome, run));
    if (isUnused) unused.push({ at, rules: [rule], exception });
  }
  return unused;
}

/**
 * Whether the file is still as the exception allowed it to become. Such an exception stays: the pull request of what
 * is committed here needs it, and so do the release notes.
 */
async function isOnRecord(
  { rule, path, text }: Exception,
  { copies, wasChecked }: IndexedOutcome,
  { config, context: { repository, versions } }: FinishedRun,
): Promise<boolean> {
  if (!sortedIncludes(repository.paths, path)) {
    if (repository.change?.files.has(path) || (await repository.log?.isShallow())) return true;
    return (await repository.readAddedOrder?.([path]))?.has(path) ?? false;
  }
  const { needs, configured, aboutChange } = config.known.find(({ id }) => id === rule) ?? {};
  // A rule that looks at neither the change nor the past, as edition-divergence does, finds the same in every run.
  if (!configured && !aboutChange && !needs?.includes('base')) return !wasChecked(rule, path);
  const { document, copy } = copies.get(path) ?? {};
  if (configured || !document || !copy?.edition) return true;
  const now = await versions.current(copy);
  return !now || text === (await fingerprintVersion(now, document.scheme, copy.edition));
}
