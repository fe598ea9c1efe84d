import { groupBy } from '../../shared/collections.js';
import type { Parsed } from '../../text/readers/parse.js';
import { findPlaceholders, findStrayValues } from './unfilled-blank/detect.js';
import { checkReferences } from './section-reference/cross-references.js';
import type { Surroundings } from './section-reference/links.js';
import type { Markup, Proof, ProofCheck } from './model.js';
import { checkNumbers } from './section-number/detect.js';
import { checkTerms } from './term-definition/terms.js';
import { createSourceText, type SourceText } from './text.js';

export interface Assignment extends Pick<Proof, 'path' | 'final'> {
  checks: readonly ProofCheck[];
  /** The text at the base or, for a new edition, that of the edition before. */
  earlier(): Promise<Parsed | undefined>;
}

export async function proofread(
  parsed: Parsed,
  assignment: Assignment,
  around: Surroundings,
): Promise<Proof> {
  const { path, final, checks } = assignment;
  const text = createSourceText(path, parsed);
  const wants = (check: ProofCheck): boolean => checks.includes(check);
  const earlier = async (): Promise<SourceText | undefined> => {
    const before = await assignment.earlier();
    return before && createSourceText(path, before);
  };
  return {
    path,
    final,
    numbers: wants('numbers') ? checkNumbers(text) : [],
    references: wants('references') ? await checkReferences(text, around, earlier) : [],
    terms: wants('terms') ? checkTerms(text) : [],
    blanks: wants('blanks') ? [...findPlaceholders(text), ...findStrayValues(text)] : [],
    markup: wants('markup') ? markupIn(text) : [],
  };
}

function markupIn(text: SourceText): Markup[] {
  const kinds = groupBy(text.content.leftovers ?? [], ({ kind }): Markup['kind'] =>
    kind === 'comment' ? 'comments' : 'changes',
  );
  return [...kinds].flatMap(([kind, all]) => {
    const first = all.find((each) => each.text.trim() !== '') ?? all[0];
    if (!first) return [];
    const start = Math.max(0, Math.min(first.start, text.source.length - 2));
    const at = text.at({ start, end: Math.max(start, Math.min(first.end, text.source.length - 1)) });
    return [{ kind, count: all.length, first: { kind: first.kind, text: first.text.trim(), at } }];
  });
}
