import { isCurrent } from '../documents/edition-status.js';
import type { Document } from '../documents/model.js';
import { splitIntoBatches } from '../documents/versions/batching.js';
import type { RuleContext } from '../rules/api/context.js';
import type { Rule } from '../rules/api/rule.js';
import { groupBy, toArray } from '../shared/collections.js';
import type { Finding, Notice } from '../shared/finding.js';
import { checkText, type RuleProblems } from './check-text.js';
import { createCollector } from './collector.js';
import type { Run } from './run.js';
import { selectTexts, type TextTarget } from './select-texts.js';

/** The findings of the rules, before anything is suppressed. */
export interface RawFindings {
  findings: Finding[];
  /** The files that were proofread. */
  texts: TextTarget[];
  notices: Notice[];
}

/** Calls the rules' hooks: `checkDocument` and `checkText` one document at a time, and then `check`. */
export async function runRules(run: Run): Promise<RawFindings> {
  const { config, context, scope, sources } = run;
  const rules = [...new Set(config.rules.map(({ rule }) => rule))];
  const collector = createCollector(config.rules, run);
  const { targets, notices } = selectTexts(run);
  const targetsByDocument = groupBy(targets, ({ documentCopy }) => documentCopy?.document);
  const texts: TextTarget[] = [];

  const checkTexts = async (own: readonly TextTarget[]): Promise<RuleProblems[]> => {
    const outcomes = await Promise.all(own.map((target) => checkText(target, context)));
    texts.push(...own.filter((_, index) => outcomes[index]));
    return outcomes.flatMap((outcome) => outcome ?? []);
  };
  const checkDocument = async (document: Document): Promise<RuleProblems[]> => {
    const found: RuleProblems[] = [];
    for (const rule of rules) {
      if (rule.checkDocument) found.push([rule, await toArray(await rule.checkDocument(document, context))]);
    }
    if (scope.redlines) await context.editions.compareDocument(document);
    return [...found, ...(await checkTexts(targetsByDocument.get(document) ?? []))];
  };
  const work = [
    ...context.documents.map((document) => ({
      paths: listCurrentPaths(document, context),
      start: () => checkDocument(document),
    })),
    ...(targetsByDocument.get(undefined) ?? []).map((target) => ({
      paths: [target.path],
      start: () => checkTexts([target]),
    })),
  ];
  const { batches, fitsInCache } = splitIntoBatches(work, run.repository);
  for (const batch of batches) {
    // The problems are added in a fixed order, whichever check finished first.
    const outcomes = await Promise.all(batch.map(({ start }) => start()));
    for (const [rule, problems] of outcomes.flat()) await collector.add(rule, problems);
    // Links between documents and the report reuse the parses if all are kept. Keeping only some would waste memory.
    if (!fitsInCache) sources.trim();
  }

  // Policy rules start together to share their reads. They run first, so that file-unchecked knows what they could not
  // read.
  const check = (rule: Rule): Promise<void> => collector.add(rule, rule.check?.(context) ?? []);
  await Promise.all(rules.filter(({ configured }) => configured?.isPolicy).map(check));
  for (const rule of rules.filter(({ configured }) => !configured?.isPolicy)) await check(rule);
  return { findings: collector.finish(), texts, notices };
}

function listCurrentPaths(document: Document, { repository, release }: RuleContext): string[] {
  return document.copies
    .filter((copy) => isCurrent(document, copy, repository.change?.files, release))
    .map(({ path }) => path);
}
