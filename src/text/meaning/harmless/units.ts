// This module reduces paragraphs to the units that a harmless edit leaves alone.

import { parseLeadingNumber } from '../../outline/label.js';
import type { Paragraph, Word } from '../../prose/model.js';
import { findSectionReferenceEnd } from '../quantities.js';
import { expandContraction, SECTION_WORD, UNITS } from '../vocabulary.js';
import { markBracketedAddresses, normaliseAddress } from './addresses.js';
import { repairWords } from './garbling.js';
import type { RepairedWord, Unit } from './model.js';
import { findDateValues, readNumber } from './values.js';

export interface UnitReading {
  english: boolean;
  isOwnEdition: (word: Pick<Word, 'key'>) => boolean;
}

/** These are punctuation, or what is left of markup that did not take effect. */
const MARK =
  /^(?:(?![%&@\u00a7\u00b6\u2030\u2020\u2021])[\p{P}`|~\u00ae\u2122\u2192\u00b4\u25aa\u25cf\u25e6])*$/u;
const SECTION_TIER = /^(?:\d[\d.]*[a-z]?|[a-z]|[ivxl]{2,6})$/;
const EDITION_LABEL = /^(?:version|edition|revision|release|v)$/;
const MAX_DATE_WORDS = 8;
const SYMBOL_NAMES = new Map([
  ['&', 'and'],
  ['percent', '%'],
  ['dollar', '$'],
  ['dollars', '$'],
  ['euro', '\u20ac'],
  ['euros', '\u20ac'],
  ['eur', '\u20ac'],
  ['gbp', '\u00a3'],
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
  const words = dropEditions(repairWords(markBracketedAddresses(paragraph.words)), isOwnEdition);
  const keys = words.map(({ key }) => key.toLowerCase());
  const dates = findDateValues(words, english);
  const units: Unit[] = [];
  let [at, referenceEnd] = [measureNumber(words, paragraph), 0];
  let marks = undefined as string | undefined;
  let noun: string | undefined;
  const take = (kind: Unit['kind'], parts: readonly string[], end = at + 1): void => {
    const span = { start: words[at]?.start ?? 0, end: words[end - 1]?.end ?? 0 };
    const text = joinTexts(words.slice(at, end));
    for (const [index, key] of parts.entries()) {
      units.push({ kind: kind === 'value' && index > 0 ? 'word' : kind, key, text, marks, noun, ...span });
      marks = '';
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
    if (word.role === 'address') take('address', [normaliseAddress(word.text, isOwnEdition)]);
    else if (word.role === 'object' || word.role === 'tag' || key.startsWith('{{'))
      {take('symbol', [normaliseTag(word.key)]);}
    else if (value) take('value', value.keys, value.end);
    else if (cites) take('reference', [keys.slice(at, end).join('')], end);
    else if (isEnumerator(words, at)) take('enumerator', [keys[at + 1] ?? ''], at + 3);
    // The name of a footnote is not shown, only its place.
    else if (key === '^' && keys[at - 1] === '[' && keys[at + 2] === ']') take('symbol', [key], at + 2);
    else if (paragraph.kind === 'row' && word.text === '|') take('symbol', ['|']);
    else if (MARK.test(key) && !isNoteMark(words, at)) {
      if (marks !== undefined) marks += key || '\u2014';
      at++;
    } else if (/[\p{L}\p{N}&\u00a7]/u.test(key)) {
      take('word', english ? expandContraction(SYMBOL_NAMES.get(key) ?? key) : [key]);
    } else take('symbol', [key]);
  }
  return moveCurrencies(units);
}

/** Drops what only states or cites an edition, and the targets of links. */
function dropEditions(
  words: readonly RepairedWord[],
  isOwnEdition: UnitReading['isOwnEdition'],
): RepairedWord[] {
  const isLabel = (at: number): boolean => EDITION_LABEL.test(words[at]?.key.toLowerCase() ?? '');
  const isEdition = (at: number): boolean => {
    const word = words[at];
    if (!word || word.role === 'edition') return word !== undefined;
    if (word.key.startsWith('{{')) return /^\{\{[\w.-]*(?:edition|version)[\w.-]*\}\}$/i.test(word.key);
    // Version 2 is not the "2" of "2 days".
    return isOwnEdition(word) && (!/^\d+(?:\.\d+)?$/.test(word.key) || isLabel(at - 1));
  };
  // The day on which a text takes effect is one of its terms, even beside the name of its edition.
  const effectiveFrom = words.findIndex(({ role, key }) => role === 'masthead' && /^effective$/i.test(key));
  const isEffective = (at: number): boolean =>
    effectiveFrom >= 0 && at > effectiveFrom && at <= effectiveFrom + MAX_DATE_WORDS;
  return words.filter(
    ({ role, isOwnDate }, at) =>
      role !== 'declaration' &&
      (role !== 'masthead' || (isEffective(at) && !isOwnDate)) &&
      role !== 'target' &&
      !isEdition(at) &&
      !(isLabel(at) && isEdition(at + 1)),
  );
}

/** Counts the words of the bullets and numbers that begin a paragraph. */
function measureNumber(words: readonly RepairedWord[], { kind }: Pick<Paragraph, 'kind'>, from = 0): number {
  if (kind === 'field') return 0;
  let at = from;
  while (/^(?:|[*#>+_-]+)$/.test(words[at]?.key ?? '.') && !/^\d/.test(words[at + 1]?.key ?? '')) at++;
  const line = joinTexts(words.slice(at, at + 24));
  // Markdown takes a number of any length for that of an item.
  if (kind !== 'row' && /^\d{4,}\. \S/.test(line)) return measureNumber(words, { kind }, at + 2);
  const number = parseLeadingNumber(line, kind === 'heading');
  let end = at;
  while (number && end < words.length && joinTexts(words.slice(at, end + 1)).length <= number.rest) end++;
  const next = words.slice(end).find(({ key }) => !MARK.test(key));
  // In "30 Day Trial" and "1.5 GB" the number counts something, and one that stands alone may be an amount.
  const isNumber =
    number &&
    (next ? !UNITS.has(next.key.toLowerCase()) : kind === 'heading') &&
    (!number.doubtful || words[at]?.role === 'label' || words[at]?.role === 'emphasis');
  if (isNumber && kind !== 'row') return from === 0 ? measureNumber(words, { kind }, end) : end;
  while (words[at]?.role === 'label' && !number) at++;
  return at;
}

/** Returns the end of the tiers that follow the first of "4.2(a)(i)" or "II.3". */
function findNumberEnd(words: readonly RepairedWord[], from: number): number {
  const [open, tier, close] = words.slice(from, from + 3);
  if (!open || !tier || !SECTION_TIER.test(tier.key.toLowerCase()) || tier.spaced) return from;
  if (open.key === '(' && close?.key === ')') return findNumberEnd(words, from + 3);
  return open.key === '.' && !open.spaced ? findNumberEnd(words, from + 2) : from;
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
  return key.replace(/^\{\{site\.data\.([\w.]+)\}\}$/, '{%data$1%}');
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

function joinTexts(words: readonly RepairedWord[]): string {
  return words.map(({ text, spaced }, at) => (spaced && at > 0 ? ` ${text}` : text)).join('');
}
