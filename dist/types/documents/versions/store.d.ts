import { type FileRead, type PastFile, type Repository, type Snapshot } from '../../repository/repository.js';
import type { SourceCache } from '../../text/source-file.js';
import type { Document, Tag } from '../model.js';
import type { DocumentEntry, DocumentSettings } from '../settings.js';
import type { ProseMasker } from './masking.js';
import { type CopyRef, type Version } from './version.js';
/** The store opens any version of a file: as it is now, as it was at the base, and at each tag. */
export interface VersionStore {
    /** Opens a file that the caller has read, such as one outside the repository. */
    open(file: FileRead, working: boolean): Version;
    current(copy: CopyRef): Promise<Version | undefined>;
    atBase(copy: Pick<CopyRef, 'path' | 'working'>): Promise<Version | undefined>;
    atTag(tag: string, copy: CopyRef): Promise<Version | undefined>;
    inCommit(text: {
        file: PastFile;
        copy: Pick<CopyRef, 'working'>;
        entry?: DocumentEntry;
    }): Promise<Version>;
    /** Lists the copies of a document at a tag, wherever they were then. */
    listCopiesAtTag(tag: string, document: Document): Promise<CopyRef[]>;
    listPathsAtTag(tag: string, folder?: string): Promise<readonly string[] | undefined>;
    locateTag(tag: string): ReturnType<Snapshot['place']>;
    /** The reasons why reads failed: for the base, by tag name, and by the path of a copy. */
    problems: {
        base?: string;
        tags: Map<string, string>;
        copies: Map<string, string>;
    };
}
export declare function openVersionStore(repository: Repository, config: DocumentSettings, sources: SourceCache, masker: ProseMasker, readStored: () => Promise<ReadonlySet<string>>): VersionStore;
/** Finds the text of a tag's edition in the first matching copy at that tag. It tries `preferred` first. */
export declare function findTaggedText(versions: VersionStore, { name, edition }: Tag, document: Document, preferred: CopyRef, matches: (copy: CopyRef) => boolean): Promise<Version | undefined>;
