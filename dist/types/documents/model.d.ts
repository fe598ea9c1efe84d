import type { DateConventions, DateReading } from '../notation/date/read.js';
import type { Edition } from '../notation/edition/code.js';
import type { Reading } from '../notation/edition/reading.js';
import type { Scheme } from '../notation/scheme.js';
import type { PastFile } from '../repository/repository.js';
import type { Location, Unchecked } from '../shared/finding.js';
import type { DocumentEntry } from './settings.js';
export type DeclarationPlace = 'file name' | 'folder name' | 'front matter' | 'data' | 'title' | 'meta tag' | 'edition line' | 'header or footer' | 'permalink' | 'canonical link' | 'subtitle' | 'version line' | 'date line' | 'closing line' | 'sentence' | 'revision table' | 'datetime attribute' | 'configured wording';
/** An `original` date is that of the first edition, and a `logged` one is in a list or table of revisions. */
export type DateKind = 'updated' | 'effective' | 'other' | 'original' | 'reviewed' | 'logged';
/** A date that a copy states as its own. */
export type StatedDate = DateReading & {
    place: DeclarationPlace;
    key?: string;
    kind: DateKind;
    text: string;
    at: Location;
    conventions: DateConventions;
};
/** An edition as it is written at a location in a file. */
export interface LocatedEdition {
    text: string;
    reading: Reading;
    at: Location;
}
/** A place where a copy states its own edition. */
export interface Declaration extends LocatedEdition {
    place: DeclarationPlace;
    /** The key whose value holds the edition. */
    key?: string;
    /** Returns the path with another edition in it. Only a declaration in a file or folder name has this. */
    renamed?: (edition: string) => string;
}
/** A file that holds one edition of a document. */
export interface Copy {
    path: string;
    /** The part of the name that follows the edition, such as `.de.md`. */
    format: string;
    /** A working file has no edition in its name, so the same file moves from one edition to the next. */
    working: boolean;
    /** This is false if only the file's name was checked. */
    read: boolean;
    wordless?: boolean;
    /** The files that the copy includes or shows, and that have changed since the base. */
    changedParts?: string[];
    declarations: Declaration[];
    /** The declaration that determines the copy's edition. */
    primary?: Declaration;
    edition?: Edition;
    dates: StatedDate[];
    /** The one of `dates` that the copy goes by. */
    date?: StatedDate;
    /** The language code in the copy's path, as it is typed there. */
    language?: string;
    /** This is true if that language is not the one of the document's source. */
    isTranslation?: boolean;
    /** The text that the copy has in place of an edition, such as "Development Draft". */
    placeholder?: string;
    /** The place where the copy calls itself an unnumbered draft. A `placeholder` takes the place of its edition. */
    draftMark?: {
        text: string;
        at: Location;
        placeholder: boolean;
    };
}
export interface Tag {
    name: string;
    edition: Edition;
}
/** The evidence `guess` is a version or a date in a text of the right kind. It is too weak to fail a run. */
export type Evidence = 'config' | 'name' | 'siblings' | 'key' | 'tag' | 'tags' | 'base' | 'guess';
/** The text, at one commit, of a final edition that was merged and never tagged. */
export interface MergedText {
    file: PastFile;
    copy: Pick<Copy, 'path' | 'format' | 'working'> & {
        edition: Edition;
    };
}
/** One text through all its editions. */
export interface Document {
    /** The path that its copies share, without edition and format; "." at the top of the repository. */
    name: string;
    evidence: Evidence;
    /** The scheme reads, writes and compares its editions. */
    scheme: Scheme;
    /** Its entry in the config, or the one that was guessed for it. */
    entry?: DocumentEntry;
    /** The copies, in order of edition. The list is empty if the change deleted them all. */
    copies: Copy[];
    tags: Tag[];
    /** Every edition that a copy, an ignored file or a tag holds, in order. */
    editions: Edition[];
    /** The final editions among `editions` and the former copies, in order. */
    finals: Edition[];
    /** The copies that the change edited or deleted, as they were before it. */
    former: Copy[];
    /**
     * The merged but untagged texts, newest first. Git's history is searched for them only if a new edition's predecessor
     * has no tag.
     */
    merged: MergedText[];
    /** The document's permalinks without their editions, such as `example.com/terms`. */
    addresses: string[];
    published: 'merged' | 'tagged';
}
/** A link, address or path that leads to a known document. */
export interface Citation {
    at: Location;
    /** The target as it is written in the source. */
    target: string;
    document: Document;
    /** The edition in the target. It is absent if the target is a working file. */
    linked?: LocatedEdition;
    /** The editions named in the link text or in the words beside it. */
    words: LocatedEdition[];
    /** The copy that a relative link leads to. */
    copy?: Copy;
    /** The path that a relative link points to, if there is no such file. */
    missingFile?: string;
    /** The copy that the link led to before the change. */
    formerCopy?: Copy;
    /** The copy that contains the citation, if any. */
    source?: DocumentCopy;
}
/** The tag that is being released. */
export interface Release {
    tag: string;
    /** The scheme that parsed the tag. All the released documents use it. */
    scheme: Scheme;
    reading: Reading;
    /** Returns the tag with another edition in it. */
    renamed: (edition: string) => string;
    /** This is true if GitHub marks the release as a prerelease, and absent if that is unknown. */
    prerelease?: boolean;
    documents: Document[];
    /** The copies that the release publishes. */
    copies: Copy[];
    /** The other tags of the released documents, except those that are ahead of the checked-out commit. */
    otherTags: Tag[];
}
/** A copy with its document. */
export interface DocumentCopy {
    document: Document;
    copy: Copy;
}
/** The result of discovering a repository's documents. */
export interface Catalog {
    documents: Document[];
    /** Citations are collected only if some rule needs them. */
    citations: Citation[];
    /** The files that were needed as texts, and could not be read. */
    unchecked: Unchecked[];
    release?: Release;
    /** Returns how a file differs from the base, or else from the last commit. Outside git, every file is added. */
    changeOf: (path: string) => 'added' | 'modified' | 'deleted' | undefined;
}
