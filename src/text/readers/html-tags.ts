// This module adapts the HTML parser, so that every tag, value and text comes with its place in the source.

import { Parser } from 'htmlparser2';
import type { HtmlAttributes } from './html-elements.js';
import { createPassage, createValuePassage, type Span } from './passage.js';

interface Visitor {
  open(name: string, attributes: HtmlAttributes, tag: Span): void;
  text?(text: string, span: Span): void;
  /** `isUnclosed` means that the text ends with the element still open. */
  close?(name: string, tag: Span, isUnclosed: boolean): void;
}

export function walkHtml(source: string, { start, end }: Span, visitor: Visitor): void {
  let attributes: HtmlAttributes = {};
  let tagStart = start;
  let hasEnded = false;
  // The parser closes elements that are still open one position past the end, so the span is clamped.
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
      attributes[name] ??=
        value === '' ? createPassage('', span) : createValuePassage(source, afterName, value.trim());
    },
    onopentag: (name) => {
      visitor.open(name, attributes, { start: tagStart, end: here().end });
    },
    ontext: (text) => visitor.text?.(text, here()),
    onclosetag: (name) => visitor.close?.(name, here(), hasEnded),
  });
  parser.write(source.slice(start, end));
  hasEnded = true;
  parser.end();
}

/** Reads one opening tag, such as Markdown may contain. */
export function readTag(source: string, tag: Span): { name: string; attributes: HtmlAttributes } | undefined {
  let read: ReturnType<typeof readTag>;
  walkHtml(source, tag, { open: (name, attributes) => void (read ??= { name, attributes }) });
  return read;
}

/** Tells whether a tag is the closing one of an element. */
export function closesElement(source: string, { start, end }: Span, name: string | undefined): boolean {
  return (
    source.startsWith('</', start) &&
    source
      .slice(start + 2, end - 1)
      .trim()
      .toLowerCase() === name
  );
}
