// This module gives the characters that readers see where a font or a position changes the stored ones.

import { codePoint } from 'dingbat-to-unicode';
import type { WordFormatting } from './styles.js';
import type { XmlElement } from './xml.js';

export const [TICKED, UNTICKED] = ['\u2612', '\u2610'];

/** Word stores the characters of a symbol font either from 0 or from this private code point on. */
const PRIVATE_START = 0xf000;
const MAX_CODE_POINT = 0x10ffff;
const SYMBOL_FONT = /^(?:symbol|webdings|wingdings(?: [23])?)$/i;
/** Unicode's exact matches for these boxes of Wingdings are rare characters that other formats do not use. */
const WINGDINGS_BOXES = new Map([
  [0xfe, '\u2611'],
  [0xfd, TICKED],
  [0x78, TICKED],
  [0xa8, UNTICKED],
  [0x6f, UNTICKED],
  [0x71, UNTICKED],
]);
const TICK_OR_CROSS = /^[\u2610-\u2612\u2713-\u2718\u2705\u274c\u274e\u{1f5f4}-\u{1f5f9}]$/u;
const LEVEL = '0123456789+-\u2212';
const SHIFTED = { raised: '⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁻', lowered: '₀₁₂₃₄₅₆₇₈₉₊₋₋' };

/** Returns the text of a run as it is shown: "a" in the font Symbol is an alpha, and a raised 2 is "²". */
export function toShownText(text: string, { font = '', shift }: WordFormatting): string {
  const shown = SYMBOL_FONT.test(font)
    ? text.replace(/\S/gu, (each) => readSymbolCode(each.codePointAt(0) ?? 0, font))
    : text;
  if (shift === undefined || shift === 'level') return shown;
  return shown.replace(/[\d+\u2212-]/g, (each) => SHIFTED[shift].charAt(LEVEL.indexOf(each)));
}

/** Returns the character of a symbol or an emoji. A symbol that names no font is taken to be in Wingdings. */
export function readSymbol({ attributes: { char = '', font } }: XmlElement): string {
  const code = parseInt(char, 16);
  return readSymbolCode(code, font ?? (isPrivate(code) ? 'Wingdings' : ''));
}

export function readSymbolCode(code: number, font = ''): string {
  if (!Number.isInteger(code) || code < 0 || code > MAX_CODE_POINT) return '\ufffd';
  const inFont = isPrivate(code) ? code - PRIVATE_START : code;
  const box = /^wingdings$/i.test(font) ? WINGDINGS_BOXES.get(inFont) : undefined;
  return box ?? codePoint(font, inFont)?.string ?? String.fromCodePoint(code);
}

/** Returns a symbol as the first release read it, which knew only the boxes of Wingdings. */
export function readLegacySymbol({ attributes: { char = '' } }: XmlElement): string {
  if (/^f0(?:fe|fd|78)$/i.test(char)) return TICKED;
  return /^f0(?:a8|6f|71)$/i.test(char) ? UNTICKED : String.fromCharCode(parseInt(char, 16));
}

export function isTickOrCross(text: string): boolean {
  return TICK_OR_CROSS.test(text);
}

function isPrivate(code: number): boolean {
  return code >= PRIVATE_START && code <= PRIVATE_START + 0xff;
}
