// Where a text uses its terms, in any of their forms.

import { groupBy, memoised } from '../../../shared/collections.js';
import type { Block } from '../../../text/readers/content.js';
import type { Definition } from './definitions.js';

const WORD = /[\p{L}\p{N}]+/gu;
/** The words before a definition, which name the thing itself: `the Acme Software ("Software")`. */
const LEAD_IN = 200;

/** Nor is the title of the paragraph that defines a term a use of it. */
const TITLE = 10;

function stemOf(word: string): string {
  return word
    .replace(/(?<=\p{Lu}{2})s$/u, '')
    .toLowerCase()
    .replace(/sis$/, 'se')
    .replace(/ies$/, 'y')
    .replace(/(?<=ss|x|ch|sh|us)es$|(?<=[^su])s$/, '')
    .replace(/(?<=....)(?:ing|ed|e)$/, '');
}

/** The same for "Third-Party Service" and "Third Party Services". */
export function termKey(term: string): string {
  return (term.replace(/^the\s+|\((?:e?s|ies)\)|['\u2019]s\b/gi, '').match(WORD) ?? []).map(stemOf).join(' ');
}

/** How each defined term is used: with its capital, or only in lower case. Those that are not used are left out. */
export function usesOf(
  definitions: readonly Definition[],
  blocks: readonly Block[],
): Map<string, 'proper' | 'lower'> {
  const keys = new Set(definitions.map(({ term }) => termKey(term)));
  const beginnings = new Set(
    [...keys].flatMap((key) => key.split(' ').map((_, at, words) => words.slice(0, at + 1).join(' '))),
  );
  const inBlock = groupBy(definitions, ({ block }) => block);
  const uses = new Map<string, 'proper' | 'lower'>();
  const stemmed = memoised(stemOf);
  const search = new RegExp(WORD);
  const awaited = new Set(keys);

  for (const block of blocks) {
    // Once each term has been used with its capital, the rest of the text can change nothing.
    if (awaited.size === 0) break;
    const own = groupBy(inBlock.get(block) ?? [], ({ term }) => termKey(term));
    const defines = (key: string, offset: number): boolean =>
      own
        .get(key)
        ?.some(
          ({ start, end, form }) =>
            offset < end &&
            (offset >= start - (form === 'brackets' ? LEAD_IN : 0) || (offset < TITLE && form !== 'markup')),
        ) ?? false;
    // The phrases that end at the last word and may yet become a term.
    let open: { key: string; start: number; capital: boolean }[] = [];
    for (let match; (match = search.exec(block.passage.text));) {
      const word = match[0];
      const stem = stemmed(word);
      if (word === 's' || (open.length === 0 && !beginnings.has(stem))) continue;
      const fresh = { key: stem, start: match.index, capital: !/^\p{Ll}/u.test(word) };
      open = [...open.map((each) => ({ ...each, key: `${each.key} ${stem}` })), fresh].filter(({ key }) =>
        beginnings.has(key),
      );
      for (const { key, start, capital } of open) {
        if (awaited.has(key) && !defines(key, start)) {
          uses.set(key, capital ? 'proper' : 'lower');
          if (capital) awaited.delete(key);
        }
      }
    }
  }
  return uses;
}
