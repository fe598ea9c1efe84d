import { Parser } from 'htmlparser2';
import type { Block, Content, Mark } from './content.js';
import { append, emptyPassage, passageOf, valueIn, type Passage, type Span } from './passage.js';

const names = (list: string): Set<string> => new Set(list.split(' '));
const INLINE = names(
  'a abbr b bdi bdo br cite code data del dfn em font i img ins kbd mark q s samp small span strong sub sup time tt u var wbr',
);
const UNREAD = names('script style template svg pre textarea select');
const ASIDES = names('nav footer aside');
const CODE = names('code kbd samp tt');
const LABELS: readonly Mark['name'][] = ['edition', 'version', 'permalink'];
const LISTINGS = names('td th li');
const MAX_RUNNING = 8;

type Attributes = Partial<Record<string, Passage>>;

interface OpenElement {
  name: string;
  sourceStart: number;
  /** Where its text begins in the block being built. */
  start: number;
  target?: Passage;
  mark?: Mark['name'];
  // The rest is inherited by the elements within it.
  level?: number;
  area?: Block['area'];
  /** In a table or list, where a label marks one of many editions. */
  listed: boolean;
  unread: boolean;
}

/** Reads a page, or the part `span` of a source that holds HTML. */
export function readHtml(source: string, span: Span = { start: 0, end: source.length }): Content {
  const content: Content = { fields: [], blocks: [], examples: [] };
  const open: OpenElement[] = [];
  // The open links and marks, which run on from block to block. A page may never close them.
  let running: OpenElement[] = [];
  let block = emptyBlock();

  const endText = ({ start, target, mark }: OpenElement): void => {
    const end = block.passage.text.length;
    if (target) block.links.push({ start, end, target });
    if (mark) block.marks.push({ start, end, name: mark });
  };
  const endBlock = (): void => {
    if (block.passage.text.trim() !== '' || block.links.length > 0) {
      for (const element of running) {
        endText(element);
        element.start = 0;
      }
      const { name, level, area } = open.at(-1) ?? {};
      if (name === 'title') content.fields.push({ key: 'title', origin: 'head', value: block.passage });
      else content.blocks.push({ ...block, level, area });
    }
    block = emptyBlock();
  };

  walk(source, span, {
    open(name, attributes, tag) {
      if (!INLINE.has(name)) endBlock();
      if (name === 'br') append(block.passage, '\n', tag);
      content.fields.push(...headFields(name, attributes));
      const start = block.passage.text.length;
      const element = { name, sourceStart: tag.start, start, ...describe(name, attributes, open.at(-1)) };
      open.push(element);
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
      if (element && name === 'pre') content.examples.push({ start: element.sourceStart, end: tag.end });
    },
  });
  endBlock();
  return content;
}

/** The address in the opening tag of a link, such as Markdown may hold. */
export function linkTarget(source: string, tag: Span): Passage | undefined {
  let target: Passage | undefined;
  walk(source, tag, {
    open(name, attributes) {
      if (name === 'a') target = attributes.href;
    },
  });
  return target;
}

function emptyBlock(): Block {
  return { passage: emptyPassage(), links: [], marks: [] };
}

function describe(
  name: string,
  attributes: Attributes,
  parent: OpenElement | undefined,
): Omit<OpenElement, 'name' | 'sourceStart' | 'start'> {
  const labels = `${attributes.class?.text ?? ''} ${attributes.id?.text ?? ''}`.toLowerCase().split(/\s+/);
  const aside = parent?.area === 'aside' || ASIDES.has(name) || attributes.role?.text === 'navigation';
  const unread = (parent?.unread ?? false) || UNREAD.has(name);
  const listed = (parent?.listed ?? false) || LISTINGS.has(name);
  return {
    listed,
    target: name === 'a' && !unread ? attributes.href : undefined,
    mark: CODE.has(name) ? 'code' : LABELS.find((label) => !listed && labels.includes(label)),
    level: /^h[1-6]$/.test(name) ? Number(name[1]) : parent?.level,
    area: aside ? 'aside' : name === 'main' || name === 'article' ? 'main' : parent?.area,
    unread,
  };
}

function headFields(name: string, attributes: Attributes): Content['fields'] {
  const key = (
    name === 'link' ? attributes.rel : (attributes.name ?? attributes.property)
  )?.text.toLowerCase();
  const value = name === 'meta' ? attributes.content : name === 'link' ? attributes.href : undefined;
  if (!key || !value || (name === 'link' && key !== 'canonical')) return [];
  return [{ key: key === 'title' ? 'meta:title' : key, origin: 'head', value }];
}

interface Visitor {
  open(name: string, attributes: Attributes, tag: Span): void;
  text?(text: string, span: Span): void;
  close?(name: string, tag: Span): void;
}

function walk(source: string, { start, end }: Span, visitor: Visitor): void {
  let attributes: Attributes = {};
  let tagStart = start;
  const here = (): Span => ({ start: start + parser.startIndex, end: start + parser.endIndex + 1 });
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
