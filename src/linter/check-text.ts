import { findUncheckedPart } from '../documents/scan.js';
import { findPreviousVersion } from '../documents/versions/previous-text.js';
import type { Version } from '../documents/versions/version.js';
import type { CheckedText, RuleContext } from '../rules/api/context.js';
import type { Problem, Rule } from '../rules/api/rule.js';
import { lazy, toArray } from '../shared/collections.js';
import { getFormat } from '../text/formats/lookup.js';
import { setAsideOldProblems } from './old-problems.js';
import type { TextTarget } from './select-texts.js';

export type RuleProblems = [rule: Rule, problems: Problem[]];

/** Runs the `checkText` hooks of the rules that apply to a text. Returns undefined if no rule checked it. */
export async function checkText(
  target: TextTarget,
  context: RuleContext,
  documentChecked: Promise<unknown>,
): Promise<RuleProblems[] | undefined> {
  const { path, documentCopy } = target;
  const isUntouched = context.changedOnly && !context.repository.change?.files.has(path);
  const candidates = target.rules.filter((rule) => !isUntouched || rule.mayAffect);
  if (candidates.length === 0) return undefined;
  const version = await context.versions.current({
    path,
    format: '',
    working: documentCopy?.copy.working ?? true,
  });
  const rules = candidates.filter((rule) => version && (!isUntouched || rule.mayAffect?.(version, context)));
  if (!version || rules.length === 0 || (!documentCopy && !mayBeText(version))) return undefined;

  // The file was read ahead, so that its document does not hold its parses while it waits for the disk.
  await documentChecked;
  // Discovery has already reported the problems with reading a copy.
  if (!documentCopy) await recordUnchecked(version, context);
  const text = await openCheckedText(target, version, context);
  if (!text) return undefined;
  const found: RuleProblems[] = [];
  for (const rule of rules) {
    const all = await toArray((await rule.checkText?.(text, context)) ?? []);
    const isPlainCopy = documentCopy?.document.scheme.promisesReview === false;
    const problems =
      isPlainCopy && !rule.configured ? await setAsideOldProblems(all, rule, text, context) : all;
    found.push([
      rule,
      target.guessedRules.includes(rule) ? problems.map((each) => ({ ...each, guessed: true })) : problems,
    ]);
  }
  return found;
}

async function recordUnchecked(version: Version, { unchecked }: RuleContext): Promise<void> {
  const { path } = version.file;
  const parsed = await version.parse();
  const problem = 'cause' in parsed ? { at: { path }, ...parsed } : findUncheckedPart(path, parsed);
  // Broken front matter does not stop the body from being checked.
  if (problem && (problem.cause !== 'syntax' || getFormat(path).kind === 'data')) unchecked.push(problem);
}

async function openCheckedText(
  { path, documentCopy }: TextTarget,
  version: Version,
  context: RuleContext,
): Promise<CheckedText | undefined> {
  const parsed = await version.parseDocument();
  if (!parsed) return undefined;
  const { createSourceText } = await import(/* webpackChunkName: "proofreading" */ '../text/source-text.js');
  const { release } = context;
  const released =
    documentCopy && release?.copies.includes(documentCopy.copy) && release.reading.valid
      ? release.reading.edition
      : undefined;
  return {
    ...createSourceText(path, parsed),
    isFinal:
      !documentCopy?.document.scheme.isDraft(released ?? documentCopy.copy.edition) &&
      (released !== undefined || !documentCopy?.copy.draftMark),
    previous: lazy(async () => {
      const earlier = await (
        await findPreviousVersion(path, documentCopy, released !== undefined, context)
      )?.parseDocument();
      return earlier && createSourceText(path, earlier);
    }),
  };
}

/** Tells whether a file is worth parsing. Few of the JSON files that a pattern matches are Common Form. */
function mayBeText(version: Version): boolean {
  return getFormat(version.file.path).kind !== 'data' || /"content"\s*:\s*\[/.test(version.text() ?? '');
}
