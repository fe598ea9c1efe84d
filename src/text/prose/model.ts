import type { TextStyle } from '../readers/content.js';
import type { Locator, Span } from '../readers/passage.js';

export type WordRole =
  /** The word states the text's own edition. */
  | 'declaration'
  /** The word is next to a declaration, or states when the text was published. */
  | 'masthead'
  /** The word mentions an edition in any other way. */
  | 'edition'
  /** The word is a web or email address in the text. */
  | 'address'
  /** The word is the target of a link or picture, which readers do not see. */
  | 'target'
  /** The word stands for a picture or another part that has no words. Its key identifies the part's bytes. */
  | 'object'
  /** The word is a tag of a template, or a component, for which the site's build shows something. */
  | 'tag'
  /** The word is in a tooltip, or in the text that stands in for a picture. */
  | 'description'
  /** The word is the typed number of a section or item. */
  | 'label'
  /** The word refers to another section. */
  | 'reference'
  | 'emphasis';

/** A word, a number or a symbol. Its span refers to the source. */
export interface Word extends Span {
  text: string;
  /** The text to quote instead, if the word is part of a secret. */
  masked?: string;
  /** The key is the same however the word is typeset. It is empty for a dash or bullet, which is not compared. */
  key: string;
  /** White space comes before the word. */
  spaced: boolean;
  role?: WordRole;
  /** The word is part of the date that a numbered or dated text states, which has a rule of its own. */
  isOwnDate?: true;
  /** The file that the word is taken in from, if any. Its span is then that of the tag which names that file. */
  file?: string;
  /** How the word is set, which only a redline minds. */
  styles?: TextStyle[];
  /** The indentation of the word, if it begins a line of a code block other than the first. */
  indent?: number;
  /** The word is not in the text, but stands for the border between two cells of a row, or for an empty cell. */
  grid?: 'border' | 'empty';
}

export const EMPTY_CELL = '\u2205';

export interface Paragraph {
  kind: 'heading' | 'text' | 'item' | 'row' | 'field';
  /** The level of a heading or, for any other paragraph, the number of lists that it is nested in. */
  depth: number;
  /** The number of lists that the paragraph is nested in, even if it acts as a heading. */
  nesting?: number;
  /** The number or bullet of a list item, or the key of a field. */
  label?: string;
  /** The row names the columns of its table. */
  isHeader?: true;
  /** The paragraph is a code block. */
  isListing?: true;
  /** The field is compared in case a site's layout shows it, though nothing says that one does. */
  mayBeUnshown?: true;
  words: Word[];
}

/** The text that a file shows its readers, without markup, navigation and housekeeping fields. */
export interface Prose {
  paragraphs: Paragraph[];
  /** The number of leading paragraphs that come from the front matter. */
  bodyStart: number;
  locate: Locator;
}

/** Joins words as they appear in the text, on one line, with asterisks for secrets. */
export function joinWordTexts(words: readonly Pick<Word, 'text' | 'masked' | 'spaced'>[]): string {
  return words
    .map(({ text, masked = text, spaced }, index) => (spaced && index > 0 ? ` ${masked}` : masked))
    .join('');
}

/** Returns the words that readers see, which excludes the targets of links and pictures. */
export function filterVisibleWords(words: readonly Word[]): Word[] {
  return words.filter(({ role }) => role !== 'target');
}

export function formatVisibleWords(words: readonly Word[]): string {
  return joinWordTexts(filterVisibleWords(words));
}

export function getParagraphText(paragraph: Paragraph | undefined): string {
  return formatVisibleWords(paragraph?.words ?? []);
}

/** Tells whether this is a word or number that readers see, and not a symbol. */
export function isWord({ text, role }: Word): boolean {
  const first = text.charCodeAt(0);
  // Most words begin with a to z, which is much faster to test.
  return (
    role !== 'target' &&
    role !== 'object' &&
    role !== 'tag' &&
    ((first >= 0x61 && first <= 0x7a) || /[\p{L}\p{N}]/u.test(text))
  );
}

export function endsSentence(word: Word | undefined): boolean {
  return word !== undefined && word.role !== 'label' && /^[.!?\u3002\u0964]$/.test(word.key);
}

/** Tells whether a paragraph ends in a colon, and so introduces what follows. */
export function isLeadIn(paragraph: Paragraph | undefined): boolean {
  return paragraph?.words.at(-1)?.key === ':';
}
