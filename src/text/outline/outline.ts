import { componentsOf, renderNumbering } from '../../notation/numbering/abstract.js';
import { groupBy, lastAtMost } from '../../shared/collections.js';
import { matchesIn } from '../../shared/strings/matches.js';
import { capitalise } from '../../shared/strings/phrases.js';
import { BULLET, inOrder, type Block, type Content } from '../readers/content.js';
import type { Parsed } from '../readers/parse.js';
import { isCommonFormMarkdown } from './common-form.js';
import { withoutContents } from './contents.js';
import { readLead } from './label.js';
import { stretchesOf, stretchOf, valueOf, type Stretch } from './lines.js';
import { BODY, type Outline, type Part } from './model.js';
import { nest } from './nest.js';
import { keyOf, writeNumber } from './tiers.js';
import { isTitleCase, markedTitle, tidyTitle } from './title.js';

/** Lists that make up less than this share of a text are not its sections. */
const MIN_NUMBERED_SHARE = 0.4;
const ASIDE = /^(?:note|warning|caution|important|example|tip|summary|short version)\b/i;

/** Builds the outline of a text: its parts and their numbers. */
export function outlineOf(path: string, { source, format, content }: Parsed): Outline {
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
        : stretchesOf(block, source);
  });
  const { text, contents } = markup ? { text: all, contents: [] } : withoutContents(all);
  takeTitlesFromBelow(text);
  if (!text.some(({ opens }) => opens?.title && opens.readings.length > 0)) {
    for (const segment of markup ? [] : text) openUnnumbered(segment, commonForm, !format.marksAllHeadings);
  }

  const parts = nest(text);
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
    strays: findUnmatchedNumbers([...blocks, ...content.listings], parts),
  };
}

/** Returns the innermost part that began last before an offset in the source. */
export function partAt({ parts }: Outline, offset: number): Part | undefined {
  return parts[lastAtMost(parts, offset, ({ span }) => span.start)];
}

/** Lists a part and its ancestors, from the inside out. */
export function lineage(part: Part | undefined): Part[] {
  return part ? [part, ...lineage(part.parent)] : [];
}

/** Returns the number of the series of top-level sections that contains a part. */
export function seriesOf(part: Part | undefined): number | undefined {
  return lineage(part).find(({ numbering }) => numbering)?.numbering?.[0]?.series.number;
}

/** Tells whether two parts are the same, or one contains the other. */
export function areKin(a: Part, b: Part): boolean {
  return lineage(a).includes(b) || lineage(b).includes(a);
}

/**
 * Lists the blocks of the text, without the navigation and margins of a web page. A clause that is indented too far is
 * code in Markdown, but it is meant as text and so is included.
 */
function listTextBlocks({ blocks, listings }: Content, page: boolean): Block[] {
  const main = page && blocks.some(({ zone }) => zone === 'main');
  const clauses = listings.filter(
    ({ fenced, passage }) => !fenced && readLead(passage.text.slice(0, 60), false),
  );
  return inOrder([...blocks, ...clauses]).filter(
    ({ zone }) => !page || (main ? zone === 'main' : zone !== 'margin'),
  );
}

/** Finds the heading that names the document: the first, if it has no number and outranks all the others. */
function findTitleHeading(blocks: readonly Block[], named: boolean): Block | undefined {
  const [first, ...others] = blocks.filter(({ level }) => level !== undefined);
  if (!first || named || (first.level !== 1 && first !== blocks[0])) return undefined;
  const alone = others.every(({ level = 0 }) => level > (first.level ?? 0));
  return alone && !readLead(first.passage.text, true) ? first : undefined;
}

function createBlockSegment(block: Block, level = BODY): Stretch {
  return stretchOf(block, { start: 0, end: block.passage.text.length }, level);
}

/**
 * Creates the segment of a Common Form block. A part at depth 1 is at body level, and its own text one level deeper.
 */
function createFormSegment(block: Block): Stretch {
  const { depth = 0, opens } = block.form ?? {};
  const segment = createBlockSegment(block, BODY + depth + Number(!opens));
  const title = block.level === undefined ? undefined : block.passage.text.trim().replace(/\s+/g, ' ');
  const span = { ...segment.span, start: (block.marker ?? segment.span).start };
  return opens
    ? { ...segment, span, opens: { readings: [], title, at: segment.span, automatic: true } }
    : segment;
}

