// This module shortens and words the list of changes of substance with which a redline opens.

import { describeShift } from '../../documents/phrases.js';
import type { Comparison } from '../../documents/versions/comparison-model.js';
import { groupBy } from '../../shared/collections.js';
import { capitalise, formatCount, joinShortenedList, toOneLine } from '../../shared/strings/phrases.js';
import type { Highlight, HighlightTopic, Redline, RedlinePosition } from '../../text/diff/model.js';
import { buildMeaningCaution, getRedlineSectionName, listChangedSections } from './wording.js';

export const HIGHLIGHTS_HEADING = 'Changes of substance';

/** A lesser topic is listed only if the main ones leave room. */
const MAIN_TOPICS: readonly HighlightTopic[] = ['amount', 'period', 'date', 'duty', 'party'];
const MAX_HIGHLIGHTS = 12;
const MAX_NAME_LENGTH = 40;
/** A redline of fewer sections is read as quickly as a list of its changes. */
const MIN_SECTIONS_FOR_LIST = 4;

/** Picks a few highlights, from each topic in turn. `rest` is a sentence on the others, or "". */
export function shortlistHighlights({ highlights }: Redline): { shown: Highlight[]; rest: string } {
  const ranked = [...groupBy(highlights, ({ topic }) => topic)].flatMap(([topic, own]) =>
    // A few changed words are easier to overlook than a new sentence.
    own
      .toSorted((a, b) => Number(isReplacement(b)) - Number(isReplacement(a)))
      .map((highlight, turn) => ({
        highlight,
        rank: turn + (MAIN_TOPICS.includes(topic) ? 0 : MAX_HIGHLIGHTS),
      })),
  );
  const picked = new Set(
    ranked
      .sort((a, b) => a.rank - b.rank)
      .slice(0, MAX_HIGHLIGHTS)
      .map(({ highlight }) => highlight),
  );
  const left = highlights.length - picked.size;
  return {
    shown: highlights.filter((each) => picked.has(each)),
    rest: left > 0 ? `${formatCount(left, 'more is', 'more are')} marked below.` : '',
  };
}

/** Tells whether a highlight puts some words in the place of others. */
function isReplacement({ removed, added }: Highlight): boolean {
  return removed !== '' && added !== '' && removed !== added;
}

export function describeHighlight(highlight: Highlight): string {
  const isMove = highlight.kind === 'move';
  return `It ${describeShift({ ...highlight, ...(isMove && { under: '' }) })}.`;
}

/** Names a place by the number of its clause, or else by its section. */
export function namePosition({ sections }: Redline, position: RedlinePosition): string {
  const section = sections[position.section];
  const { number, within } = section?.paragraphs[position.paragraph ?? -1] ?? {};
  const clause = number ?? within;
  const name = toOneLine(section ? getRedlineSectionName(section) : '', MAX_NAME_LENGTH);
  // A list under a heading without a number may begin at 1 many times.
  const isFull = section?.heading === undefined || clause?.startsWith(section.heading.number ?? '\0');
  return clause === undefined ? name : isFull ? clause : `${name}, ${clause}`;
}

/** Returns the list with which a redline in text opens, if it has one: the caution, or else the highlights. */
export function buildOpeningList(comparison: Comparison): { lead: string; items: string[] } | undefined {
  const { redline } = comparison;
  const caution = buildMeaningCaution(comparison);
  if (caution || !redline || listChangedSections(comparison).length < MIN_SECTIONS_FOR_LIST) return caution;
  const { shown, rest } = shortlistHighlights(redline);
  const items = shown.map((highlight) => {
    const places = [...new Set(highlight.positions.map((position) => namePosition(redline, position)))];
    return `${capitalise(highlight.topic)}, in ${joinShortenedList(places, 'more place')}: ${describeHighlight(highlight)}`;
  });
  return items.length > 0
    ? { lead: `${HIGHLIGHTS_HEADING}:`, items: rest ? [...items, rest] : items }
    : undefined;
}
