import type { Word } from '../../prose/model.js';
import type { Span } from '../../readers/passage.js';

/**
 * A word, number, date or reference, in a form that is the same however it is written. Its span counts the words of its
 * paragraph.
 */
export interface Unit extends Span {
  /** An `enumerator` is a label such as "(a)" within a sentence. A `symbol` is anything else that must stay as it is. */
  kind: 'word' | 'value' | 'reference' | 'enumerator' | 'footnote' | 'address' | 'symbol';
  key: string;
  text: string;
  /** The punctuation between this unit and the one before. It is absent at the start of a paragraph. */
  marks?: string;
  /** The number of the paragraph, if the unit is its first. */
  number?: string;
  /** The word that introduces a reference, such as "section". */
  noun?: string;
}

/** A word whose garbled letters are restored. Its span counts the words of its paragraph. */
export type RepairedWord = Pick<
  Word,
  'text' | 'masked' | 'key' | 'spaced' | 'role' | 'isOwnDate' | 'start' | 'end'
>;

/** One side of a difference. `unit(0)` is the first that differs, and `length` is how many are left to explain. */
export interface Cursor {
  unit: (offset: number) => Unit | undefined;
  /** Returns the key of a unit, or "" beyond the paragraph. */
  key: (offset: number) => string;
  length: number;
}

/** What is known about the two texts as a whole. */
export interface Evidence {
  english: boolean;
  /** Tells whether the English dictionary has a word. One in capitals matches a name too. */
  isListed: (word: string) => boolean;
  /** These tell whether the earlier text, and the later, use a lower-case word. */
  wasUsed: (word: string) => boolean;
  isUsed: (word: string) => boolean;
}

/** The numbers of units that a harmless edit takes from the earlier text and from the later. */
export type Consumed = readonly [before: number, after: number];

/** Recognises one kind of harmless edit at the start of a difference. */
export type HarmlessKind = (before: Cursor, after: Cursor, evidence: Evidence) => Consumed | undefined;

/** Extends a kind to the same edit in the other direction. */
export function eitherWay(kind: HarmlessKind): HarmlessKind {
  return (before, after, evidence) => {
    const forward = kind(before, after, evidence);
    const backward = forward ? undefined : kind(after, before, evidence);
    return forward ?? (backward && [backward[1], backward[0]]);
  };
}

/** Makes a kind from a test of one word that replaces another. */
export function replacingWord(test: (...args: Parameters<HarmlessKind>) => boolean): HarmlessKind {
  // A word between slashes is part of an address.
  const isWord = ({ length, unit }: Cursor): boolean =>
    length > 0 && unit(0)?.kind === 'word' && !(unit(0)?.marks === '/' && unit(1)?.marks === '/');
  return (before, after, evidence) =>
    isWord(before) && isWord(after) && test(before, after, evidence) ? [1, 1] : undefined;
}

/** These are punctuation, or what is left of markup that did not take effect. */
export const MARK =
  /^(?:(?![%&@\u00a7\u00b6\u2030\u2020\u2021])[\p{P}`|\u00ae\u2122\u2192\u00b4\u25aa\u25cf\u25e6])*$/u;
