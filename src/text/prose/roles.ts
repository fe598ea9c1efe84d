// This module marks the words that state a text's edition or number its parts, and so are not among its provisions.

import { findAllMatches } from '../../shared/strings/matches.js';
import { overlaps, type Span } from '../readers/passage.js';
import { isWord, joinWordTexts, type Word } from './model.js';

const MAX_LINE_LENGTH = 200;
const EDITION_LABEL = /^(?:edition|version|revision)$/i;
const DATE = String.raw`(?:\p{L}{3,9}\.? \d{1,2}(?:st|nd|rd|th)?,? |(?:\d{1,2}\.? )?\p{L}{3,9},? )\d{4}|\d{1,4}[-/.]\d\d?[-/.]\d{1,4}`;
const DATELINE = new RegExp(
  String.raw`^\W*(?:(?:last )?(?:updated|modified|revised|reviewed|corrected)|published|released|dated?)(?: on)?\W{1,3}(?:${DATE})\W*$|^(?:copyright )?(?:\u00a9|\(c\)|copyright) \d{4}[^.]{0,60}\.?(?: all rights reserved\.?)?$`,
  'iu',
);
const BARE_DATE = new RegExp(`^(?:${DATE})$`, 'u');
const PERMALINK_LABEL = /^(?:permalink|archives?)$/i;
const ITEM_NUMBER = /^(?:\d{1,3}(?:\.\d{1,3})*|[a-z]|[ivxl]{2,6})$/i;

/**
 * Marks the lines of a block that belong to the masthead. Spans refer to `text`, and `declares` tells whether a line
 * has a declaration.
 */
export function markMasthead(
  words: readonly Word[],
  text: string,
  isLeadingBlock: boolean,
  declares: (line: Span) => boolean,
): void {
  if (text.length > 10 * MAX_LINE_LENGTH) return;
  for (const { 0: line, index: start } of findAllMatches(text, /.+/g)) {
    if (line.length > MAX_LINE_LENGTH) continue;
    const span = { start, end: start + line.length };
    const dated =
      DATELINE.test(line.trim()) || (isLeadingBlock && BARE_DATE.test(line.trim()) && line === text);
    if (!dated && !declares(span)) continue;
    for (const word of words) if (overlaps(word, span)) word.role = 'masthead';
  }
}

/** Marks "Permalink:" or "Archives:" and the links after it. They can only be added once the text is published. */
export function markPermalinks(words: readonly Word[], links: readonly Span[]): void {
  if (!words.some(({ key }) => key === ':')) return;
  let within = false;
  for (const [index, word] of words.entries()) {
    const label = words[index + 1]?.key === ':' && PERMALINK_LABEL.test(word.key);
    within =
      label ||
      (within &&
        (!isWord(word) || /^(?:https?:|www\.)/.test(word.key) || links.some((link) => overlaps(link, word))));
    if (within) word.role = 'declaration';
  }
}

/** Marks the words in `declared`, with the label and the punctuation around them: ", (Version 1.0.0)". */
export function markDeclarations(
  words: readonly Word[],
  spans: readonly (Span & { isDate?: boolean })[],
): void {
  const declared = spans.filter(({ isDate }) => !isDate);
  for (const span of spans.filter(({ isDate }) => isDate)) {
    for (const word of words) {
      if (overlaps(word, span)) Object.assign(word, { role: 'masthead', isOwnDate: true });
    }
  }
  const permalinks = words.some(({ role }) => role === 'declaration');
  const declaredEnd = declared.reduce((most, { end }) => Math.max(most, end), 0);
  if (!permalinks && words.every(({ start }) => start >= declaredEnd)) return;
  for (const [index, word] of words.entries()) {
    if (word.role === 'target' && words[index - 1]?.role === 'declaration' && permalinks) {
      word.role = 'declaration';
    }
    if (word.role === 'object' || !declared.some((span) => overlaps(span, word))) continue;
    const belongsToDeclaration = (other: Word | undefined, before: boolean): other is Word =>
      other !== undefined &&
      other.role !== 'target' &&
      other.role !== 'object' &&
      (!isWord(other) || (before && EDITION_LABEL.test(other.text)));
    word.role = 'declaration';
    for (const step of [-1, 1]) {
      for (
        let at = index + step, other = words[at];
        belongsToDeclaration(other, step < 0);
        other = words[(at += step)]
      ) {
        other.role = 'declaration';
      }
    }
  }
}

/** Marks the number that a paragraph begins with: "4.", "4.2", "(a)", "b)". */
export function markLabel(words: readonly Word[], isHeading: boolean): void {
  const length = measureLabel(words, isHeading);
  if (length < words.length) for (const word of words.slice(0, length)) word.role ??= 'label';
}

function measureLabel([first, second, third]: readonly Word[], isHeading: boolean): number {
  if (!first || !second) return 0;
  if (first.key === '(') return ITEM_NUMBER.test(second.key) && third?.key === ')' ? 3 : 0;
  if (!ITEM_NUMBER.test(first.key)) return 0;
  if (/^[.)]$/.test(second.key)) return third?.spaced || /^\d/.test(first.key) ? 2 : 0;
  // In "1.5 GB" and "30 days" the number is a quantity.
  const tiered =
    first.key.includes('.') &&
    /^\W*(?:\p{Lu}\p{Ll}|\p{Lu}{4}|A\b)/u.test(joinWordTexts([second, third ?? second]));
  return Number(tiered || (isHeading && /^\d/.test(first.key) && !/^(?:-|\p{Ll})/u.test(second.key)));
}
