import { LIMITS } from '../../shared/limits.js';
import { findAllMatches } from '../../shared/strings/matches.js';
import { LimitError } from './bounds.js';
import type { Block, Content, ContentField, ReadOptions } from './content.js';
import { limitParagraphs } from './density.js';
import {
  classifyHtmlElement,
  ELEMENT_STYLES,
  INLINE_ELEMENTS,
  takeNextItemLabel,
  type Concealment,
  type HtmlAttributes,
  type OpenElement,
} from './html-elements.js';
import {
  addComponent,
  addConcealmentMark,
  addDrawing,
  addTagExtras,
  findClosingTag,
  findConcealment,
  raiseExponent,
} from './html-extras.js';
import { walkHtml } from './html-tags.js';
import { append, createEmptyPassage, type Passage, type Span } from './passage.js';

const MAX_OPEN_INLINE = 8;
const MAX_COLUMN_SPAN = 20;
const COMMENT_OR_CLOSING_TAG = /<!--[^]*?(?:-->|$)|<\/(?:[A-Z][\w.]*|\w+-[\w-]+)\s*>/g;

/** Reads a web page, or the `span` of a source that holds HTML. */
export function readHtml(
  source: string,
  options: ReadOptions & { mdx?: boolean } = {},
  span?: Span,
): Content {
  const content: Content = { fields: [], blocks: [], listings: [], examples: [] };
  const open: OpenElement[] = [];
  // The open links and marks continue from block to block. A page may never close them.
  let openInline: OpenElement[] = [];
  let block = createEmptyBlock();
  // A list item passes this label to the first block within it.
  let label: string | undefined;

  const endText = ({ name, start, target, mark }: OpenElement): void => {
    const end = block.passage.text.length;
    if (target) block.links.push({ start, end, target });
    if (mark) block.marks.push({ start, end, name: mark, style: ELEMENT_STYLES.get(name) });
  };
  const endBlock = (): void => {
    if (block.passage.text.trim() !== '' || block.links.length > 0 || block.images || block.extras) {
      for (const element of openInline) {
        endText(element);
        element.start = 0;
      }
      const { name, level, area, zone, depth, cell, preformatted } = open.at(-1) ?? {};
      if (name === 'title') content.fields.push(createHeadField('title', block.passage));
      else {
        content[preformatted ? 'listings' : 'blocks'].push({
          ...block,
          level,
          area,
          zone,
          depth,
          cell,
          label,
        });
      }
      limitParagraphs(content.blocks.length + content.listings.length);
      label = undefined;
    }
    block = createEmptyBlock();
  };

  // The parser drops a closing tag whose opening one is in an earlier block of Markdown.
  const { start: from, end: to } = span ?? { start: 0, end: source.length };
  const closingTags = options.legacy
    ? []
    : findAllMatches(source.slice(from, to), COMMENT_OR_CLOSING_TAG).reverse();
  const addClosingTags = (offset: number): void => {
    for (let next = closingTags.at(-1); next && from + next.index < offset; next = closingTags.at(-1)) {
      const start = from + next.index;
      if (!open.at(-1)?.unread) {
        addComponent(block, source, { start, end: start + next[0].length }, options.mdx);
      }
      closingTags.pop();
    }
  };
  const getPosition = (): string => `${content.blocks.length} ${block.passage.text.trim().length}`;
  const openExtras = (element: OpenElement, attributes: HtmlAttributes, tag: Span): void => {
    const { name, unread } = element;
    if (unread || addComponent(block, source, tag, options.mdx)) return;
    const how = findConcealment(name, attributes);
    if (how) {
      element.concealed = { how, position: getPosition() };
      addConcealmentMark(block, how, false, tag);
    }
    addTagExtras(block, name, attributes, tag);
  };
  const laterBlocks: Block[] = [];
  const endLater = (name: string, how: Concealment): void => {
    const [closing, end] = [findClosingTag(source, name, to), createEmptyBlock()];
    if (!closing) return;
    addConcealmentMark(end, how, true, closing);
    laterBlocks.push(end);
  };
  const closeExtras = (
    { name, concealed, unread, mark, sourceStart }: OpenElement,
    tag: Span,
    isUnclosed: boolean,
  ): void => {
    const parent = open.at(-2);
    if (parent?.unread) return;
    // In Markdown, an element that is still open at a blank line goes on around the paragraphs that follow.
    const goesOn = span !== undefined && isUnclosed;
    if (goesOn && (unread || mark === 'struck')) {
      addConcealmentMark(block, unread ? 'hidden' : 'struck out', false, tag);
      endLater(name, unread ? 'hidden' : 'struck out');
    } else if (name === 'svg' && !parent?.target?.text.startsWith('#')) {
      addDrawing(block, source, { start: sourceStart, end: tag.end });
    }
    if (concealed && goesOn) endLater(name, concealed.how);
    if (!concealed || goesOn) return;
    if (
      concealed.position === getPosition() &&
      block.extras?.at(-1)?.value.pieces[0]?.source.start === sourceStart
    ) {
      block.extras.pop();
    } else addConcealmentMark(block, concealed.how, true, tag);
  };

  walkHtml(
    source,
    { start: from, end: to },
    {
      open(name, attributes, tag) {
        addClosingTags(tag.start);
        if (!INLINE_ELEMENTS.has(name)) endBlock();
        if (name === 'br') append(block.passage, '\n', tag);
        content.fields.push(...readHeadFields(name, attributes));
        const start = block.passage.text.length;
        const parent = open.at(-1);
        const element: OpenElement = {
          name,
          sourceStart: tag.start,
          start,
          ...classifyHtmlElement(name, attributes, parent, options),
        };
        if (!options.legacy) openExtras(element, attributes, tag);
        if (name === 'li') label = takeNextItemLabel(parent, attributes);
        if (/^t[dh]$/.test(name) && parent?.count !== undefined) {
          element.cell = {
            row: parent.sourceStart,
            column: parent.count,
            isHeader: name === 'th' || undefined,
          };
          parent.count += options.legacy
            ? 1
            : Math.min(parseInt(attributes.colspan?.text ?? '') || 1, MAX_COLUMN_SPAN);
        }
        if (name === 'img' && attributes.src && !element.unread) {
          (block.images ??= []).push({ start, end: start, target: attributes.src });
        }
        if (open.push(element) > LIMITS.htmlDepth) throw LimitError.fromDepth(LIMITS.htmlDepth);
        if (element.target ?? element.mark) openInline = [...openInline.slice(-MAX_OPEN_INLINE), element];
      },
      text(text, where) {
        addClosingTags(where.start);
        // Line breaks in the source count as spaces; only <br> starts a line.
        const { unread, name } = open.at(-1) ?? {};
        const shown = name === 'sup' && !options.legacy ? raiseExponent(text, block.passage.text) : text;
        if (!unread) append(block.passage, shown.replaceAll('\n', ' '), where);
      },
      close(name, tag, isUnclosed) {
        addClosingTags(tag.end);
        const last = open.at(-1);
        if (last && !options.legacy) closeExtras(last, tag, isUnclosed);
        if (!INLINE_ELEMENTS.has(name)) endBlock();
        const element = open.pop();
        if (element && INLINE_ELEMENTS.has(name) && openInline.includes(element)) endText(element);
        openInline = openInline.filter((each) => each !== element);
        if (name === 'li') label = undefined;
        if (element && name === 'pre') content.examples.push({ start: element.sourceStart, end: tag.end });
      },
    },
  );
  addClosingTags(to);
  endBlock();
  content.blocks.push(...laterBlocks);
  return content;
}

function createEmptyBlock(): Block {
  return { passage: createEmptyPassage(), links: [], marks: [] };
}

function readHeadFields(name: string, attributes: HtmlAttributes): ContentField[] {
  const key = (
    name === 'link' ? attributes.rel : (attributes.name ?? attributes.property)
  )?.text.toLowerCase();
  const value = name === 'meta' ? attributes.content : name === 'link' ? attributes.href : undefined;
  if (!key || !value || (name === 'link' && key !== 'canonical')) return [];
  return [createHeadField(key === 'title' ? 'meta:title' : key, value)];
}

function createHeadField(key: string, value: Passage): ContentField {
  return { key, trail: [key], origin: 'head', value };
}
