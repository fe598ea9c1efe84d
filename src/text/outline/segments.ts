// This module splits a text into segments, and works out which of them begin a part.

import { BULLET, type Block } from '../readers/content.js';
import { listNearbySpans, toSourceSpan, type Span } from '../readers/passage.js';
import { isScheduleWord, parseLeadingNumber, type LeadingNumber } from './label.js';
import { BODY_LEVEL, type SectionLabel } from './model.js';
import { renumberTier } from './tiers.js';
import { isTitleCase, findRunInTitle, tidyTitle } from './title.js';

/** A block, or the lines of a block that belong to one typed number. */
export interface OutlineSegment {
  block: Block;
  /** The span in the block's text of what follows the number. */
  words: Span;
  /** The span of the segment in the source. */
  span: Span;
  level: number;
  /** The indentation distinguishes the levels of typed lists where nothing else does. */
  indent: number;
  opens?: PartStart;
}

interface PartStart {
  /** The possible interpretations of the number. A heading without a number has none. */
  readings: SectionLabel[];
  title?: string;
  /** `at` is the source span of the number, or else of the title. `lead` includes the word before the number. */
  at: Span;
  lead?: Span;
  automatic?: boolean;
  typed?: number;
  doubtful?: boolean;
  implied?: boolean;
}

