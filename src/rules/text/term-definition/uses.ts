// This module finds where a text uses its defined terms, in any inflection.

import { groupBy, memoised } from '../../../shared/collections.js';
import type { Block } from '../../../text/readers/content.js';
import type { TermDefinition } from './definitions.js';

const WORD = /[\p{L}\p{N}]+/gu;
/**
 * This many characters before a definition in brackets name the thing itself and are not a use of the term, as in `the
 * Acme Software ("Software")`.
 */
const LEAD_IN_LENGTH = 200;

/** A word before this offset is in the title of the paragraph that defines a term, and is not a use of the term. */
const MAX_TITLE_OFFSET = 10;

function stemTermWord(word: string): string {
  return word
    .replace(/(?<=\p{Lu}{2})s$/u, '')
    .toLowerCase()
    .replace(/sis$/, 'se')
    .replace(/ies$/, 'y')
    .replace(/(?<=ss|x|ch|sh|us)es$|(?<=[^su])s$/, '')
    .replace(/(?<=....)(?:ing|ed|e)$/, '');
}

/** Normalises a term, so that "Third-Party Service" and "Third Party Services" have the same key. */
export function toTermKey(term: string): string {
  return (term.replace(/^the\s+|\((?:e?s|ies)\)|['\u2019]s\b/gi, '').match(WORD) ?? [])
    .map(stemTermWord)
    .join(' ');
}

/** Maps each term's key to how it is used: with its capital, or only in lower case. Unused terms are left out. */
export function findTermUses(
  definitions: readonly TermDefinition[],
  blocks: readonly Block[],
): Map<string, 'proper' | 'lower'> {
  const keys = new Set(definitions.map(({ term }) => toTermKey(term)));
  const prefixes = new Set(
    [...keys].flatMap((key) => key.split(' ').map((_, at, words) => words.slice(0, at + 1).join(' '))),
  );
  const definitionsByBlock = groupBy(definitions, ({ block }) => block);
  const uses = new Map<string, 'proper' | 'lower'>();
  const getStem = memoised(stemTermWord);
  const search = new RegExp(WORD);
  const pending = new Set(keys);

  for (const block of blocks) {
    // Once each term has been used with its capital, the rest of the text can change nothing.
    if (pending.size === 0) break;
    const blockDefinitions = groupBy(definitionsByBlock.get(block) ?? [], ({ term }) => toTermKey(term));
    const isInDefinition = (key: string, offset: number): boolean =>
      blockDefinitions
        .get(key)
        ?.some(
          ({ start, end, form }) =>
            offset < end &&
            (offset >= start - (form === 'brackets' ? LEAD_IN_LENGTH : 0) ||
              (offset < MAX_TITLE_OFFSET && form !== 'markup')),
        ) ?? false;
    // These phrases end at the last word read, and may still grow into a term.
    let partialMatches: { key: string; start: number; capital: boolean }[] = [];
    for (let match; (match = search.exec(block.passage.text));) {
      const word = match[0];
      const stem = getStem(word);
      if (word === 's' || (partialMatches.length === 0 && !prefixes.has(stem))) continue;
      const newMatch = { key: stem, start: match.index, capital: !/^\p{Ll}/u.test(word) };
      partialMatches = [
        ...partialMatches.map((each) => ({ ...each, key: `${each.key} ${stem}` })),
        newMatch,
      ].filter(({ key }) => prefixes.has(key));
      for (const { key, start, capital } of partialMatches) {
        if (pending.has(key) && !isInDefinition(key, start)) {
          uses.set(key, capital ? 'proper' : 'lower');
          if (capital) pending.delete(key);
        }
      }
    }
  }
  return uses;
}
