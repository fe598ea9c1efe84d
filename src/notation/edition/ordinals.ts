const BELOW_TWENTY = [
  ...['', 'one', 'two', 'three', 'four', 'five', 'six', 'seven', 'eight', 'nine', 'ten', 'eleven', 'twelve'],
  ...['thirteen', 'fourteen', 'fifteen', 'sixteen', 'seventeen', 'eighteen', 'nineteen'],
];
const TENS = ['', '', 'twenty', 'thirty', 'forty', 'fifty', 'sixty', 'seventy', 'eighty', 'ninety'];
const SCALES = ['', 'thousand', 'million', 'billion', 'trillion', 'quadrillion'];
const IRREGULAR = new Map([
  ['one', 'first'],
  ['two', 'second'],
  ['three', 'third'],
  ['five', 'fifth'],
  ['eight', 'eighth'],
  ['nine', 'ninth'],
  ['twelve', 'twelfth'],
]);

const CARDINALS: (readonly [word: string, value: number])[] = [
  ...BELOW_TWENTY.map((word, value) => [word, value] as const),
  ...TENS.map((word, tens) => [word, tens * 10] as const),
  ...SCALES.map((word, power) => [word, 1000 ** power] as const),
  ['hundred', 100] as const,
].filter(([word]) => word !== '');

const VALUES = new Map(
  CARDINALS.flatMap(([word, value]) => [[word, value] as const, [toOrdinalWord(word), value]]),
);

/** The ordinals that are one word: first, second and so on. */
export const ORDINAL_WORDS: readonly string[] = CARDINALS.map(([word]) => toOrdinalWord(word));

/** The source of a regular expression for an ordinal, in words or as `4th`. */
export const ORDINAL = buildOrdinalSource();

export function toOrdinal(value: number): string {
  return toCardinal(value).replace(/[a-z]+$/, toOrdinalWord);
}

export function toCardinal(value: number): string {
  const groups = SCALES.map((scale, power) => ({ scale, count: Math.floor(value / 1000 ** power) % 1000 }))
    .filter(({ count }) => count > 0)
    .map(({ scale, count }) => `${spellBelowThousand(count)} ${scale}`.trim());
  return groups.reverse().join(', ');
}

/** Tells whether a word in lower case is a number or a part of one: "thirty", "fifth", "hundred". */
export function isNumberWord(word: string): boolean {
  return word === 'zero' || VALUES.has(word);
}

/** Converts a text that matches `ORDINAL`, or any number in words, to digits. */
export function convertOrdinalToDigits(ordinal: string): string {
  const digits = /^\d+/.exec(ordinal);
  if (digits) return digits[0];
  let total = 0;
  let group = 0;
  for (const word of ordinal.toLowerCase().split(/[^a-z]+/)) {
    const value = VALUES.get(word) ?? 0;
    if (value >= 1000) [total, group] = [total + (group || 1) * value, 0];
    else group = value === 100 ? (group || 1) * 100 : group + value;
  }
  return String(total + group);
}

function toOrdinalWord(cardinal: string): string {
  return IRREGULAR.get(cardinal) ?? `${cardinal.replace(/y$/, 'ie')}th`;
}

function spellBelowThousand(value: number): string {
  const rest = value % 100;
  const low = rest < 20 ? [BELOW_TWENTY[rest]] : [TENS[Math.floor(rest / 10)], BELOW_TWENTY[rest % 10]];
  const high = value < 100 ? '' : `${spellBelowThousand(Math.floor(value / 100))} hundred`;
  return `${high} ${low.filter(Boolean).join('-')}`.trim();
}

function buildOrdinalSource(): string {
  const anyOf = (words: string[], form: (word: string) => string = String): string =>
    `(?:${words.filter(Boolean).map(form).join('|')})`;
  const units = BELOW_TWENTY.slice(0, 10);
  const belowHundred = (form?: typeof toOrdinalWord): string =>
    `(?:${anyOf(TENS)}[-\u2010\u2011\\s]${anyOf(units, form)}|${anyOf([...BELOW_TWENTY, ...TENS], form)})`;
  const hundreds = `${anyOf(units)}\\s+hundred`;
  const then = '\\s+(?:and\\s+)?';
  const group = `(?:${hundreds}(?:${then}${belowHundred()})?|${belowHundred()})`;
  const last = `(?:${group}\\s+${anyOf(SCALES, toOrdinalWord)}|(?:${hundreds}${then})?${belowHundred(toOrdinalWord)}|${hundreds}th)`;
  return `(?:\\d+(?:st|nd|rd|th)|zeroth|(?:${group}\\s+${anyOf(SCALES)},?${then}){0,5}${last})`;
}
