// A PDF names the font of a symbol in its own way, and may draw it from another font than the one it was typed in.

import { BULLET } from '../content.js';
import { findSymbol, SYMBOL_AREA } from '../symbol-fonts.js';

type Decoder = (code: number) => string | undefined;

/** ZapfDingbats has its ticks and crosses, a star, and its bullets and boxes in runs that begin at these codes. */
const DINGBAT_RUNS = { 0x20: ' ', 0x33: '✓✔✕✖✗✘', 0x48: '★', 0x6c: '●❍■❏❐❑❒▲▼◆❖' };
const DINGBATS = new Map(
  Object.entries(DINGBAT_RUNS).flatMap(([first, run]) =>
    Array.from(run, (character, at) => [Number(first) + at, character] as const),
  ),
);
/**
 * A program that lacks a font draws from another, such as OpenSymbol, and keeps the codes. These codes are common in
 * one of Symbol and Wingdings, and rare in the other.
 */
const SUBSTITUTED = new Map([
  ...[0x20, 0xa3, 0xa5, 0xb0, 0xb1, 0xb3, 0xb4, 0xb7, 0xb8, 0xb9, 0xbb].map(
    (code) => [code, 'Symbol'] as const,
  ),
  ...[0xa7, 0xd8, 0xfb, 0xfc, 0xfd, 0xfe].map((code) => [code, 'Wingdings'] as const),
]);
const LETTERLESS_FONT = /dingbats|wingdings|webdings/i;
const DECODERS: readonly (readonly [RegExp, Decoder])[] = [
  [/wingdings[\s_-]?2/i, (code) => findSymbol('Wingdings 2', code)],
  [/wingdings[\s_-]?3/i, (code) => findSymbol('Wingdings 3', code)],
  [/wingdings/i, (code) => findSymbol('Wingdings', code)],
  [/webdings/i, (code) => findSymbol('Webdings', code)],
  [/zapf.?dingbats|^(?:[A-Z]{6}\+)?dingbats/i, (code) => DINGBATS.get(code)],
  [/^(?:[A-Z]{6}\+)?(?:Standard)?Symbol/i, (code) => findSymbol('Symbol', code)],
  [LETTERLESS_FONT, () => undefined],
];
const decodeSubstituted: Decoder = (code) => findSymbol(SUBSTITUTED.get(code) ?? '', code);

const UNNAMED_AREA = 0xe000;
/** These are the shapes that word processors offer as bullets. Ticks, crosses and boxes to tick say more than that. */
const LEADING_BULLET = /^(\s*)[▪●◦➢❖\uf06c\uf06e\uf076]/;

/**
 * Replaces the codes of a symbol font with the characters that they show. A code that is not known stays, so that it
 * differs from every other.
 */
export function decodeSymbols(text: string, fontName: string): string {
  const decode = DECODERS.find(([pattern]) => pattern.test(fontName))?.[1] ?? decodeSubstituted;
  // PDF.js gives the codes of a font that has no letters as the Latin letters with those codes.
  const codes = LETTERLESS_FONT.test(fontName) ? /[!-~\u00a1-\u00ff\uf020-\uf0ff]/g : /[\uf020-\uf0ff]/g;
  return (
    text
      .replace(codes, (character) => {
        const code = character.charCodeAt(0) % 0x100;
        return decode(code) ?? String.fromCharCode(SYMBOL_AREA + code);
      })
      // PDF.js gives the bare code of a glyph that has no name, and a control character would be taken for a space.
      .replace(/(?!\s)\p{Cc}/gu, (code) => String.fromCharCode(UNNAMED_AREA + code.charCodeAt(0)))
  );
}

/** Gives the text at the start of a line the one bullet that all lists have. */
export function normaliseBullet(text: string): string {
  return text.replace(LEADING_BULLET, `$1${BULLET}`);
}
