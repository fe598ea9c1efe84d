// This module shortens and words the list of changes of substance with which a redline opens.

import { describeShift } from '../../documents/phrases.js';
import type { Comparison } from '../../documents/versions/comparison-model.js';
import { groupBy } from '../../shared/collections.js';
import {
  capitalise,
  formatCount,
  joinShortenedList,
  quote,
  toOneLine,
} from '../../shared/strings/phrases.js';
import type {
  Highlight,
  HighlightTopic,
  Redline,
  RedlinePosition,
  RedlineRun,
} from '../../text/diff/model.js';
import { buildMeaningCaution, getRedlineSectionName, listChangedSections } from './wording.js';

export const HIGHLIGHTS_HEADING = 'Changes of substance';

/** A lesser topic is listed only if the main ones leave room. */
const MAIN_TOPICS: readonly HighlightTopic[] = ['amount', 'period', 'date', 'duty', 'party'];
const MAX_HIGHLIGHTS = 12;
const MAX_NAME_LENGTH = 48;
const MAX_SMALL_EDIT = 60;
const CONTEXT_WORDS = 6;
/** Edits this close are quoted together, such as the two in "thirty (30) days". */
const MAX_GAP_WORDS = 2;
/** A redline of fewer sections is read as quickly as a list of its changes. */
const MIN_SECTIONS_FOR_LIST = 4;

/** Picks a few highlights, from each topic in turn. `rest` is a sentence on the others, or "". */
export function shortlistHighlights({ highlights }: Redline): { shown: Highlight[]; rest: string } {
  const ranked = [...groupBy(highlights, ({ topic }) => topic)].flatMap(([topic, own]) => {
    // A few changed words are easier to overlook than a new sentence, and no one section should fill the list.
    const sorted = own.toSorted((a, b) => Number(isSmallEdit(b)) - Number(isSmallEdit(a)));
    const firsts = new Set(
      [...groupBy(sorted, ({ positions }) => positions[0]?.section).values()].map(([first]) => first),
    );
    return sorted
      .sort((a, b) => Number(firsts.has(b)) - Number(firsts.has(a)))
      .map((highlight, turn) => ({
        highlight,
        // One new name for a party is made in many forms.
        rank: (topic === 'party' ? 3 * turn : turn) + (MAIN_TOPICS.includes(topic) ? 0 : MAX_HIGHLIGHTS),
      }));
  });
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

function isSmallEdit({ removed, added }: Highlight): boolean {
  return (
    removed !== '' &&
    added !== '' &&
    removed !== added &&
    Math.max(removed.length, added.length) <= MAX_SMALL_EDIT
  );
}

/** Returns the runs of a small edit with a few words around it, or undefined if the highlight is best quoted alone. */
export function quoteInContext({ sections }: Redline, highlight: Highlight): RedlineRun[] | undefined {
  const [{ section, paragraph } = { section: -1 }] = highlight.positions;
  const { runs = [] } =
    (paragraph === undefined ? sections[section]?.heading : sections[section]?.paragraphs[paragraph]) ?? {};
  const isQuoted = ({ status, text }: RedlineRun): boolean =>
    status !== 'same' &&
    toBareWords(text) !== ' ' &&
    toBareWords(highlight[status]).includes(toBareWords(text));
  const { column } = runs.find(isQuoted) ?? {};
  const own = runs.filter((run) => run.column === column);
  let [start, end] = [own.findIndex(isQuoted), own.findIndex(isQuoted) + 1];
  if (start < 0 || !isSmallEdit(highlight)) return undefined;
  const isShort = (at: number): boolean => (own[at]?.text.split(' ').length ?? Infinity) <= MAX_GAP_WORDS + 1;
  const isChanged = (at: number): boolean => (own[at]?.status ?? 'same') !== 'same';
  while (isChanged(start - 1)) start--;
  while (isChanged(end) || (isShort(end) && isChanged(end + 1) && end - start < CONTEXT_WORDS)) end++;
  const [before = [], after = []] = [own[start - 1], own[end]].map((run) => run?.text.split(/(?= )/));
  const rowName = column
    ? runs
        .filter((run) => run.column === 0 && run.status !== 'removed')
        .map(({ text }) => text)
        .join('')
    : '';
  const lead =
    (before.length > CONTEXT_WORDS || start > 1 ? '\u2026' : '') + before.slice(-CONTEXT_WORDS).join('');
  const tail =
    after.slice(0, CONTEXT_WORDS).join('') +
    (after.length > CONTEXT_WORDS || end < own.length - 1 ? ' \u2026' : '');
  return [
    { status: 'same', text: (rowName && `${toOneLine(rowName.trim(), MAX_NAME_LENGTH)}: `) + lead },
    ...own.slice(start, end),
    { status: 'same', text: tail },
  ];
}

/** Returns the words of a text with a space around each. */
function toBareWords(text: string): string {
  return ` ${text} `.replace(/[^\p{L}\p{N}]+/gu, ' ');
}

/** Describes a highlight in a sentence. `context` are the runs around it, if it is small. */
export function describeHighlight(highlight: Highlight, context: readonly RedlineRun[] = []): string {
  const words = context.flatMap(({ status, text }) => (status === 'removed' ? [] : text)).join('');
  return `It ${describeShift(highlight)}${words && `, so that it reads ${quote(words.trim())}`}.`;
}

/** Lists the places of a highlight, each name once, with the first position that has it. */
export function listPlaces(
  redline: Redline,
  { positions }: Highlight,
): { name: string; position: RedlinePosition }[] {
  return [...groupBy(positions, (each) => namePosition(redline, each))].flatMap(([name, [position]]) =>
    position ? { name, position } : [],
  );
}

/** Names a place by the number of its clause, or else by its section. */
function namePosition({ sections }: Redline, position: RedlinePosition): string {
  const section = sections[position.section];
  const { number, within } = section?.paragraphs[position.paragraph ?? -1] ?? {};
  const clause = number ?? within;
  const name = toOneLine(section ? getRedlineSectionName(section) : '', MAX_NAME_LENGTH);
  // A list under a heading without a number may begin at 1 many times.
  const isFull = position.section === 0 || clause?.startsWith(section?.heading?.number ?? '\0');
  return clause === undefined ? name : isFull ? clause : `${name}, ${clause}`;
}

/** Returns the list with which a redline in text opens, if it has one: the caution, or else the highlights. */
export function buildOpeningList(comparison: Comparison): { lead: string; items: string[] } | undefined {
  const { redline } = comparison;
  const caution = buildMeaningCaution(comparison);
  if (caution || !redline || listChangedSections(comparison).length < MIN_SECTIONS_FOR_LIST) return caution;
  const { shown, rest } = shortlistHighlights(redline);
  const items = shown.map((highlight) => {
    const places = listPlaces(redline, highlight).map(({ name }) => name);
    return `${capitalise(highlight.topic)}, in ${joinShortenedList(places, 'more place')}: ${describeHighlight(highlight, quoteInContext(redline, highlight))}`;
  });
  return items.length > 0
    ? { lead: `${HIGHLIGHTS_HEADING}:`, items: rest ? [...items, rest] : items }
    : undefined;
}
