// This module reduces paragraphs to the units that a harmless edit leaves alone.

import { joinWordTexts, type Paragraph, type Word } from '../../prose/model.js';
import { findSectionReferenceEnd } from '../quantities.js';
import { expandContraction, SECTION_WORD } from '../vocabulary.js';
import { markBracketedAddresses, normaliseAddress, NOTE_ANCHOR } from './addresses.js';
import { dropEditions } from './editions.js';
import { repairWords } from './garbling.js';
import { MARK, type RepairedWord, type Unit } from './model.js';
import { measureNumber } from './paragraph-number.js';
import { findDateValues, readNumber } from './values.js';

export interface UnitReading {
  english: boolean;
  isOwnEdition: (word: Pick<Word, 'key'>) => boolean;
}

const SECTION_TIER = /^(?:\d[\d.]*[a-z]?|[a-z]|[ivxl]{2,6})$/;
const SYMBOL_NAMES = new Map([
  ['&', 'and'],
  ['percent', '%'],
  ['dollar', '$'],
  ['dollars', '$'],
  ['euro', '\u20ac'],
  ['euros', '\u20ac'],
  ['eur', '\u20ac'],
  ['gbp', '\u00a3'],
  ['pounds', '\u00a3'],
  ['\u00a7', 'section'],
]);

/** Lists the units of consecutive paragraphs. The targets of links are left out, and so are the paragraphs' numbers. */
export function toUnits(paragraphs: readonly Paragraph[], reading: UnitReading): Unit[] {
  const units: Unit[] = [];
  let offset = 0;
  for (const paragraph of paragraphs) {
    for (const unit of readParagraph(paragraph, reading)) {
      units.push({ ...unit, start: unit.start + offset, end: unit.end + offset });
    }
    offset += paragraph.words.length;
  }
  return units;
}

function readParagraph(paragraph: Paragraph, { english, isOwnEdition }: UnitReading): Unit[] {
  const words = dropEditions(
    repairWords(markBracketedAddresses(paragraph.words)).filter(({ role }) => role !== 'target'),
    isOwnEdition,
  );
  const keys = words.map(({ key }) =>
    key.replace(/\p{Lm}/gu, (letter) => letter.normalize('NFKC')).toLowerCase(),
  );
  const dates = findDateValues(words, english);
  const units: Unit[] = [];
  let [at, referenceEnd] = [measureNumber(words, paragraph), 0];
  let number: string | undefined = (paragraph.label ?? '') + joinWordTexts(words.slice(0, at));
  let marks = undefined as string | undefined;
  let noun: string | undefined;
  const take = (kind: Unit['kind'], parts: readonly string[], end = at + 1): void => {
    const span = { start: words[at]?.start ?? 0, end: words[end - 1]?.end ?? 0 };
    const text = joinWordTexts(words.slice(at, end));
    for (const [index, key] of parts.entries()) {
      units.push({
        kind: kind === 'value' && index > 0 ? 'word' : kind,
        key,
        text,
        marks,
        noun,
        number,
        ...span,
      });
      [marks, number] = ['', undefined];
    }
    at = end;
  };

  for (let word = words[at]; word; word = words[at]) {
    const key = keys[at] ?? '';
    if (SECTION_WORD.test(key)) [referenceEnd, noun] = [findSectionReferenceEnd(keys, at), key];
    else if (at >= referenceEnd) noun = undefined;
    const cites =
      (at < referenceEnd || (word.role === 'reference' && /^\d/.test(key))) && SECTION_TIER.test(key);
    const value = dates.get(at) ?? (cites ? undefined : readNumber(keys, at, english));
    const end = cites ? findNumberEnd(words, at + 1) : at;
    if (isNoteLink(paragraph, word)) take('footnote', [`^${key}`]);
    else if (isMarkup(keys, at)) at += 2;
    else if (word.role === 'address') take('address', [normaliseAddress(word.text, isOwnEdition)]);
    else if (word.role === 'object' || word.role === 'tag' || key.startsWith('{{')) {
      take('symbol', [normaliseTag(word.key)]);
    } else if (isLeadingPoint(words, at)) {
      take('value', readNumber([`0.${keys[at + 1] ?? ''}`], 0, true)?.keys ?? [key], at + 2);
    } else if (value) take('value', value.keys, value.end);
    else if (cites) take('reference', [keys.slice(at, end).join('')], end);
    else if (isEnumerator(words, at)) {
      take(
        noun === undefined && beginsItem(keys[at + 3]) ? 'enumerator' : 'reference',
        [keys[at + 1] ?? ''],
        at + 3,
      );
    } else if (key === '^' && keys[at - 1] === '[' && keys[at + 2] === ']') {
      take('footnote', [`^${keys[at + 1] ?? ''}`], at + 2);
    } else if (paragraph.kind === 'row' && word.text === '|') take('symbol', ['|']);
    else if ((MARK.test(key) || isStrayBracket(keys, at)) && !isNoteMark(words, at) && !isGrade(words, at)) {
      if (marks !== undefined) marks += key || (word.text === '*' ? '*' : '\u2014');
      at++;
    } else if (/[\p{L}\p{N}&\u00a7]/u.test(key)) {
      take(
        'word',
        english
          ? expandContraction(SYMBOL_NAMES.get(key) ?? key)
          : [key.startsWith('eur') ? (SYMBOL_NAMES.get(key) ?? key) : key],
      );
    } else take('symbol', [key]);
  }
  return moveCurrencies(units);
}

