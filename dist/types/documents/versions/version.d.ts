import type { Edition } from '../../notation/edition/code.js';
import { type FileRead } from '../../repository/repository.js';
import type { Prose } from '../../text/prose/model.js';
import type { ReadOptions } from '../../text/readers/content.js';
import { type Parsed, type Unparsed } from '../../text/readers/parse.js';
import type { SourceCache, SourceFile } from '../../text/source-file.js';
import type { Copy } from '../model.js';
import type { DocumentEntry, DocumentSettings } from '../settings.js';
import type { ProseMasker } from './masking.js';
/** The facts about a copy that follow from its path. */
export type CopyRef = Pick<Copy, 'path' | 'format' | 'working' | 'edition'>;
/** A file at one point in time: now, at the base, at a tag or in an old commit. */
export interface Version extends SourceFile {
    /** The tag that this version was read from, if any. */
    tag?: string;
    /** Reads the file's own words. Words that may be secrets have a masked form for messages. */
    readProse(): Promise<ProseResult>;
    /** Reads all that readers see: the file's own words, and what it takes in from other files. */
    readShown(): Promise<ProseResult>;
    /** Opens the first of some paths that existed at the same time. */
    readBeside: ReadBeside;
    /** Opens the same file at the base, if this is its current version and there is a base. */
    readEarlier?: () => Promise<Version | undefined>;
    /** Opens another text in the place of this one, such as an excerpt of it. */
    withText(text: string): Version;
    /** Opens this file, and those that it takes in, with an edit made to each text. */
    rewrite(edit: (text: string) => string): Version;
    hasSecrets(): boolean;
    /** Caches a value for all the versions of a run. */
    cached: SourceCache['cached'];
    /** Reads the file as the first release did, if the user has stored any fingerprints. */
    readLegacy(): Promise<LegacyReading | undefined>;
}
export type ReadBeside = (paths: readonly string[]) => Promise<Version | undefined>;
export interface LegacyReading {
    /** The fingerprints in the user's exceptions and baseline. */
    stored: ReadonlySet<string>;
    parse(): Promise<Parsed | Unparsed>;
    extract(parsed: Parsed): ProseResult;
}
/** The point in time that a version belongs to. */
export interface VersionOrigin extends Pick<Version, 'tag' | 'readBeside' | 'readEarlier'> {
    /** The entry of the file's document, which applies even if it does not cover the path that the file had then. */
    entry?: DocumentEntry;
}
export interface ProseResult {
    /** The prose is absent if the file's words cannot be read. */
    prose?: Prose;
    /** A clause that explains why the prose is absent, if the file has too many words. */
    excess?: string;
    edition?: Edition;
    stated?: Pick<Copy, 'date' | 'dates' | 'draftMark' | 'placeholder'>;
    /** The file's front matter keeps it off its site. */
    isWithheld?: boolean;
    /** The file's front matter does not parse, and was left out. */
    broken?: boolean;
    /** The file has further content that cannot be read, such as a scanned page. */
    partial?: boolean;
    /** The prose lacks something, not even holding a hash of it, so only the file's bytes show whether it has changed. */
    needsBytes?: boolean;
}
/** Creates the function that opens versions. Their words are extracted once, and cached for as long as their parse. */
export declare function createVersionOpener(config: DocumentSettings, sources: SourceCache, masker: ProseMasker, readStored: () => Promise<ReadonlySet<string>>): (file: FileRead, working: boolean, origin: VersionOrigin) => Version;
/** Tells whether two versions show the same or, if their words cannot all be read, have the same bytes. */
export declare function isSameText(a: Version, b: Version): Promise<boolean>;
/** Tells whether two attachments are the same. They may also be links, or too large to read. */
export declare function isSameAttachment(a: Version, b: Version): Promise<boolean>;
/** Explains why some or all of a version's words cannot be read. */
export declare function explainUnreadVersion(version: Version): Promise<string>;
/** Extracts the prose of a parsed file, and the edition that the file declares. */
export declare function extractProse(parsed: Parsed, { path, working, entry: known }: Pick<CopyRef, 'path' | 'working'> & Pick<VersionOrigin, 'entry'>, config: DocumentSettings, options?: ReadOptions): ProseResult;
