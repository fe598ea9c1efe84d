import type { Pattern } from '../notation/pattern/pattern.js';
import type { SchemeName } from '../notation/scheme.js';
export interface DocumentEntry {
    files: Pattern[];
    /** Without a scheme, a document is `reviewers`, or `dated` if it states only a date. */
    scheme?: SchemeName;
    notation?: 'code' | 'dotted';
    tag?: Pattern;
    published: 'merged' | 'tagged';
    /** The language that the others translate. */
    source?: string;
    /** Further wordings that declare {edition} or {date}. */
    states: string[];
    /** With `release`, the version or date need not move until the text is released. */
    bump: 'change' | 'release';
    /** This is true if the entry is not in the config, but was guessed by discovery. */
    guessed?: boolean;
    /** This is true if the config names the files but no scheme, and discovery found them to be dated. */
    inferred?: boolean;
}
/** The part of the config that decides which files are documents. */
export interface DocumentSettings {
    /** Tells whether a path is ignored, by the config or by default. */
    ignores: (path: string) => boolean;
    documents: DocumentEntry[];
}
/** Tells whether an entry is that of a numbered or dated document. */
export declare function isPlainEntry(entry: DocumentEntry | undefined): boolean;
/** Tells whether discovery chose an entry's scheme, and not the config. */
export declare function isSchemeGuessed(entry: DocumentEntry | undefined): boolean;
