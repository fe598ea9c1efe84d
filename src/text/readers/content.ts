import type { Passage, Span } from './passage.js';

/** The one model that every reader produces. */
export interface Content {
  fields: Field[];
  blocks: Block[];
  /** Code blocks and preformatted text. Readers see their words, but they declare and cite nothing. */
  listings: Block[];
  /** Where the source shows code or examples, in which a comment is only shown. */
  examples: Span[];
  /** Set if the file, or its front matter, does not parse. What could be read is still there. */
  broken?: Breakage;
  /** A clause that says what of a Word or PDF file could not be read, though the rest was. */
  unread?: string;
  /** The bookmarks of a Word file. */
  anchors?: string[];
  leftovers?: Leftover[];
}

/** A tracked change or a comment in a Word file. Its span is in the source. */
export interface Leftover extends Span {
  kind: 'insertion' | 'deletion' | 'formatting' | 'comment';
  text: string;
}

/** A value in front matter or data, or an HTML title or meta tag. */
export interface Field {
  /** In lower case. Absent for a value below the top level. */
  key?: string;
  /** The keys that lead to it from the top, as typed. */
  trail: string[];
  origin: 'front matter' | 'data' | 'head';
  /** As typed: `1.10` and `1e3` are not turned into numbers. */
  value: Passage;
}

/** A heading, paragraph, list item or table cell. */
export interface Block {
  passage: Passage;
  /** Set for a heading. */
  level?: number;
  /** The part of a web page that it lies in; an aside is navigation, a footer or the like. */
  area?: 'main' | 'aside';
  /**
   * The outermost landmark of a web page around it, unless it is navigation within that. In Word and PDF,
   * a `running` block is in a header or footer, and a `note` in a footnote or endnote.
   */
  zone?: 'main' | 'article' | 'header' | 'margin' | 'navigation' | 'running' | 'note';
  /** For the first block of a list item: the number that the list gives it, or a bullet. */
  label?: string;
  /** What begins it in the source: the number typed before a Markdown item, or the brace of a part in JSON. */
  marker?: Span;
  /** How many lists it lies within. */
  depth?: number;
  /** It stands in a block quotation of Markdown, or has one of Word's styles for quotations. */
  quoted?: boolean;
  /** Its level in one of Word's numbered lists. */
  indent?: number;
  /** In Common Form: how deep its part lies, whether it begins that, and whether that is taken from elsewhere. */
  form?: { depth: number; opens: boolean; included?: boolean };
  /** For a listing: it is marked as code, and not merely indented. */
  fenced?: boolean;
  /** The page of a PDF on which it begins. */
  page?: number;
  /** For a table cell: a number that tells its row from others, and its column, from 0. */
  cell?: { row: number; column: number };
  /** These, and the marks, are in the order of their ends. */
  links: Link[];
  /** Each has an empty span, where the picture stands. */
  images?: Link[];
  marks: Mark[];
}

/** Its span is that of its words in the block's passage. */
export interface Link extends Span {
  target: Passage;
}

/** Blocks in the order of their source, less those that have no place in it. */
export function inOrder(blocks: readonly Block[]): Block[] {
  const position = ({ marker, passage, images }: Block): number =>
    (marker ?? (passage.pieces[0] ?? images?.[0]?.target.pieces[0])?.source)?.start ?? Infinity;
  return blocks.filter((block) => position(block) < Infinity).sort((a, b) => position(a) - position(b));
}

/** Whether a file that could be read holds no word, not even in its front matter. */
export function isWordless({ fields, blocks, listings, broken, unread }: Content): boolean {
  const hasWords = ({ passage }: Block): boolean => /[\p{L}\p{N}]/u.test(passage.text);
  return !(broken ?? unread) && fields.length === 0 && !blocks.some(hasWords) && !listings.some(hasWords);
}

export const BULLET = '\u2022';

/**
 * A stretch of a block's passage that is set apart by markup, or that the page labels with a class or id.
 * An `element` is any other HTML within Markdown.
 */
export interface Mark extends Span {
  name: 'code' | 'emphasis' | 'struck' | 'reference' | 'edition' | 'version' | 'permalink' | 'element';
  /** The emphasis is bold, which in Common Form defines a term. */
  strong?: boolean;
}

export interface Breakage {
  /** Such as "its front matter is not valid YAML". */
  what: string;
  /** In plain words where the fault is a common one, else in the parser's. */
  detail: string;
  remedy?: string;
  offset: number;
}

/** What the readers of YAML, TOML and JSON give. */
export interface Data {
  values: Omit<Field, 'origin'>[];
  error?: Omit<Breakage, 'what'>;
}
