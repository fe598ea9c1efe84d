import type { Passage, Span } from './passage.js';
/** The one model that every reader produces. */
export interface Content {
    fields: ContentField[];
    blocks: Block[];
    /** The code blocks and preformatted text. People see their words, but they declare and cite nothing. */
    listings: Block[];
    /** The source spans of code and examples, in which a comment is only displayed and has no effect. */
    examples: Span[];
    /** This is set if the file, or its front matter, does not parse. Whatever could be read is still present. */
    broken?: SyntaxProblem;
    /** A clause that says which part of a Word or PDF file could not be read, though the rest was. */
    unread?: string;
    /** All that is `unread` is among the objects of the blocks, so the file's other bytes need not be compared. */
    isUnreadHashed?: boolean;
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
export interface ContentField {
    /** The key in lower case. It is absent for a value below the top level. */
    key?: string;
    /** The keys that lead to the value from the top level, as they were typed. */
    trail: string[];
    origin: 'front matter' | 'data' | 'head';
    /** The value as it was typed: `1.10` and `1e3` are not turned into numbers. */
    value: Passage;
}
/** A heading, paragraph, list item or table cell. */
export interface Block {
    passage: Passage;
    /** The heading level, if the block is a heading. */
    level?: number;
    /** The area of a web page that contains the block. An aside is navigation, a footer or the like. */
    area?: 'main' | 'aside';
    /**
     * The outermost landmark of a web page around the block, except that navigation wins at any depth. The `margin` is the site's footer. In Word and PDF, a
     * `running` block is in a header or footer, and a `note` is in a footnote or endnote.
     */
    zone?: 'main' | 'article' | 'header' | 'sidebar' | 'margin' | 'navigation' | 'running' | 'note';
    /** The number or bullet that a list shows before an item. Only the first block of the item has it. */
    label?: string;
    /** The source span of the number typed before a Markdown item, or of the opening brace of a part in JSON. */
    marker?: Span;
    /** The number of lists that enclose the block. */
    depth?: number;
    /** The block is in a Markdown block quotation, or has one of Word's styles for quotations. */
    quoted?: boolean;
    /** The level of the block in one of Word's numbered lists. */
    indent?: number;
    /**
     * In Common Form, this gives the depth of the block's part, whether the block begins that part, and whether the part
     * is included from elsewhere.
     */
    form?: {
        depth: number;
        opens: boolean;
        included?: boolean;
    };
    /** The block is a listing that is fenced as code, and not merely indented. */
    fenced?: boolean;
    /** The language that a fenced listing names. */
    language?: string;
    /** The page of a PDF on which the block begins. */
    page?: number;
    /** The position of a table cell: a number that identifies its row, and its column, counted from 0. */
    cell?: {
        row: number;
        column: number;
        isHeader?: true;
    };
    /** The links, like the marks, are sorted by their end offsets. */
    links: Link[];
    /** Each image has an empty span at its position in the text. */
    images?: Link[];
    objects?: EmbeddedObject[];
    extras?: Extra[];
    marks: Mark[];
}
/**
 * Something in markup that reaches readers. Its span in the passage is empty. A `description`, such as a tooltip, is
 * read as words, and a `tag`, such as a component, is compared as a whole.
 */
export interface Extra extends Span {
    kind: 'description' | 'tag';
    value: Passage;
}
/** A part that readers see but that has no words, so that its bytes are compared. Its span in the passage is empty. */
export interface EmbeddedObject extends Span {
    /** What messages call it, such as "picture" or "diagram". */
    noun: string;
    /** A hash of what it shows. */
    digest: string;
}
export interface ReadOptions {
    /**
     * Reads the file as the first release did, which missed some of what readers see. The exceptions and baselines that
     * users stored with it hold a hash of those words, so this reading must never change.
     */
    legacy?: boolean;
}
/** A link, whose span is that of its text in the block's passage. */
export interface Link extends Span {
    target: Passage;
}
/** Sorts blocks by their position in the source, and drops those that have none. */
export declare function sortBlocksBySource(blocks: readonly Block[]): Block[];
/** Tells whether a file that could be read has no words, not even in its front matter. */
export declare function isWordless({ fields, blocks, listings, broken, unread }: Content): boolean;
export declare const BULLET = "\u2022";
/**
 * A span of a block's passage that is set apart by markup, or that the page labels with a class or id. An `element` is
 * any other HTML within Markdown.
 */
export interface Mark extends Span {
    name: 'code' | 'emphasis' | 'struck' | 'reference' | 'edition' | 'version' | 'permalink' | 'element';
    /** The emphasis is bold, which in Common Form defines a term. */
    strong?: boolean;
    /** The look that an HTML element gives its text. */
    style?: TextStyle;
}
export type TextStyle = 'bold' | 'italic' | 'code';
export interface SyntaxProblem {
    /** A clause that sums up the error, such as "its front matter is not valid YAML". */
    what: string;
    /** The cause, in plain words for a common error, and otherwise in the parser's words. */
    detail: string;
    remedy?: string;
    offset: number;
}
/** The result of reading YAML, TOML or JSON. */
export interface DataFields {
    values: Omit<ContentField, 'origin'>[];
    error?: Omit<SyntaxProblem, 'what'>;
}
