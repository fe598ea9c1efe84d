import { assignNumberingComponents, renderNumbering } from '../../notation/numbering/abstract.js';
import { groupBy, findLastAtMost } from '../../shared/collections.js';
import { findAllMatches } from '../../shared/strings/matches.js';
import { capitalise } from '../../shared/strings/phrases.js';
import { BULLET, sortBlocksBySource, type Block, type Content } from '../readers/content.js';
import type { Parsed } from '../readers/parse.js';
import { isCommonFormMarkdown } from './common-form.js';
import { separateTableOfContents } from './contents.js';
import { parseLeadingNumber } from './label.js';
import { splitIntoSegments, createSegment, getLabelValue, type OutlineSegment } from './segments.js';
import { BODY_LEVEL, type Outline, type OutlinePart } from './model.js';
import { nestParts } from './nest.js';
import { toSectionKey, formatSectionNumber } from './tiers.js';
import { isTitleCase, findMarkedTitle, tidyTitle } from './title.js';

/** Lists that make up less than this share of a text are not its sections. */
const MIN_NUMBERED_SHARE = 0.4;
const ASIDE = /^(?:note|warning|caution|important|example|tip|summary|short version)\b/i;

/** Builds the outline of a text: its parts and their numbers. */
export function buildOutline(path: string, { source, format, content }: Parsed): Outline {
  const blocks = listTextBlocks(content, format.isWebPage ?? false);
  const markup = format.commonForm === 'always';
  const commonForm = markup || (format.commonForm === 'optional' && isCommonFormMarkdown(path, content));
  const titled = content.fields.find(({ key, origin }) => key === 'title' && origin === 'front matter')?.value
    .text;
  const heading = markup ? undefined : findTitleHeading(blocks, titled !== undefined && commonForm);

  const all = blocks.flatMap((block) => {
    if (block === heading || block.zone === 'running' || block.zone === 'note') return [];
    return markup
      ? [createFormSegment(block)]
      : block.cell && !block.level
        ? [createBlockSegment(block)]
        : splitIntoSegments(block, source);
  });
  const { text, contents } = markup ? { text: all, contents: [] } : separateTableOfContents(all);
  takeTitlesFromBelow(text);
  if (!text.some(({ opens }) => opens?.title && opens.readings.length > 0)) {
    for (const segment of markup ? [] : text) openUnnumbered(segment, commonForm, !format.marksAllHeadings);
  }

  const parts = nestParts(text);
  const numbered = isNumbered(parts, text);
  assignNumbers(parts, numbered, commonForm);
  return {
    parts,
    numbered,
    commonForm,
    blocks,
    contents,
    title: heading ? tidyTitle(heading.passage.text) : titled,
    labels: all.flatMap(({ opens }) => opens?.lead ?? []),
    unmatchedNumbers: findUnmatchedNumbers([...blocks, ...content.listings], parts),
  };
}

/** Returns the innermost part that began last before an offset in the source. */
export function findPartAtOffset({ parts }: Outline, offset: number): OutlinePart | undefined {
  return parts[findLastAtMost(parts, offset, ({ span }) => span.start)];
}

/** Lists a part and its ancestors, from the inside out. */
export function listPartAndAncestors(part: OutlinePart | undefined): OutlinePart[] {
  return part ? [part, ...listPartAndAncestors(part.parent)] : [];
}

/** Returns the number of the series of top-level sections that contains a part. */
export function getPartSeries(part: OutlinePart | undefined): number | undefined {
  return listPartAndAncestors(part).find(({ numbering }) => numbering)?.numbering?.[0]?.series.number;
}

/** Tells whether two parts are the same, or one contains the other. */
export function arePartsNested(a: OutlinePart, b: OutlinePart): boolean {
  return listPartAndAncestors(a).includes(b) || listPartAndAncestors(b).includes(a);
}

/**
 * Lists the blocks of the text, without the navigation and margins of a web page. A clause that is indented too far is
 * code in Markdown, but it is meant as text and so is included.
 */
function listTextBlocks({ blocks, listings }: Content, page: boolean): Block[] {
  const main = page && blocks.some(({ zone }) => zone === 'main');
  const clauses = listings.filter(
    ({ fenced, passage }) => !fenced && parseLeadingNumber(passage.text.slice(0, 60), false),
  );
  return sortBlocksBySource([...blocks, ...clauses]).filter(
    ({ zone }) => !page || (main ? zone === 'main' : zone !== 'margin' && zone !== 'sidebar'),
  );
}

/** Finds the heading that names the document: the first, if it has no number and outranks all the others. */
function findTitleHeading(blocks: readonly Block[], named: boolean): Block | undefined {
  const [first, ...others] = blocks.filter(({ level }) => level !== undefined);
  if (!first || named || (first.level !== 1 && first !== blocks[0])) return undefined;
  const alone = others.every(({ level = 0 }) => level > (first.level ?? 0));
  return alone && !parseLeadingNumber(first.passage.text, true) ? first : undefined;
}

function createBlockSegment(block: Block, level = BODY_LEVEL): OutlineSegment {
  return createSegment(block, { start: 0, end: block.passage.text.length }, level);
}

/**
 * Creates the segment of a Common Form block. A part at depth 1 is at body level, and its own text one level deeper.
 */
function createFormSegment(block: Block): OutlineSegment {
  const { depth = 0, opens } = block.form ?? {};
  const segment = createBlockSegment(block, BODY_LEVEL + depth + Number(!opens));
  const title = block.level === undefined ? undefined : block.passage.text.trim().replace(/\s+/g, ' ');
  const span = { ...segment.span, start: (block.marker ?? segment.span).start };
  return opens
    ? { ...segment, span, opens: { readings: [], title, at: segment.span, automatic: true } }
    : segment;
}

