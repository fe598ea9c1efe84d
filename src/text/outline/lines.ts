// Cuts a text into stretches, and tells which of them begin a part.

import { BULLET, type Block } from '../readers/content.js';
import { nearby, sourceSpan, type Span } from '../readers/passage.js';
import { isScheduleWord, readLead, type Lead } from './label.js';
import { BODY, type Label } from './model.js';
import { withValue } from './tiers.js';
import { isTitleCase, runInTitle, tidyTitle } from './title.js';

/** A block, or those lines of one that belong to one typed number. */
export interface Stretch {
  block: Block;
  /** In the block's text: what follows its number. */
  words: Span;
  /** In the source. */
  span: Span;
  level: number;
  /** Tells the levels of typed lists apart where nothing else does. */
  indent: number;
  opens?: Opening;
}

interface Opening {
  /** None for a heading without a number. */
  readings: Label[];
  title?: string;
  /** In the source: its number, or else its title; and with the word before the number. */
  at: Span;
  lead?: Span;
  automatic?: boolean;
  typed?: number;
  doubtful?: boolean;
  implied?: boolean;
}

const REACH = 60;
const MAX_CHAIN = 6;
const MAX_SCHEDULE_TITLE = 120;
const LINE_ENDS = /(?:[.:;!?]["'\u201d\u2019)\]]*|[;,]\s(?:and|or|and\/or))\s*$/;

export function stretchesOf(block: Block, source: string): Stretch[] {
  const { passage, depth = 0, label } = block;
  // "1. ## Scope" is an item of its list, with a title.
  const inList =
    label !== undefined &&
    label !== BULLET &&
    (block.level === undefined || !leadAt(block, { start: 0, end: passage.text.length }));
  const heading = inList ? undefined : block.level;
  const level = heading ?? BODY + depth - Number(label !== undefined && depth > 0);
  const cuts = heading === undefined ? cutsOf(block) : [0];

  const stretches = cuts.flatMap((start, index) => {
    const end = cuts[index + 1] ?? passage.text.length;
    const own = index === 0 ? level : BODY + depth;
    const lead = leadAt(block, { start, end });
    if (lead) return typedParts(block, { start, end }, lead, own, source);
    return [stretchOf(block, { start, end }, own)];
  });
  const [first] = stretches;
  if (!first) return [];
  if (heading !== undefined && !first.opens) {
    first.opens = { readings: [], title: tidyTitle(passage.text), at: first.span };
  }
  if (!inList) return stretches;

  // "1. (a) The buyer" begins two parts.
  const chained = first.opens !== undefined;
  const item = chained ? stretchOf(block, { start: 0, end: 0 }, level) : first;
  const { marker } = block;
  item.opens = {
    readings: readLead(label, false)?.readings ?? [],
    title: chained ? undefined : block.level ? tidyTitle(passage.text) : runInTitle(block, first.words),
    at: marker ? { start: marker.start, end: marker.end - 1 } : first.span,
    automatic: true,
    typed: marker && parseInt(source.slice(marker.start, marker.end)),
  };
  item.span = { ...item.span, start: marker?.start ?? item.span.start };
  if (chained) first.level++;
  return chained ? [item, ...stretches] : stretches;
}

export function stretchOf(block: Block, words: Span, level: number): Stretch {
  const span = block.passage.pieces.length > 0 ? sourceSpan(block.passage, words) : (block.marker ?? words);
  return { block, words, span, level, indent: block.indent ?? 0 };
}

function leadAt(
  { passage, level, marks, links, indent, zone }: Block,
  { start, end }: Span,
): Lead | undefined {
  // A line that is one link only points to a section.
  const isLink = nearby(links, start).some((link) => link.start <= start && link.end >= end - 1);
  if (isLink && level === undefined && zone !== 'navigation') return undefined;
  const bold = start === 0 && marks.some((mark) => mark.strong && mark.start === 0);
  const line = passage.text.slice(start, Math.min(end, start + REACH));
  const alone = end - start < REACH && /^\s*\d+ +\p{Lu}[^.\d\n]*$/u.test(line);
  const lead = readLead(line, level !== undefined || bold || alone || (indent !== undefined && start === 0));
  // A paragraph may begin "Exhibit A: ..." and still be no exhibit.
  const inSentence =
    level === undefined &&
    (end - start > MAX_SCHEDULE_TITLE || /^\s*.\p{Ll}.*\p{Ll} \p{Ll}+\.\s*$/u.test(line));
  return isScheduleWord(lead?.readings[0]?.word) && inSentence ? undefined : lead;
}

/** Where lines begin that have a number of their own. A line that was merely wrapped may begin with one too. */
function cutsOf(block: Block): number[] {
  const { text } = block.passage;
  const cuts = [0];
  let last = text.includes('\n') ? leadAt(block, { start: 0, end: text.length }) : undefined;
  for (
    let start = text.indexOf('\n') + 1, previous = 0;
    start > 0;
    previous = start, start = text.indexOf('\n', start) + 1
  ) {
    const lead = leadAt(block, { start, end: text.length });
    if (!lead) continue;
    const above = text.slice(previous, start - 1);
    const before = text.slice(Math.max((cuts.at(-1) ?? 0) + (last?.rest ?? 0), start - 2000), start);
    const pairs = lead.readings.flatMap((label) =>
      (last?.readings ?? []).map((other) => [label, other] as const),
    );
    const isTitle = above.length < REACH && isTitleCase(above);
    // A sentence may well be wrapped before "Section 2.01.".
    const inSentence =
      lead.readings[0]?.word !== undefined && /[\p{Ll},]\s*$/u.test(above.slice(-20)) && !isTitle;
    const follows = pairs.some(([a, b]) => a.style === b.style && valueOf(a) > valueOf(b) - 2);
    const headed =
      previous === cuts.at(-1)
        ? above.length < REACH && runInTitle(block, { start: previous + (last?.rest ?? 0), end: start - 1 })
        : isTitle && !last;
    const cited =
      /\b(?:sections?|clauses?|paragraphs?|articles?)(?: [\w.()]+,?){0,3}(?: and| or)?\s*$/i.test(above) &&
      !/\.\s*$/.test(above);
    if (
      (LINE_ENDS.test(above.slice(-20)) || (!inSentence && (follows || headed))) &&
      !cited &&
      !goesOnInline(lead, before, text.slice(start, start + 600))
    ) {
      cuts.push(start);
      last = lead;
    }
  }
  return cuts;
}

/** Whether the number before or after this one stands within a line: "either (a) this or\n(b) that". */
function goesOnInline({ readings }: Lead, before: string, after: string): boolean {
  return readings.some(({ tiers: [tier] }) => {
    if (!tier?.bracketed) return false;
    const [text, value] = tier.value > 1 ? [before, tier.value - 1] : [after, 2];
    return new RegExp(String.raw`\S +\(${withValue(tier, value).text}\)\s`).test(text);
  });
}

/** The part that a number begins, and those that follow at once: "3. (a) The buyer". */
function typedParts(
  block: Block,
  line: Span,
  lead: Lead,
  level: number,
  source: string,
  links = 1,
): Stretch[] {
  const inSource = ({ start, end }: Span): Span =>
    sourceSpan(block.passage, { start: line.start + start, end: line.start + end });
  const words = { start: Math.min(line.start + lead.rest, line.end), end: line.end };
  const inner = block.level === undefined && links < MAX_CHAIN ? leadAt(block, words) : undefined;
  const chained = inner?.readings.some(({ tiers: [tier] }) => tier?.bracketed && tier.value === 1)
    ? inner
    : undefined;

  const stretch = stretchOf(block, chained ? { start: words.start, end: words.start } : words, level);
  const text = block.passage.text.slice(words.start, words.end);
  const named = block.level !== undefined || isScheduleWord(lead.readings[0]?.word);
  const title = named ? tidyTitle(text) : runInTitle(block, stretch.words);
  const whole = inSource({
    start: /^\s*/.exec(block.passage.text.slice(line.start, line.start + REACH))?.[0].length ?? 0,
    end: lead.number.end,
  });
  const column =
    /[^\S\n]*$/.exec(source.slice(Math.max(0, whole.start - REACH), whole.start))?.[0].length ?? 0;
  return [
    {
      ...stretch,
      span: { start: whole.start, end: sourceSpan(block.passage, line).end },
      indent: block.indent ?? column,
      opens: {
        readings: lead.readings,
        title: title || undefined,
        at: inSource(lead.number),
        lead: whole,
        doubtful: lead.doubtful,
      },
    },
    ...(chained ? typedParts(block, words, chained, level, source, links + 1) : []),
  ];
}

export function valueOf({ tiers }: Label): number {
  return tiers.at(-1)?.value ?? 0;
}
