// This module writes a number in the formats of ECMA-376, Part 1, section 17.18.59.

import { toCardinal, toOrdinal } from '../../../notation/edition/ordinals.js';
import { toRoman } from '../../../notation/numbering/numerals.js';
import { capitalise } from '../../../shared/strings/phrases.js';

type Writer = (value: number) => string;

const MAX_SPELLED = 5000;
const HAN_DIGITS = '〇一二三四五六七八九';
const [STEMS, BRANCHES] = ['甲乙丙丁戊己庚辛壬癸', '子丑寅卯辰巳午未申酉戌亥'];
const RUSSIAN = 'абвгдежзиклмнопрстуфхцчшщыэюя';
const HEBREW = 'אבגדהוזחטיכלמנסעפצקרשת';
const ORDINAL_ENDINGS = ['th', 'st', 'nd', 'rd'];

const LATIN: ReadonlyMap<string, Writer> = new Map([
  ['lowerRoman', toRoman],
  ['upperRoman', (value) => toRoman(value).toUpperCase()],
  ['lowerLetter', repeating(listRange('a', 'z'))],
  ['upperLetter', repeating(listRange('A', 'Z'))],
]);

const ENGLISH: ReadonlyMap<string, Writer> = new Map<string, Writer>([
  ['cardinalText', (value) => capitalise(toCardinal(value).replaceAll(',', ''))],
  ['ordinalText', (value) => capitalise(toOrdinal(value).replaceAll(',', ''))],
  ['ordinal', (value) => `${value}${ORDINAL_ENDINGS[value % 100 > 20 ? value % 10 : value % 100] ?? 'th'}`],
]);

const OTHERS: ReadonlyMap<string, Writer> = new Map<string, Writer>([
  ['hex', (value) => value.toString(16).toUpperCase()],
  ['numberInDash', (value) => `- ${value} -`],
  ['chicago', repeating('*†‡§')],
  ['decimalEnclosedCircle', limited(listRange('①', '⑳'))],
  ['decimalEnclosedCircleChinese', limited(listRange('①', '⑩'))],
  ['decimalEnclosedParen', limited(listRange('⑴', '⒇'))],
  ['decimalEnclosedFullstop', limited(listRange('⒈', '⒛'))],
  ['ideographEnclosedCircle', limited(listRange('㈠', '㈩'))],
  ['ideographTraditional', limited(STEMS)],
  ['ideographZodiac', limited(BRANCHES)],
  ['ideographZodiacTraditional', (value) => cycling(STEMS)(value) + cycling(BRANCHES)(value)],
  ['decimalFullWidth', positional(listRange('０', '９'))],
  ['decimalFullWidth2', positional(listRange('０', '９'))],
  ['hindiNumbers', positional(listRange('०', '९'))],
  ['thaiNumbers', positional(listRange('๐', '๙'))],
  ['ideographDigital', positional(HAN_DIGITS)],
  ['japaneseDigitalTenThousand', positional(HAN_DIGITS)],
  ['taiwaneseDigital', positional('○一二三四五六七八九')],
  ['koreanDigital', positional('영일이삼사오육칠팔구')],
  ['koreanDigital2', positional('零一二三四五六七八九')],
  ['chineseCounting', countToHundred],
  ['taiwaneseCounting', countToHundred],
  ['chineseCountingThousand', counting(HAN_DIGITS, '十百千', 'chinese')],
  ['taiwaneseCountingThousand', counting('零一二三四五六七八九', '十百千', 'chinese')],
  ['chineseLegalSimplified', counting('零壹贰叁肆伍陆柒捌玖', '拾佰仟', 'legal')],
  ['ideographLegalTraditional', counting('零壹貳參肆伍陸柒捌玖', '拾佰仟', 'legal')],
  ['japaneseCounting', counting(HAN_DIGITS, '十百千', 'short')],
  ['japaneseLegal', counting(' 壱弐参四伍六七八九', '拾百阡', 'legal')],
  ['koreanCounting', counting('영일이삼사오육칠팔구', '십백천', 'short')],
  ['aiueo', cycling(`${listRange('ｱ', 'ﾜ')}ｦﾝ`)],
  ['aiueoFullWidth', cycling(`${listRange('ｱ', 'ﾜ')}ｦﾝ`.normalize('NFKC'))],
  ['iroha', cycling('ｲﾛﾊﾆﾎﾍﾄﾁﾘﾇﾙｦﾜｶﾖﾀﾚｿﾂﾈﾅﾗﾑｳヰﾉｵｸﾔﾏｹﾌｺｴﾃｱｻｷﾕﾒﾐｼヱﾋﾓｾｽﾝ')],
  ['irohaFullWidth', cycling('ｲﾛﾊﾆﾎﾍﾄﾁﾘﾇﾙｦﾜｶﾖﾀﾚｿﾂﾈﾅﾗﾑｳヰﾉｵｸﾔﾏｹﾌｺｴﾃｱｻｷﾕﾒﾐｼヱﾋﾓｾｽﾝ'.normalize('NFKC'))],
  ['ganada', cycling('가나다라마바사아자차카타파하')],
  ['chosung', cycling('ㄱㄴㄷㄹㅁㅂㅅㅇㅈㅊㅋㅌㅍㅎ')],
  ['russianLower', repeating(RUSSIAN)],
  ['russianUpper', repeating(RUSSIAN.toUpperCase())],
  ['arabicAlpha', repeating('أبتثجحخدذرزسشصضطظعغفقكلمنهوي')],
  ['arabicAbjad', repeating('أبجدهوزحطيكلمنسعفصقرشتثخذضظغ')],
  ['hebrew1', toHebrewNumeral],
  ['hebrew2', (value) => 'ת'.repeat((value - 1) / HEBREW.length) + cycling(HEBREW)(value)],
  // Word has the names of these two formats the wrong way round.
  ['hindiVowels', repeating(listRange('क', 'ह'))],
  ['hindiConsonants', repeating(listRange('अ', 'औ'))],
  ['thaiLetters', repeating('กขคงจฉชซฌญฎฏฐฑฒณดตถทธนบปผฝพฟภมยรลวศษสหฬอฮ')],
]);

