// Finds the disable comments and the exceptions that silence nothing.

import { isCurrent } from '../../../documents/edition-status.js';
import type { Catalog, Copy, Document, Unused } from '../../../documents/model.js';
import type { Scans } from '../../../documents/scanner.js';
import { fingerprintVersion } from '../../../documents/versions/version.js';
import type { VersionContext } from '../../api/context.js';
import type { Rule } from '../../api/rule.js';
import { groupBy, sortedIncludes } from '../../../shared/collections.js';
import type { Exception, Finding } from '../../../shared/finding.js';
import { coversFinding, isBinding } from '../../../linter/suppressions/directives.js';
import { findException } from '../../../linter/suppressions/exceptions.js';
import type { WasChecked } from '../../../linter/suppressions/was-checked.js';

interface Held {
  document: Document;
  copy: Copy;
}

interface Outcome {
  /** The findings in each file, before anything has silenced them. */
  raised: ReadonlyMap<string, readonly Finding[]>;
  copies: ReadonlyMap<string, Held>;
  catalog: Catalog;
  judged: WasChecked;
}

export async function findUnused(
  findings: readonly Finding[],
  scans: Scans,
  catalog: Catalog,
  judged: WasChecked,
  context: VersionContext,
): Promise<Unused[]> {
  const commented = [...scans].filter(([, { directives }]) => directives.length > 0);
  if (commented.length + context.config.exceptions.length === 0) return [];
  const raised = groupBy(findings, ({ location }) => location.path.normalize());
  const copies = new Map(
    catalog.documents.flatMap((document) => document.copies.map((copy) => [copy.path, { document, copy }])),
  );
  const outcome = { raised, copies, catalog, judged };
  return [...idleComments(new Map(commented), outcome, context), ...(await idleExceptions(outcome, context))];
}

function* idleComments(
  scans: Scans,
  outcome: Outcome,
  { config, repository }: VersionContext,
): Generator<Unused> {
  const { raised, copies, catalog, judged } = outcome;
  const rules = new Map(config.known.map((rule) => [rule.id, rule]));
  for (const [path, { directives }] of scans) {
    const held = copies.get(path);
    // Nobody should edit an old edition for this, and the rules about the wording have not looked at it.
    if (held && !isCurrent(held.document, held.copy, repository.change?.files, catalog.release)) continue;
    const silenceable = raised
      .get(path.normalize())
      ?.filter((each) => !isBinding(each, rules.get(each.rule)));
    const isSure = (rule: Rule): boolean =>
      judged(rule.id, path) && !(held && comesLater(rule, held, catalog));
    // Most configs have a rule whose condition is not met, and that is seldom what a comment is for.
    const isSureOfAll = (): boolean =>
      config.rules.every(
        ({ rule }) =>
          isSure(rule) || rule.aboutChange || rule.configured?.heldBack(catalog.files) === 'unmet',
      );

    for (const directive of directives) {
      const silenced = new Set(
        silenceable
          ?.filter((each) => coversFinding(directive, each, rules.get(each.rule)))
          .map(({ rule }) => rule),
      );
      // A name that is no rule's, or one that no comment can switch off, has had its warning.
      const idle = directive.rules
        .flatMap((id) => rules.get(id) ?? [])
        .filter((rule) => !silenced.has(rule.id) && !rule.binding && !rule.needs?.includes('unused'))
        .filter(isSure)
        .map(({ id }) => id);
      const { at, line, rules: named } = directive;
      if (named.length > 0 ? idle.length > 0 : silenced.size === 0 && isSureOfAll()) {
        yield {
          at,
          rules: idle,
          covers: line === undefined ? 'file' : 'line',
          wholly: idle.length === named.length,
        };
      }
    }
  }
}

/** Whether a rule may yet find fault with the words as they are: when they are final, or beside their predecessor. */
function comesLater({ needs = [] }: Rule, { document, copy }: Held, { changeOf }: Catalog): boolean {
  const isDraft = copy.edition?.draft !== undefined || copy.draftMark !== undefined;
  if (needs.includes('blanks')) return isDraft;
  if (!needs.includes('revisions') || !copy.working) return false;
  return !copy.edition || (document.tags.length === 0 && !changeOf(copy.path));
}

async function idleExceptions(outcome: Outcome, context: VersionContext): Promise<Unused[]> {
  const { config, repository } = context;
  const idle: Unused[] = [];
  for (const [exception, at] of config.exceptionPlaces) {
    // A config from elsewhere serves other repositories too.
    if (!sortedIncludes(repository.paths, at.path)) continue;
    const { rule, path, text } = exception;
    const own = outcome.raised.get(path.normalize())?.filter((finding) => finding.rule === rule) ?? [];
    if (own.some((finding) => findException(finding, [exception]))) continue;
    const isIdle =
      text === ''
        ? outcome.judged(rule, path)
        : own.length > 0 || !(await isOnRecord(exception, outcome, context));
    if (isIdle) idle.push({ at, rules: [rule], exception });
  }
  return idle;
}

/**
 * Whether the file is still as the exception allowed it to become. Such an exception stays: the pull request of what
 * is committed here needs it, and so do the release notes.
 */
async function isOnRecord(
  { rule, path, text }: Exception,
  { copies, judged }: Outcome,
  { repository, versions, config }: VersionContext,
): Promise<boolean> {
  if (!sortedIncludes(repository.paths, path)) {
    if (repository.change?.files.has(path) || (await repository.log?.isShallow())) return true;
    return (await repository.arrivals?.([path]))?.has(path) ?? false;
  }
  const { needs, configured } = config.known.find(({ id }) => id === rule) ?? {};
  // Two copies differ or not whatever the change is.
  if (needs?.includes('divergences')) return !judged(rule, path);
  const { copy } = copies.get(path) ?? {};
  const now = !configured && copy?.edition && (await versions.current(copy));
  return !now || !copy.edition || text === (await fingerprintVersion(now, copy.edition));
}
