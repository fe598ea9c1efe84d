// A font can change the character that readers see. A Word file and its PDF must give the same one.

import { codePoint } from 'dingbat-to-unicode';
import { TICKED, UNTICKED } from './symbols.js';

/** A symbol font has no Unicode characters of its own. Programs give its code 0xNN as U+F0NN, which is private. */
export const SYMBOL_AREA = 0xf000;

/** Unicode's exact matches for these codes of Wingdings are rare characters that other formats do not use. */
const COMMON_WINGDINGS = new Map([
  [0x6c, '●'],
  [0x6d, '❍'],
  [0x6e, '■'],
  [0x6f, UNTICKED],
  [0x71, UNTICKED],
  [0x78, TICKED],
  [0xa1, '○'],
  [0xa8, UNTICKED],
  [0xd8, '➢'],
  [0xdf, '←'],
  [0xe0, '→'],
  [0xe1, '↑'],
  [0xe2, '↓'],
  [0xe8, '➔'],
  [0xfb, '✗'],
  [0xfd, TICKED],
  [0xfe, '\u2611'],
]);

/** Returns the character at a code of Symbol, Webdings or one of the Wingdings, or undefined if it is not known. */
export function findSymbol(font: string, code: number): string | undefined {
  return (
    (/^wingdings$/i.test(font) ? COMMON_WINGDINGS.get(code) : undefined) ?? codePoint(font, code)?.string
  );
}