const MAX_PREFIX_LENGTH = 60;
const MAX_CHAIN = 6;
const MAX_SCHEDULE_TITLE = 120;
const LINE_ENDS = /(?:[.:;!?]["'\u201d\u2019)\]]*|[;,]\s(?:and|or|and\/or))\s*$/;

export function splitIntoSegments(block: Block, source: string): OutlineSegment[] {
  const { passage, depth = 0, label } = block;
  // "1. ## Scope" is a list item with a title.
  const inList =
    label !== undefined &&
    label !== BULLET &&
    (block.level === undefined || !findLeadingNumber(block, { start: 0, end: passage.text.length }));
  const heading = inList ? undefined : block.level;
  const level = heading ?? BODY_LEVEL + depth - Number(label !== undefined && depth > 0);
  const cuts = heading === undefined ? findNumberedLines(block) : [0];

  const segments = cuts.flatMap((start, index) => {
    const end = cuts[index + 1] ?? passage.text.length;
    const own = index === 0 ? level : BODY_LEVEL + depth;
    const lead = findLeadingNumber(block, { start, end });
    if (lead) return splitTypedParts(block, { start, end }, lead, own, source);
    return [createSegment(block, { start, end }, own)];
  });
  const [first] = segments;
  if (!first) return [];
  if (heading !== undefined && !first.opens) {
    first.opens = { readings: [], title: tidyTitle(passage.text), at: first.span };
  }
  if (!inList) return segments;

  // "1. (a) The buyer" begins two parts.
  const chained = first.opens !== undefined;
  const item = chained ? createSegment(block, { start: 0, end: 0 }, level) : first;
  const { marker } = block;
  item.opens = {
    readings: parseLeadingNumber(label, false)?.readings ?? [],
    title: chained ? undefined : block.level ? tidyTitle(passage.text) : findRunInTitle(block, first.words),
    at: marker ? { start: marker.start, end: marker.end - 1 } : first.span,
    automatic: true,
    typed: marker && parseInt(source.slice(marker.start, marker.end)),
  };
  item.span = { ...item.span, start: marker?.start ?? item.span.start };
  if (chained) first.level++;
  return chained ? [item, ...segments] : segments;
}

export function createSegment(block: Block, words: Span, level: number): OutlineSegment {
  const span = block.passage.pieces.length > 0 ? toSourceSpan(block.passage, words) : (block.marker ?? words);
  return { block, words, span, level, indent: block.indent ?? 0 };
}

function findLeadingNumber(
  { passage, level, marks, links, indent, zone }: Block,
  { start, end }: Span,
): LeadingNumber | undefined {
  // A line that consists of one link only points to a section.
  const isLink = listNearbySpans(links, start).some((link) => link.start <= start && link.end >= end - 1);
  if (isLink && level === undefined && zone !== 'navigation') return undefined;
  const bold = start === 0 && marks.some((mark) => mark.strong && mark.start === 0);
  const line = passage.text.slice(start, Math.min(end, start + MAX_PREFIX_LENGTH));
  const alone = end - start < MAX_PREFIX_LENGTH && /^\s*\d+ +\p{Lu}[^.\d\n]*$/u.test(line);
  const lead = parseLeadingNumber(
    line,
    level !== undefined || bold || alone || (indent !== undefined && start === 0),
  );
  // A paragraph may begin "Exhibit A: ..." without being an exhibit.
  const inSentence =
    level === undefined &&
    (end - start > MAX_SCHEDULE_TITLE || /^\s*.\p{Ll}.*\p{Ll} \p{Ll}+\.\s*$/u.test(line));
  return isScheduleWord(lead?.readings[0]?.word) && inSentence ? undefined : lead;
}

/** Finds the offsets of the lines that have their own number. A wrapped line may begin with a number too. */
function findNumberedLines(block: Block): number[] {
  const { text } = block.passage;
  const cuts = [0];
  let last = text.includes('\n') ? findLeadingNumber(block, { start: 0, end: text.length }) : undefined;
  for (
    let start = text.indexOf('\n') + 1, previous = 0;
    start > 0;
    previous = start, start = text.indexOf('\n', start) + 1
  ) {
    const lead = findLeadingNumber(block, { start, end: text.length });
    if (!lead) continue;
    const above = text.slice(previous, start - 1);
    const before = text.slice(Math.max((cuts.at(-1) ?? 0) + (last?.rest ?? 0), start - 2000), start);
    const pairs = lead.readings.flatMap((label) =>
      (last?.readings ?? []).map((other) => [label, other] as const),
    );
    const isTitle = above.length < MAX_PREFIX_LENGTH && isTitleCase(above);
    // A sentence may well be wrapped before "Section 2.01.".
    const inSentence =
      lead.readings[0]?.word !== undefined && /[\p{Ll},]\s*$/u.test(above.slice(-20)) && !isTitle;
    const follows = pairs.some(([a, b]) => a.style === b.style && getLabelValue(a) > getLabelValue(b) - 2);
    const headed =
      previous === cuts.at(-1)
        ? above.length < MAX_PREFIX_LENGTH &&
          findRunInTitle(block, { start: previous + (last?.rest ?? 0), end: start - 1 })
        : isTitle && !last;
    const cited =
      /\b(?:sections?|clauses?|paragraphs?|articles?)(?: [\w.()]+,?){0,3}(?: and| or)?\s*$/i.test(above) &&
      !/\.\s*$/.test(above);
    if (
      (LINE_ENDS.test(above.slice(-20)) || (!inSentence && (follows || headed))) &&
      !cited &&
      !continuesInline(lead, before, text.slice(start, start + 600))
    ) {
      cuts.push(start);
      last = lead;
    }
  }
  return cuts;
}

/** Tells whether the previous or next number is in the middle of a line: "either (a) this or\n(b) that". */
function continuesInline({ readings }: LeadingNumber, before: string, after: string): boolean {
  return readings.some(({ tiers: [tier] }) => {
    if (!tier?.bracketed) return false;
    const [text, value] = tier.value > 1 ? [before, tier.value - 1] : [after, 2];
    return new RegExp(String.raw`\S +\(${renumberTier(tier, value).text}\)\s`).test(text);
  });
}

/** Returns the segments of the part that a number begins, and of parts that follow immediately: "3. (a) The buyer". */
function splitTypedParts(
  block: Block,
  line: Span,
  lead: LeadingNumber,
  level: number,
  source: string,
  chainLength = 1,
): OutlineSegment[] {
  const inSource = ({ start, end }: Span): Span =>
    toSourceSpan(block.passage, { start: line.start + start, end: line.start + end });
  const words = { start: Math.min(line.start + lead.rest, line.end), end: line.end };
  const inner =
    block.level === undefined && chainLength < MAX_CHAIN ? findLeadingNumber(block, words) : undefined;
  const chained = inner?.readings.some(({ tiers: [tier] }) => tier?.bracketed && tier.value === 1)
    ? inner
    : undefined;

  const segment = createSegment(block, chained ? { start: words.start, end: words.start } : words, level);
  const text = block.passage.text.slice(words.start, words.end);
  const named = block.level !== undefined || isScheduleWord(lead.readings[0]?.word);
  const title = named ? tidyTitle(text) : findRunInTitle(block, segment.words);
  const whole = inSource({
    start: /^\s*/.exec(block.passage.text.slice(line.start, line.start + MAX_PREFIX_LENGTH))?.[0].length ?? 0,
    end: lead.number.end,
  });
  const column =
    /[^\S\n]*$/.exec(source.slice(Math.max(0, whole.start - MAX_PREFIX_LENGTH), whole.start))?.[0].length ??
    0;
  return [
    {
      ...segment,
      span: { start: whole.start, end: toSourceSpan(block.passage, line).end },
      indent: block.indent ?? column,
      opens: {
        readings: lead.readings,
        title: title || undefined,
        at: inSource(lead.number),
        lead: whole,
        doubtful: lead.doubtful,
      },
    },
    ...(chained ? splitTypedParts(block, words, chained, level, source, chainLength + 1) : []),
  ];
}

export function getLabelValue({ tiers }: SectionLabel): number {
  return tiers.at(-1)?.value ?? 0;
}
