import type { FileGroup } from './prefilter/model.js';
/** The size limit for reading one file. */
export declare const MAX_FILE_BYTES: number;
/** The reason why a file could not be read. */
export interface ReadFailure {
    cause: 'link' | 'size' | 'access';
    /** A clause such as "permission to read it was denied". */
    reason: string;
    /** Advice for the user, present if the problem is not in the file itself. */
    remedy?: string;
    /** Returns the SHA-256 of a file that is too large, or the target of a link. */
    identify?: () => string | undefined;
}
/**
 * The result of reading a file. If the file is only a Git LFS pointer, `pointer` is the id under which the bytes were
 * found.
 */
export type FileRead = {
    path: string;
    bytes: Uint8Array;
    pointer?: string;
} | {
    path: string;
    unread: ReadFailure;
};
export interface Tree {
    /** Yields a result for each path, in any order. With `head`, only that many leading bytes of each are needed. */
    read(paths: readonly string[], head?: number): AsyncIterable<FileRead> | Iterable<FileRead>;
}
/** A file as it was in a commit, with the other files of that commit. */
export type PastFile = FileRead & {
    tree?: Tree;
};
/** The differences between the files and a commit. A rename appears as a deletion and an addition. */
export interface Change {
    files: ReadonlyMap<string, 'added' | 'modified' | 'deleted'>;
    /** The files as they were before the change. */
    before: Tree;
    /** The commit that the files are compared with, if git has it. */
    since?: string;
}
/** The files at a tag. Reading a file that was not there yields no result. The methods may throw a HistoryError. */
export interface Snapshot extends Tree {
    /** Lists the files. If a folder is given, files outside it may be left out. */
    paths(folder?: string): Promise<readonly string[]>;
    /** Returns the snapshot's position relative to HEAD, or undefined if the history is too shallow to show it. */
    place(): Promise<'before' | 'after' | 'apart' | undefined>;
}
/** Part of the history is unavailable. The message is a clause that explains why. */
export declare class HistoryError extends Error {
}
/** Another branch, under the name that the user knows it by. */
export interface Branch {
    name: string;
    paths: readonly string[];
}
/** The available history of a repository. */
export interface History {
    tags: readonly string[];
    /** Opens several tags in one call, since they may have to be fetched. */
    openTags(names: readonly string[]): Promise<ReadonlyMap<string, Snapshot>>;
    /** The reason why `tags` may be incomplete. */
    tagProblem?: string;
    /** Tells whether the clone is shallow and cannot query its origin, so that tags may be missing unnoticed. */
    mayLackTags?: () => Promise<boolean>;
    /** If the tag being released was moved by force, `openTags` returns its former files under this name. */
    replacedTag?: string;
    /**
     * Yields each version of a file, newest first. Throws a HistoryError if some are unavailable. This is absent outside
     * a git repository.
     */
    readFileHistory?: (path: string) => AsyncIterable<PastFile>;
    /** Reads a Git LFS file by its SHA-256, if it has been fetched. */
    readLfsObject?: (id: string) => Promise<Uint8Array | undefined>;
    /** The change since the base, or since the last commit if there is no base. */
    change?: Change;
    /**
     * This is set if the change is measured from a base. `branch` is the branch that the change will be merged into,
     * which may have moved on.
     */
    base?: {
        branch?: string;
    };
    /**
     * Opens the branches that match a name or pattern, except those already merged into HEAD. Returns undefined if none
     * matches.
     */
    openBranches?(name: string): Promise<Branch[] | undefined>;
    /** Ranks each committed file and folder among the paths: the later it was added, the higher its number. */
    readAddedOrder?(paths: readonly string[]): Promise<ReadonlyMap<string, number>>;
    /** The commit log, which is absent outside a git repository. */
    log?: Log;
    /** The reason why there is no change from a base, although there should be one. */
    baseProblem?: string;
}
/** The current files, committed or not. Paths are relative to the root, with forward slashes. */
export interface WorkingTree extends Tree {
    paths: readonly string[];
    /** The folders that are empty or were not entered, and so hold none of `paths`. They are listed only outside git. */
    emptyFolders?: readonly string[];
    isTracked(file: string): boolean;
    attributes: (path: string) => FileAttributes;
    branch(): Promise<string | undefined>;
    /**
     * Returns the files of each group that may fail its prefilters. This is absent if no fast scan is available.
     * `onProgress` receives the number of files read since its last call.
     */
    prefilter?: (groups: readonly FileGroup[], onProgress?: (files: number) => void) => Promise<string[][]>;
}
/** The interface through which the rest of the program sees the files and their history. */
export interface Repository extends WorkingTree, History {
    /** Runs a program. This is set only if the user allows code to run. */
    run?: ProgramRunner;
}
export declare const TOO_LARGE: ReadFailure;
export declare const SHALLOW_CLONE_REASON = "this clone is shallow, so it may lack earlier editions and their tags. Run \"git fetch --unshallow --tags\"";
export declare const SYMBOLIC_LINK: ReadFailure;
/** The name prefix of the staging folders, in which `--fix` writes files before it moves them into place. */
export declare const STAGING_PREFIX = ".editionlint-unfinished-";
export declare function isStagingFolder(name: string): boolean;
/** Tells whether a path is a given file, or lies in a given folder. The root is "". */
export declare function isWithin(path: string, fileOrFolder: string): boolean;
export interface FileAttributes {
    type: 'file' | 'link' | 'submodule';
    /** The size in bytes, which is absent unless this is a regular file on the disk. */
    size?: number;
    executable: boolean;
    /** The target of a link, if it is within the root. */
    target?: string;
}
export interface Commit {
    id: string;
    message: string;
}
/** The commit log. Its methods throw if the history that they need is unavailable. */
export interface Log {
    /** Lists commits, except merges. If there is no base, 'change' means the last commit. */
    commits(which: 'change' | 'last' | 'all'): Promise<Commit[]>;
    /** Returns the day, in its author's time zone, of the last commit since the base that changed a file. */
    findChangeDay(path: string): Promise<string | undefined>;
    contributors(): Promise<number>;
    /** Returns the time at which each line of a tracked file was written, in milliseconds since 1970. */
    lineDates(path: string): Promise<number[]>;
    isShallow(): Promise<boolean>;
}
export interface Program {
    /** The program's name, followed by its arguments. */
    words: string[];
    env: Record<string, string>;
    seconds: number;
}
export interface ProgramResult {
    output: string;
    errors: string;
    /** A description of the failure, such as "failed with exit code 1". It is absent if the program succeeded. */
    failure?: string;
}
export type ProgramRunner = (program: Program) => Promise<ProgramResult>;
/** Decodes the result of a read. Returns "" if the file could not be read or is not text. */
export declare function decodeFileRead(file: FileRead): string;
