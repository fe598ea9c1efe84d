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

/** Lists that make up less of a text than this are not its sections. */
const MIN_NUMBERED = 0.4;
const ASIDE = /^(?:note|warning|caution|important|example|tip|summary|short version)\b/i;

/** The parts of a text, and their numbers. */
export function outlineOf(path: string, { source, format, content }: Parsed): Outline {
  const blocks = textOf(content, format.isWebPage ?? false);
  const markup = format.commonForm === 'always';
  const commonForm = markup || (format.commonForm === 'optional' && isCommonFormMarkdown(path, content));
  const titled = content.fields.find(({ key, origin }) => key === 'title' && origin === 'front matter')?.value
    .text;
  const heading = markup ? undefined : titleAmong(blocks, titled !== undefined && commonForm);

  const all = blocks.flatMap((block) => {
    if (block === heading || block.zone === 'running' || block.zone === 'note') return [];
    return markup
      ? [formStretch(block)]
      : block.cell && !block.level
        ? [wholeOf(block)]
        : stretchesOf(block, source);
  });
  const { text, contents } = markup ? { text: all, contents: [] } : withoutContents(all);
  takeTitlesFromBelow(text);
  if (!text.some(({ opens }) => opens?.title && opens.readings.length > 0)) {
    for (const stretch of markup ? [] : text) openUnnumbered(stretch, commonForm, !format.marksAllHeadings);
  }

  const parts = nest(text);
  const numbered = isNumbered(parts, text);
  number(parts, numbered, commonForm);
  return {
    parts,
    numbered,
    commonForm,
    blocks,
    contents,
    title: heading ? tidyTitle(heading.passage.text) : titled,
    labels: all.flatMap(({ opens }) => opens?.lead ?? []),
    strays: straysIn([...blocks, ...content.listings], parts),
  };
}

/** The innermost part that began last before an offset in the source. */
export function partAt({ parts }: Outline, offset: number): Part | undefined {
  return parts[lastAtMost(parts, offset, ({ span }) => span.start)];
}

/** A part and those around it, from the inside out. */
export function lineage(part: Part | undefined): Part[] {
  return part ? [part, ...lineage(part.parent)] : [];
}

/** Which run of the outermost numbers a part lies in. */
export function seriesOf(part: Part | undefined): number | undefined {
  return lineage(part).find(({ numbering }) => numbering)?.numbering?.[0]?.series.number;
}

/** Whether one of two parts is, or lies within, the other. */
export function areKin(a: Part, b: Part): boolean {
  return lineage(a).includes(b) || lineage(b).includes(a);
}

/** Without the frame of a web page. A clause that is indented too far counts as code in Markdown, but is meant as text. */
function textOf({ blocks, listings }: Content, page: boolean): Block[] {
  const main = page && blocks.some(({ zone }) => zone === 'main');
  const clauses = listings.filter(
    ({ fenced, passage }) => !fenced && readLead(passage.text.slice(0, 60), false),
  );
  return inOrder([...blocks, ...clauses]).filter(
    ({ zone }) => !page || (main ? zone === 'main' : zone !== 'margin'),
  );
}

/** The heading that names the document: the first, if it has no number and no peer. */
function titleAmong(blocks: readonly Block[], named: boolean): Block | undefined {
  const [first, ...others] = blocks.filter(({ level }) => level !== undefined);
  if (!first || named || (first.level !== 1 && first !== blocks[0])) return undefined;
  const alone = others.every(({ level = 0 }) => level > (first.level ?? 0));
  return alone && !readLead(first.passage.text, true) ? first : undefined;
}

function wholeOf(block: Block, level = BODY): Stretch {
  return stretchOf(block, { start: 0, end: block.passage.text.length }, level);
}

/** A part at depth 1 is at the level of the body, and its own text one below. */
function formStretch(block: Block): Stretch {
  const { depth = 0, opens } = block.form ?? {};
  const stretch = wholeOf(block, BODY + depth + Number(!opens));
  const title = block.level === undefined ? undefined : block.passage.text.trim().replace(/\s+/g, ' ');
  const span = { ...stretch.span, start: (block.marker ?? stretch.span).start };
  return opens
    ? { ...stretch, span, opens: { readings: [], title, at: stretch.span, automatic: true } }
    : stretch;
}

/** "ARTICLE I" often has its title on the next line. */
function takeTitlesFromBelow(stretches: readonly Stretch[]): void {
  for (const [index, { opens, words }] of stretches.entries()) {
    const below = stretches[index + 1];
    if (!opens?.readings[0]?.word || words.start < words.end || !below || below.opens?.readings.length) {
      continue;
    }
    const line = below.block.passage.text;
    if (!isTitleCase(line.slice(0, 400))) continue;
    opens.title = tidyTitle(line);
    below.opens = undefined;
  }
}

/** Where no section has both a number and a title, lesser things begin a part. `plain` formats may lack headings. */
function openUnnumbered(stretch: Stretch, commonForm: boolean, plain: boolean): void {
  const { block, words, span, level } = stretch;
  if (stretch.opens || words.start > 0 || block.cell) return;
  if (commonForm) {
    if (block.label === BULLET) stretch.opens = { readings: [], at: span, automatic: true };
    return;
  }
  const line = block.passage.text;
  const alone = plain && line.length < 80 && !/[.,;:\d]\s*$|\n./.test(line) && isTitleCase(line);
  const title = markedTitle(block, words) ?? (alone ? tidyTitle(line) : undefined);
  if (!title || level > BODY || block.label || ASIDE.test(title)) return;
  Object.assign(stretch, { level: BODY - 1, opens: { readings: [], title, at: span } });
}

function isNumbered(parts: readonly Part[], text: readonly Stretch[]): boolean {
  // "(a)" right under a heading without a number is part of a section whose number the text does not show.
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
  // Lists that begin again under each heading belong to those headings.
  const firsts = tops.filter(({ label }) => label && valueOf(label) === 1);
  const scattered = firsts.length > 1 && firsts.every(({ parent, title }) => parent && !title);
  return tops.length > 0 && !scattered && covered >= MIN_NUMBERED * length;
}

/** In a numbered text the headings between sections do not count, and a schedule begins a new series. */
function number(parts: readonly Part[], numbered: boolean, commonForm: boolean): void {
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

/** Such as a number in a table, or in a box that is drawn with asterisks. */
function straysIn(blocks: readonly Block[], parts: readonly Part[]): Set<string> {
  const lines = blocks.flatMap(({ passage: { text }, cell, fenced }) => {
    const framed =
      (cell ?? fenced) !== undefined ? /^[^\p{L}\d(\n]{0,12}(.{1,60})/gmu : /^ *[*#|>[]+ *(.{1,60})/gm;
    return matchesIn(text, framed).map(([, line = '']) => line);
  });
  const taken = new Set(parts.map(({ path, implied }) => (implied ? '' : keyOf(path))));
  const keys = lines.flatMap((line) => readLead(line, true)?.readings ?? []).map(({ tiers }) => keyOf(tiers));
  return new Set(keys.filter((key) => !taken.has(key)));
}
