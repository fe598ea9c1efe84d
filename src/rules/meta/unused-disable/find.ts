// This module finds the disable comments and the exceptions that suppress nothing.

import { indexCopiesByPath, isCurrent } from '../../../documents/edition-status.js';
import type { DocumentCopy } from '../../../documents/model.js';
import type { ScansByPath } from '../../../documents/scanner.js';
import { fingerprintVersion } from '../../../documents/versions/fingerprint.js';
import { groupBy, sortedIncludes } from '../../../shared/collections.js';
import type { Exception, Finding, Location } from '../../../shared/finding.js';
import type { FinishedRun } from '../../api/meta-rule.js';
import type { Rule } from '../../api/rule.js';
import { coversFinding, findException, needsException, type WasChecked } from '../../api/suppression.js';

/** A disable comment or an exception, with the rules for which it suppresses nothing. */
export type UnusedSuppression = { at: Location; rules: string[] } & (
  { exception: Exception } | { covers: 'line' | 'file'; isWhollyUnused: boolean }
);

/** The findings of the other rules, before any suppression. */
export interface RawOutcome {
  findings: readonly Finding[];
  wasChecked: WasChecked;
}

interface IndexedOutcome {
  findingsByPath: ReadonlyMap<string, readonly Finding[]>;
  copies: ReadonlyMap<string, DocumentCopy>;
  wasChecked: WasChecked;
}

export async function findUnusedSuppressions(
  run: FinishedRun,
  { findings, wasChecked }: RawOutcome,
): Promise<UnusedSuppression[]> {
  const commented = [...run.discovery.scans].filter(([, { directives }]) => directives.length > 0);
  if (commented.length + run.config.exceptions.length === 0) return [];
  const findingsByPath = groupBy(findings, ({ location }) => location.path.normalize());
  const copies = indexCopiesByPath(run.context.documents);
  const outcome = { findingsByPath, copies, wasChecked };
  return [
    ...findUnusedComments(new Map(commented), outcome, run),
    ...(await findUnusedExceptions(outcome, run)),
  ];
}

function* findUnusedComments(
  scans: ScansByPath,
  outcome: IndexedOutcome,
  { config, context }: FinishedRun,
): Generator<UnusedSuppression> {
  const { findingsByPath, copies, wasChecked } = outcome;
  const rules = new Map(config.known.map((rule) => [rule.id, rule]));
  for (const [path, { directives }] of scans) {
    const documentCopy = copies.get(path);
    // Nobody should edit an old edition to remove a comment, and the text rules have not checked it.
    if (
      documentCopy &&
      !isCurrent(documentCopy.document, documentCopy.copy, context.repository.change?.files, context.release)
    ) {
      continue;
    }
    const suppressible = findingsByPath
      .get(path.normalize())
      ?.filter((each) => !needsException(each, rules.get(each.rule)));
    const isConclusive = (rule: Rule): boolean =>
      wasChecked(rule.id, path) && !(documentCopy && rule.mayReportLater?.(documentCopy, context));
    // Most configs have a rule whose condition is not met, and that is seldom what a comment is for.
    const areAllConclusive = (): boolean =>
      config.rules.every(
        ({ rule }) =>
          isConclusive(rule) || rule.aboutChange || rule.configured?.getSkipReason(context.files) === 'unmet',
      );

    for (const directive of directives) {
      const suppressedRules = new Set(
        suppressible
          ?.filter((each) => coversFinding(directive, each, rules.get(each.rule)))
          .map(({ rule }) => rule),
      );
      // An unknown rule name, or a rule that no comment can switch off, already has its own warning.
      const unused = directive.rules
        .flatMap((id) => rules.get(id) ?? [])
        .filter((rule) => !suppressedRules.has(rule.id) && !rule.binding && rule.id !== 'unused-disable')
        .filter(isConclusive)
        .map(({ id }) => id);
      const { at, line, rules: named } = directive;
      if (named.length > 0 ? unused.length > 0 : suppressedRules.size === 0 && areAllConclusive()) {
        yield {
          at,
          rules: unused,
          covers: line === undefined ? 'file' : 'line',
          isWhollyUnused: unused.length === named.length,
        };
      }
    }
  }
}

async function findUnusedExceptions(outcome: IndexedOutcome, run: FinishedRun): Promise<UnusedSuppression[]> {
  const { config, context } = run;
  const unused: UnusedSuppression[] = [];
  for (const [exception, at] of config.exceptionPlaces) {
    // A config from outside the repository serves other repositories too.
    if (!sortedIncludes(context.repository.paths, at.path)) continue;
    const { rule, path, text } = exception;
    const ruleFindings =
      outcome.findingsByPath.get(path.normalize())?.filter((finding) => finding.rule === rule) ?? [];
    if (ruleFindings.some((finding) => findException(finding, [exception]))) continue;
    const isUnused =
      text === ''
        ? outcome.wasChecked(rule, path)
        : ruleFindings.length > 0 || !(await isStillNeeded(exception, outcome, run));
    if (isUnused) unused.push({ at, rules: [rule], exception });
  }
  return unused;
}

/**
 * Tells whether the file is still in the state that the exception allowed. Such an exception stays, because the pull
 * request for the committed change needs it, and so do the release notes.
 */
async function isStillNeeded(
  { rule, path, text }: Exception,
  { copies, wasChecked }: IndexedOutcome,
  { config, context: { repository, versions } }: FinishedRun,
): Promise<boolean> {
  if (!sortedIncludes(repository.paths, path)) {
    if (repository.change?.files.has(path) || (await repository.log?.isShallow())) return true;
    return (await repository.readAddedOrder?.([path]))?.has(path) ?? false;
  }
  const { needs, configured, aboutChange } = config.known.find(({ id }) => id === rule) ?? {};
  // A rule that looks at neither the change nor the history, like edition-divergence, finds the same in every run.
  if (!configured && !aboutChange && !needs?.includes('base')) return !wasChecked(rule, path);
  const { document, copy } = copies.get(path) ?? {};
  if (configured || !document || !copy?.edition) return true;
  const current = await versions.current(copy);
  return !current || text === (await fingerprintVersion(current, document.scheme, copy.edition));
}
