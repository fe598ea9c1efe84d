// A correction may say which edition it is, and bring the editions that it cites up to date.

import type { RepairedWord } from './model.js';

const EDITION_LABEL = /^(?:version|edition|revision|release|v)$/;
const MAX_DATE_WORDS = 8;

/** Drops the words that only state the text's own edition, and gives one key to every edition that it cites. */
export function dropEditions(
  words: readonly RepairedWord[],
  isOwnEdition: (word: Pick<RepairedWord, 'key'>) => boolean,
): RepairedWord[] {
  const isLabel = (at: number): boolean => EDITION_LABEL.test(words[at]?.key.toLowerCase() ?? '');
  const isEdition = (at: number): boolean => {
    const word = words[at];
    if (!word) return false;
    if (word.key.startsWith('{{')) return /^\{\{[\w.-]*(?:edition|version)[\w.-]*\}\}$/i.test(word.key);
    // Version 2 is not the "2" of "2 days".
    return isOwnEdition(word) && (!/^\d+(?:\.\d+)?$/.test(word.key) || isLabel(at - 1));
  };
  // The day on which a text takes effect is one of its terms, even beside the name of its edition.
  const effectiveFrom = words.findIndex(({ role, key }) => role === 'masthead' && /^effective$/i.test(key));
  const isEffective = (at: number): boolean =>
    effectiveFrom >= 0 && at > effectiveFrom && at <= effectiveFrom + MAX_DATE_WORDS;
  return words
    .filter(
      ({ role, isOwnDate }, at) =>
        role !== 'declaration' &&
        (role !== 'masthead' || (isEffective(at) && !isOwnDate)) &&
        !isEdition(at) &&
        !(isLabel(at) && (isEdition(at + 1) || words[at + 1]?.role === 'edition')),
    )
    .map((word, at, kept) =>
      // "The third edition of the Red Book" is a book's, and its number promises nothing.
      word.role === 'edition' && !(/^\p{Ll}+ edition$/u.test(word.text) && kept[at + 1]?.key === 'of')
        ? { ...word, key: '{{edition}}' }
        : word,
    );
}
