import { isWord, textOf, visible, type Paragraph, type Word } from '../prose/model.js';
import type { Shift } from './model.js';

/** A shift whose place is still the words that it is at. There are none where it only removes. */
export type Found = Omit<Shift, 'region'> & { at: readonly Word[] };

/** Whether a word provides something, as a declaration, an address or the number of a section does not. */
export function isSubstance({ role }: Word): boolean {
  return role === undefined || role === 'emphasis';
}

/** The words that provide something, in lower case. */
export function substance(words: readonly Word[]): string[] {
  return words.filter((word) => isSubstance(word) && isWord(word)).map(({ key }) => key.toLowerCase());
}

export function shown(words: readonly Word[]): string {
  return textOf(visible(words));
}

export function nameOf(heading: Paragraph | undefined): string {
  return shown(heading?.words.filter(({ role }) => role !== 'label' && role !== 'declaration') ?? []);
}
