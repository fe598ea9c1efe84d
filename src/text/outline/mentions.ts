// This module finds where a text cites sections by number: "Section 5 (Fees)", "clauses 2.1 to 2.4".

import { findAllMatches } from '../../shared/strings/matches.js';
import type { Block } from '../readers/content.js';
import { listNearbySpans, type Span } from '../readers/passage.js';
import { normaliseSectionWord } from './label.js';
import { parseSectionNumber, renumberTier } from './tiers.js';
import { isTitleCase } from './title.js';

/** One number in a citation. Its span is that of the number, in the block's text. */
export interface CitedSection extends Span {
  number: string;
  title?: string;
  /** The title is not in brackets or quotation marks, and so may be the start of the sentence. */
  loose?: boolean;
  /** The title could also be an aside, or apply to a whole list, so no fix relies on it. */
  vague?: boolean;
  /** The other end of the range, if the number is part of one. */
  partner?: CitedSection;
}

/** A word such as "Sections" and the numbers after it. Its span covers both. */
export interface SectionMention extends Span {
  block: Block;
  word: string;
  items: CitedSection[];
}

const WORD =
  /(?<![\p{L}\d-])((?:sub-?)?(?:sections?|clauses?|paragraphs?)|articles?|parts?|schedules?|exhibits?|annex(?:es)?|appendi(?:x|ces)|attachments?|secs?\.|art\.|cls?\.)\s+|(\u00a7\u00a7?)\s*/giu;
