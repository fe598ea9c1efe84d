// This module gives the characters that readers see where a font or a position changes the stored ones.

import { findSymbol, SYMBOL_AREA } from '../symbol-fonts.js';
import { shiftDigits, TICKED, UNTICKED } from '../symbols.js';
import type { WordFormatting } from './styles.js';
import type { XmlElement } from './xml.js';

const MAX_CODE_POINT = 0x10ffff;
const SYMBOL_FONT = /^(?:symbol|webdings|wingdings(?: [23])?)$/i;
const TICK_OR_CROSS = /^[\u2610-\u2612\u2713-\u2718\u2705\u274c\u274e\u{1f5f4}-\u{1f5f9}]$/u;

/** Returns the text of a run as it is shown: "a" in the font Symbol is an alpha, and a raised 2 is "²". */
export function toShownText(text: string, { font = '', shift }: WordFormatting): string {
  const shown = SYMBOL_FONT.test(font)
    ? text.replace(/\S/gu, (each) => readSymbolCode(each.codePointAt(0) ?? 0, font))
    : text;
  return shift === undefined || shift === 'level' ? shown : shiftDigits(shown, shift);
}

/** Returns the character of a symbol or an emoji. A symbol that names no font is taken to be in Wingdings. */
export function readSymbol({ attributes: { char = '', font } }: XmlElement): string {
  const code = parseInt(char, 16);
  return readSymbolCode(code, font ?? (isPrivate(code) ? 'Wingdings' : ''));
}

export function readSymbolCode(code: number, font = ''): string {
  if (!Number.isInteger(code) || code < 0 || code > MAX_CODE_POINT) return '\ufffd';
  // Word stores the characters of a symbol font either from 0 or in the private area.
  return findSymbol(font, isPrivate(code) ? code - SYMBOL_AREA : code) ?? String.fromCodePoint(code);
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
  return code >= SYMBOL_AREA && code <= SYMBOL_AREA + 0xff;
}
