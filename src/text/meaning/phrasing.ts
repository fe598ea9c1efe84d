import { isWord, textOf, visible, type Paragraph, type Word } from '../prose/model.js';
import type { Shift } from './model.js';

/** A shift whose position is still a list of words, not a region. The list is empty for a removal. */
export type Found = Omit<Shift, 'region'> & { at: readonly Word[] };

/** Tells whether a word is part of the text's provisions, unlike a declaration, an address or a section number. */
export function isSubstance({ role }: Word): boolean {
  return role === undefined || role === 'emphasis';
}

/** Lists the substantive words in lower case, without punctuation. */
export function substance(words: readonly Word[]): string[] {
  return words.filter((word) => isSubstance(word) && isWord(word)).map(({ key }) => key.toLowerCase());
}

export function shown(words: readonly Word[]): string {
  return textOf(visible(words));
}

export function nameOf(heading: Paragraph | undefined): string {
  return shown(heading?.words.filter(({ role }) => role !== 'label' && role !== 'declaration') ?? []);
}