/** Returns the end of the tiers that follow the first of "4.2(a)(i)" or "II.3". */
function findNumberEnd(words: readonly RepairedWord[], from: number): number {
  for (let at = from; ;) {
    const [open, tier, close] = words.slice(at, at + 3);
    if (!open || !tier || !SECTION_TIER.test(tier.key.toLowerCase()) || tier.spaced) return at;
    if (open.key === '(' && close?.key === ')') at += 3;
    else if (open.key === '.' && !open.spaced) at += 2;
    else return at;
  }
}

function isNoteLink({ words }: Paragraph, { key, end }: RepairedWord): boolean {
  return /^\d+$/.test(key) && words[end]?.role === 'target' && NOTE_ANCHOR.test(words[end].text);
}

/** Tells whether a word is the name in Pandoc's `{.underline}`, or in the `[!NOTE]` of an alert. */
function isMarkup(keys: readonly string[], at: number): boolean {
  return /^(?:\{\.[a-z]+\}|\[![a-z]+\])$/.test(keys.slice(Math.max(0, at - 2), at + 2).join(''));
}

/** Between words, "<" and ">" are debris of markup, or the arrows of a menu. */
function isStrayBracket(keys: readonly string[], at: number): boolean {
  return (
    /^[<>]$/.test(keys[at] ?? '') &&
    keys.slice(Math.max(0, at - 1), at + 2).every((key) => /^(?:\p{L}{3,}|[\p{P}<>]*)$/u.test(key))
  );
}

/** ".5" is not "5". */
function isLeadingPoint(words: readonly RepairedWord[], at: number): boolean {
  const [point, digits] = words.slice(at, at + 2);
  const isApart = point?.spaced === true || /^[\p{Sc}(]$/u.test(words[at - 1]?.key ?? '');
  return point?.key === '.' && isApart && digits?.spaced === false && /^\d+$/.test(digits.key);
}

/** The rating "BBB-" is not "BBB". */
function isGrade(words: readonly RepairedWord[], at: number): boolean {
  const endsWord =
    words[at]?.spaced === false && (words[at + 1]?.spaced !== false || MARK.test(words[at + 1]?.key ?? ''));
  return words[at]?.key === '-' && endsWord && /^[A-D]{1,3}$/.test(words[at - 1]?.text ?? '');
}

/** In "(a) or (c)" and "(a) above", a label refers to an item and does not begin one. */
function beginsItem(next: string | undefined): boolean {
  return !/^(?:or|and|to|through|of|above|below|[,.;]|)$/.test(next ?? '');
}

function isEnumerator(words: readonly RepairedWord[], at: number): boolean {
  const [open, label, close] = words.slice(at, at + 3);
  return (
    open?.key === '(' &&
    open.spaced &&
    /^(?:\d\d?|[a-z]|[ivx]{2,5})$/i.test(label?.key ?? '') &&
    close?.key === ')'
  );
}

/** Tells whether an asterisk points to small print, as in "Free*". Those of broken emphasis come in pairs. */
function isNoteMark(words: readonly RepairedWord[], at: number): boolean {
  const followsWord = words[at]?.spaced === false && /[\p{L}\p{N}]/u.test(words[at - 1]?.key ?? '');
  return (
    words[at]?.key === '*' && followsWord && words.every(({ key }, other) => key !== '*' || other === at)
  );
}

/** Liquid can name a value of the site's data in two ways. */
function normaliseTag(key: string): string {
  return key.replace(/^\{\{site\.data\.([\w.]+)\}\}$/, '{%data $1%}');
}

/** Puts the sign of a currency after its amount, where its name would be. */
function moveCurrencies(units: Unit[]): Unit[] {
  for (let at = 0; at < units.length; at++) {
    const [sign, amount] = units.slice(at, at + 2);
    if (!sign || amount?.kind !== 'value' || !/^\p{Sc}$/u.test(sign.key) || amount.marks) continue;
    const span = { start: sign.start, end: amount.end };
    units.splice(at++, 2, { ...amount, ...span, marks: sign.marks }, { ...sign, ...span, marks: '' });
  }
  return units;
}
