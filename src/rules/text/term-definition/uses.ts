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
  if (!/[degs]$/i.test(word)) return word.toLowerCase();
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
  const [termStart, wordSearch] = [createTermStartSearch(keys), new RegExp(WORD)];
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
    const { text } = block.passage;
    for (let start; (start = termStart.exec(text)?.index) !== undefined;) {
      let key: string | undefined;
      wordSearch.lastIndex = start;
      for (let word; (word = wordSearch.exec(text)?.[0]);) {
        // A possessive "s" neither begins nor interrupts a term.
        if (word === 's' && key !== undefined) continue;
        key = key === undefined ? getStem(word) : `${key} ${getStem(word)}`;
        if (word === 's' || !prefixes.has(key)) break;
        if (!pending.has(key) || isInDefinition(key, start)) continue;
        const hasCapital = !/^\p{Ll}/u.test(text.slice(start, start + 2));
        uses.set(key, hasCapital ? 'proper' : 'lower');
        if (hasCapital) pending.delete(key);
      }
    }
  }
  return uses;
}

/** Creates a search for the words that may begin one of some terms, so that the other words need not be stemmed. */
function createTermStartSearch(keys: ReadonlySet<string>): RegExp {
  // A word begins with all of its stem but the last letter. Beyond ASCII, lower case may differ in length.
  const starts = new Set(Array.from(keys, (key) => /^[a-z\d]{1,3}(?=[a-z\d])/.exec(key)?.[0] ?? ''));
  const start = starts.has('') ? String.raw`[\p{L}\p{N}]` : [...starts].join('|');
  return new RegExp(String.raw`(?<![\p{L}\p{N}])(?:${start})`, 'giu');
}
