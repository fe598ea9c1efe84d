// Every format must give the same character for a tick box, and for a raised or lowered digit.

export const [TICKED, UNTICKED] = ['\u2612', '\u2610'];

const LEVEL = '0123456789+-\u2212';
const SHIFTED = { raised: '⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁻', lowered: '₀₁₂₃₄₅₆₇₈₉₊₋₋' };

/** Writes the digits and signs of a text as superscripts or subscripts. */
export function shiftDigits(text: string, shift: keyof typeof SHIFTED): string {
  return text.replace(/[\d+\u2212-]/g, (each) => SHIFTED[shift].charAt(LEVEL.indexOf(each)));
}
