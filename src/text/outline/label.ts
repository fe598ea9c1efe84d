import type { Span } from '../readers/passage.js';
import type { SectionLabel, Tier } from './model.js';
import { parseSectionNumber } from './tiers.js';

/** A section number at the start of a line. */
export interface LeadingNumber {
  /** The possible interpretations of the number. For example, "(i)" has two. */
  readings: SectionLabel[];
  number: Span;
  /** The offset at which the text after the number begins. */
  rest: number;
  /** The number could also be a quantity, as in "1.5 GB" and "30 Day Trial". */
  doubtful: boolean;
}

const SCHEDULE_WORDS = 'schedule|exhibit|annex|appendix|attachment|addendum';
const SCHEDULES = new Set(SCHEDULE_WORDS.split('|'));
const WORD = `section|article|clause|part|chapter|paragraph|${SCHEDULE_WORDS}|sec\\.|art\\.|\u00a7`;
const DIGITS = String.raw`\d{1,3}(?:(?:bis|ter|[a-z])(?![a-z]))?`;
const LETTERS = '[ivxl]{1,7}|[a-z]{1,2}';
const BRACKETED = String.raw`\((?:\d{1,2}|${LETTERS})\)`;
const SPELLED_UNITS = 'one two three four five six seven eight nine'.split(' ');
const TEENS = 'ten eleven twelve thirteen fourteen fifteen sixteen seventeen eighteen nineteen twenty'.split(
  ' ',
);
const SPELLED = [...SPELLED_UNITS, ...TEENS, ...SPELLED_UNITS.map((unit) => `twenty-${unit}`), 'thirty'];
const LEADING_NUMBER = new RegExp(
  String.raw`^([\s\u200b-\u200f\u2060]*(?:(${WORD})\s*(?:no\.\s*)?)?)` +
    String.raw`(${BRACKETED}|(?:${DIGITS}|${SPELLED.toReversed().join('|')}|${LETTERS})(?:\.${DIGITS}){0,7}(?:${BRACKETED}){0,3})` +
    String.raw`(?:\.?\s?[-\u2013]\s?(?:\d{1,3}\.)?(\d{1,3})(?=\.\s|\s\W?(?:reserved|inten)))?` +
    String.raw`(\.?\)|\.|\s?:|\s*[-\u2013\u2014](?!\d))?(\s*(?:[-\u2013\u2014]\s+)?)`,
  'i',
);
/** A "Schedule" without a number or capitals is a timetable. */
const LONE_SCHEDULE = /^(\s*)(?:THE )?(APPENDIX|Appendix|ANNEX|Annex|EXHIBIT|SCHEDULE)(?::\s*|\s*$)/;
const SENTENCE = /^(?:$|["'\u201c\u2018[]|\p{Lu}\p{Ll}|\p{Lu}{4}|A\s|\p{Lo})/u;
/** A heading may say "Section 4" or just "4", so these words do not affect the style of a label. */
const PLAIN_WORDS = /^(?:section|clause|paragraph)$/;

export function isScheduleWord(word: string | undefined): boolean {
  return SCHEDULES.has(word ?? '');
}

/** Normalises the word before a number: "Sections", "Sec." and "§" all become "section". */
export function normaliseSectionWord(typed: string): string {
  const word = typed.toLowerCase().replace(/^sub-?/, '');
  if (/^(?:sec|\u00a7)/.test(word)) return 'section';
  if (word.startsWith('cl')) return 'clause';
  return word.startsWith('art') ? 'article' : word.replace(/ices$/, 'ix').replace(/(?<=x)es$|s$/, '');
}

/**
 * Parses the section number that begins a line. `prominent` means that the line is a heading or in bold, where a number
 * needs no full stop.
 */
export function parseLeadingNumber(line: string, prominent: boolean): LeadingNumber | undefined {
  const [bare, indent = '', name] = LONE_SCHEDULE.exec(line) ?? [];
  if (bare && name) {
    const readings = [{ word: name.toLowerCase(), tiers: [], style: name }];
    return {
      readings,
      number: { start: indent.length, end: indent.length + name.length },
      rest: bare.length,
      doubtful: false,
    };
  }
  const match = LEADING_NUMBER.exec(line);
  if (!match) return undefined;
  const [whole, before = '', typedWord, typed = '', through, end = '', space] = match;
  const rest = line.slice(whole.length, whole.length + 8);
  const word = typedWord && normaliseSectionWord(typedWord);
  const spelled = SPELLED.indexOf(typed.toLowerCase()) + 1;
  const [bracketed, tiered, digit] = [/\)$/.test(typed + end), /\.|.\(/.test(typed), /^\d/.test(typed)];

  const isSeparated =
    rest === '' ||
    Boolean(space) ||
    ((digit ? end !== '' || tiered : end === ')') && /^\p{Lu}/u.test(rest)) ||
    typed.startsWith('(');
  const marked = bracketed || end === '.' || tiered || (digit && prominent);
  const sentence = SENTENCE.test(rest);
  // "Section 5 applies" begins a sentence, and "Partial" is not a "Part" with a number.
  const isPlausible = word
    ? (sentence || /^\p{Lu}/u.test(rest) || (prominent && (end !== '' || /^[A-Z]{3}/.test(before.trim())))) &&
      (digit || /\s$/.test(before))
    : marked && !spelled;
  if (!isSeparated || !isPlausible) return undefined;

  const readings = parseSectionNumber(spelled ? String(spelled) : typed).flatMap((tiers) => {
    const label = createSectionLabel(tiers, word, end.endsWith(')'));
    return label ? [{ ...label, through: through ? Number(through) : undefined }] : [];
  });
  const doubtful =
    !word &&
    !bracketed &&
    (tiered ? !sentence && !prominent : end !== '.' || (/^[A-Z]/.test(typed) && !prominent));
  // "§ 66-57.1" is the number of a statute, and not a range.
  if (through && readings.every(({ tiers }) => Number(through) <= (tiers.at(-1)?.value ?? 0))) {
    return undefined;
  }
  const number = { start: before.length, end: before.length + typed.length };
  return readings.length > 0 ? { readings, number, rest: whole.length, doubtful } : undefined;
}

export function createSectionLabel(
  typed: readonly Tier[],
  word?: string,
  closed = false,
): SectionLabel | undefined {
  // "2.0" heads Section 2, but "1.0.3" and "2.1.0" are versions.
  const tiers = typed.length === 2 && typed[1]?.value === 0 ? typed.slice(0, 1) : [...typed];
  const last = tiers.at(-1);
  if (!last || tiers.slice(1).some(({ value }) => value === 0)) return undefined;
  if (closed) tiers[tiers.length - 1] = { ...last, bracketed: true };
  const brackets = last.bracketed ? '()' : closed ? ')' : '';
  const kind = PLAIN_WORDS.test(word ?? '') ? '' : (word ?? '');
  return { word, tiers, style: `${kind} ${tiers.length} ${last.system} ${brackets}` };
}