const TIER = String.raw`\d{1,4}[A-Za-z]?|[IVXL]{1,7}|[A-Z]`;
const BRACKETED = String.raw`\((?:\d{1,3}|[ivxl]{1,7}|[IVXL]{1,7}|[a-z]{1,2}|[A-Z])\)`;
const NUMBER = new RegExp(
  String.raw`(?:(?:${TIER})(?:\.(?:${TIER}|[ivx]{2,5}|[a-z])(?![\p{L}\d])){0,8}(?![\p{L}\d]|[.,/:]\d|['\u2019]\p{L})|${BRACKETED})(?:\.?${BRACKETED}){0,5}`,
  'uy',
);
const POINTER = String.raw`(?:,?\s+(?:above|below|hereof|herein|of th(?:is|ese)(?: \p{Lu}\p{Ll}+){1,3})\b)?`;
const TITLES = [
  String.raw`${POINTER}\s*[([](?:(?:titled|entitled|headed)\s+)?["'\u201c\u2018]?((?:[^()[\]]|\([^()]{0,40}\)){2,120}?)[.,]?["'\u201d\u2019]?[)\]]`,
  String.raw`${POINTER}[,:]?\s+(?:(?:titled|entitled|headed|captioned)\s+)?["\u201c]([^"\u201d]{2,120}?)[.,]?["\u201d](?!\s+(?:(?:shall|will) )?(?:means?|includes?|refers?)\b)`,
].map((source) => new RegExp(source, 'uy'));
const LOOSE_TITLE = new RegExp(
  String.raw`${POINTER}(?:[,:]|\s*[-\u2013\u2014]|,?\s+(?:titled|entitled|headed))\s+(\p{Lu}[^,.;:()[\]]{1,100}?)(?=\s*(?:[,.;:()]|$|\s(?:above|below)\b))`,
  'uy',
);
const TITLE_BEFORE =
  /["\u201c]([^"\u201d]{2,120})["\u201d](?: section| clause)?\s+\(\s*$|\bthe (\p{Lu}[\p{L} ]{2,60}) (?:section|clause)\s+\(\s*$/u;
/** This matches what is not a title: a letter or numeral in brackets, or the definition of a term. */
const NOT_A_TITLE = /^(?:\w{1,2}|[ivx]+)$|^(?:the|an?|each|collectively|together)\b[^"\u201c]{0,20}["\u201c]/;
const CAPITALISED = /^\p{Lu}\S*(?:\s+(?:(?:of|and|on|&)\s+)?\p{Lu}\S*)*/u;
const SEPARATOR =
  /(?:\s\(\w{1,4}\)){0,3}(?:\s+(?:above|below))?(?:,?\s+(and\/or|and|or|&)\s+|,\s*|\s+(through|thru|to)\s+|\s*([-\u2013\u2014])\s*)/iy;
const MEASURE =
  /\s*(?:%|percent|per\b|(?:business |calendar |working )?(?:hours?|days?|weeks?|months?|years?|times)\b)/y;

export function findSectionMentions(block: Block): SectionMention[] {
  const { text } = block.passage;
  const mentions: SectionMention[] = [];
  for (const { 0: lead, 1: typed, 2: sign, index: start } of findAllMatches(text, WORD)) {
    const word = typed ?? sign ?? '';
    if (start < (mentions.at(-1)?.end ?? 0)) continue;
    const { items, end } = readItems(block, start + lead.length, /(?:s\.?|\u00a7\u00a7)$/i.test(word));
    const [first] = items;
    if (!first) continue;
    // In "the section I mean" and "THIS SECTION A PARTY", the letter is a word.
    const mayBeWord = /^[AI]$/.test(first.number) && /^ \p{L}/u.test(text.slice(first.end, first.end + 2));
    if (mayBeWord && !/^\p{Lu}\p{Ll}/u.test(word)) continue;
    if (text[end] === ')' && first.title === undefined) {
      const [, quoted, bare] = TITLE_BEFORE.exec(text.slice(Math.max(0, start - 130), start)) ?? [];
      Object.assign(first, { title: quoted ?? bare, loose: bare !== undefined });
    }
    mentions.push({ block, word: normaliseSectionWord(word), items, start, end });
  }
  return mentions;
}

function execSticky(pattern: RegExp, text: string, index: number): RegExpExecArray | null {
  pattern.lastIndex = index;
  return pattern.exec(text);
}

function readItems(block: Block, from: number, plural: boolean): { items: CitedSection[]; end: number } {
  const { text } = block.passage;
  const lead = text.slice(Math.max(0, from - 1000), from);
  const items: CitedSection[] = [];
  let [start, end, closed, ranged] = [from, from, false, false];
  for (
    let number = execSticky(NUMBER, text, start)?.[0];
    number;
    number = execSticky(NUMBER, text, start)?.[0]
  ) {
    const last = items.at(-1);
    const after = start + number.length;
    if (last && (execSticky(MEASURE, text, after) ?? !continuesList(last.number, number, plural, lead))) {
      break;
    }
    const { length, ...titled } = readCitedTitle(block, after);
    // In "Sections 1 to 3 (Services)", the title applies to all three sections.
    const shared = last !== undefined && last.title === undefined;
    const cited: CitedSection = { number, start, end: after, ...(shared && ranged ? {} : titled) };
    if (shared) cited.vague = true;
    if (last && ranged) [last.partner, cited.partner] = [cited, last];
    items.push(cited);
    end = after + length;

    const [separator, conjunction, range, dash] = execSticky(SEPARATOR, text, end) ?? [];
    // After "4 and 5" a comma ends the list, and after a single "Section 4" it never begins one.
    if (!separator || (!(conjunction ?? range ?? dash) && (closed || (!plural && !number.includes('.'))))) {
      break;
    }
    [closed, ranged] = [conjunction !== undefined, (range ?? dash) !== undefined];
    start = end + separator.length;
  }
  return { items, end };
}

/** Tells whether a number is written like the one before it, and so continues the list. */
function continuesList(last: string, number: string, plural: boolean, before: string): boolean {
  if (number.startsWith('(')) {
    // In "(a) a breach of Section 4(a) or (b) fraud", the (b) continues the sentence.
    const inSentence = parseSectionNumber(number).some(
      ([tier]) =>
        tier &&
        (tier.value === 1 ||
          ` ${before.replace(/\s/g, ' ')}`.includes(` (${renumberTier(tier, tier.value - 1).text}) `)),
    );
    return last.endsWith(')') && (plural || last.startsWith('(') || !inSentence);
  }
  return /^\d/.test(last) === /^\d/.test(number) && (plural || last.includes('.') === number.includes('.'));
}

function readCitedTitle(
  { passage: { text }, links, marks }: Block,
  index: number,
): Pick<CitedSection, 'title' | 'loose' | 'vague'> & { length: number } {
  for (const pattern of TITLES) {
    const [whole, title] = execSticky(pattern, text, index) ?? [];
    if (whole && title && !NOT_A_TITLE.test(title)) {
      return { title: title.replace(/\s+/g, ' '), vague: /^\p{Ll}/u.test(title), length: whole.length };
    }
  }
  // A link or italics that continue after the number contain its title: "[Section 5. Fees](...)".
  const around = [...listNearbySpans(links, index), ...listNearbySpans(marks, index)].find(
    ({ start, end }) => start <= index + 2 && end > index + 3 && end < index + 100 && start > index - 24,
  );
  const within = around && /^[\s.,:\u2013\u2014-]+(\p{Lu}.*)$/su.exec(text.slice(index, around.end))?.[1];
  if (within && isTitleCase(within)) return { title: within, loose: true, length: around.end - index };
  const [whole, title] = execSticky(LOOSE_TITLE, text, index) ?? [];
  if (!whole || !title || title.search(WORD) === 0) return { length: 0 };
  const afterComma = /^,\s+$/.test(whole.slice(0, -title.length));
  // In "Section 2 - Payments applies", the sentence continues after the title.
  const head = afterComma || isTitleCase(title) ? title : (CAPITALISED.exec(title)?.[0] ?? title);
  return {
    title: head,
    loose: true,
    vague: afterComma || head !== title,
    length: whole.length - title.length + head.length,
  };
}
