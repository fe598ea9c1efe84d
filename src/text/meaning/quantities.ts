import { convertOrdinalToDigits, isNumberWord } from '../../notation/edition/ordinals.js';
import type { Span } from '../readers/passage.js';
import {
  FUNCTION_WORDS,
  MODAL_VERBS,
  MONTH_WORDS,
  NEGATIONS,
  SECTION_WORD,
  UNIT_QUALIFIERS,
  UNITS,
} from './vocabulary.js';

/** A number, amount, date or duration. Its span counts words, and its value is the same however it is written. */
export interface Quantity extends Span {
  value: string;
}

interface QuantityPart {
  end: number;
  numbers: string[];
  units: string[];
}

const MONTH_NAMES = [...new Set(MONTH_WORDS.values())];
const SCALE = /^(?:hundred|thousand|[mb]illion)$/;
const PART_SEPARATOR = /^(?:[(),/-]|of|per|)$/;
const MAX_PARTS = 12;
const MAX_TITLE_WORDS = 12;

/** Finds the quantities among lower-case words, ignoring the numbers of sections and items. */
export function findQuantities(words: readonly string[], english: boolean): Quantity[] {
  const quantities: Quantity[] = [];
  for (let start = 0; start < words.length;) {
    const afterReference = findSectionReferenceEnd(words, start);
    const parts: QuantityPart[] = [];
    for (let at = start; afterReference === start && parts.length < MAX_PARTS;) {
      const part = english ? parsePart(words, at, parts.length > 0) : parseFigure(words, at, false);
      if (part) parts.push(part);
      else if (
        parts.length === 0 ||
        at > (parts.at(-1)?.end ?? 0) + 1 ||
        !PART_SEPARATOR.test(words[at] ?? '.')
      ) {
        break;
      }
      at = part?.end ?? at + 1;
    }
    const end = parts.at(-1)?.end;
    if (end !== undefined) {
      // "Thirty (30) days" states its number twice.
      const numbers = parts.flatMap((part) => part.numbers).filter((each, at, all) => each !== all[at - 1]);
      const units = [...new Set(parts.flatMap((part) => part.units))].sort();
      quantities.push({ start, end, value: [...numbers, ...units].join(' ') });
    }
    start = end ?? Math.max(afterReference, start + 1);
  }
  return quantities;
}

/** Returns the end of a reference such as "Sections 4.2(a) and 5" or a label such as "(3)", or else `start`. */
export function findSectionReferenceEnd(words: readonly string[], start: number): number {
  const isSectionNumber = (word = ''): boolean => /^(?:\d[\d.,]*[a-z]?|[a-z]|[ivxl]+)$/.test(word);
  const measureBracketedLabel = (at: number): number =>
    words[at] === '(' &&
    isSectionNumber(words[at + 1]) &&
    (words[at + 1]?.length ?? 0) < 5 &&
    words[at + 2] === ')'
      ? 3
      : 0;
  if (!SECTION_WORD.test(words[start] ?? '')) {
    return start + (/^\d{3}/.test(words[start + 1] ?? '') ? 0 : measureBracketedLabel(start));
  }

  const plural = /s$|^\u00a7/.test(words[start] ?? '');
  let end = start;
  for (let at = start + 1; at <= Math.max(end, start + 1) + 2 && at < words.length;) {
    const [word = '', next = ''] = words.slice(at, at + 2);
    // In "Section 4 and 30 users" and "per page 10 cents" the last number counts something.
    const noun =
      at > end &&
      end > start &&
      !plural &&
      /^\p{L}/u.test(next) &&
      !FUNCTION_WORDS.has(next) &&
      !MODAL_VERBS.has(next);
    const isCount =
      (noun && !/^(?:survive|apply|govern)/.test(next)) || UNITS.has(next) || UNIT_QUALIFIERS.has(next);
    // In "Section 4, a notice" the letter is a word.
    const article = word === 'a' && end > start && words[at - 1] !== '.';
    const length = measureBracketedLabel(at) || Number(isSectionNumber(word) && !isCount && !article);
    if (length > 0) end = at += length;
    else if (/^(?:[,.\u00a7-]|and|or|to|through|und|et|y)$/.test(word)) at++;
    else break;
  }
  // The title in "Section 4 (Fees and Taxes)" goes with its number.
  const title = end > start && words[end] === '(' ? words.slice(end, end + MAX_TITLE_WORDS).indexOf(')') : -1;
  return words
    .slice(end, end + title + 1)
    .some((word) => /\d/.test(word) || MODAL_VERBS.has(word) || NEGATIONS.has(word))
    ? end
    : end + title + 1;
}

