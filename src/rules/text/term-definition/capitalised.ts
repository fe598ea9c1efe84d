// This module finds phrases that are capitalised like defined terms. Proper names look the same, so only the clearest
// cases count.

import { isTitleCase } from '../../../text/outline/title.js';
import type { Block } from '../../../text/readers/content.js';
import { listNearbySpans, overlaps } from '../../../text/readers/passage.js';
import { findAllMatches } from '../../../shared/strings/matches.js';
import type { TermOccurrence } from './definitions.js';

/** These nouns often end a defined term in a contract, and are unlikely to end a proper name. */
const HEAD_NOUNS = [
  'Date|Period|Term|Fees?|Charges?|Price|Amount|Rate|Cap|Expenses|Costs|Losses|Damages|Claims?|Event|Purpose|Territory',
  'Information|Data|Materials?|Content|Deliverables?|Services?|Products?|Goods|Software|Equipment|Documentation',
  'Specifications?|Property|\\w+ Rights|Premises|Personnel|Affiliates?|Representatives?|Users?|Days?|Hours|Levels?|Credits?',
].join('|');
/** A phrase before one of these nouns is a name, as in "the Account Information page". */
const NOUNS_AFTER_NAME =
  'page|section|tab|screen|menu|link|button|settings|portal|process|program|team|department|training';
const PHRASE = new RegExp(
  String.raw`(?<=\b(?:[Tt]he|[Aa]ny|[Aa]ll|[Ee]ach|[Aa]n?|[Ss]uch|its|their|[Nn]o|(?<![\d.])\d+\)?)\s)(?!Internal Revenue|Postal )(?:\p{Lu}\p{Ll}+[ -]){0,3}(?:${HEAD_NOUNS})(?![\p{L}\d-]|,\s\p{Lu}\p{Ll}+,|\s(?:(?:of|and|&)\s)?[\p{Lu}\d(]|\s(?:${NOUNS_AFTER_NAME})\b)`,
  'gu',
);

/** A mark that begins before this offset is the title of its paragraph. */
const MAX_TITLE_OFFSET = 10;

export function findCapitalisedPhrases(block: Block): TermOccurrence[] {
  if (block.level !== undefined || (block.passage.text.length < 80 && isTitleCase(block.passage.text))) {
    return [];
  }
  return findAllMatches(block.passage.text, PHRASE).map(({ 0: term, index: start }) => ({
    term,
    block,
    start,
    end: start + term.length,
  }));
}

/**
 * Tells whether a phrase is linked or formatted like a name or a variable, or is followed by words that explain it or
 * point to its definition.
 */
export function isExplained({ block, ...span }: TermOccurrence): boolean {
  const isMarked = [
    ...listNearbySpans(block.links, span.start),
    ...listNearbySpans(block.marks, span.start),
  ].some(
    (each) =>
      overlaps(each, span) &&
      each.end - each.start < span.end - span.start + (each.start < MAX_TITLE_OFFSET ? 100 : 30),
  );
  const after = block.passage.text.slice(span.end, span.end + 60);
  return (
    isMarked ||
    /^[,\s(]*(?:(?:as |which is |that is )?(?:defined|described|specified|stated|set (?:out|forth)|identified|listed|shown|indicated|given)\b|(?:is|are|means|includes?|will be|shall be)\s(?:the|an?|any|\d)|in (?:the|an?|each) \p{Lu}|above\b|below\b|:)/u.test(
      after,
    )
  );
}
