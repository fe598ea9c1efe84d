const ROMAN = /^(?=.)m{0,3}(?:cm|cd|d?c{0,3})(?:xc|xl|l?x{0,3})(?:ix|iv|v?i{0,3})$/;
const ROMAN_SYMBOLS = Object.entries({
  m: 1000,
  cm: 900,
  d: 500,
  cd: 400,
  c: 100,
  xc: 90,
  l: 50,
  xl: 40,
  x: 10,
  ix: 9,
  v: 5,
  iv: 4,
  i: 1,
});

/** Returns the value of a roman numeral, or undefined if it is malformed or mixes upper and lower case. */
export function parseRomanNumeral(text: string): number | undefined {
  let rest = text.toLowerCase();
  if (!ROMAN.test(rest) || (text !== rest && text !== text.toUpperCase())) return undefined;
  let value = 0;
  for (const [symbol, symbolValue] of ROMAN_SYMBOLS) {
    for (; rest.startsWith(symbol); rest = rest.slice(symbol.length)) value += symbolValue;
  }
  return value;
}

export function toRoman(value: number): string {
  const [symbol, symbolValue] = ROMAN_SYMBOLS.find(([, each]) => each <= value) ?? [];
  return symbol && symbolValue ? symbol + toRoman(value - symbolValue) : '';
}

/** Returns the value of a letter numeral: "a" is 1, "z" is 26 and "aa" is 27. */
export function parseLetterNumeral(text: string): number | undefined {
  if (!/^[a-z]+$/i.test(text)) return undefined;
  const value = Array.from(text).reduce((sum, letter) => sum * 26 + parseInt(letter, 36) - 9, 0);
  return Number.isSafeInteger(value) ? value : undefined;
}

export function toLetters(value: number): string {
  return value < 1 ? '' : toLetters(Math.floor((value - 1) / 26)) + (((value - 1) % 26) + 10).toString(36);
}
