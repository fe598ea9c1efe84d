// What a text holds once it is read decides how much memory its checks take.

import { LIMITS } from '../../shared/limits.js';
import { forHeap, haveMore, LimitError } from './bounds.js';
import type { Content } from './content.js';

/** Each may be a section, a reference, an edition, a defined term or a blank. */
const SIGNS =
  /\d[\d.]*|\B\([a-zA-Z]{1,5}\)|^[ \t]{0,40}[a-zA-Z]{1,5}[.)]|\B["\u201c]|\[|_{2,}|\bT(?:B[CD]|ODO)\b/gm;
const WORD = /[\p{L}\p{M}\p{N}]{1,100}|\S/gu;

/** Throws a PastLimit for a text that is too dense to be checked. `length` is that of its source. */
export function limitDensity(content: Content, length: number): void {
  limitParagraphs(content.blocks.length + content.listings.length);
  if (length > LIMITS.signs && haveMore(textsOf(content), SIGNS, LIMITS.signs)) {
    throw LimitError.amount(LIMITS.signs, 'numbers, quotations and blanks');
  }
}

export function limitParagraphs(amount: number): void {
  if (amount > LIMITS.paragraphs) throw LimitError.amount(LIMITS.paragraphs, 'paragraphs');
}

/** A clause that says why the words of a text cannot be compared with those of another, if they cannot. */
export function tooLongToCompare(content: Content, length: number): string | undefined {
  if (length <= LIMITS.comparedWords) return undefined;
  const most = forHeap(LIMITS.comparedWords);
  return haveMore(textsOf(content), WORD, most)
    ? LimitError.amount(most, 'words to compare').message
    : undefined;
}

function textsOf({ fields, blocks, listings }: Content): string[] {
  return [
    ...fields.map(({ value }) => value.text),
    ...[...blocks, ...listings].map(({ passage }) => passage.text),
  ];
}
