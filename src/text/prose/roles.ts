// The words that say which edition a text is and where one is in it, and not what it provides.

import { overlaps, type Span } from '../readers/passage.js';
import { findAllMatches } from '../../shared/strings/matches.js';
import { isWord, textOf, type Word } from './model.js';

const MAX_LINE = 200;
const EDITION_LABEL = /^(?:edition|version|revision)$/i;
const DATE = String.raw`(?:\p{L}{3,9}\.? \d{1,2}(?:st|nd|rd|th)?,? |(?:\d{1,2}\.? )?\p{L}{3,9},? )\d{4}|\d{1,4}[-/.]\d\d?[-/.]\d{1,4}`;
const DATELINE = new RegExp(
  String.raw`^\W*(?:(?:last )?(?:updated|modified|revised|reviewed|corrected)|published|released|dated?)(?: on)?\W{1,3}(?:${DATE})\W*$|^(?:copyright )?(?:\u00a9|\(c\)|copyright) \d{4}[^.]{0,60}\.?(?: all rights reserved\.?)?$`,
  'iu',
);
const BARE_DATE = new RegExp(`^(?:${DATE})$`, 'u');
const WHERE_KEPT = /^(?:permalink|archives?)$/i;
const NUMBERED = /^(?:\d{1,3}(?:\.\d{1,3})*|[a-z]|[ivxl]{2,6})$/i;

/** Marks the lines of a block that belong to its masthead. Spans are in `text`; `declares` tests a line's. */
export function markMasthead(
  words: readonly Word[],
  text: string,
  opening: boolean,
  declares: (line: Span) => boolean,
): void {
  if (text.length > 10 * MAX_LINE) return;
  for (const { 0: line, index: start } of findAllMatches(text, /.+/g)) {
    if (line.length > MAX_LINE) continue;
    const span = { start, end: start + line.length };
    const dated = DATELINE.test(line.trim()) || (opening && BARE_DATE.test(line.trim()) && line === text);
    if (!dated && !declares(span)) continue;
    for (const word of words) if (overlaps(word, span)) word.role = 'masthead';
  }
}

/** Marks "Permalink:" or "Archives:" and the links after it. They can only be added once the text is published. */
export function markPermalinks(words: readonly Word[], links: readonly Span[]): void {
  if (!words.some(({ key }) => key === ':')) return;
  let within = false;
  for (const [index, word] of words.entries()) {
    const label = words[index + 1]?.key === ':' && WHERE_KEPT.test(word.key);
    within =
      label ||
      (within &&
        (!isWord(word) || /^(?:https?:|www\.)/.test(word.key) || links.some((link) => overlaps(link, word))));
    if (within) word.role = 'declaration';
  }
}

/** Marks the words in `declared`, with the label and the signs around them: ", (Version 1.0.0)". */
export function markDeclarations(words: readonly Word[], declared: readonly Span[]): void {
  const permalinks = words.some(({ role }) => role === 'declaration');
  const reach = declared.reduce((most, { end }) => Math.max(most, end), 0);
  if (!permalinks && words.every(({ start }) => start >= reach)) return;
  for (const [index, word] of words.entries()) {
    if (word.role === 'target' && words[index - 1]?.role === 'declaration' && permalinks) {
      word.role = 'declaration';
    }
    if (!declared.some((span) => overlaps(span, word))) continue;
    const goesWith = (other: Word | undefined, before: boolean): other is Word =>
      other !== undefined &&
      other.role !== 'target' &&
      (!isWord(other) || (before && EDITION_LABEL.test(other.text)));
    word.role = 'declaration';
    for (const step of [-1, 1]) {
      for (let at = index + step, other = words[at]; goesWith(other, step < 0); other = words[(at += step)]) {
        other.role = 'declaration';
      }
    }
  }
}

/** Marks the number that a paragraph begins with: "4.", "4.2", "(a)", "b)". */
export function markLabel(words: readonly Word[], heading: boolean): void {
  const length = labelLength(words, heading);
  if (length < words.length) for (const word of words.slice(0, length)) word.role ??= 'label';
}

function labelLength([first, second, third]: readonly Word[], heading: boolean): number {
  if (!first || !second) return 0;
  if (first.key === '(') return NUMBERED.test(second.key) && third?.key === ')' ? 3 : 0;
  if (!NUMBERED.test(first.key)) return 0;
  if (/^[.)]$/.test(second.key)) return third?.spaced || /^\d/.test(first.key) ? 2 : 0;
  // In "1.5 GB" and "30 days" the number is a quantity.
  const tiered =
    first.key.includes('.') && /^\W*(?:\p{Lu}\p{Ll}|\p{Lu}{4}|A\b)/u.test(textOf([second, third ?? second]));
  return Number(tiered || (heading && /^\d/.test(first.key) && !/^(?:-|\p{Ll})/u.test(second.key)));
}
