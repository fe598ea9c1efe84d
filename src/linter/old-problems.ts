// Under a plain scheme one long text lives on for years, and each change to it would hear of the same old faults.

import type { CheckedText, RuleContext } from '../rules/api/context.js';
import type { Problem, Rule } from '../rules/api/rule.js';
import { toArray } from '../shared/collections.js';
import { getBaseName } from '../shared/paths.js';

/** Drops the problems that the text had before the change. On a release they stay, but do not refuse it. */
export async function setAsideOldProblems(
  problems: Problem[],
  rule: Rule,
  text: CheckedText,
  context: RuleContext,
): Promise<Problem[]> {
  const { changedOnly, release, repository } = context;
  const earlier = problems.length > 0 && (changedOnly || release) ? await text.previous() : undefined;
  if (!earlier) return problems;
  const before = { ...earlier, isFinal: text.isFinal, previous: () => Promise.resolve(undefined) };
  const oldMessages = (await toArray((await rule.checkText?.(before, context)) ?? [])).map(
    ({ message }) => message,
  );

  // The earlier text was checked against today's files, so a link that the change broke seems to be an old fault.
  const changes = repository.change?.files ?? new Map<string, string>();
  const deletedNames = [...changes].flatMap(([path, how]) => (how === 'deleted' ? getBaseName(path) : []));
  const isCausedElsewhere = ({ message, related = [] }: Problem): boolean =>
    related.some(({ location: { path } }) => path !== text.path && changes.has(path)) ||
    deletedNames.some((name) => message.includes(name));

  return problems.flatMap((problem) => {
    const at = isCausedElsewhere(problem) ? -1 : oldMessages.indexOf(problem.message);
    if (at < 0) return problem;
    oldMessages.splice(at, 1);
    return release ? { ...problem, keepsLevel: true } : [];
  });
}
