import type { FileRead } from '../repository/repository.js';
import { type Cached } from '../shared/collections.js';
import type { FileFormat } from './formats/model.js';
import { type Parsed, type Unparsed } from './readers/parse.js';
/** A file's content at one time. Nothing is decoded or parsed until it is asked for. */
export interface SourceFile {
    file: FileRead;
    /** Returns the decoded text, with "\n" for every line end, or undefined for a binary or unreadable file. */
    text(): string | undefined;
    /** Parses the file. A format that has no reader is parsed as plain text. */
    parse(): Promise<Parsed | Unparsed>;
    /**
     * Parses the file as a text with sections. Returns undefined if it cannot be parsed, or is data other than Common
     * Form.
     */
    parseDocument(): Promise<Parsed | undefined>;
}
export interface SourceCache {
    /** Opens a file in the format that its name implies, unless another is given. */
    open(file: FileRead, format?: FileFormat): SourceFile;
    /** Drops the parses of files that are no longer in use, unless the cache is still small. */
    discard(paths: Iterable<string>): void;
    /** Drops all but the most recent parses. A cache that serves many runs is trimmed before each. */
    trim(): void;
    /** Caches a value for the life of this cache, which in the language server spans many runs. */
    cached: Cached<SourceCache>;
}
/** The most characters that the files of one task may have in total, if none of them is to be parsed again. */
export declare const CACHED_CHARACTERS: number;
export declare function createSourceCache(): SourceCache;
