// This module finds where a text quotes or cites another text, whose section numbers are not its own.

import { memoised } from '../shared/collections.js';
import { findAllMatches } from '../shared/strings/matches.js';
import type { SectionMention } from './outline/mentions.js';
import type { Outline, OutlinePart } from './outline/model.js';
import { findPartAtOffset, listPartAndAncestors } from './outline/outline.js';
import { isTitleCase } from './outline/title.js';
import type { Block } from './readers/content.js';
import { createSpanLookup, listNearbySpans, overlaps, toSourceSpan, type Span } from './readers/passage.js';
import type { SourceText } from './source-text.js';

type MentionSpan = Pick<SectionMention, 'block' | 'start' | 'end'>;

/** A quotation mark that is not closed within this many paragraphs is taken to be a typo. */
const MAX_PARAGRAPHS = 40;
/** This matches quotation marks, but not an apostrophe within a word. */
const QUOTATION_MARK =
  /["\u201c\u201d\u201e\u00ab\u00bb\u2018]|\u2019(?!\p{L})|(?<![\p{L}\d])'|'(?![\p{L}\d])/gu;
const SINGLE_MARK = /['\u2018\u2019]/;
const QUOTATION_TAG = /<(\/?)(?:blockquote|q)(?=[\s>])/gi;
/** Authors also use a block quotation to make their own words stand out. */
const CALLOUT =
  /^\W{0,3}(?:!(?:note|tip|important|warning|caution)\]|(?:note|important|warning|caution|tip|summary|in short|short version|tl;dr)\s*[:.!])/i;

/** "Stats. 1987, Ch. 212, ", "Pub. L. 104-191, title II, " and "Ord. No. 12, " lead up to a section of that law. */
const SESSION_LAW =
  /\b(?:Stats?\.|Pub\. ?L\.|Public Law|P\. ?[LA]\.|S\. ?L\.|S\. ?I\.|L\.|Laws(?: of)?|Acts|Ord\.|Ordinance|Res\.|[Cc]h?\.|[Cc]hap\.|No\.)\s*\d[\w.\u2013/-]*(?:[,;]?\s+(?:[\w.]{1,8}\s+)?[\dIVXLA-Z][\w.\u2013-]{0,8}){0,4},?\s*$/;
const HISTORY_NOTE =
  /(?:^|\n)\W{0,3}(?:(?:Legislative |Statutory )?History|Source|Credits?)\s*[.:\u2014-].*\b\d{4}\b|[([](?:Added|Amended|Enacted|Repealed|Renumbered)\b[^()[\]]*\b\d{4}\b[^()[\]]*$/;

const LAW = String.raw`(?:Act|Code|Statutes?|Regulations?|Directive|Ordinance|Convention|Treaty|Constitution)\b(?! of (?:Conduct|Practice|Ethics))`;
const LAW_NAME = new RegExp(String.raw`\b${LAW}|\bU\.?S\.?C\b|\bC\.?F\.?R\b|\bGDPR\b`);
/** The name of a law ends the title or is followed by its year or section, unlike in "Source Code Escrow". */
const TITLE_OF_LAW = new RegExp(
  String.raw`(?<!(?:source|object|dress|promo) )\b(?:${LAW}|(?:public|apache|commons) licen[cs]e|contractual clauses)(?:\s*$|,|\s+(?:of )?[\d(\u00a7]|\s+(?:sec|art|version))`,
  'i',
);
const TITLE_OF_COPY =
  /\b(?:(?:excerpts?|extracts?) (?:from|of)|(?:text|copy) of the|reproduc(?:ed|tion of)|statutory text)\b/i;
const COPY_STATEMENT =
  /\b(?:reproduce[sd]|reprint(?:s|ed)|verbatim|(?:is|are) (?:an? )?(?:true )?(?:copy|excerpts?|extracts?) (?:of|from))\b/i;
const QUOTATION_LEAD_IN = /\b(?:(?:reads?|provides?|states?|says)(?: in (?:\w+ )?part)?(?: as follows)?):/;

/** Returns a test for whether a mention is inside a quotation from another text, or in a citation of one. */
export function createQuotationTest(text: SourceText): (mention: MentionSpan) => boolean {
  const { outline, source } = text;
  const quotedSpans = findQuotedSpans(outline.blocks);
  const inElement = createSpanLookup(text.format.allowsHtml ? findQuotationElements(source) : []);
  const blockQuotes = findBlockQuotations(text);
  const introducedStarts = findIntroducedQuotations(outline.blocks);
  const isCopy = memoised((part: OutlinePart) => isReproducedText(part));

  return (mention) => {
    const { block, start } = mention;
    const { links, passage } = block;
    // A link to a heading of the text itself leaves no doubt.
    if (
      listNearbySpans(links, start).some(
        (link) => overlaps(link, mention) && link.target.text.startsWith('#'),
      )
    ) {
      return false;
    }
    const sourceOffset = toSourceSpan(passage, mention).start;
    const before = passage.text.slice(Math.max(0, start - 200), start);
    const quotation = quotedSpans.get(block)?.(start);
    return (
      blockQuotes.has(block) ||
      inElement(sourceOffset) !== undefined ||
      (quotation !== undefined && hasOtherWords(quotation, mention)) ||
      start >= (introducedStarts.get(block) ?? Infinity) ||
      SESSION_LAW.test(before) ||
      HISTORY_NOTE.test(before) ||
      listPartAndAncestors(findPartAtOffset(outline, sourceOffset)).some(isCopy)
    );
  };
}

/** Tells whether the quotation marks enclose more than a number and its title, which alone are not a quotation. */
function hasOtherWords(quotation: Span, { block: { passage }, start, end }: MentionSpan): boolean {
  const after = passage.text.slice(end, Math.min(quotation.end, end + 200));
  return (
    /\p{L}/u.test(passage.text.slice(Math.max(quotation.start, start - 200), start)) ||
    (/\p{L}/u.test(after) && !isTitleCase(after))
  );
}

/** Builds a lookup for each block of the spans between quotation marks, which may open in an earlier paragraph. */
function findQuotedSpans(blocks: readonly Block[]): Map<Block, (offset: number) => Span | undefined> {
  const spans = new Map<Block, Span[]>();
  const add = (block: Block, span: Span): void => {
    // A quotation takes the place of those within it.
    const blockSpans = spans.get(block) ?? [];
    while ((blockSpans.at(-1)?.start ?? -1) >= span.start) blockSpans.pop();
    if ((blockSpans.at(-1)?.end ?? 0) <= span.start) blockSpans.push(span);
    spans.set(block, blockSpans);
  };
  let openMarks: { at: number; start: number }[] = [];
  for (const [at, block] of blocks.entries()) {
    const { text } = block.passage;
    openMarks = block.level ? [] : openMarks.slice(-2).filter((mark) => at - mark.at < MAX_PARAGRAPHS);
    let singleStart: number | undefined;
    for (const { 0: mark, index } of findAllMatches(text, QUOTATION_MARK)) {
      const opens = /^(?:[\s([\u2014:]|)$/.test(text.charAt(index - 1)) && !/[\u201d\u2019\u00bb]/.test(mark);
      if (SINGLE_MARK.test(mark)) {
        if (!opens && singleStart !== undefined) add(block, { start: singleStart, end: index });
        singleStart = opens ? index : undefined;
      } else if (opens) {
        // Each paragraph of a long quotation may begin with the mark again.
        if (index > 0 || openMarks.length === 0 || !/^.[^"\u201d]{50}/s.test(text)) {
          openMarks.push({ at, start: index });
        }
      } else {
        const first = openMarks.pop();
        for (const [offset, each] of first ? blocks.slice(first.at, at + 1).entries() : []) {
          add(each, {
            start: offset === 0 ? (first?.start ?? 0) : 0,
            end: each === block ? index : Infinity,
          });
        }
      }
    }
  }
  return new Map([...spans].map(([block, blockSpans]) => [block, createSpanLookup(blockSpans)]));
}

/** Finds the outermost HTML quotation elements. In Markdown they may hold several paragraphs. */
function findQuotationElements(source: string): Span[] {
  const spans: Span[] = [];
  let [depth, start] = [0, 0];
  for (const { 1: closes, index } of findAllMatches(source, QUOTATION_TAG)) {
    if (!closes && depth++ === 0) start = index;
    else if (closes && depth > 0 && --depth === 0) spans.push({ start, end: index });
  }
  return spans;
}

function findBlockQuotations({ outline: { blocks }, format }: SourceText): Set<Block> {
  const quoted = new Set<Block>();
  let callout: boolean | undefined;
  for (const block of blocks) {
    const { text } = block.passage;
    const isQuoted = block.quoted ?? (format.isPlain && text.startsWith('>'));
    callout = isQuoted ? (callout ?? CALLOUT.test(text)) : undefined;
    if (callout === false) quoted.add(block);
  }
  return quoted;
}

/**
 * Finds where a law's words start after a lead-in such as "Section 1542 of the Civil Code reads:", with or without
 * quotation marks.
 */
function findIntroducedQuotations(blocks: Outline['blocks']): Map<Block, number> {
  const starts = new Map<Block, number>();
  for (const [at, block] of blocks.entries()) {
    const { text } = block.passage;
    const lead = text.includes(':') ? QUOTATION_LEAD_IN.exec(text) : null;
    if (!lead || !LAW_NAME.test(text.slice(Math.max(0, lead.index - 150), lead.index))) continue;
    const end = lead.index + lead[0].length;
    const [rest, next] = [text.slice(end).trim(), blocks[at + 1]];
    if (rest === '' && next && !next.level) starts.set(next, 0);
    else if (/^\p{L}/u.test(rest)) starts.set(block, end);
  }
  return starts;
}

/** Tells whether an exhibit, or the part under a heading, reproduces another text. */
function isReproducedText({ kind, title = '', text, parts: [first], schedule }: OutlinePart): boolean {
  if (kind === 'section') return false;
  if (kind !== 'schedule' && !schedule) return TITLE_OF_COPY.test(title);
  const titles = [title, ...(title === '' && first?.kind === 'heading' ? [first.title ?? ''] : [])];
  return (
    titles.some((each) => TITLE_OF_LAW.test(each) || TITLE_OF_COPY.test(each)) ||
    COPY_STATEMENT.test(text.slice(0, 300))
  );
}
