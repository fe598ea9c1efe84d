import type { Copy } from '../../documents/model.js';
import type { Problem } from '../api/rule.js';

/** Points a problem at the changed files that its copy takes in, which also brings it into the scope of the change. */
export function withChangedParts(problem: Problem, { changedParts }: Pick<Copy, 'changedParts'>): Problem {
  const parts = changedParts?.map((path) => ({
    location: { path },
    message: 'a changed file that the text takes in',
  }));
  return parts ? { ...problem, related: [...(problem.related ?? []), ...parts] } : problem;
}
