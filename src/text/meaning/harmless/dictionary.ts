import english from 'dictionary-en';
import nspell from 'nspell';
import { lazy } from '../../../shared/collections.js';

/** These are common in legal texts, and the dictionary lacks them. */
const LEGAL_WORDS = (
  'merchantability severability enforceability unenforceability assignability sublicensable indemnitee indemnitor ' +
  'tortious mutatis mutandis majeure estoppel anonymize anonymized anonymization pseudonymize pseudonymized ' +
  'pseudonymization subprocessor subprocessors counterparty counterparties decompile hereunder thereunder'
).split(' ');

/** Returns a test of whether the American dictionary has a word. A name or an abbreviation needs its capitals. */
export function openDictionary(): (word: string) => boolean {
  // Building it takes a fifth of a second, so that waits until a word is looked up.
  const getSpeller = lazy(() => nspell(Buffer.from(english.aff), Buffer.from(english.dic)));
  return (word) => LEGAL_WORDS.includes(word.toLowerCase()) || getSpeller().correct(word);
}
