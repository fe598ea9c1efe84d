// This module configures the Markdown parser and keeps it within the limits.

import type { Tree } from '@lezer/common';
import {
  parser,
  Strikethrough,
  Table,
  type BlockParser,
  type InlineParser,
  type MarkdownParser,
} from '@lezer/markdown';
import { LIMITS } from '../../shared/limits.js';
import { formatInteger } from '../../shared/strings/phrases.js';
import { hasMoreMatches, LimitError } from './bounds.js';

/** For each of these marks, the parser may search the whole rest of its paragraph. */
const INLINE_MARKS = /[[\]<]|\*+|_+|`+|~~/g;
/**
 * At each space the parser scans to the end of the run, so long runs become tabs, which mean the same within a line.
 */
const LONG_GAP = / {64,}\n?/g;

const NESTING: BlockParser = {
  name: 'Nesting',
  before: 'LinkReference',
  parse(context) {
    if (context.depth <= LIMITS.depth) return false;
    const open = Array.from({ length: context.depth }, (_, depth) => context.parentType(depth).name);
    if (open.filter((name) => /^Blockquote|List$/.test(name)).length > LIMITS.depth) {
      throw LimitError.fromDepth();
    }
    return false;
  },
};

/** Every piece of inline markup begins with one of these. */
const MARKUP = /[\\&`<_*[\]!~]| {2}/g;

/** This skips plain words. The parser would otherwise try each kind of markup at each of their letters. */
const WORDS: InlineParser = {
  name: 'Words',
  before: 'Escape',
  parse({ text, offset, end }, _, position) {
    MARKUP.lastIndex = position - offset;
    const next = offset + (MARKUP.exec(text)?.index ?? end - offset);
    return next > position ? next : -1;
  },
};

const BASE_PARSER = parser.configure([Strikethrough, { parseBlock: [NESTING], parseInline: [WORDS] }]);
const MDX_PARSER = limitInlineMarks(BASE_PARSER.configure([Table, { remove: ['IndentedCode'] }]));
const MARKDOWN_PARSER = limitInlineMarks(BASE_PARSER.configure(Table));
/** Looking for tables takes a third of the parsing time. */
const PARSER_WITHOUT_TABLES = limitInlineMarks(BASE_PARSER);

/** Parses Markdown or MDX. Throws a LimitError if the text exceeds a limit. */
export function parseMarkdown(source: string, mdx: boolean): Tree {
  try {
    return (mdx ? MDX_PARSER : source.includes('|') ? MARKDOWN_PARSER : PARSER_WITHOUT_TABLES).parse(source);
  } catch (error) {
    // The parser recurses into emphasis and brackets before their depth can be checked.
    throw error instanceof RangeError ? LimitError.fromDepth() : error;
  }
}

function limitInlineMarks(markdown: MarkdownParser): MarkdownParser {
  const parseInline = markdown.parseInline.bind(markdown);
  markdown.parseInline = (text, offset) => {
    if (hasMoreMatches(text, INLINE_MARKS, LIMITS.paragraphMarks)) {
      throw new LimitError(
        `it has a paragraph with more than the limit of ${formatInteger(LIMITS.paragraphMarks)} brackets and marks of emphasis`,
      );
    }
    return parseInline(text.length > 1000 ? replaceLongGaps(text) : text, offset);
  };
  return markdown;
}

function replaceLongGaps(text: string): string {
  return text.replace(LONG_GAP, (gap) => (gap.endsWith('\n') ? gap : '\t'.repeat(gap.length)));
}
