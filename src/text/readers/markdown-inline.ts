// This module reads the text, links and marks within one block of Markdown.

import type { SyntaxNode } from '@lezer/common';
import { decodeHTML } from 'entities/decode';
import { LIMITS } from '../../shared/limits.js';
import { LimitError } from './bounds.js';
import type { Block, Mark } from './content.js';
import { readTagTarget } from './html.js';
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

export interface MarkdownContext {
  source: string;
  mdx: boolean;
  /** The addresses that `[label]: address` lines define. */
  definitions: Map<string, Passage>;
  examples: Span[];
}

export function readLinkDefinition(node: SyntaxNode, { source, definitions }: MarkdownContext): Block[] {
  const [label, url] = [node.getChild('LinkLabel'), node.getChild('URL')];
  if (!label || !url) return [];
  const target = readAddress(url, source);
  const name = normaliseLabel(source.slice(label.from, label.to));
  if (!definitions.has(name)) definitions.set(name, target);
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

  const readChildren = (parent: SyntaxNode): void => {
    if (depth++ > LIMITS.depth) throw LimitError.fromDepth();
    let at = parent.from;
    const textUpTo = (end: number): void => {
      append(passage, source.slice(at, end), { start: at, end });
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
    else if (child.name === 'Image' || (child.name === 'HTMLTag' && /^<img\b/i.test(typed))) {
      const target = child.name === 'Image' ? resolveTarget(child, context) : readTagTarget(source, span);
      if (target) (block.images ??= []).push({ start, end: start, target });
    } else if (child.name === 'HTMLTag') {
      // In `<Company> pays`, the brackets mark a name.
      if (/^<\p{Lu}\p{Ll}[\p{L} ]*>$/u.test(typed) && !context.mdx) append(passage, typed, span);
      if (/^<(?:del|s)\b/i.test(typed)) struck = start;
      if (/^<\/(?:del|s)>/i.test(typed)) {
        block.marks.push({ name: 'struck', start: struck ?? start, end: start });
      }
      if (ELEMENT.test(typed)) {
        if (typed[1] === '/') {
          block.marks.push({ name: 'element', start: elements.pop() ?? start, end: start });
        } else elements.push(start);
      }
      if (anchor && /^<\/a\b/i.test(typed)) block.links.push({ ...anchor, end: start });
      if (/^<\/?a\b/i.test(typed)) {
        const target = readTagTarget(source, span);
        anchor = target && { start, target };
      }
    } else if (child.name === 'Link') {
      const target = resolveTarget(child, context);
      // Brackets without a link target are plain text.
      if (!target) append(passage, '[', { start: span.start, end: span.start + 1 });
      readChildren(child);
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
  return block;
}

function resolveTarget(link: SyntaxNode, { source, definitions }: MarkdownContext): Passage | undefined {
  const url = link.getChild('URL');
  if (url) return readAddress(url, source);
  const label = link.getChild('LinkLabel');
  const named =
    label && label.to - label.from > 2
      ? getSyntaxNodeSpan(label)
      : { start: link.from, end: label?.from ?? link.to };
  return definitions.get(normaliseLabel(source.slice(named.start, named.end)));
}

function readAddress({ from, to }: SyntaxNode, source: string): Passage {
  const inset = Number(source[from] === '<');
  const span = { start: from + inset, end: to - inset };
  return createPassage(source.slice(span.start, span.end).replace(/\\([^\w\s])/g, '$1'), span);
}

function normaliseLabel(label: string): string {
  return label.slice(1, -1).trim().replace(/\s+/g, ' ').toLowerCase();
}

export function getSyntaxNodeSpan({ from, to }: SyntaxNode): Span {
  return { start: from, end: to };
}
