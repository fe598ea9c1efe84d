import type { FileFormat } from '../formats/model.js';
import {
  BULLET,
  sortBlocksBySource,
  type Block,
  type Content,
  type ReadOptions,
} from '../readers/content.js';
import { createLocator, overlaps, toSourceSpan, type Span } from '../readers/passage.js';
import { normaliseCode } from './code.js';
import { selectOperativeFields, type OperativeField } from './metadata.js';
import { EMPTY_CELL, isWord, type Paragraph, type Prose, type Word } from './model.js';
import { removeNavigationBlocks } from './navigation.js';
import { markDeclarations, markLabel, markMasthead, markPermalinks } from './roles.js';
import { markStyles } from './styles.js';
import { placeWords, splitBlockIntoWords } from './words.js';

/**
 * The spans where a text states its own edition or date. `line` marks a line that has no other purpose, unlike a title.
 * A date is among the words that readers see change, though it is no provision.
 */
export type DeclarationSpans = readonly (Span & { line: boolean; isDate?: boolean })[];

const ITEM_MARKER = /^(?:[-*\u2022]|\(?(?:\d{1,3}|[a-z]|[ivx]{2,5})[.)]|\d{1,3}(?:\.\d{1,3})+\.?)\s/i;
const MAX_HEADING_WORDS = 10;
const LEADING_BLOCKS = 3;

/** Reduces a file to its prose. `editionCode` is the code of the file's own edition. */
export function toProse(
  content: Content,
  source: string,
  format: FileFormat,
  declared: DeclarationSpans,
  { editionCode, ...options }: ReadOptions & { editionCode?: string },
): Prose {
  const body = listBodyBlocks(content, format, options);
  const fields = content.broken ? [] : selectOperativeFields(content.fields, source, options);

  const paragraphs = fields.flatMap((field) => convertField(field, declared, options));
  const bodyStart = paragraphs.length;
  let last: Block['cell'];
  for (const [index, block] of body.entries()) {
    const parts = convertBlock(
      block,
      declared,
      options,
      index < LEADING_BLOCKS ? { editionCode } : undefined,
    );
    const { cell } = block;
    const first = parts[0]?.words[0];
    if (!cell || !first) {
      for (const part of parts) paragraphs.push(part);
      if (first) last = undefined;
      continue;
    }
    // A row is one paragraph. An empty cell counts, or a tick could change columns unseen.
    const continued = last?.row === cell.row ? last : undefined;
    if (!continued) paragraphs.push({ kind: 'row', depth: 0, isHeader: cell.isHeader, words: [] });
    const row = paragraphs.at(-1)?.words ?? [];
    const createSymbol = (grid: Word['grid']): Word => ({
      ...first,
      ...(grid === 'border' ? { text: '|', key: '' } : { text: EMPTY_CELL, key: EMPTY_CELL }),
      spaced: true,
      role: undefined,
      grid,
    });
    if (continued && continued.column < cell.column) row.push(createSymbol('border'));
    for (let column = (continued?.column ?? -1) + 1; column < cell.column; column++) {
      row.push(createSymbol('empty'), createSymbol('border'));
    }
    first.spaced = true;
    for (const word of parts.flatMap(({ words }) => words)) row.push(word);
    last = cell;
  }
  for (const { words } of paragraphs) if (words[0]) words[0].spaced = true;
  return { paragraphs, bodyStart, locate: createLocator(source) };
}

/** Lists the blocks that a file's words come from. */
export function listBodyBlocks(
  { blocks, listings }: Content,
  format: FileFormat,
  options: ReadOptions = {},
): Block[] {
  return removeNavigationBlocks(
    sortBlocksBySource([...blocks, ...listings]),
    format.isWebPage ?? false,
    options,
  );
}

function convertField(
  { key, trail, value, mayBeUnshown }: OperativeField,
  declared: DeclarationSpans,
  options: ReadOptions,
): Paragraph[] {
  const block = { passage: value, links: [], marks: [] };
  const words = placeWords(splitBlockIntoWords(block, options), block);
  if (key === 'edition' || key === 'version') {
    // A value without a declaration is a placeholder. What follows a declaration is most often a date.
    if (!declared.some((span) => words.some((word) => overlaps(word, span)))) return [];
    for (const word of words) word.role = 'masthead';
  }
  markDeclarations(words, declared);
  if (words.every(({ role }) => role === 'declaration')) return [];
  return [
    key === 'title'
      ? { kind: 'heading', depth: 0, words }
      : { kind: 'field', depth: 0, label: [...new Set(trail)].join(' / '), mayBeUnshown, words },
  ];
}

