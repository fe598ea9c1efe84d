import type { FileFormat } from '../formats/model.js';
import {
  BULLET,
  sortBlocksBySource,
  type Block,
  type Content,
  type ContentField,
} from '../readers/content.js';
import { createLocator, overlaps, toSourceSpan, type Span } from '../readers/passage.js';
import { operativeFields } from './metadata.js';
import { EMPTY_CELL, isWord, type Paragraph, type Prose, type Word } from './model.js';
import { withoutNavigation } from './navigation.js';
import { markDeclarations, markLabel, markMasthead, markPermalinks } from './roles.js';
import { placeWords, wordsOf } from './words.js';

/** Where a text states its own edition. A `line` is there for that purpose alone, as a title is not. */
export type Declared = readonly (Span & { line: boolean })[];

const ITEM = /^(?:[-*\u2022]|\(?(?:\d{1,3}|[a-z]|[ivx]{2,5})[.)]|\d{1,3}(?:\.\d{1,3})+\.?)\s/i;
const MAX_HEADING = 10;
const OPENING = 3;

/** Reduces a file to what it says. `own` is the code of its edition. */
export function toProse(
  content: Content,
  source: string,
  format: FileFormat,
  declared: Declared,
  own?: string,
): Prose {
  const body = bodyOf(content, format);
  const fields = content.broken ? [] : operativeFields(content.fields, source);

  const paragraphs = fields.flatMap((field) => fromField(field, declared));
  const bodyStart = paragraphs.length;
  let last: Block['cell'];
  for (const [index, block] of body.entries()) {
    const parts = fromBlock(block, declared, index < OPENING ? { own } : undefined);
    const { cell } = block;
    const first = parts[0]?.words[0];
    if (!cell || !first) {
      for (const part of parts) paragraphs.push(part);
      if (first) last = undefined;
      continue;
    }
    // A row is one paragraph. An empty cell counts, or a tick could change columns unseen.
    const continued = last?.row === cell.row ? last : undefined;
    if (!continued) paragraphs.push({ kind: 'row', depth: 0, words: [] });
    const row = paragraphs.at(-1)?.words ?? [];
    const sign = (text: string, key: string): Word => ({
      ...first,
      text,
      key,
      spaced: true,
      role: undefined,
    });
    if (continued && continued.column < cell.column) row.push(sign('|', ''));
    for (let column = (continued?.column ?? -1) + 1; column < cell.column; column++) {
      row.push(sign(EMPTY_CELL, EMPTY_CELL), sign('|', ''));
    }
    first.spaced = true;
    for (const word of parts.flatMap(({ words }) => words)) row.push(word);
    last = cell;
  }
  for (const { words } of paragraphs) if (words[0]) words[0].spaced = true;
  return { paragraphs, bodyStart, locate: createLocator(source) };
}

/** The blocks that a file's words come from. */
export function bodyOf({ blocks, listings }: Content, format: FileFormat): Block[] {
  return withoutNavigation(sortBlocksBySource([...blocks, ...listings]), format.isWebPage ?? false);
}

function fromField({ key, trail, value }: ContentField, declared: Declared): Paragraph[] {
  const block = { passage: value, links: [], marks: [] };
  const words = placeWords(wordsOf(block), block);
  if (key === 'edition' || key === 'version') {
    // With no declaration it is a placeholder. What follows a declaration is most often a date.
    if (!declared.some((span) => words.some((word) => overlaps(word, span)))) return [];
    for (const word of words) word.role = 'masthead';
  }
  markDeclarations(words, declared);
  if (words.every(({ role }) => role === 'declaration')) return [];
  return [
    key === 'title'
      ? { kind: 'heading', depth: 0, words }
      : { kind: 'field', depth: 0, label: [...new Set(trail)].join(' / '), words },
  ];
}

function fromBlock(block: Block, declared: Declared, opening?: { own?: string }): Paragraph[] {
  const { passage, level, label, cell, depth = 0 } = block;
  const all = wordsOf(block);
  const lines = declared.filter(({ line }) => line);
  // Wrapping decides whether a line at the top reads as a declaration, so its own edition there always does.
  const named = all.filter(({ role, key }) => role === 'edition' && key === opening?.own);
  markMasthead(all, passage.text, opening !== undefined, (line) =>
    lines.some((span) => overlaps(span, toSourceSpan(passage, line))),
  );
  const starts = new Set(level || cell || !passage.text.includes('\n') ? [] : typedItems(all, passage.text));
  markPermalinks(all, block.links);
  const placed = placeWords(all, block);
  markDeclarations(placed, [...declared, ...named]);

  return cutAt(placed, starts).map((words, index): Paragraph => {
    if (cell) return { kind: 'row', depth, words };
    markLabel(words, level !== undefined);
    if (level !== undefined) return { kind: 'heading', depth: level, words };
    const own = index === 0 ? label : undefined;
    if (looksLikeHeading(words, own, depth)) return { kind: 'heading', depth: 7, label: own, words };
    const item = own !== undefined || words[0]?.role === 'label' || words[0]?.key === '';
    return { kind: item ? 'item' : 'text', depth, label: own, words };
  });
}

function cutAt(words: Word[], starts: ReadonlySet<Word>): Word[][] {
  if (starts.size === 0) return words.length > 0 ? [words] : [];
  const parts: Word[][] = [];
  for (const word of words) {
    if (parts.length === 0 || starts.has(word)) parts.push([]);
    parts.at(-1)?.push(word);
  }
  return parts;
}

/** The first words of the items that are typed line by line, in a list that no markup knows of. */
function typedItems(words: readonly Word[], text: string): Word[] {
  return words.filter(({ start }, index) => {
    const previous = words[index - 1];
    if (!previous || !text.slice(previous.end, start).includes('\n')) return false;
    const { role } = previous;
    if ((role === 'masthead') !== (words[index]?.role === 'masthead')) return true;
    // A line that was merely wrapped may begin with a number too, but seldom after a stop.
    const bullet = /^[-*\u2022]/.test(text.charAt(start));
    return ITEM.test(text.slice(start, start + 24)) && (bullet || /^(?:[.:;,]|and|or)$/.test(previous.key));
  });
}

/** Contracts often number or embolden a line in place of a heading. */
function looksLikeHeading(words: readonly Word[], label: string | undefined, depth: number): boolean {
  if (words.length > MAX_HEADING || label === BULLET || depth > 1) return false;
  const own = words.filter(({ role }) => role !== 'label');
  const [first, last] = [own[0], own.at(-1)];
  if (!first || !last || !isWord(last) || !/^\p{Lu}/u.test(first.text)) return false;
  const titled = own.every(({ text }) => !/^\p{Ll}{5}|^\d/u.test(text));
  const numbered = label !== undefined || /^\d/.test(own.length < words.length ? (words[0]?.key ?? '') : '');
  return titled && (numbered || own.every(({ role, text }) => role === 'emphasis' || !/\p{Ll}/u.test(text)));
}
