// Where a term is defined again, and perhaps as something else.

import { groupBy } from '../../../shared/collections.js';
import type { Outline } from '../../../text/outline/model.js';
import { lineage, partAt } from '../../../text/outline/outline.js';
import { titleWords } from '../../../text/outline/title.js';
import { sourceSpan } from '../../../text/readers/passage.js';
import { isPronoun, type Definition } from './definitions.js';

const SUMMARY = /^(?:summary|overview|short version|highlights)$/i;
/** With more definitions again than this, the prose holds several agreements, or alternatives to choose from. */
const MAX_IN_PROSE = 3;
const GIST = 12;
const COMMON = /^(?:inc|ltd|llc|corp|corporation|limited|mean|shall|any|all|which|be|you|your|we|our|\w)$/;

/** Each definition that repeats an earlier one, after that one. */
export function redefinitions(
  definitions: readonly Definition[],
  outline: Outline,
): [Definition, Definition][] {
  const firm = definitions.filter(
    ({ form, local, term }) => form !== 'pointer' && !local && !isPronoun(term),
  );
  // A schedule may give a term a meaning of its own, and a summary may repeat a definition.
  const scopeOf = ({ block, start, end }: Definition): unknown =>
    lineage(partAt(outline, sourceSpan(block.passage, { start, end }).start)).find(
      ({ kind, title = '' }) => kind === 'schedule' || SUMMARY.test(title),
    );
  const pairs = [...groupBy(firm, scopeOf).values()].flatMap((inScope) =>
    // "Party" and "Parties" are often defined one after the other, so they are two terms here.
    [...groupBy(inScope, ({ term }) => term).values()].flatMap(([first, ...others]) =>
      others.flatMap((again): [Definition, Definition][] =>
        first && again.group !== first.group ? [[first, again]] : [],
      ),
    ),
  );
  const repeats = pairs.filter(([, { form }]) => form !== 'markup').length > MAX_IN_PROSE;
  return pairs.filter(([first, again]) => again.form === 'markup' || !(repeats || restates(first, again)));
}

/** A preamble says in brackets what the list of definitions then says in full. */
function restates(first: Definition, again: Definition): boolean {
  if (first.form !== 'brackets' && again.form !== 'brackets') return false;
  const [a, b] = [gistOf(first), gistOf(again)];
  return [...a].filter((word) => b.has(word)).length >= Math.min(a.size, b.size, GIST / 2) / 2;
}

/** The words that say what a term stands for, without the term itself. */
function gistOf({ block: { passage }, start, end, form, term }: Definition): Set<string> {
  const own = titleWords(term);
  const telling = (text: string): string[] =>
    titleWords(text).filter((word) => !COMMON.test(word) && !own.includes(word));
  if (form !== 'brackets') {
    return new Set(
      telling(passage.text.slice(end, end + 200).replace(/\p{Ll}{4}\.\s.*/su, '')).slice(0, GIST),
    );
  }
  const lead = passage.text.slice(Math.max(0, start - 200), start).replace(/\([^(]*$/, '');
  return new Set(telling(lead.replace(/^.*(?:\p{Ll}{4}\.\s|["\u201d]\))/su, '')).slice(-GIST));
}
