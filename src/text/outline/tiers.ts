// The numbers of sections, as they are typed and as they are compared.

import { fromLetters, fromRoman, toLetters, toRoman } from '../../notation/numbering/numerals.js';
import { matchesIn } from '../../shared/strings/matches.js';
import type { System, Tier } from './model.js';

/** Beyond this, "l", "c", "d" and "m" are letters. */
const MAX_ROMAN = 49;

/** What a tier may mean: "i" is the ninth letter or the first numeral. */
function readingsOf(text: string, bracketed = false): Tier[] {
  const tier = (value: number, system: System, suffix = ''): Tier => ({
    value,
    system,
    suffix,
    text,
    bracketed,
  });
  const [, digits, suffix] = /^(\d+)(\D*)$/.exec(text) ?? [];
  if (digits) return [tier(Number(digits), 'digits', suffix?.toLowerCase())];

  const lower = text === text.toLowerCase();
  const roman = fromRoman(text) ?? Infinity;
  // After "z" come "aa", "bb" in Word, and "aa", "ab" elsewhere.
  const doubled = /^(.)\1$/.test(text) ? 26 + (fromLetters(text.charAt(0)) ?? 0) : undefined;
  const letters = doubled ?? (/^(?:a?[a-z]|A?[A-Z])$/.test(text) ? fromLetters(text) : undefined);
  return [
    ...(letters ? [tier(letters, lower ? 'letters' : 'LETTERS')] : []),
    ...(roman <= MAX_ROMAN ? [tier(roman, lower ? 'roman' : 'ROMAN')] : []),
  ];
}

/** The ways to read a number such as "3.2(a)". There is more than one only where its first or last tier is in doubt. */
export function readNumber(text: string): Tier[][] {
  const tiers = matchesIn(text, /(\()?([\p{L}\d]+)/gu).map(([, open, tier = '']) =>
    readingsOf(tier, Boolean(open)),
  );
  let ways: Tier[][] = [[]];
  for (const readings of tiers) {
    const longer: Tier[][] = [];
    for (const way of ways) for (const tier of readings) longer.push([...way, tier]);
    ways = longer.slice(0, 8);
  }
  return ways;
}

/** The same for "II.3", "2.03" and "2(c)". */
export function keyOf(tiers: readonly Tier[]): string {
  return tiers.map(({ value, suffix }) => `${value}${suffix}`).join('.');
}

/** Articles are often headed in roman numerals and cited in digits. */
export function areAlike(a: Tier | undefined, b: Tier | undefined): boolean {
  const family = (tier: Tier | undefined): string | undefined =>
    tier?.system === 'ROMAN' ? 'digits' : tier?.system.toLowerCase();
  return family(a) === family(b);
}

/** Another number, written like a tier. */
export function withValue(tier: Tier, value: number): Tier {
  const { system, text } = tier;
  const digits = String(value).padStart(text.startsWith('0') ? text.length : 0, '0');
  const lower = system === 'digits' ? digits : /roman/i.test(system) ? toRoman(value) : toLetters(value);
  return { ...tier, value, suffix: '', text: /[A-Z]/.test(system) ? lower.toUpperCase() : lower };
}

/** "8.1(a)", "D.4", "(b)". */
export function writeNumber(tiers: readonly Tier[]): string {
  return tiers
    .map(({ text, system, bracketed }, at) => {
      if (bracketed || (at > 0 && (system === 'letters' || system === 'roman'))) return `(${text})`;
      return at > 0 ? `.${text}` : text;
    })
    .join('');
}
