import type { Prefilter } from '../../repository/prefilter/model.js';
import type { FileAttributes, Log, ProgramRunner } from '../../repository/repository.js';
import type { Cached } from '../../shared/collections.js';
import type { Location, Region, Unchecked } from '../../shared/finding.js';
import type { FileFormat } from '../../text/formats/model.js';
import type { Parsed, Unparsed } from '../../text/readers/parse.js';
import type { SecretsByFile, Secret } from '../../text/secrets/model.js';
/** A file or a folder. */
export interface Entry {
    path: string;
    isFolder: boolean;
}
/** Text without its markup, which can map any range of itself to a location in its file. */
export interface LocatedText {
    text: string;
    at(start?: number, end?: number): Location & {
        region: Region;
    };
}
/** The metadata and titles by which a file names itself. */
export interface FileHead {
    /** The values in the file's front matter or data, by their keys in lower case, such as `id` and `meta.id`. */
    values: ReadonlyMap<string, LocatedText>;
    /** The title in the file's front matter, and its one main heading. */
    titles: LocatedText[];
}
/** The files of another branch, with their folders. */
export interface BranchEntries {
    branch: string;
    /** The change will be merged into this branch. */
    isBase: boolean;
    entries: readonly Entry[];
}
export interface OpenFile {
    path: string;
    bytes: Uint8Array;
    /** This is set for a binary file that is too large. `bytes` then holds only its start. */
    cut?: Pick<Unchecked, 'cause' | 'reason'>;
    /** Returns the text with "\n" for every line end and no byte order mark, or undefined if the file is not text. */
    text(): string | undefined;
    /** Returns the text with its original line ends and byte order mark. */
    saved(): string | undefined;
    /** Parses the file in the format that its name implies, unless another is given. All rules share the result. */
    parse(format?: FileFormat): Promise<Parsed | Unparsed>;
    /** Returns the location of a range of `text()`. */
    at(start: number, end: number): Required<Location>;
    /** Registers a callback that runs once every rule has seen the file. */
    onClose(release: () => void): void;
    /** Derives a value from the file once, for all the rules that ask for it. */
    cached: Cached<OpenFile>;
}
/** A callback that receives files in batches. It must not keep them. */
export type FileBatchVisitor = (batch: readonly OpenFile[]) => void | Promise<void>;
export interface FileContentReader {
    /**
     * Reads files. An unreadable one is reported as file-unchecked; for a link, that is only a note if `optional` is set.
     */
    inspect(paths: readonly string[], visit: FileBatchVisitor, optional?: boolean, prefilter?: Prefilter): Promise<void>;
    /** Opens one file, or returns a clause that says why it cannot be read. */
    open(path: string): Promise<OpenFile | string>;
    /** Records that a file could not be checked. */
    skip(problem: Unchecked): void;
    unchecked(): readonly Unchecked[];
}
export interface EntryView {
    which: 'files' | 'folders' | 'both';
    /** The view includes the config and the files that it ignores. */
    ignoredToo?: boolean;
    /** The view includes node_modules. */
    vendoredToo?: boolean;
}
/** The repository's files and folders, as configured rules see them. Slow work is done only on demand. */
export interface Files extends FileContentReader {
    /** Lists the entries in order. Those that the config ignores are left out unless `ignoredToo` is set. */
    entries(which: 'files' | 'folders' | 'both', ignoredToo?: boolean): readonly Entry[];
    /** Lists the entries whose paths begin with `start`, ignoring case. Outside git, that includes empty folders. */
    startingWith(start: string, view: EntryView): readonly Entry[];
    /** Lists the entries that have this name, ignoring case. Outside git, that includes empty folders. */
    named(name: string, view: EntryView): readonly Entry[];
    isIgnored(path: string): boolean;
    /** Tells whether git tracks a file, or any file in a folder. */
    isTracked(path: string): boolean;
    attributes(path: string): FileAttributes;
    /** Returns false for a file whose findings are not reported unless they involve another file. */
    isInScope(path: string): boolean;
    /** Lists every file that the change has added, edited or deleted. */
    changed(): readonly string[];
    /** Lists the files and folders that the change has deleted. */
    gone(): readonly Entry[];
    /** Tells whether the change has added a file or folder. Outside git, nothing is known to be new. */
    isNew(path: string): boolean;
    /** This is false if there is no base to compare with, so that only uncommitted files are known to be new. */
    hasBase: boolean;
    /** The user has asked to check particular files, and no folder. */
    isLimitedToFiles: boolean;
    /** Lists the files that the change has edited or deleted. */
    touched(): readonly string[];
    /** Maps each of these touched files to a fingerprint of its current state, if more than its line ends has changed. */
    fingerprintEdits(paths: readonly string[]): Promise<ReadonlyMap<string, string>>;
    /** Returns the text of a touched file before the change. Files that are requested together are read together. */
    textBefore(path: string): Promise<string | undefined>;
    /** Returns the head of each file, or a clause that says why it could not be read. */
    heads(paths: readonly string[]): Promise<ReadonlyMap<string, FileHead | string>>;
    /** Returns a comparator that puts the oldest of these paths first. Paths are equal if history cannot order them. */
    byAge(paths: readonly string[]): Promise<(a: string, b: string) => number>;
    /** Lists the files of the base branch as it is now, of the branches that the run names, and of `branches`. */
    elsewhere(branches: readonly string[]): Promise<BranchEntries[]>;
    /** The run is checking a tag for release. */
    isRelease: boolean;
    /** Returns the branch that is being checked. */
    branch(): Promise<string | undefined>;
    /** Queries git's history. If that fails, it returns undefined and adds a warning that begins with `warningStart`. */
    recall<Answer>(warningStart: string, query: (log: Log) => Promise<Answer>): Promise<Answer | undefined>;
    /** Runs a program. It is absent unless the user allows code. */
    run?: ProgramRunner;
    /** Reports what a rule could not check, and why. That is a warning, and it keeps a release from getting a verdict. */
    leaveUnchecked(message: string): void;
    /** Adds a notice about the run itself. */
    note(message: string, level?: 'warning' | 'note'): void;
    /** Masks secrets that a rule has found in a file in all output, even if the finding is suppressed. */
    conceal(path: string, secrets: readonly Secret[]): void;
    concealed: SecretsByFile;
    /** Derives a value from the files once in a run, for all the rules that ask for it. */
    cached: Cached<Files>;
}