/** "ARTICLE I" often has its title on the next line. */
function takeTitlesFromBelow(segments: readonly OutlineSegment[]): void {
  for (const [index, { opens, words }] of segments.entries()) {
    const below = segments[index + 1];
    if (!opens?.readings[0]?.word || words.start < words.end || !below || below.opens?.readings.length) {
      continue;
    }
    const line = below.block.passage.text;
    if (!isTitleCase(line.slice(0, 400))) continue;
    opens.title = tidyTitle(line);
    below.opens = undefined;
  }
}

/**
 * Lets a bullet, or a line that looks like a title, begin a part. This is for texts in which no section has both a
 * number and a title. `plain` formats may lack markup for headings.
 */
function openUnnumbered(segment: OutlineSegment, commonForm: boolean, plain: boolean): void {
  const { block, words, span, level } = segment;
  if (segment.opens || words.start > 0 || block.cell) return;
  if (commonForm) {
    if (block.label === BULLET) segment.opens = { readings: [], at: span, automatic: true };
    return;
  }
  const line = block.passage.text;
  const alone = plain && line.length < 80 && !/[.,;:\d]\s*$|\n./.test(line) && isTitleCase(line);
  const title = findMarkedTitle(block, words) ?? (alone ? tidyTitle(line) : undefined);
  if (!title || level > BODY_LEVEL || block.label || ASIDE.test(title)) return;
  Object.assign(segment, { level: BODY_LEVEL - 1, opens: { readings: [], title, at: span } });
}

function isNumbered(parts: readonly OutlinePart[], text: readonly OutlineSegment[]): boolean {
  // An "(a)" directly under a heading without a number belongs to a section whose number the text does not show.
  const sections = parts.filter(
    ({ kind, path, parent }) => kind === 'section' && !(path[0]?.bracketed && parent),
  );
  const isPlainlySection = ({ level, label, owner }: OutlinePart): boolean =>
    level < BODY_LEVEL || label?.word !== undefined || (label?.tiers.length === 2 && Boolean(owner?.title));
  if (sections.some(isPlainlySection)) return true;
  const tops = sections.filter(({ path, schedule }) => path.length === 1 && !schedule);
  const covered = tops.reduce((sum, { span }) => sum + span.end - span.start, 0);
  const schedule = parts.find(
    ({ kind, span }) => kind === 'schedule' && span.start > (tops[0]?.span.start ?? 0),
  );
  const length = (schedule?.span.start ?? text.at(-1)?.span.end ?? 0) - (text[0]?.span.start ?? 0);
  // Lists that restart under each heading belong to those headings.
  const firsts = tops.filter(({ label }) => label && getLabelValue(label) === 1);
  const scattered = firsts.length > 1 && firsts.every(({ parent, title }) => parent && !title);
  return tops.length > 0 && !scattered && covered >= MIN_NUMBERED_SHARE * length;
}

/**
 * Numbers the parts. In a numbered text, headings between sections do not count, and a schedule begins a new series.
 */
function assignNumbers(parts: readonly OutlinePart[], numbered: boolean, commonForm: boolean): void {
  const counted = parts.filter(({ kind }) => !numbered || kind === 'section');
  const above = (part: OutlinePart): OutlinePart | undefined =>
    numbered ? (part.owner?.kind === 'section' ? part.owner : undefined) : part.parent;
  for (const [parent, members] of groupBy(counted, above)) {
    const series: OutlinePart[][] = [];
    for (const part of members) {
      const last = series.at(-1)?.at(-1);
      if (last && !(numbered ? restartsAfter(last, part) : part.afterText && part.level >= BODY_LEVEL)) {
        series.at(-1)?.push(part);
      } else series.push([part]);
    }
    for (const [part, component] of assignNumberingComponents(series)) {
      part.numbering = [...(parent?.numbering ?? []), component];
    }
  }
  for (const part of parts) {
    const { kind, label, path, numbering } = part;
    if (kind === 'schedule' && label) {
      part.number = `${capitalise(label.word ?? '')} ${formatSectionNumber(label.tiers)}`.trim();
    } else if (numbered) part.number = formatSectionNumber(path);
    else if (numbering) part.number = renderNumbering(numbering, commonForm ? 'outline' : 'decimal');
  }
}

function restartsAfter(last: OutlinePart, { label, schedule }: OutlinePart): boolean {
  return (
    last.schedule !== schedule ||
    last.label?.style !== label?.style ||
    (label !== undefined &&
      last.label !== undefined &&
      getLabelValue(label) === 1 &&
      getLabelValue(last.label) > 1)
  );
}

/** Finds numbers that begin a line but belong to no part, such as those in a table or in a box drawn with asterisks. */
function findUnmatchedNumbers(blocks: readonly Block[], parts: readonly OutlinePart[]): Set<string> {
  const lines = blocks.flatMap(({ passage: { text }, cell, fenced }) => {
    const framed =
      (cell ?? fenced) !== undefined ? /^[^\p{L}\d(\n]{0,12}(.{1,60})/gmu : /^ *[*#|>[]+ *(.{1,60})/gm;
    return findAllMatches(text, framed).map(([, line = '']) => line);
  });
  const taken = new Set(parts.map(({ path, implied }) => (implied ? '' : toSectionKey(path))));
  const keys = lines
    .flatMap((line) => parseLeadingNumber(line, true)?.readings ?? [])
    .map(({ tiers }) => toSectionKey(tiers));
  return new Set(keys.filter((key) => !taken.has(key)));
}
