// The parser of Markdown, held to the limits.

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
import { figure } from '../../shared/strings/phrases.js';
import { hasMore, LimitError } from './bounds.js';

/** For each of these, the parser may search all the rest of its paragraph. */
const INLINE_MARKS = /[[\]<]|\*+|_+|`+|~~/g;
/** At each space it looks for the end of the run. Within a line, tabs mean the same to it. */
const LONG_GAP = / {64,}\n?/g;

const NESTING: BlockParser = {
  name: 'Nesting',
  before: 'LinkReference',
  parse(context) {
    if (context.depth <= LIMITS.depth) return false;
    const open = Array.from({ length: context.depth }, (_, depth) => context.parentType(depth).name);
    if (open.filter((name) => /^Blockquote|List$/.test(name)).length > LIMITS.depth) throw LimitError.depth();
    return false;
  },
};

/** What any piece of inline markup begins with. */
const MARKUP = /[\\&`<_*[\]!~]| {2}/g;

/** Leaps over plain words. The parser would otherwise try each kind of markup at each of their letters. */
const WORDS: InlineParser = {
  name: 'Words',
  before: 'Escape',
  parse({ text, offset, end }, _, position) {
    MARKUP.lastIndex = position - offset;
    const next = offset + (MARKUP.exec(text)?.index ?? end - offset);
    return next > position ? next : -1;
  },
};

const PLAIN = parser.configure([Strikethrough, { parseBlock: [NESTING], parseInline: [WORDS] }]);
const MDX = watched(PLAIN.configure([Table, { remove: ['IndentedCode'] }]));
const MARKDOWN = watched(PLAIN.configure(Table));
/** To look for tables takes a third of the time. */
const WITHOUT_TABLES = watched(PLAIN);

/** Throws a PastLimit. */
export function parseMarkdown(source: string, mdx: boolean): Tree {
  try {
    return (mdx ? MDX : source.includes('|') ? MARKDOWN : WITHOUT_TABLES).parse(source);
  } catch (error) {
    // It recurses into emphasis and brackets before their depth can be seen.
    throw error instanceof RangeError ? LimitError.depth() : error;
  }
}

function watched(markdown: MarkdownParser): MarkdownParser {
  const parseInline = markdown.parseInline.bind(markdown);
  markdown.parseInline = (text, offset) => {
    if (hasMore(text, INLINE_MARKS, LIMITS.paragraphMarks)) {
      throw new LimitError(
        `it has a paragraph with more than the limit of ${figure(LIMITS.paragraphMarks)} brackets and marks of emphasis`,
      );
    }
    return parseInline(text.length > 1000 ? withTabs(text) : text, offset);
  };
  return markdown;
}

function withTabs(text: string): string {
  return text.replace(LONG_GAP, (gap) => (gap.endsWith('\n') ? gap : '\t'.repeat(gap.length)));
}