function parsePart(words: readonly string[], at: number, followsPart: boolean): QuantityPart | undefined {
  const [word = '', next = '', third] = words.slice(at, at + 3);
  if (word === 'per' && next === 'cent') return { end: at + 2, numbers: [], units: ['%'] };
  const isAmOrPm = /^[ap]$/.test(word) && next === '.' && third === 'm';
  if (followsPart && isAmOrPm) return { end: at + 3, numbers: [], units: [`${word}m`] };
  // "May" and "March" are verbs too, and "Jan" a name.
  const mayBeDate =
    followsPart ||
    /^\d/.test(next) ||
    (next === '.' && /^\d/.test(third ?? '')) ||
    /^(?:in|of|until|by|from|each)$/.test(words[at - 1] ?? '');
  const month =
    word.length > 3 && word !== 'march'
      ? MONTH_WORDS.get(word)
      : mayBeDate && parseMonth(words, at, followsPart);
  const qualifies =
    followsPart || UNITS.has(next) || (/^[<>+\u2212]$/.test(word) && /^[\d\p{Sc}]/u.test(next));
  const unit = month || (UNITS.get(word) ?? (qualifies ? UNIT_QUALIFIERS.get(word) : undefined));
  if (unit) {
    return {
      end: at + 1 + (month && month !== word && next === '.' ? 1 : 0),
      numbers: [],
      units: [unit],
    };
  }
  return parseIsoDate(words, at) ?? parseFigure(words, at, true) ?? parseSpelledNumber(words, at);
}

/**
 * Reads a month. After a number, as in "within 30 days may cancel", "may" is one only if the date ends or continues.
 */
function parseMonth(words: readonly string[], at: number, followsPart: boolean): string | undefined {
  const verb =
    words[at] === 'may' &&
    followsPart &&
    /^\p{L}/u.test(words[at + 1] ?? '') &&
    !/^\d{1,2}(?:st|nd|rd|th)?$/.test(words[at - 1] ?? '');
  return verb ? undefined : MONTH_WORDS.get(words[at] ?? '');
}

function parseIsoDate(words: readonly string[], at: number): QuantityPart | undefined {
  if (words[at + 1] !== '-') return undefined;
  const [, year = '', month, day] = /^(\d{4})-(\d\d)-(\d\d)$/.exec(words.slice(at, at + 5).join('')) ?? [];
  const name = MONTH_NAMES[Number(month) - 1];
  return name ? { end: at + 5, numbers: [String(Number(day)), year], units: [name] } : undefined;
}

function parseFigure(words: readonly string[], at: number, english: boolean): QuantityPart | undefined {
  let [figure = '', end] = [words[at], at + 1];
  if (/^[\p{Sc}%]$/u.test(figure)) return { end, numbers: [], units: [figure] };
  if (!/\p{N}/u.test(figure)) return undefined;
  // Thousands may be set apart by a space.
  while (/^\d{1,3}(?:,\d{3})*$/.test(figure) && /^\d{3}(?:[.,]\d+)?$/.test(words[end] ?? '')) {
    figure += `,${words[end++] ?? ''}`;
  }
  const [, digits, suffix = ''] = /^(\d[\d.,]*)(?::00)?(?:st|nd|rd|th)?(\p{L}*)$/u.exec(figure) ?? [];
  if (digits === undefined) return { end, numbers: [figure], units: [] };

  const plain = english
    ? digits.replace(/,(?=\d{3}(?!\d))/g, '')
    : digits.replace(/[.,](?=\d{3}(?!\d))/g, '').replace(',', '.');
  const scale =
    english && SCALE.test(words[end] ?? '') ? Number(convertOrdinalToDigits(words[end++] ?? '')) : 1;
  // A long number, such as that of an account, would lose its last digits.
  const value = /^\d{1,12}(?:\.\d{1,3})?$/.test(plain)
    ? String(Math.round(Number(plain) * scale * 1000) / 1000)
    : `${plain}*${scale}`;
  return { end, numbers: [value], units: suffix ? [UNITS.get(suffix) ?? suffix] : [] };
}

function parseSpelledNumber(words: readonly string[], at: number): QuantityPart | undefined {
  if (!isNumberWord(words[at] ?? '')) return undefined;
  let end = at + 1;
  for (; end < at + MAX_PARTS; end++) {
    const [last = '', word = '', next = ''] = words.slice(end - 1, end + 2);
    const joins = word === '-' || (word === 'and' && SCALE.test(last));
    if (!isNumberWord(word) && !(joins && isNumberWord(next))) break;
  }
  const value = Number(convertOrdinalToDigits(words.slice(at, end).join(' ')));
  const half = /^and (?:a|one(?: -)?) half\b/.exec(words.slice(end, end + 4).join(' '))?.[0];
  return {
    end: end + (half?.split(' ').length ?? 0),
    numbers: [String(value + (half ? 0.5 : 0))],
    units: [],
  };
}
