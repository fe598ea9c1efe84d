import type { FileRead } from '../../repository/repository.js';
import type { FileFormat } from '../formats/model.js';
import type { Content, ReadOptions } from './content.js';
export interface Parsed {
    /** The text of the file. For a Word or PDF file, it has one line for each paragraph. */
    source: string;
    content: Content;
    /** A file whose own format has no reader is read as plain text. */
    format: FileFormat;
}
/**
 * The reason why a file yielded no text. `illegible` means an intact Word or PDF file whose text cannot be extracted.
 */
export interface Unparsed {
    cause: 'link' | 'size' | 'access' | 'binary' | 'encoding' | 'pointer' | 'damaged' | 'illegible';
    /** A clause such as "it does not hold text". */
    reason: string;
    remedy?: string;
}
interface ParseOptions extends ReadOptions {
    format?: FileFormat;
    /** A text that fails this test counts as empty. */
    worthParsing?: (source: string) => boolean;
}
/** Parses a file, as plain text if its format has no reader. A run calls this through its `SourceCache`. */
export declare function parseFile(file: FileRead, { format: named, worthParsing, legacy }?: ParseOptions): Promise<Parsed | Unparsed>;
/** Returns a file as a text with sections, or undefined for a data file that is not Common Form. */
export declare function toSectionedText(parsed: Parsed): Promise<Parsed | undefined>;
export {};
