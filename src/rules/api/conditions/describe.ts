// Each key of a condition has its own clause. This file joins the clauses into sentences.

import { joinList } from '../../../shared/strings/phrases.js';
import type { PhraseBuilders, WrittenOptions } from '../kind/description.js';
import type { Condition } from './condition.js';

export interface ConditionClause {
  key: string;
  text: string;
  /** The clause of `not` also has the text that it negates, which reads better in a separate sentence. */
  negated?: string;
}

export interface DescribedCondition extends Condition {
  /** Returns a clause for each key, in the order of the config. */
  describe(written: WrittenOptions, phrases: PhraseBuilders): ConditionClause[];
}

export function describeCondition(clauses: readonly ConditionClause[]): string[] {
  const needed = joinClauses(clauses.filter(({ negated }) => negated === undefined));
  return [
    ...(needed ? [`This applies only if ${needed}.`] : []),
    ...clauses.flatMap(({ negated }) => (negated === undefined ? [] : `This does not apply if ${negated}.`)),
  ];
}

export function joinClauses(clauses: readonly ConditionClause[]): string {
  return joinList(clauses.map(({ key, text }) => (key === 'any' && clauses.length > 1 ? `(${text})` : text)));
}

/** Joins clauses, and brackets a compound, since "a and b or c" could be read in two ways. */
export function bracketClauses(clauses: readonly ConditionClause[]): string {
  const isCompound = clauses.length > 1 || clauses.some(({ key }) => key === 'any' || key === 'all');
  return isCompound ? `(${joinClauses(clauses)})` : joinClauses(clauses);
}
