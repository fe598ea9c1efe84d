import { formatVisibleWords, isWord, type Paragraph, type Word } from '../prose/model.js';
import type { Shift } from './model.js';

/** A shift whose position is still a list of words, not a region. The list is empty for a removal. */
export type UnlocatedShift = Omit<Shift, 'region'> & { at: readonly Word[] };

/** Tells whether a word is part of the text's provisions, unlike a declaration, an address or a section number. */
export function isSubstantive({ role }: Word): boolean {
  return role === undefined || role === 'emphasis';
}

/** Lists the substantive words in lower case, without punctuation. */
export function listSubstantiveWords(words: readonly Word[]): string[] {
  const keys: string[] = [];
  for (const word of words) if (isSubstantive(word) && isWord(word)) keys.push(word.key.toLowerCase());
  return keys;
}

export function formatHeadingName(heading: Paragraph | undefined): string {
  return formatVisibleWords(
    heading?.words.filter(({ role }) => role !== 'label' && role !== 'declaration') ?? [],
  );
}

/** Returns the letters and digits of a text, in lower case. */
export function squash(text: string): string {
  return text.toLowerCase().replace(/[^\p{L}\p{N}]/gu, '');
}
