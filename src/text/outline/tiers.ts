// This module parses, compares and formats section numbers.

import {
  parseLetterNumeral,
  parseRomanNumeral,
  toLetters,
  toRoman,
} from '../../notation/numbering/numerals.js';
import { findAllMatches } from '../../shared/strings/matches.js';
import type { NumeralSystem, Tier } from './model.js';

/** Numerals above this are not read as roman, so "l", "c", "d" and "m" are letters. */
const MAX_ROMAN = 49;

/** Returns the possible meanings of a tier: "i" is the ninth letter or the first roman numeral. */
function parseTier(text: string, bracketed = false): Tier[] {
  const tier = (value: number, system: NumeralSystem, suffix = ''): Tier => ({
    value,
    system,
    suffix,
    text,
    bracketed,
  });
  const [, digits, suffix] = /^(\d+)(\D*)$/.exec(text) ?? [];
  if (digits) return [tier(Number(digits), 'digits', suffix?.toLowerCase())];

  const lower = text === text.toLowerCase();
  const roman = parseRomanNumeral(text) ?? Infinity;
  // After "z" come "aa", "bb" in Word, and "aa", "ab" elsewhere.
  const doubled = /^(.)\1$/.test(text) ? 26 + (parseLetterNumeral(text.charAt(0)) ?? 0) : undefined;
  const letters = doubled ?? (/^(?:a?[a-z]|A?[A-Z])$/.test(text) ? parseLetterNumeral(text) : undefined);
  return [
    ...(letters ? [tier(letters, lower ? 'letters' : 'LETTERS')] : []),
    ...(roman <= MAX_ROMAN ? [tier(roman, lower ? 'roman' : 'ROMAN')] : []),
  ];
}

/** Returns the ways to read a number such as "3.2(a)". There are several only if a tier is ambiguous. */
export function parseSectionNumber(text: string): Tier[][] {
  const tiers = findAllMatches(text, /(\()?([\p{L}\d]+)/gu).map(([, open, tier = '']) =>
    parseTier(tier, Boolean(open)),
  );
  let ways: Tier[][] = [[]];
  for (const readings of tiers) {
    const longer: Tier[][] = [];
    for (const way of ways) for (const tier of readings) longer.push([...way, tier]);
    ways = longer.slice(0, 8);
  }
  return ways;
}

/** Returns a key for comparing numbers, which is the same for "II.3", "2.03" and "2(c)". */
export function toSectionKey(tiers: readonly Tier[]): string {
  return tiers.reduce((key, { value, suffix }, at) => `${key}${at > 0 ? '.' : ''}${value}${suffix}`, '');
}

/** Tells whether two tiers use compatible numerals. Articles are often headed in roman numerals and cited in digits. */
export function haveCompatibleNumerals(a: Tier | undefined, b: Tier | undefined): boolean {
  const family = (tier: Tier | undefined): string | undefined =>
    tier?.system === 'ROMAN' ? 'digits' : tier?.system.toLowerCase();
  return family(a) === family(b);
}

/** Returns a tier with another value, written in the same style. */
export function renumberTier(tier: Tier, value: number): Tier {
  const { system, text } = tier;
  const digits = String(value).padStart(text.startsWith('0') ? text.length : 0, '0');
  const lower = system === 'digits' ? digits : /roman/i.test(system) ? toRoman(value) : toLetters(value);
  return { ...tier, value, suffix: '', text: /[A-Z]/.test(system) ? lower.toUpperCase() : lower };
}

/** Formats tiers as a number such as "8.1(a)", "D.4" or "(b)". */
export function formatSectionNumber(tiers: readonly Tier[]): string {
  return tiers
    .map(({ text, system, bracketed }, at) => {
      if (bracketed || (at > 0 && (system === 'letters' || system === 'roman'))) return `(${text})`;
      return at > 0 ? `.${text}` : text;
    })
    .join('');
}
