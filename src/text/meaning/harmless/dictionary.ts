import english from 'dictionary-en';
import nspell from 'nspell';
import { lazy } from '../../../shared/collections.js';

/** Building the dictionary takes a fifth of a second, so that waits until a word is looked up. */
const getSpeller = lazy(() => nspell(Buffer.from(english.aff), Buffer.from(english.dic)));

/** Tells whether the American dictionary has a lower-case word, be it as a name or an abbreviation. */
export function isListed(word: string): boolean {
  return getSpeller().correct(word.toUpperCase());
}
