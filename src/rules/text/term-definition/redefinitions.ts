// This module finds terms that are defined again, perhaps with another meaning.

import { groupBy } from '../../../shared/collections.js';
import type { Outline } from '../../../text/outline/model.js';
import { listPartAndAncestors, findPartAtOffset } from '../../../text/outline/outline.js';
import { listTitleWords } from '../../../text/outline/title.js';
import { toSourceSpan } from '../../../text/readers/passage.js';
import { isPronoun, type TermDefinition } from './definitions.js';

const SUMMARY = /^(?:summary|overview|short version|highlights)$/i;
/** Prose with more redefinitions than this holds several agreements, or alternatives to choose from. */
const MAX_PROSE_REDEFINITIONS = 3;
const MAX_KEYWORDS = 12;
const STOP_WORD = /^(?:inc|ltd|llc|corp|corporation|limited|mean|shall|any|all|which|be|you|your|we|our|\w)$/;

/** Returns a pair for each repeated definition: the first definition of the term, then the repeat. */
export function findRedefinitions(
  definitions: readonly TermDefinition[],
  outline: Outline,
): [TermDefinition, TermDefinition][] {
  const binding = definitions.filter(
    ({ form, local, term }) => form !== 'pointer' && !local && !isPronoun(term),
  );
  // A schedule may give a term a meaning of its own, and a summary may repeat a definition.
  const findScope = ({ block, start, end }: TermDefinition): unknown =>
    listPartAndAncestors(findPartAtOffset(outline, toSourceSpan(block.passage, { start, end }).start)).find(
      ({ kind, title = '' }) => kind === 'schedule' || SUMMARY.test(title),
    );
  const pairs = [...groupBy(binding, findScope).values()].flatMap((inScope) =>
    // "Party" and "Parties" are often defined one after the other, so they are two terms here.
    [...groupBy(inScope, ({ term }) => term).values()].flatMap(([first, ...others]) =>
      others.flatMap((again): [TermDefinition, TermDefinition][] =>
        first && again.group !== first.group ? [[first, again]] : [],
      ),
    ),
  );
  const hasManyRedefinitions =
    pairs.filter(([, { form }]) => form !== 'markup').length > MAX_PROSE_REDEFINITIONS;
  return pairs.filter(
    ([first, again]) => again.form === 'markup' || !(hasManyRedefinitions || isRestatement(first, again)),
  );
}

/**
 * Tells whether two definitions agree, as when a preamble defines a term in brackets and the glossary does so in full.
 */
function isRestatement(first: TermDefinition, again: TermDefinition): boolean {
  if (first.form !== 'brackets' && again.form !== 'brackets') return false;
  const [a, b] = [collectKeywords(first), collectKeywords(again)];
  return [...a].filter((word) => b.has(word)).length >= Math.min(a.size, b.size, MAX_KEYWORDS / 2) / 2;
}

/** Collects the words that describe what a term means, leaving out the term itself. */
function collectKeywords({ block: { passage }, start, end, form, term }: TermDefinition): Set<string> {
  const termWords = listTitleWords(term);
  const listKeywords = (text: string): string[] =>
    listTitleWords(text).filter((word) => !STOP_WORD.test(word) && !termWords.includes(word));
  if (form !== 'brackets') {
    return new Set(
      listKeywords(passage.text.slice(end, end + 200).replace(/\p{Ll}{4}\.\s.*/su, '')).slice(
        0,
        MAX_KEYWORDS,
      ),
    );
  }
  const lead = passage.text.slice(Math.max(0, start - 200), start).replace(/\([^(]*$/, '');
  return new Set(listKeywords(lead.replace(/^.*(?:\p{Ll}{4}\.\s|["\u201d]\))/su, '')).slice(-MAX_KEYWORDS));
}
