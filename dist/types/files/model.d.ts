import type { Location, Region } from '../finding.js';
/** A file or a folder. */
export interface Entry {
    path: string;
    isFolder: boolean;
}
/** Text without its markup, which knows where each stretch of it stands in its file. */
export interface Placed {
    text: string;
    at(start?: number, end?: number): Location & {
        region: Region;
    };
}
/** How a file names itself. */
export interface Head {
    /** The values in its front matter, or its data, by their keys in lower case: `id`, `meta.id`. */
    values: ReadonlyMap<string, Placed>;
    /** The title in its front matter, and its one main heading. */
    titles: Placed[];
}
/** The files of another branch, with their folders. */
export interface Elsewhere {
    branch: string;
    /** The change will be merged into it. */
    isBase: boolean;
    entries: readonly Entry[];
}
/** The repository's files and folders, as rules about names see them. What takes time is done when it is asked for. */
export interface Files {
    /** In order, and without those that the config ignores unless `ignoredToo`. */
    entries(which: 'files' | 'folders' | 'both', ignoredToo?: boolean): readonly Entry[];
    isIgnored(path: string): boolean;
    /** What the change has deleted. */
    gone(): readonly Entry[];
    /** Whether the change has brought a file or folder. Outside git, nothing is known to be new. */
    isNew(path: string): boolean;
    /** False where only what is uncommitted is known to be new. */
    hasBase: boolean;
    /** The files that the change has edited or deleted. */
    touched(): readonly string[];
    /** Of those: each whose text differs for more than its line ends, with a fingerprint of what it is now. */
    alterations(paths: readonly string[]): Promise<ReadonlyMap<string, string>>;
    /** For each file its head, or a clause that says why it could not be read. */
    heads(paths: readonly string[]): Promise<ReadonlyMap<string, Head | string>>;
    /** Orders these paths from the oldest; as equal where history cannot tell. */
    byAge(paths: readonly string[]): Promise<(a: string, b: string) => number>;
    /** The base branch as it is now, the branches that the run names, and these. */
    elsewhere(branches: readonly string[]): Promise<Elsewhere[]>;
    /** Says something of the run itself. */
    note(message: string): void;
}
