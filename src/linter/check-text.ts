import { uncheckedIn } from '../documents/scan.js';
import { findPreviousVersion } from '../documents/versions/previous-text.js';
import type { Version } from '../documents/versions/version.js';
import type { CheckedText, RuleContext } from '../rules/api/context.js';
import type { Problem, Rule } from '../rules/api/rule.js';
import { lazy, toArray } from '../shared/collections.js';
import { decode } from '../shared/encoding.js';
import { getFormat } from '../text/formats/lookup.js';
import type { TextTarget } from './select-texts.js';

export type RuleProblems = [rule: Rule, problems: Problem[]];

/** Shows a text to the rules that want it. Gives undefined if none has looked at it. */
export async function checkText(
  target: TextTarget,
  context: RuleContext,
): Promise<RuleProblems[] | undefined> {
  const { path, held } = target;
  const isUntouched = context.changedOnly && !context.repository.change?.files.has(path);
  const candidates = target.rules.filter((rule) => !isUntouched || rule.mayAffect);
  if (candidates.length === 0) return undefined;
  const version = await context.versions.current({ path, format: '', working: held?.copy.working ?? true });
  const rules = candidates.filter((rule) => version && (!isUntouched || rule.mayAffect?.(version, context)));
  if (!version || rules.length === 0 || (!held && !mayBeText(version))) return undefined;

  // Discovery has reported what is wrong with a copy.
  if (!held) await noteUnchecked(version, context);
  const text = await openCheckedText(target, version, context);
  if (!text) return undefined;
  const found: RuleProblems[] = [];
  for (const rule of rules) found.push([rule, await toArray((await rule.checkText?.(text, context)) ?? [])]);
  return found;
}

async function noteUnchecked(version: Version, { unchecked }: RuleContext): Promise<void> {
  const { path } = version.file;
  const parsed = await version.parse();
  const problem = 'cause' in parsed ? { at: { path }, ...parsed } : uncheckedIn(path, parsed);
  // Broken front matter leaves the text as it is.
  if (problem && (problem.cause !== 'syntax' || getFormat(path).kind === 'data')) unchecked.push(problem);
}

async function openCheckedText(
  { path, held }: TextTarget,
  version: Version,
  context: RuleContext,
): Promise<CheckedText | undefined> {
  const parsed = await version.parseDocument();
  if (!parsed) return undefined;
  const { createSourceText } = await import(/* webpackChunkName: "proofreading" */ '../text/source-text.js');
  const { release } = context;
  const released =
    held && release?.copies.includes(held.copy) && release.reading.valid
      ? release.reading.edition
      : undefined;
  return {
    ...createSourceText(path, parsed),
    isFinal:
      !held?.document.scheme.isDraft(released ?? held.copy.edition) &&
      (released !== undefined || !held?.copy.draftMark),
    previous: lazy(async () => {
      const earlier = await (
        await findPreviousVersion(path, held, released !== undefined, context)
      )?.parseDocument();
      return earlier && createSourceText(path, earlier);
    }),
  };
}

/** Of the JSON files that a pattern takes in, few are Common Form, and the rest are not worth parsing. */
function mayBeText({ file }: Version): boolean {
  return (
    getFormat(file.path).kind !== 'data' ||
    ('bytes' in file && /"content"\s*:\s*\[/.test(decode(file.bytes) ?? ''))
  );
}