function convertBlock(
  block: Block,
  declared: DeclarationSpans,
  options: ReadOptions,
  leading?: { editionCode?: string },
): Paragraph[] {
  const { passage, level, label, cell, depth = 0 } = block;
  const all = splitBlockIntoWords(block, options);
  if (!options.legacy) normaliseCode(all, block);
  markStyles(all, block);
  const lines = declared.filter(({ line }) => line);
  // A mention of the text's own edition at the top always counts as a declaration, or line wrapping would decide.
  const ownMentions = all.filter(({ role, key }) => role === 'edition' && key === leading?.editionCode);
  markMasthead(all, passage.text, leading !== undefined, (line) =>
    lines.some((span) => overlaps(span, toSourceSpan(passage, line))),
  );
  const starts = new Set(
    level || cell || !passage.text.includes('\n') ? [] : findTypedItemStarts(all, passage.text),
  );
  markPermalinks(all, block.links);
  const placed = placeWords(all, block);
  markDeclarations(placed, [...declared, ...ownMentions]);

  return splitWords(placed, starts).map((words, index): Paragraph => {
    if (cell) return { kind: 'row', depth, words };
    markLabel(words, level !== undefined);
    if (level !== undefined) return { kind: 'heading', depth: level, words };
    const listLabel = index === 0 ? label : undefined;
    if (looksLikeHeading(words, listLabel, depth)) {
      return { kind: 'heading', depth: 7, nesting: depth, label: listLabel, words };
    }
    const item = listLabel !== undefined || words[0]?.role === 'label' || words[0]?.key === '';
    const isListing = block.fenced === true || undefined;
    return { kind: item ? 'item' : 'text', depth, nesting: depth, label: listLabel, isListing, words };
  });
}

function splitWords(words: Word[], starts: ReadonlySet<Word>): Word[][] {
  if (starts.size === 0) return words.length > 0 ? [words] : [];
  const parts: Word[][] = [];
  for (const word of words) {
    if (parts.length === 0 || starts.has(word)) parts.push([]);
    parts.at(-1)?.push(word);
  }
  return parts;
}

/** Finds the first word of each item in a list that is typed line by line, without markup. */
function findTypedItemStarts(words: readonly Word[], text: string): Word[] {
  return words.filter(({ start }, index) => {
    const previous = words[index - 1];
    if (!previous || !text.slice(previous.end, start).includes('\n')) return false;
    const { role } = previous;
    if ((role === 'masthead') !== (words[index]?.role === 'masthead')) return true;
    // A line that was merely wrapped may begin with a number too, but seldom after punctuation.
    const bullet = /^[-*\u2022]/.test(text.charAt(start));
    return (
      ITEM_MARKER.test(text.slice(start, start + 24)) && (bullet || /^(?:[.:;,]|and|or)$/.test(previous.key))
    );
  });
}

/** Tells whether a line acts as a heading. Contracts often use a numbered or bold line in place of one. */
function looksLikeHeading(words: readonly Word[], label: string | undefined, depth: number): boolean {
  if (words.length > MAX_HEADING_WORDS || label === BULLET || depth > 1) return false;
  const unlabelled = words.filter(({ role }) => role !== 'label');
  const [first, last] = [unlabelled[0], unlabelled.at(-1)];
  if (!first || !last || !isWord(last) || !/^\p{Lu}/u.test(first.text)) return false;
  const titled = unlabelled.every(({ text }) => !/^\p{Ll}{5}|^\d/u.test(text));
  const numbered =
    label !== undefined || /^\d/.test(unlabelled.length < words.length ? (words[0]?.key ?? '') : '');
  return (
    titled && (numbered || unlabelled.every(({ role, text }) => role === 'emphasis' || !/\p{Ll}/u.test(text)))
  );
}
