import { Parser } from 'htmlparser2';
import { LIMITS } from '../../shared/limits.js';
import { LimitError } from './bounds.js';
import type { Block, Content, Field } from './content.js';
import { limitParagraphs } from './density.js';
import { describe, INLINE, nextLabel, type Attributes, type OpenElement } from './html-elements.js';
import { append, emptyPassage, passageOf, valueIn, type Passage, type Span } from './passage.js';

const MAX_RUNNING = 8;

/** Reads a page, or the part `span` of a source that holds HTML. */
export function readHtml(source: string, span: Span = { start: 0, end: source.length }): Content {
  const content: Content = { fields: [], blocks: [], listings: [], examples: [] };
  const open: OpenElement[] = [];
  // The open links and marks, which run on from block to block. A page may never close them.
  let running: OpenElement[] = [];
  let block = emptyBlock();
  // What a list item gives to the first block within it.
  let label: string | undefined;

  const endText = ({ start, target, mark }: OpenElement): void => {
    const end = block.passage.text.length;
    if (target) block.links.push({ start, end, target });
    if (mark) block.marks.push({ start, end, name: mark });
  };
  const endBlock = (): void => {
    if (block.passage.text.trim() !== '' || block.links.length > 0 || block.images) {
      for (const element of running) {
        endText(element);
        element.start = 0;
      }
      const { name, level, area, zone, depth, cell, preformatted } = open.at(-1) ?? {};
      if (name === 'title') content.fields.push(headField('title', block.passage));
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
    block = emptyBlock();
  };

  walk(source, span, {
    open(name, attributes, tag) {
      if (!INLINE.has(name)) endBlock();
      if (name === 'br') append(block.passage, '\n', tag);
      content.fields.push(...headFields(name, attributes));
      const start = block.passage.text.length;
      const parent = open.at(-1);
      const element = { name, sourceStart: tag.start, start, ...describe(name, attributes, parent) };
      if (name === 'li') label = nextLabel(parent, attributes);
      if (/^t[dh]$/.test(name) && parent?.count !== undefined) {
        element.cell = { row: parent.sourceStart, column: parent.count++ };
      }
      if (name === 'img' && attributes.src && !element.unread) {
        (block.images ??= []).push({ start, end: start, target: attributes.src });
      }
      if (open.push(element) > LIMITS.htmlDepth) throw LimitError.depth(LIMITS.htmlDepth);
      if (element.target ?? element.mark) running = [...running.slice(-MAX_RUNNING), element];
    },
    text(text, where) {
      // Line ends in the source are mere spaces; only <br> starts a line.
      if (!open.at(-1)?.unread) append(block.passage, text.replaceAll('\n', ' '), where);
    },
    close(name, tag) {
      if (!INLINE.has(name)) endBlock();
      const element = open.pop();
      if (element && INLINE.has(name) && running.includes(element)) endText(element);
      running = running.filter((each) => each !== element);
      if (name === 'li') label = undefined;
      if (element && name === 'pre') content.examples.push({ start: element.sourceStart, end: tag.end });
    },
  });
  endBlock();
  return content;
}

/** The address in the opening tag of a link or a picture, such as Markdown may hold. */
export function linkTarget(source: string, tag: Span): Passage | undefined {
  let target: Passage | undefined;
  walk(source, tag, {
    open(name, attributes) {
      target = name === 'img' ? attributes.src : attributes.href;
    },
  });
  return target;
}

function emptyBlock(): Block {
  return { passage: emptyPassage(), links: [], marks: [] };
}

function headFields(name: string, attributes: Attributes): Field[] {
  const key = (
    name === 'link' ? attributes.rel : (attributes.name ?? attributes.property)
  )?.text.toLowerCase();
  const value = name === 'meta' ? attributes.content : name === 'link' ? attributes.href : undefined;
  if (!key || !value || (name === 'link' && key !== 'canonical')) return [];
  return [headField(key === 'title' ? 'meta:title' : key, value)];
}

function headField(key: string, value: Passage): Field {
  return { key, trail: [key], origin: 'head', value };
}

interface Visitor {
  open(name: string, attributes: Attributes, tag: Span): void;
  text?(text: string, span: Span): void;
  close?(name: string, tag: Span): void;
}

function walk(source: string, { start, end }: Span, visitor: Visitor): void {
  let attributes: Attributes = {};
  let tagStart = start;
  // What is still open at the end is closed one place beyond it.
  const here = (): Span => ({
    start: start + parser.startIndex,
    end: Math.min(start + parser.endIndex + 1, end),
  });
  const parser: Parser = new Parser({
    onopentagname() {
      attributes = {};
      tagStart = here().start;
    },
    onattribute(name, value) {
      const span = here();
      const afterName = { start: Math.min(span.start + name.length, span.end), end: span.end };
      attributes[name] ??= value === '' ? passageOf('', span) : valueIn(source, afterName, value.trim());
    },
    onopentag: (name) => {
      visitor.open(name, attributes, { start: tagStart, end: here().end });
    },
    ontext: (text) => visitor.text?.(text, here()),
    onclosetag: (name) => visitor.close?.(name, here()),
  });
  parser.end(source.slice(start, end));
}