/** "ARTICLE I" often has its title on the next line. */
function takeTitlesFromBelow(segments: readonly Stretch[]): void {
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
function openUnnumbered(segment: Stretch, commonForm: boolean, plain: boolean): void {
  const { block, words, span, level } = segment;
  if (segment.opens || words.start > 0 || block.cell) return;
  if (commonForm) {
    if (block.label === BULLET) segment.opens = { readings: [], at: span, automatic: true };
    return;
  }
  const line = block.passage.text;
  const alone = plain && line.length < 80 && !/[.,;:\d]\s*$|\n./.test(line) && isTitleCase(line);
  const title = markedTitle(block, words) ?? (alone ? tidyTitle(line) : undefined);
  if (!title || level > BODY || block.label || ASIDE.test(title)) return;
  Object.assign(segment, { level: BODY - 1, opens: { readings: [], title, at: span } });
}

function isNumbered(parts: readonly Part[], text: readonly Stretch[]): boolean {
  // An "(a)" directly under a heading without a number belongs to a section whose number the text does not show.
  const sections = parts.filter(
    ({ kind, path, parent }) => kind === 'section' && !(path[0]?.bracketed && parent),
  );
  const isPlainlySection = ({ level, label, owner }: Part): boolean =>
    level < BODY || label?.word !== undefined || (label?.tiers.length === 2 && Boolean(owner?.title));
  if (sections.some(isPlainlySection)) return true;
  const tops = sections.filter(({ path, schedule }) => path.length === 1 && !schedule);
  const covered = tops.reduce((sum, { span }) => sum + span.end - span.start, 0);
  const schedule = parts.find(
    ({ kind, span }) => kind === 'schedule' && span.start > (tops[0]?.span.start ?? 0),
  );
  const length = (schedule?.span.start ?? text.at(-1)?.span.end ?? 0) - (text[0]?.span.start ?? 0);
  // Lists that restart under each heading belong to those headings.
  const firsts = tops.filter(({ label }) => label && valueOf(label) === 1);
  const scattered = firsts.length > 1 && firsts.every(({ parent, title }) => parent && !title);
  return tops.length > 0 && !scattered && covered >= MIN_NUMBERED_SHARE * length;
}

/**
 * Numbers the parts. In a numbered text, headings between sections do not count, and a schedule begins a new series.
 */
function assignNumbers(parts: readonly Part[], numbered: boolean, commonForm: boolean): void {
  const counted = parts.filter(({ kind }) => !numbered || kind === 'section');
  const above = (part: Part): Part | undefined =>
    numbered ? (part.owner?.kind === 'section' ? part.owner : undefined) : part.parent;
  for (const [parent, members] of groupBy(counted, above)) {
    const series: Part[][] = [];
    for (const part of members) {
      const last = series.at(-1)?.at(-1);
      if (last && !(numbered ? restartsAfter(last, part) : part.afterText && part.level >= BODY)) {
        series.at(-1)?.push(part);
      } else series.push([part]);
    }
    for (const [part, component] of componentsOf(series)) {
      part.numbering = [...(parent?.numbering ?? []), component];
    }
  }
  for (const part of parts) {
    const { kind, label, path, numbering } = part;
    if (kind === 'schedule' && label) {
      part.number = `${capitalise(label.word ?? '')} ${writeNumber(label.tiers)}`.trim();
    } else if (numbered) part.number = writeNumber(path);
    else if (numbering) part.number = renderNumbering(numbering, commonForm ? 'outline' : 'decimal');
  }
}

function restartsAfter(last: Part, { label, schedule }: Part): boolean {
  return (
    last.schedule !== schedule ||
    last.label?.style !== label?.style ||
    (label !== undefined && last.label !== undefined && valueOf(label) === 1 && valueOf(last.label) > 1)
  );
}

/** Finds numbers that begin a line but belong to no part, such as those in a table or in a box drawn with asterisks. */
function findUnmatchedNumbers(blocks: readonly Block[], parts: readonly Part[]): Set<string> {
  const lines = blocks.flatMap(({ passage: { text }, cell, fenced }) => {
    const framed =
      (cell ?? fenced) !== undefined ? /^[^\p{L}\d(\n]{0,12}(.{1,60})/gmu : /^ *[*#|>[]+ *(.{1,60})/gm;
    return matchesIn(text, framed).map(([, line = '']) => line);
  });
  const taken = new Set(parts.map(({ path, implied }) => (implied ? '' : keyOf(path))));
  const keys = lines.flatMap((line) => readLead(line, true)?.readings ?? []).map(({ tiers }) => keyOf(tiers));
  return new Set(keys.filter((key) => !taken.has(key)));
}
