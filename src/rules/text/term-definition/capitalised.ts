// Phrases that ordinary prose writes as defined terms. Names look just the same, so only the plainest cases count.

import { isTitleCase } from '../../../text/outline/title.js';
import type { Block } from '../../../text/readers/content.js';
import { nearby, overlaps } from '../../../text/readers/passage.js';
import { matchesIn } from '../../../shared/strings/matches.js';
import type { Occurrence } from './definitions.js';

/** What contracts define, and what nobody is called. */
const HEADS = [
  'Date|Period|Term|Fees?|Charges?|Price|Amount|Rate|Cap|Expenses|Costs|Losses|Damages|Claims?|Event|Purpose|Territory',
  'Information|Data|Materials?|Content|Deliverables?|Services?|Products?|Goods|Software|Equipment|Documentation',
  'Specifications?|Property|\\w+ Rights|Premises|Personnel|Affiliates?|Representatives?|Users?|Days?|Hours|Levels?|Credits?',
].join('|');
/** Before one of these, a phrase is a name: "the Account Information page". */
const PLACES =
  'page|section|tab|screen|menu|link|button|settings|portal|process|program|team|department|training';
const PHRASE = new RegExp(
  String.raw`(?<=\b(?:[Tt]he|[Aa]ny|[Aa]ll|[Ee]ach|[Aa]n?|[Ss]uch|its|their|[Nn]o|(?<![\d.])\d+\)?)\s)(?!Internal Revenue|Postal )(?:\p{Lu}\p{Ll}+[ -]){0,3}(?:${HEADS})(?![\p{L}\d-]|,\s\p{Lu}\p{Ll}+,|\s(?:(?:of|and|&)\s)?[\p{Lu}\d(]|\s(?:${PLACES})\b)`,
  'gu',
);

/** A mark that begins this early is the title of its paragraph. */
const TITLE = 10;

export function capitalisedIn(block: Block): Occurrence[] {
  if (block.level !== undefined || (block.passage.text.length < 80 && isTitleCase(block.passage.text))) {
    return [];
  }
  return matchesIn(block.passage.text, PHRASE).map(({ 0: term, index: start }) => ({
    term,
    block,
    start,
    end: start + term.length,
  }));
}

/** Whether a phrase is linked or set apart, as a name or a variable is, or says itself that it is defined elsewhere. */
export function isExplained({ block, ...span }: Occurrence): boolean {
  const set = [...nearby(block.links, span.start), ...nearby(block.marks, span.start)].some(
    (each) =>
      overlaps(each, span) && each.end - each.start < span.end - span.start + (each.start < TITLE ? 100 : 30),
  );
  const after = block.passage.text.slice(span.end, span.end + 60);
  return (
    set ||
    /^[,\s(]*(?:(?:as |which is |that is )?(?:defined|described|specified|stated|set (?:out|forth)|identified|listed|shown|indicated|given)\b|(?:is|are|means|includes?|will be|shall be)\s(?:the|an?|any|\d)|in (?:the|an?|each) \p{Lu}|above\b|below\b|:)/u.test(
      after,
    )
  );
}
