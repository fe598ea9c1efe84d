// A symbol font has no Unicode characters of its own. Programs give its code 0xNN as U+F0NN, in the private use area.

import { BULLET } from '../content.js';

/** Builds a table from runs of characters, each of which begins at a code. */
function createTable(runs: Record<number, string>): ReadonlyMap<number, string> {
  return new Map(
    Object.entries(runs).flatMap(([first, run]) =>
      Array.from(run, (character, at) => [Number(first) + at, character] as const),
    ),
  );
}

const SYMBOL = createTable({
  0x20: ' !∀#∃%&∋()∗+,−./0123456789:;<=>?≅ΑΒΧΔΕΦΓΗΙϑΚΛΜΝΟΠΘΡΣΤΥςΩΞΨΖ[∴]⊥_‾αβχδεφγηιϕκλμνοπθρστυϖωξψζ{|}∼',
  0xa0: '€ϒ′≤⁄∞ƒ♣♦♥♠↔←↑→↓°±″≥×∝∂•÷≠≡≈…⏐⎯↵ℵℑℜ℘⊗⊕∅∩∪⊃⊇⊄⊂⊆∈∉∠∇®©™∏√⋅¬∧∨⇔⇐⇑⇒⇓◊⟨®©™∑',
});
const WINGDINGS = createTable({
  0x20: ' ',
  0x4a: '☺😐☹',
  0x6c: '●❍■□',
  0x71: '❑❒⬧⧫◆❖⬥⌧',
  0x9f: '•',
  0xa1: '○',
  0xa7: '▪◻',
  0xab: '★',
  0xd8: '➢',
  0xdf: '←→↑↓',
  0xe8: '➔',
  0xfb: '✗✓☒☑',
});
const DINGBATS = createTable({ 0x20: ' ', 0x33: '✓✔✕✖✗✘', 0x48: '★', 0x6c: '●❍■❏❐❑❒▲▼◆❖' });
/**
 * A program that lacks a font draws from another, such as OpenSymbol, and keeps the codes. These codes are common in
 * one of Symbol and Wingdings, and rare in the other.
 */
const SUBSTITUTED = new Map([
  ...[...SYMBOL].filter(([, character]) => ' ≤≥±×÷≠≈°∞•'.includes(character)),
  ...[...WINGDINGS].filter(([, character]) => '▪➢✗✓☒☑'.includes(character)),
]);
const LETTERLESS_FONT = /dingbats|wingdings|webdings/i;
const TABLES: readonly (readonly [RegExp, ReadonlyMap<number, string>])[] = [
  [/wingdings(?![\s_-]?[23])/i, WINGDINGS],
  [/zapf.?dingbats|^(?:[A-Z]{6}\+)?dingbats/i, DINGBATS],
  [/^(?:[A-Z]{6}\+)?(?:Standard)?Symbol/i, SYMBOL],
  [LETTERLESS_FONT, new Map()],
];

const SYMBOL_AREA = 0xf000;
const UNNAMED_AREA = 0xe000;
/** These are the shapes that word processors offer as bullets. Ticks, crosses and boxes to tick say more than that. */
const LEADING_BULLET = /^(\s*)[▪●◦➢❖\uf06c\uf06e\uf076]/;

/**
 * Replaces the codes of a symbol font with the characters that they show. A code that is not known stays, so that it
 * differs from every other.
 */
export function decodeSymbols(text: string, fontName: string): string {
  const table = TABLES.find(([pattern]) => pattern.test(fontName))?.[1] ?? SUBSTITUTED;
  // PDF.js gives the codes of a font that has no letters as the Latin letters with those codes.
  const codes = LETTERLESS_FONT.test(fontName) ? /[!-~\u00a1-\u00ff\uf020-\uf0ff]/g : /[\uf020-\uf0ff]/g;
  return (
    text
      .replace(codes, (character) => {
        const code = character.charCodeAt(0) % 0x100;
        return table.get(code) ?? String.fromCharCode(SYMBOL_AREA + code);
      })
      // PDF.js gives the bare code of a glyph that has no name, and a control character would be taken for a space.
      .replace(/(?!\s)\p{Cc}/gu, (code) => String.fromCharCode(UNNAMED_AREA + code.charCodeAt(0)))
  );
}

/** Gives the text at the start of a line the one bullet that all lists have. */
export function normaliseBullet(text: string): string {
  return text.replace(LEADING_BULLET, `$1${BULLET}`);
}

const [FLAT, RAISED] = ['0123456789+-\u2212()', '⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁻⁽⁾'];

export function toSuperscript(text: string): string {
  return text.replace(/./g, (character) => RAISED[FLAT.indexOf(character)] ?? character);
}
