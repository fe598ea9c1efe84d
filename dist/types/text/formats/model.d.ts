import type { Content, ReadOptions } from '../readers/content.js';
import type { DataSyntax } from '../readers/data/fields.js';
import type { Transcribed } from '../readers/transcript.js';
export type CommentStyle = readonly [opening: string, closing: string];
/** A markup reader parses prose that is saved as text. */
export interface MarkupReader {
    /** This matches the markup that may add to the parsed model, and so to the memory that it takes. */
    marks: RegExp;
    load(): Promise<(source: string, options: ReadOptions) => Content>;
}
/** A format has one of these at most. Without any, its files are checked by name. */
interface Readers {
    markup?: MarkupReader;
    dataSyntax?: DataSyntax;
    /** Converts a binary file to a transcript, which has a line for each paragraph. */
    transcribe?: (bytes: Uint8Array, options: ReadOptions) => Promise<Transcribed>;
}
interface TextTraits {
    /** People type this file, and can read it as it is. A page or a PDF is made from such a source. */
    isSource?: boolean;
    /** An office program or a build lays this file out, so no fix can change what it shows. */
    isRendered?: boolean;
    /** Every character stands for itself, so the file has no structure that an edit could break. */
    isPlain?: boolean;
    /** Links, line breaks and the anchors of headings follow the rules of Markdown. */
    isMarkdown?: boolean;
    /** A browser shows the file as it is, with the navigation of its site. */
    isWebPage?: boolean;
    /** The text may hold HTML elements, comments and anchors. */
    allowsHtml?: boolean;
    /** The programs that read this format treat front matter as data, so it is safe to add some. */
    expectsFrontMatter?: boolean;
    /** Every heading has markup, so a short line in title case is not a heading. */
    marksAllHeadings?: boolean;
    /** Its paragraphs and their numbers are guessed from the layout. */
    hasGuessedStructure?: boolean;
    canTrackChanges?: boolean;
    /** Parsing is so slow that a file is searched for citations only if it is a copy of an edition. */
    isSlowToRead?: boolean;
    /** A text in this format is either always Common Form, or only by convention. */
    commonForm?: 'always' | 'optional';
    /** Square brackets mark a blank to be filled in. */
    hasBracketBlanks?: boolean;
    /** The comment styles are in order of preference. A second one is for front matter. */
    comments?: readonly CommentStyle[];
}
/**
 * The formats of one family write their strings and comments alike. Where the name and the ending of a file suggest
 * different families, the earlier one wins: `Dockerfile.md` is Markdown, but `Dockerfile.txt` is shell.
 */
export declare const SYNTAX_FAMILIES: readonly ["markdown", "mdx", "html", "xml", "yaml", "toml", "json", "javascript", "typescript", "tsx", "python", "go", "rust", "c-like", "shell", "ruby-like", "php", "sql-like", "make", "properties", "dotenv", "ini", "table", "rst", "asciidoc", "tex", "plain"];
export type SyntaxFamily = (typeof SYNTAX_FAMILIES)[number];
/** These describe the characters in the file itself, so they do not hold for a template of it. See `getOwnFormat`. */
interface SyntaxTraits {
    syntaxFamily?: SyntaxFamily;
    /** The programming language has the name that GitHub shows, in lower case. */
    language?: string;
    /** A space or tab at the end of any line is content. */
    keepsTrailingSpace?: boolean;
    /** A carriage return without a line feed is known to end a line, and is never part of a value. */
    endsLineAtCr?: boolean;
}
/** These traits describe the role of a file for the texts around it. */
interface Roles {
    isPicture?: boolean;
    /** The file only affects how a web page looks and behaves. */
    isPageAsset?: boolean;
    /** Texts link to such files, so the ending distinguishes a file name from a host such as "example.com". */
    isAttachment?: boolean;
    /** It holds records as text, which rules may search though there is no reader for them. */
    isDataset?: boolean;
    /** Each line is a row of values, and the first may name the columns. */
    isTable?: boolean;
}
/** These traits describe how files refer to each other, which decides whether one can be renamed. */
interface ReferenceTraits {
    /** A build gives the file one of these endings, by which others then refer to it. */
    builtEndings?: readonly string[];
    /** A build may make the file from a source that has the same stem. */
    isBuilt?: boolean;
    /** Others refer to such a file with its ending. */
    needsEnding?: boolean;
    /** It refers to any file without the ending, even to one that `needsEnding`. */
    omitsEndings?: boolean;
    /** A name that begins with "_" is referred to without that, as in Sass and Rails. */
    hasPartials?: boolean;
    /** Addresses in the file are relative to its own folder, like those in prose. */
    hasRelativeAddresses?: boolean;
    /** The file's links are packed inside this kind of container. */
    linkContainer?: 'zip' | 'pdf' | 'ole';
    /** The file is program code, in which an unquoted word is a variable and not a path. */
    quotesPaths?: boolean;
    /** Others may name the file as `folder.module`. */
    isModule?: boolean;
    /** An import names a file or folder without quotation marks. */
    hasBareImports?: boolean;
    /** An import names a package by the address of its repository, and then its folder. */
    importsByAddress?: boolean;
    /** Its code may be in any language. */
    isNotebook?: boolean;
    /** The file has the name of its public class, by which other files of the language refer to it. */
    isNamedForClass?: boolean;
}
export interface FormatDefinition extends Readers, TextTraits, SyntaxTraits, Roles, ReferenceTraits {
    kind?: 'prose' | 'data' | 'other';
    /** Among the copies of an edition, the one with the lowest rank is read first. */
    legibilityRank?: number;
}
/** This record holds everything that depends on a file's format, so that other code never tests an ending. */
export interface FileFormat extends Readonly<FormatDefinition> {
    /** Each ending has its dot, and is in lower case. The usual one comes first. */
    readonly endings: readonly string[];
    readonly kind: 'prose' | 'data' | 'other';
    readonly legibilityRank: number;
    readonly hasReader: boolean;
    /** The file is binary, so a position in its transcript is not a position in the file. */
    readonly isTranscribed: boolean;
    /** It is prose that is saved as text, and has a reader. */
    readonly isProseText: boolean;
    /** It is text in a markup that has no reader, so its words are compared as they are typed. */
    readonly isComparedAsTyped: boolean;
}
export declare const LEGIBILITY: {
    source: number;
    page: number;
    transcript: number;
    layout: number;
    data: number;
    unread: number;
};
/** Builds a record. The `endings` are separated by spaces, and have no dots. */
export declare function defineFormat<Definition extends FormatDefinition>(endings: string, definition: Definition): FileFormat & Definition;
export {};
