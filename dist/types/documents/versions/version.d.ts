import type { Edition } from '../../notation/edition/code.js';
import type { Scheme } from '../../notation/scheme.js';
import type { FileRead } from '../../repository/repository.js';
import type { Prose } from '../../text/prose/model.js';
import type { Parsed } from '../../text/readers/parse.js';
import type { SourceCache, SourceFile } from '../../text/source-file.js';
import type { Copy } from '../model.js';
import type { DocumentSettings } from '../settings.js';
import type { ProseMasker } from './masking.js';
/** The facts about a copy that follow from its path. */
export type CopyRef = Pick<Copy, 'path' | 'format' | 'working' | 'edition'>;
/** A file at one point in time: now, at the base, at a tag or in an old commit. */
export interface Version extends SourceFile {
    /** The tag that this version was read from, if any. */
    tag?: string;
    /** Reads the words that readers see. Words that may be secrets have a masked form for messages. */
    readProse(): Promise<ProseResult>;
    /** Reads the words for the fingerprints in stored exceptions, which count unusual front matter as words too. */
    readProseForFingerprint(): Promise<ProseResult>;
}
export type OpenVersion = (file: FileRead, working: boolean, tag?: string) => Version;
export interface ProseResult {
    /** The prose is absent if the file's words cannot be read. */
    prose?: Prose;
    /** A clause that explains why the prose is absent, if the file has too many words. */
    excess?: string;
    edition?: Edition;
    stated?: Pick<Copy, 'date' | 'dates' | 'draftMark'>;
    /** The file's front matter does not parse, and was left out. */
    broken?: boolean;
    /** The file has further content that cannot be read, such as a scanned page. */
    partial?: boolean;
}
/** Creates the function that opens versions. Their words are extracted once, and cached for as long as their parse. */
export declare function createVersionOpener(config: DocumentSettings, sources: SourceCache, mask: ProseMasker): OpenVersion;
/** Tells whether two versions have the same words or, if those cannot all be read, the same bytes. */
export declare function isSameText(a: Version, b: Version): Promise<boolean>;
/** Tells whether two attachments are the same. They may also be links, or too large to read. */
export declare function isSameAttachment(a: Version, b: Version): Promise<boolean>;
/** Explains why some or all of a version's words cannot be read. */
export declare function explainUnreadVersion(version: Version): Promise<string>;
/** Returns eight hexadecimal digits that identify a text as one edition, or its deletion, whatever its layout. */
export declare function fingerprintVersion(version: Version, scheme: Scheme, edition: Edition, deleted?: boolean): Promise<string>;
/** Extracts the prose of a parsed file, and the edition that the file declares. */
export declare function extractProse(parsed: Parsed, { path, working }: Pick<CopyRef, 'path' | 'working'>, config: DocumentSettings): ProseResult;
