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

/** A document with its texts to proofread, or one text that belongs to no document. */
interface WorkUnit {
  document?: Document;
  targets: TextTarget[];
  /** The files that the rules are likely to parse. */
  paths: string[];
}

/** Calls the rules' hooks: `checkDocument` and `checkText` one document at a time, and then `check`. */
export async function runRules(run: Run): Promise<RawFindings> {
  const { config, context, sources } = run;
  const rules = [...new Set(config.rules.map(({ rule }) => rule))];
  const collector = createCollector(config.rules, run);
  const { targets, notices } = selectTexts(run);
  const { batches, fitsInCache } = splitIntoBatches(listWorkUnits(targets, context), run.repository);
  const texts: TextTarget[] = [];

  const checkUnit = async ({ document, targets: own }: WorkUnit): Promise<RuleProblems[]> => {
    const documentChecked = document ? checkDocument(document, rules, run) : Promise.resolve([]);
    const [found, ...outcomes] = await Promise.all([
      documentChecked,
      ...own.map((target) => checkText(target, context, documentChecked)),
    ]);
    texts.push(...own.filter((_, index) => outcomes[index]));
    // Links between documents and the report reuse the parses if all are kept. Keeping only some would waste memory.
    if (!fitsInCache) {
      sources.discard(
        [...own, ...(document?.copies ?? []), ...(document?.former ?? [])].map(({ path }) => path),
      );
    }
    return [...found, ...outcomes.flatMap((outcome) => outcome ?? [])];
  };
  for (const batch of batches) {
    // The problems are added in a fixed order, whichever check finished first.
    for (const [rule, problems] of (await Promise.all(batch.map(checkUnit))).flat()) {
      await collector.add(rule, problems);
    }
  }

  // Policy rules start together to share their reads. They run first, so that file-unchecked knows what they could not
  // read.
  const check = (rule: Rule): Promise<void> => collector.add(rule, rule.check?.(context) ?? []);
  await Promise.all(rules.filter(({ configured }) => configured?.isPolicy).map(check));
  for (const rule of rules.filter(({ configured }) => !configured?.isPolicy)) await check(rule);
  return { findings: collector.finish(), texts, notices };
}

async function checkDocument(
  document: Document,
  rules: readonly Rule[],
  { context, scope }: Run,
): Promise<RuleProblems[]> {
  const found: RuleProblems[] = [];
  for (const rule of rules) {
    if (!rule.checkDocument) continue;
    const problems = await toArray(await rule.checkDocument(document, context));
    found.push([
      rule,
      document.evidence === 'guess' ? problems.map((each) => ({ ...each, guessed: true })) : problems,
    ]);
  }
  if (scope.redlines) await context.editions.compareDocument(document);
  return found;
}

function listWorkUnits(
  targets: readonly TextTarget[],
  { documents, repository, release }: RuleContext,
): WorkUnit[] {
  const byDocument = groupBy(targets, ({ documentCopy }) => documentCopy?.document);
  return [
    ...documents.map((document) => ({
      document,
      targets: byDocument.get(document) ?? [],
      paths: document.copies
        .filter((copy) => isCurrent(document, copy, repository.change?.files, release))
        .map(({ path }) => path),
    })),
    ...(byDocument.get(undefined) ?? []).map((target) => ({ targets: [target], paths: [target.path] })),
  ];
}
