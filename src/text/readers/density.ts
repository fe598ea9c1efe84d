// These limits apply to a parsed text, because its content decides how much memory the checks take.

import { LIMITS } from '../../shared/limits.js';
import { haveMoreMatches, LimitError, scaleLimitToHeap } from './bounds.js';
import type { Content } from './content.js';

/** Each match may be a section, a reference, an edition, a defined term or a blank. */
const CHECKED_TOKEN =
  /\d[\d.]*|\B\([a-zA-Z]{1,5}\)|^[ \t]{0,40}[a-zA-Z]{1,5}[.)]|\B["\u201c]|\[|_{2,}|\bT(?:B[CD]|ODO)\b/gm;
const WORD = /[\p{L}\p{M}\p{N}]{1,100}|\S/gu;

/** Throws a LimitError if a text is too dense to be checked. `length` is the length of its source. */
export function limitDensity(content: Content, length: number): void {
  limitParagraphs(content.blocks.length + content.listings.length);
  if (length > LIMITS.signs && haveMoreMatches(listContentTexts(content), CHECKED_TOKEN, LIMITS.signs)) {
    throw LimitError.fromAmount(LIMITS.signs, 'numbers, quotations and blanks');
  }
}

export function limitParagraphs(amount: number): void {
  if (amount > LIMITS.paragraphs) throw LimitError.fromAmount(LIMITS.paragraphs, 'paragraphs');
}

/** Returns a clause that says why a text is too long to be compared with another, or undefined if it is not. */
export function checkComparableLength(content: Content, length: number): string | undefined {
  if (length <= LIMITS.comparedWords) return undefined;
  const most = scaleLimitToHeap(LIMITS.comparedWords);
  return haveMoreMatches(listContentTexts(content), WORD, most)
    ? LimitError.fromAmount(most, 'words to compare').message
    : undefined;
}

function listContentTexts({ fields, blocks, listings }: Content): string[] {
  return [
    ...fields.map(({ value }) => value.text),
    ...[...blocks, ...listings].map(({ passage }) => passage.text),
  ];
}
