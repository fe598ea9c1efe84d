// Each key of a condition has its own clause. This file joins the clauses into sentences.

import { list } from '../../../shared/strings/phrases.js';
import type { Phrases, Spelling } from '../kind/description.js';
import type { Condition } from './condition.js';

export interface Clause {
  key: string;
  text: string;
  /** The clause of `not` also has the text that it negates, which reads better in a separate sentence. */
  negated?: string;
}

export interface DescribedCondition extends Condition {
  /** Returns a clause for each key, in the order of the config. */
  describe(written: Spelling, phrases: Phrases): Clause[];
}

export function describeCondition(clauses: readonly Clause[]): string[] {
  const needed = joinClauses(clauses.filter(({ negated }) => negated === undefined));
  return [
    ...(needed ? [`This applies only if ${needed}.`] : []),
    ...clauses.flatMap(({ negated }) => (negated === undefined ? [] : `This does not apply if ${negated}.`)),
  ];
}

export function joinClauses(clauses: readonly Clause[]): string {
  return list(clauses.map(({ key, text }) => (key === 'any' && clauses.length > 1 ? `(${text})` : text)));
}

/** Joins clauses, and brackets a compound, since "a and b or c" could be read in two ways. */
export function bracketClauses(clauses: readonly Clause[]): string {
  const isCompound = clauses.length > 1 || clauses.some(({ key }) => key === 'any' || key === 'all');
  return isCompound ? `(${joinClauses(clauses)})` : joinClauses(clauses);
}