/** Writes a number in Latin letters or Roman numerals if the format asks for them, and otherwise in digits. */
export function formatLatinNumeral(value: number, format: string): string {
  if (format === 'none') return '';
  if (format === 'decimalZero') return String(value).padStart(2, '0');
  const letterCase = /^(?:lower|upper)/.exec(format)?.[0];
  const write = letterCase && LATIN.get(letterCase + (format.endsWith('Roman') ? 'Roman' : 'Letter'));
  return write && isSpellable(value) ? write(value) : String(value);
}

/** Writes a number as Word shows it. Number words are known only in English, and are digits in other languages. */
export function formatNumeral(value: number, format: string, language = 'en'): string {
  // A custom format gives its first numbers, as in "001, 002, 003, ...".
  const padded = /^0{1,9}1(?=,)/.exec(format)?.[0];
  if (padded) return String(value).padStart(padded.length, '0');
  const write = OTHERS.get(format) ?? (/^en\b/i.test(language) ? ENGLISH.get(format) : undefined);
  return write && isSpellable(value) ? write(value) : formatLatinNumeral(value, format);
}

function isSpellable(value: number): boolean {
  return value >= 1 && value <= MAX_SPELLED;
}

function listRange(first: string, last: string): string {
  const [from, to] = [first.charCodeAt(0), last.charCodeAt(0)];
  return String.fromCharCode(...Array.from({ length: to - from + 1 }, (_, at) => from + at));
}

function cycling(letters: string): Writer {
  return (value) => letters.charAt((value - 1) % letters.length);
}

/** After "z", Word continues with "aa", "bb". */
function repeating(letters: string): Writer {
  return (value) => cycling(letters)(value).repeat(Math.ceil(value / letters.length));
}

function limited(signs: string): Writer {
  return (value) => signs[value - 1] ?? String(value);
}

function positional(digits: string): Writer {
  return (value) => String(value).replace(/\d/g, (digit) => digits.charAt(Number(digit)));
}

/**
 * Counts with signs for ten, hundred and thousand. The `short` style writes no "one" before them and no zero, and the
 * `chinese` style leaves out only the "one" of ten to nineteen. A script without a zero has a space in its place.
 */
function counting(digits: string, units: string, style: 'short' | 'chinese' | 'legal'): Writer {
  return (value) =>
    String(value).replace(/0+|\d/g, (digit: string, at: number, all: string) => {
      const unit = units.charAt(all.length - at - 2);
      if (Number(digit) === 0) {
        return style === 'short' || at + digit.length === all.length ? '' : digits.charAt(0).trim();
      }
      const omitsOne = style === 'short' || (style === 'chinese' && value < 20);
      return digit === '1' && unit && omitsOne ? unit : digits.charAt(Number(digit)) + unit;
    });
}

function countToHundred(value: number): string {
  return (value < 100 ? counting(HAN_DIGITS, '十', 'short') : positional('○一二三四五六七八九'))(value);
}

function toHebrewNumeral(value: number): string {
  const getLetter = (digit: number, first: number): string =>
    digit > 0 ? HEBREW.charAt(first + digit - 1) : '';
  const rest = value % 100;
  // Fifteen and sixteen are written as nine and six or seven, so as not to spell the name of God.
  const low =
    rest === 15 || rest === 16
      ? getLetter(9, 0) + getLetter(rest - 9, 0)
      : getLetter(Math.floor(rest / 10), 9) + getLetter(rest % 10, 0);
  return 'ת'.repeat(value / 400) + getLetter(Math.floor((value % 400) / 100), 18) + low;
}
