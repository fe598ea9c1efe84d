import type { SyntaxNode } from '@lezer/common';
import { lazy } from '../../shared/collections.js';
import { BULLET, type Block, type Content, type ReadOptions } from './content.js';
import { limitParagraphs } from './density.js';
import { addExtra } from './html-extras.js';
import { readHtml } from './html.js';
import {
  readLinkDefinition,
  readBlock,
  getSyntaxNodeSpan,
  TEXT_BLOCK,
  type MarkdownContext,
} from './markdown-inline.js';
import { parseMarkdown } from './markdown-parser.js';
import { append, createEmptyPassage, createPassage } from './passage.js';
import { stripScriptComments } from './template-comments.js';

const MDX_CODE =
  /\{\/\*[^]{0,2000}?\*\/\}|^(?:import .*from|import ['"]|export (?:const|default|function)).*(?:\n.+)*/gm;
const TEMPLATE_ADDRESS = /\{(?<=\]\(.|\]: .)[{%].{0,200}?[}%]\}/g;
const BUILT_ADDRESS = /(?<=\]\(|\]: )(?:[^\s{)]{0,300}\{[{%][^{}\n]{0,200}[}%]\}){1,10}/g;
/** Hugo's `{{<name>}}` would be read as an HTML tag between braces. */
const SHORTCODE_START = /\{\{</g;
const JSX_VALUE = /(?<=\w=)\{(?:[^{}]|\{(?:[^{}]|\{[^{}]{0,2000}\}){0,2000}\}){0,2000}\}/g;
/** A formatter writes a space like this where it breaks a line. */
const JSX_SPACE = /(?<=\S)\{["'] ["']\}/g;
const RULE_LINE = /^[ \t|:-]{3,2000}$/gm;

type BlockPlacement = Pick<Block, 'label' | 'marker' | 'depth' | 'cell' | 'quoted'>;

export function readMarkdown(original: string, mdx: boolean, { legacy }: ReadOptions): Content {
  const body = mdx ? original.replace(MDX_CODE, (code) => code.replace(/./g, ' ')) : original;
  const source = mdx && !legacy ? body.replace(JSX_SPACE, '     ') : body;
  const content: Content = { fields: [], blocks: [], listings: [], examples: [] };
  const context: MarkdownContext = {
    source,
    mdx,
    legacy,
    definitions: new Map(),
    examples: content.examples,
  };
  const leaves: [SyntaxNode, BlockPlacement][] = [];
  // This holds the number of the next item of each open list.
  const counts: number[] = [];
  let item: Pick<Block, 'label' | 'marker'> = {};
  let quotations = 0;
  let cell: NonNullable<Block['cell']> = { row: 0, column: 0 };

  // A site's template may build an address, with spaces and brackets that Markdown does not allow in one.
  const addressed = source.includes('{')
    ? (legacy ? source : maskExpressions(source, mdx)).replace(TEMPLATE_ADDRESS, (tag) =>
        'x'.repeat(tag.length),
      )
    : source;
  const parsable = source.includes('|') ? addressed.replace(RULE_LINE, trimDelimiterRow) : addressed;
  parseMarkdown(parsable, mdx).iterate({
    enter({ name, node }) {
      if (name === 'FencedCode' || name === 'CodeBlock') {
        content.examples.push(getSyntaxNodeSpan(node));
        content.listings.push(readListing(node, source));
      } else if (name === 'LinkReference') content.blocks.push(...readLinkDefinition(node, context));
      else if (TEXT_BLOCK.test(name) || name === 'HTMLBlock' || name === 'CommentBlock') {
        leaves.push([
          node,
          {
            ...item,
            depth: counts.length,
            quoted: quotations > 0,
            cell: name === 'TableCell' ? cell : undefined,
          },
        ]);
        limitParagraphs(leaves.length);
        item = {};
      } else {
        if (name.endsWith('List')) counts.push(parseInt(source.slice(node.from, node.from + 16)));
        if (name === 'ListItem') {
          const count = counts.pop() ?? NaN;
          counts.push(count + 1);
          const ordered = node.parent?.name === 'OrderedList';
          item = ordered
            ? { label: `${count}.`, marker: getSyntaxNodeSpan(node.firstChild ?? node) }
            : { label: BULLET };
        }
        if (name === 'Blockquote') quotations++;
        if (name === 'TableRow') cell = { row: node.from, column: 0 };
        if (name === 'TableHeader') cell = { row: node.from, column: 0, isHeader: true };
        if (name === 'TableDelimiter' && node.from > cell.row) cell = { ...cell, column: cell.column + 1 };
        return true;
      }
      return false;
    },
    leave({ name }) {
      if (name.endsWith('List')) counts.pop();
      if (name === 'ListItem') item = {};
      if (name === 'Blockquote') quotations--;
    },
  });

  // Definitions may come after their use, so the text is read only now.
  const blocks: Block[] = [];
  for (const [node, placement] of leaves) {
    if (TEXT_BLOCK.test(node.name)) blocks.push(Object.assign(readBlock(node, context), placement));
    else {
      const html = readHtml(source, { legacy, mdx }, getSyntaxNodeSpan(node));
      for (const example of html.examples) content.examples.push(example);
      for (const listing of html.listings) content.listings.push(listing);
      for (const block of html.blocks) blocks.push(block);
    }
  }
  return {
    ...content,
    blocks: [...blocks, ...content.blocks, ...(mdx && !legacy ? readShownExports(original, source) : [])],
  };
}

/** Masks the code that the parser would take for markup, or that would keep it from seeing a component as one tag. */
function maskExpressions(source: string, mdx: boolean): string {
  const masked = source
    .replace(SHORTCODE_START, '{{x')
    .replace(BUILT_ADDRESS, (address) =>
      address.replace(/\{[{%].*?[}%]\}/g, (tag) => 'x'.repeat(tag.length)),
    );
  return mdx ? masked.replace(JSX_VALUE, (code) => `"${'x'.repeat(code.length - 2)}"`) : masked;
}

/** Reads the values that an MDX file defines, and then uses in its `body`. */
function readShownExports(original: string, body: string): Block[] {
  const getUsedNames = lazy(
    () => new Set(body.match(/\{[^{}]{0,200}|<\w+/g)?.flatMap((code) => code.match(/[\w$]+/g) ?? [])),
  );
  return [...original.matchAll(MDX_CODE)].flatMap(({ 0: code, index: start }) => {
    const block: Block = { passage: createEmptyPassage(), links: [], marks: [] };
    for (const statement of stripScriptComments(code).split(/^(?=export |import )/m)) {
      const name = /^export (?:const|function) ([\w$]+)/.exec(statement)?.[1];
      const value = createPassage(statement.trim().replace(/;$/gm, ''), { start, end: start + code.length });
      if (name !== undefined && getUsedNames().has(name)) addExtra(block, 'tag', value);
    }
    return block.extras ? block : [];
  });
}

/** Trims the delimiter row of a table, which the parser misses if it ends in spaces. Extra dashes keep its length. */
function trimDelimiterRow(line: string): string {
  const trimmed = line.trimEnd();
  return /\|/.test(line) && /-/.test(line)
    ? trimmed.replace('-', '-'.repeat(1 + line.length - trimmed.length))
    : line;
}

function readListing(node: SyntaxNode, source: string): Block {
  const passage = createEmptyPassage();
  for (const { from, to } of node.getChildren('CodeText')) {
    append(passage, source.slice(from, to), { start: from, end: to });
  }
  const info = node.getChild('CodeInfo');
  const language = info ? /^\w+/.exec(source.slice(info.from, info.to))?.[0].toLowerCase() : undefined;
  return { passage, links: [], marks: [], fenced: node.name === 'FencedCode', language };
}
