// This module reads the text, links and marks within one block of Markdown.

import type { SyntaxNode } from '@lezer/common';
import { decodeHTML, decodeHTMLStrict } from 'entities/decode';
import { LIMITS } from '../../shared/limits.js';
import { LimitError } from './bounds.js';
import type { Block, Mark, ReadOptions } from './content.js';
import {
  addComponent,
  addConcealmentMark,
  addExtra,
  addTagExtras,
  findConcealment,
  raiseExponent,
} from './html-extras.js';
import { ELEMENT_STYLES, INLINE_ELEMENTS, type Concealment } from './html-elements.js';
import { closesElement, readTag } from './html-tags.js';
import { append, createEmptyPassage, createPassage, type Passage, type Span } from './passage.js';

export const TEXT_BLOCK = /^(?:Paragraph|TableCell|(?:ATX|Setext)Heading(\d))$/;
const MARKUP = /Mark$|^(?:Comment|ProcessingInstruction|LinkTitle|LinkLabel)$/;
const ELEMENT = /^<\/?(?:b|strong|i|em|u|ins|span|dfn)[\s>]/i;
const MARKS: Partial<Record<string, Mark['name']>> = {
  InlineCode: 'code',
  Emphasis: 'emphasis',
  StrongEmphasis: 'emphasis',
  Strikethrough: 'struck',
};

interface OpenTag {
  name: string;
  how?: Concealment;
}

interface LinkTarget {
  address: Passage;
  title?: Passage;
}

export interface MarkdownContext extends ReadOptions {
  source: string;
  mdx: boolean;
  /** The addresses that `[label]: address` lines define. */
  definitions: Map<string, LinkTarget>;
  examples: Span[];
}

export function readLinkDefinition(node: SyntaxNode, context: MarkdownContext): Block[] {
  const { source, definitions } = context;
  const [label, url] = [node.getChild('LinkLabel'), node.getChild('URL')];
  if (!label || !url) return [];
  const target = readAddress(url, context);
  const name = normaliseLabel(source.slice(label.from, label.to));
  if (!definitions.has(name)) definitions.set(name, { address: target, title: readTitle(node, source) });
  return [{ passage: createEmptyPassage(), links: [{ start: 0, end: 0, target }], marks: [] }];
}

export function readBlock(node: SyntaxNode, context: MarkdownContext): Block {
  const { source } = context;
  const level = TEXT_BLOCK.exec(node.name)?.[1];
  const block: Block = {
    passage: createEmptyPassage(),
    level: level ? Number(level) : undefined,
    links: [],
    marks: [],
  };
  const { passage } = block;
  let anchor: { start: number; target: Passage } | undefined;
  let struck: number | undefined;
  const elements: number[] = [];
  let depth = 0;
  const open: OpenTag[] = [];
  const readTagExtras = createTagExtrasReader(block, open, context);

  const describe = (...texts: (Passage | undefined)[]): void => {
    for (const text of context.legacy ? [] : texts) addExtra(block, 'description', text);
  };

  const readChildren = (parent: SyntaxNode): void => {
    if (depth++ > LIMITS.depth) throw LimitError.fromDepth();
    let at = parent.from;
    const textUpTo = (end: number): void => {
      const text = source.slice(at, end);
      const isRaised = !context.legacy && source.startsWith('</sup>', end);
      append(passage, isRaised ? raiseExponent(text, passage.text) : text, { start: at, end });
    };
    for (let child = parent.firstChild; child; child = child.nextSibling) {
      textUpTo(child.from);
      readInline(child, parent);
      at = child.to;
    }
    textUpTo(parent.to);
    depth--;
  };

  const readInline = (child: SyntaxNode, parent: SyntaxNode): void => {
    const span = getSyntaxNodeSpan(child);
    const typed = source.slice(span.start, span.end);
    const start = passage.text.length;
    if (child.name === 'Escape') append(passage, typed.slice(1), span);
    else if (child.name === 'Entity') append(passage, decodeHTML(typed), span);
    else if (child.name === 'HardBreak' || /^<br\b/i.test(typed)) append(passage, '\n', span);
    else if (child.name === 'Image') {
      const { address, title } = resolveTarget(child, context) ?? {};
      if (address) (block.images ??= []).push({ start, end: start, target: address });
      const words = { start: span.start + 2, end: child.getChildren('LinkMark')[1]?.from ?? span.end };
      describe(createPassage(source.slice(words.start, words.end), words), title);
    } else if (child.name === 'HTMLTag' && /^<img\b/i.test(typed)) {
      const target = readTagTarget(source, span);
      if (target) (block.images ??= []).push({ start, end: start, target });
      readTagExtras(span);
    } else if (child.name === 'HTMLTag') {
      // In `<Company> pays`, the brackets mark a name.
      if (/^<\p{Lu}\p{Ll}[\p{L} ]*>$/u.test(typed) && !context.mdx) append(passage, typed, span);
      else readTagExtras(span);
      if (/^<(?:del|s)\b/i.test(typed)) struck = start;
      if (/^<\/(?:del|s)>/i.test(typed)) {
        block.marks.push({ name: 'struck', start: struck ?? start, end: start });
      }
      if (ELEMENT.test(typed)) {
        if (typed[1] === '/') {
          const style = ELEMENT_STYLES.get(typed.slice(2, -1).trim().toLowerCase());
          block.marks.push({ name: 'element', start: elements.pop() ?? start, end: start, style });
        } else elements.push(start);
      }
      if (anchor && /^<\/a\b/i.test(typed)) block.links.push({ ...anchor, end: start });
      if (/^<\/?a\b/i.test(typed)) {
        const target = readTagTarget(source, span);
        anchor = target && { start, target };
      }
    } else if (child.name === 'Link') {
      const { address: target, title } = resolveTarget(child, context) ?? {};
      // Brackets without a link target are plain text.
      if (!target) append(passage, '[', { start: span.start, end: span.start + 1 });
      readChildren(child);
      describe(title);
      if (target) block.links.push({ start, end: passage.text.length, target });
      else append(passage, ']', { start: span.end - 1, end: span.end });
    } else if (!MARKUP.test(child.name) && !(child.name === 'URL' && parent.name === 'Link')) {
      readChildren(child);
      const name = MARKS[child.name];
      if (name) {
        block.marks.push({ name, start, end: passage.text.length, strong: child.name === 'StrongEmphasis' });
      }
      if (name === 'code') context.examples.push(span);
    }
  };

  readChildren(node);
  // A browser closes these with their paragraph.
  for (const { name, how } of open) {
    if (how && INLINE_ELEMENTS.has(name)) {
      addConcealmentMark(block, how, true, { start: node.to, end: node.to });
    }
  }
  return block;
}

