import type { SyntaxNode } from '@lezer/common';
import { parser, Strikethrough, Table } from '@lezer/markdown';
import { decodeHTML } from 'entities/decode';
import { BULLET, type Block, type Content, type Mark } from './content.js';
import { linkTarget, readHtml } from './html.js';
import { append, emptyPassage, passageOf, type Passage, type Span } from './passage.js';

const MARKDOWN = parser.configure([Table, Strikethrough]);
const MDX = MARKDOWN.configure({ remove: ['IndentedCode'] });
const MDX_CODE =
  /\{\/\*[^]{0,2000}?\*\/\}|^(?:import .*from|import ['"]|export (?:const|default|function)).*(?:\n.+)*/gm;
const TEMPLATE_ADDRESS = /(?<=\]\(|\]: )\{[{%].{0,200}?[}%]\}/g;
const RULE_LINE = /^[ \t|:-]{3,2000}$/gm;
const TEXT_BLOCK = /^(?:Paragraph|TableCell|(?:ATX|Setext)Heading(\d))$/;
const MARKUP = /Mark$|^(?:Comment|ProcessingInstruction|LinkTitle|LinkLabel)$/;
const MARKS: Partial<Record<string, Mark['name']>> = {
  InlineCode: 'code',
  Emphasis: 'emphasis',
  StrongEmphasis: 'emphasis',
  Strikethrough: 'struck',
};

type Placing = Pick<Block, 'label' | 'depth' | 'cell'>;

interface Context {
  source: string;
  mdx: boolean;
  /** The addresses that `[label]: address` lines define. */
  definitions: Map<string, Passage>;
  examples: Span[];
}

export function readMarkdown(original: string, mdx: boolean): Content {
  const source = mdx ? original.replace(MDX_CODE, (code) => code.replace(/./g, ' ')) : original;
  const content: Content = { fields: [], blocks: [], listings: [], examples: [] };
  const context: Context = { source, mdx, definitions: new Map(), examples: content.examples };
  const leaves: [SyntaxNode, Placing][] = [];
  // For each open list, the number of its next item.
  const counts: number[] = [];
  let label: string | undefined;
  let cell = { row: 0, column: 0 };

  // A site's template may build an address, with spaces and brackets that Markdown allows in none.
  const parsable = source
    .replace(TEMPLATE_ADDRESS, (tag) => 'x'.repeat(tag.length))
    .replace(RULE_LINE, withoutTrailingSpace);
  (mdx ? MDX : MARKDOWN).parse(parsable).iterate({
    enter({ name, node }) {
      if (name === 'FencedCode' || name === 'CodeBlock') {
        content.examples.push(spanOf(node));
        content.listings.push(readListing(node, source));
      } else if (name === 'LinkReference') content.blocks.push(...define(node, context));
      else if (TEXT_BLOCK.test(name) || name === 'HTMLBlock' || name === 'CommentBlock') {
        leaves.push([node, { depth: counts.length, label, cell: name === 'TableCell' ? cell : undefined }]);
        label = undefined;
      } else {
        if (name.endsWith('List')) counts.push(parseInt(source.slice(node.from, node.from + 16)));
        if (name === 'ListItem') {
          const count = counts.pop() ?? NaN;
          counts.push(count + 1);
          label = node.parent?.name === 'OrderedList' ? `${count}.` : BULLET;
        }
        if (name === 'TableRow' || name === 'TableHeader') cell = { row: node.from, column: 0 };
        if (name === 'TableDelimiter' && node.from > cell.row) cell = { ...cell, column: cell.column + 1 };
        return true;
      }
      return false;
    },
    leave({ name }) {
      if (name.endsWith('List')) counts.pop();
      if (name === 'ListItem') label = undefined;
    },
  });

  // Definitions may come after their use, so the text is read only now.
  const blocks = leaves.flatMap(([node, placing]) => {
    if (TEXT_BLOCK.test(node.name)) return [{ ...readBlock(node, context), ...placing }];
    const html = readHtml(source, spanOf(node));
    content.examples.push(...html.examples);
    content.listings.push(...html.listings);
    return html.blocks;
  });
  return { ...content, blocks: [...blocks, ...content.blocks] };
}

/** The parser sees no table if the line under its head ends in spaces. Dashes make up the length. */
function withoutTrailingSpace(line: string): string {
  const trimmed = line.trimEnd();
  return /\|/.test(line) && /-/.test(line)
    ? trimmed.replace('-', '-'.repeat(1 + line.length - trimmed.length))
    : line;
}

function readListing(node: SyntaxNode, source: string): Block {
  const passage = emptyPassage();
  for (const { from, to } of node.getChildren('CodeText')) {
    append(passage, source.slice(from, to), { start: from, end: to });
  }
  return { passage, links: [], marks: [] };
}

function define(node: SyntaxNode, { source, definitions }: Context): Block[] {
  const [label, url] = [node.getChild('LinkLabel'), node.getChild('URL')];
  if (!label || !url) return [];
  const target = address(url, source);
  const name = labelName(source.slice(label.from, label.to));
  if (!definitions.has(name)) definitions.set(name, target);
  return [{ passage: emptyPassage(), links: [{ start: 0, end: 0, target }], marks: [] }];
}

function readBlock(node: SyntaxNode, context: Context): Block {
  const { source } = context;
  const level = TEXT_BLOCK.exec(node.name)?.[1];
  const block: Block = {
    passage: emptyPassage(),
    level: level ? Number(level) : undefined,
    links: [],
    marks: [],
  };
  const { passage } = block;
  let anchor: { start: number; target: Passage } | undefined;
  let struck: number | undefined;

  const readChildren = (parent: SyntaxNode): void => {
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
  };

  const readInline = (child: SyntaxNode, parent: SyntaxNode): void => {
    const span = spanOf(child);
    const typed = source.slice(span.start, span.end);
    const start = passage.text.length;
    if (child.name === 'Escape') append(passage, typed.slice(1), span);
    else if (child.name === 'Entity') append(passage, decodeHTML(typed), span);
    else if (child.name === 'HardBreak' || /^<br\b/i.test(typed)) append(passage, '\n', span);
    else if (child.name === 'Image' || (child.name === 'HTMLTag' && /^<img\b/i.test(typed))) {
      const target = child.name === 'Image' ? targetOf(child, context) : linkTarget(source, span);
      if (target) (block.images ??= []).push({ start, end: start, target });
    } else if (child.name === 'HTMLTag') {
      // In `<Company> pays`, the brackets mark a name.
      if (/^<\p{Lu}\p{Ll}[\p{L} ]*>$/u.test(typed) && !context.mdx) append(passage, typed, span);
      if (/^<(?:del|s)\b/i.test(typed)) struck = start;
      if (/^<\/(?:del|s)>/i.test(typed)) {
        block.marks.push({ name: 'struck', start: struck ?? start, end: start });
      }
      if (anchor && /^<\/a\b/i.test(typed)) block.links.push({ ...anchor, end: start });
      if (/^<\/?a\b/i.test(typed)) {
        const target = linkTarget(source, span);
        anchor = target && { start, target };
      }
    } else if (child.name === 'Link') {
      const target = targetOf(child, context);
      // Brackets that lead nowhere are plain text.
      if (!target) append(passage, '[', { start: span.start, end: span.start + 1 });
      readChildren(child);
      if (target) block.links.push({ start, end: passage.text.length, target });
      else append(passage, ']', { start: span.end - 1, end: span.end });
    } else if (!MARKUP.test(child.name) && !(child.name === 'URL' && parent.name === 'Link')) {
      readChildren(child);
      const name = MARKS[child.name];
      if (name) block.marks.push({ name, start, end: passage.text.length });
      if (name === 'code') context.examples.push(span);
    }
  };

  readChildren(node);
  return block;
}

function targetOf(link: SyntaxNode, { source, definitions }: Context): Passage | undefined {
  const url = link.getChild('URL');
  if (url) return address(url, source);
  const label = link.getChild('LinkLabel');
  const named =
    label && label.to - label.from > 2 ? spanOf(label) : { start: link.from, end: label?.from ?? link.to };
  return definitions.get(labelName(source.slice(named.start, named.end)));
}

function address({ from, to }: SyntaxNode, source: string): Passage {
  const inset = Number(source[from] === '<');
  const span = { start: from + inset, end: to - inset };
  return passageOf(source.slice(span.start, span.end).replace(/\\([^\w\s])/g, '$1'), span);
}

function labelName(label: string): string {
  return label.slice(1, -1).trim().replace(/\s+/g, ' ').toLowerCase();
}

function spanOf({ from, to }: SyntaxNode): Span {
  return { start: from, end: to };
}
