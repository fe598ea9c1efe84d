import type { Locator, Span } from '../readers/passage.js';

export type Role =
  /** It states the text's own edition. */
  | 'declaration'
  /** It stands beside a declaration, or says when the text was published. */
  | 'masthead'
  /** Any other mention of an edition. */
  | 'edition'
  /** A web or mail address in the text. */
  | 'address'
  /** Where a link or a picture leads, which readers do not see. */
  | 'target'
  /** The typed number of a section or item. */
  | 'label'
  /** It names another section. */
  | 'reference'
  | 'emphasis';

/** A word, a number or a sign. Its span is in the source. */
export interface Word extends Span {
  text: string;
  /** What is quoted in place of a text that is part of a secret. */
  masked?: string;
  /** The same for all ways of typesetting it. Empty for a dash or bullet, which is not compared. */
  key: string;
  /** White space comes before it. */
  spaced: boolean;
  role?: Role;
}

export const EMPTY_CELL = '\u2205';

export interface Paragraph {
  kind: 'heading' | 'text' | 'item' | 'row' | 'field';
  /** The level of a heading, or how many lists any other lies within. */
  depth: number;
  /** The number or bullet that a list gives it, or the key of a field. */
  label?: string;
  words: Word[];
}

/** What a file says to its readers, without its markup, navigation and housekeeping. */
export interface Prose {
  paragraphs: Paragraph[];
  /** How many of them come from the front matter. */
  bodyStart: number;
  locate: Locator;
}

/** Words as they stand in the text, on one line, with stars for secrets. */
export function textOf(words: readonly Word[]): string {
  return words
    .map(({ text, masked = text, spaced }, index) => (spaced && index > 0 ? ` ${masked}` : masked))
    .join('');
}

/** The words that readers see: all but where links and pictures lead. */
export function visible(words: readonly Word[]): Word[] {
  return words.filter(({ role }) => role !== 'target');
}

/** Whether it is a word or number that readers see, and not a sign. */
export function isWord({ text, role }: Word): boolean {
  const first = text.charCodeAt(0);
  // Most words begin with a to z, which is much sooner told.
  return role !== 'target' && ((first >= 0x61 && first <= 0x7a) || /[\p{L}\p{N}]/u.test(text));
}

export function endsSentence(word: Word | undefined): boolean {
  return word !== undefined && word.role !== 'label' && /^[.!?\u3002\u0964]$/.test(word.key);
}