/** Returns a function that adds to a block what each of its HTML tags shows or hides. */
function createTagExtrasReader(
  block: Block,
  open: OpenTag[],
  { source, legacy, mdx }: MarkdownContext,
): (tag: Span) => void {
  return (tag) => {
    if (legacy === true || addComponent(block, source, tag, mdx)) return;
    const { name = '', attributes } = readTag(source, tag) ?? {};
    const isEnd = source.startsWith('</', tag.start);
    const isClosed = closesElement(source, tag, open.at(-1)?.name);
    const how = isClosed
      ? open.pop()?.how
      : attributes && !isEnd
        ? findConcealment(name, attributes)
        : undefined;
    if (how) addConcealmentMark(block, how, isEnd, tag);
    if (!attributes || isEnd) return;
    if (how ?? open.at(-1)?.name === name) open.push({ name, how });
    addTagExtras(block, name, attributes, tag);
  };
}

function readTagTarget(source: string, tag: Span): Passage | undefined {
  const { name, attributes } = readTag(source, tag) ?? {};
  return name === 'img' ? attributes?.src : attributes?.href;
}

function readTitle(link: SyntaxNode, source: string): Passage | undefined {
  const title = link.getChild('LinkTitle');
  const span = title && { start: title.from + 1, end: title.to - 1 };
  return span ? createPassage(source.slice(span.start, span.end).replace(/\\(?=\W)/g, ''), span) : undefined;
}

function resolveTarget(link: SyntaxNode, context: MarkdownContext): LinkTarget | undefined {
  const { source, definitions } = context;
  const url = link.getChild('URL');
  if (url) return { address: readAddress(url, context), title: readTitle(link, source) };
  if (!context.legacy && source.endsWith(']()', link.to)) {
    return { address: createPassage('', { start: link.to - 1, end: link.to - 1 }) };
  }
  const label = link.getChild('LinkLabel');
  const named =
    label && label.to - label.from > 2
      ? getSyntaxNodeSpan(label)
      : { start: link.from, end: label?.from ?? link.to };
  return definitions.get(normaliseLabel(source.slice(named.start, named.end)));
}

function readAddress({ from, to }: SyntaxNode, { source, legacy }: MarkdownContext): Passage {
  const inset = Number(source[from] === '<');
  const span = { start: from + inset, end: to - inset };
  const typed = source.slice(span.start, span.end);
  const address = legacy
    ? typed.replace(/\\([^\w\s])/g, '$1')
    : decodeHTMLStrict(typed).replace(/\\([^a-zA-Z\d\s])/g, '$1');
  return createPassage(address, span);
}

function normaliseLabel(label: string): string {
  return label.slice(1, -1).trim().replace(/\s+/g, ' ').toLowerCase();
}

export function getSyntaxNodeSpan({ from, to }: SyntaxNode): Span {
  return { start: from, end: to };
}
