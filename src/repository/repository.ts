import { decode } from '../shared/encoding.js';
import { LIMITS } from '../shared/limits.js';
import type { FileGroup } from './prefilter/model.js';

/** The most that is read of one file. */
export const MAX_FILE_BYTES = LIMITS.fileBytes;

/** Why a file's bytes could not be had. */
export interface Unread {
  cause: 'link' | 'size' | 'access';
  /** A clause such as "permission to read it was denied". */
  reason: string;
  /** Where the fault is not the file's. */
  remedy?: string;
  /** Gives the SHA-256 of a file that is too large, or where a link leads. */
  identify?: () => string | undefined;
}

/** `pointer` is the id by which the bytes were found in Git LFS, where the file itself is only a pointer. */
export type FileRead =
  { path: string; bytes: Uint8Array; pointer?: string } | { path: string; unread: Unread };

export interface Tree {
  /** Gives a result for each path, in any order. With `head`, that many bytes of each are enough. */
  read(paths: readonly string[], head?: number): AsyncIterable<FileRead> | Iterable<FileRead>;
}

/** How the files differ from a commit. A rename is a deletion and an addition. */
export interface Change {
  files: ReadonlyMap<string, 'added' | 'modified' | 'deleted'>;
  /** The files as they were. */
  before: Tree;
  /** The commit that they are compared with, if git has it. */
  since?: string;
}

/** The files at a tag. Reading one that was not there gives no result. Its methods throw a HistoryError. */
export interface Snapshot extends Tree {
  /** With a folder, those outside it may be left out. */
  paths(folder?: string): Promise<readonly string[]>;
  /** Where it lies from what is checked out; undefined where the history is too shallow to tell. */
  place(): Promise<'before' | 'after' | 'apart' | undefined>;
}

/** Some part of the past could not be had. The message is a clause that says why. */
export class HistoryError extends Error {}

/** Another branch, by the name that the user knows it by. */
export interface Branch {
  name: string;
  paths: readonly string[];
}

/** What is known of a repository's past. */
export interface History {
  tags: readonly string[];
  /** Opens some of the tags, all in one go, since they may have to be fetched. */
  openTags(names: readonly string[]): Promise<ReadonlyMap<string, Snapshot>>;
  /** Why there may be more tags than those. */
  tagProblem?: string;
  /** Whether the clone is shallow and cannot ask its origin, so that it may lack tags without knowing. */
  mayLackTags?: () => Promise<boolean>;
  /** Where the tag that is being released was moved by force: the name under which `openTags` gives what it held. */
  replacedTag?: string;
  /** Each text that a file has had, the newest first. Throws a HistoryError if some are out of reach. Absent outside git. */
  readFileHistory?: (path: string) => AsyncIterable<FileRead>;
  /** A file of Git LFS by its SHA-256, if it has been fetched. */
  readLfsObject?: (id: string) => Promise<Uint8Array | undefined>;
  /** Since the base, or with no base since the last commit. */
  change?: Change;
  /** Set where the change is since a base. `branch` is the one that it will be merged into, which may have moved on. */
  base?: { branch?: string };
  /** The branches that a name or pattern stands for, less those that are merged here; undefined if there is none. */
  openBranches?(name: string): Promise<Branch[] | undefined>;
  /** For each of these files and folders that is committed, a number that is higher the later it came. */
  arrivals?(paths: readonly string[]): Promise<ReadonlyMap<string, number>>;
  /** Absent outside git. */
  log?: Log;
  /** Why there is no change from a base, although there should be one. */
  baseProblem?: string;
}

/** The files as they stand, committed or not. Paths are from the root, with forward slashes. */
export interface Present extends Tree {
  paths: readonly string[];
  /** Outside git: folders that may hold none of those, being empty or never entered. */
  bareFolders?: readonly string[];
  isTracked(file: string): boolean;
  attributes: (path: string) => Attributes;
  branch(): Promise<string | undefined>;
  /** A quick way to the files of each lot that may not pass, where there is one. `tell` hears of the files read. */
  sift?: (lots: readonly FileGroup[], tell?: (files: number) => void) => Promise<string[][]>;
}

/** All that the rest of the program sees of the files. */
export interface Repository extends Present, History {
  /** Set only if the user allows code. */
  run?: Runner;
}

export const TOO_LARGE: Unread = {
  cause: 'size',
  reason: `it is larger than the limit of ${MAX_FILE_BYTES / 1024 / 1024} MB`,
};

export const SHALLOW =
  'this clone is shallow, so it may lack earlier editions and their tags. Run "git fetch --unshallow --tags"';

export const SYMBOLIC_LINK: Unread = { cause: 'link', reason: 'it is a symbolic link to another file' };

/** How the name of a folder begins in which `--fix` writes files before they take their places. */
export const UNFINISHED = '.editionlint-unfinished-';

export function isUnfinished(name: string): boolean {
  return name.startsWith(UNFINISHED) && /^[\da-f]{8}$/.test(name.slice(UNFINISHED.length));
}

/** Whether a path is a given file, or lies in a given folder. The root is "". */
export function isWithin(path: string, place: string): boolean {
  return place === '' || path === place || path.startsWith(`${place}/`);
}

export interface Attributes {
  type: 'file' | 'link' | 'submodule';
  /** In bytes. Absent unless it is an ordinary file on the disk. */
  size?: number;
  executable: boolean;
  /** Where a link leads, if that is within the root. */
  target?: string;
}

export interface Commit {
  id: string;
  message: string;
}

/** What git has recorded. Its methods throw where that cannot be had. */
export interface Log {
  /** Without merges. With no base, the commits of the change are the last one. */
  commits(which: 'change' | 'last' | 'all'): Promise<Commit[]>;
  contributors(): Promise<number>;
  /** When each line of a tracked file was written, in milliseconds. */
  lineDates(path: string): Promise<number[]>;
  isShallow(): Promise<boolean>;
}

export interface Program {
  /** Its name and its arguments. */
  words: string[];
  env: Record<string, string>;
  seconds: number;
}

export interface Outcome {
  output: string;
  errors: string;
  /** What became of it unless it succeeded, such as "failed with exit code 1". */
  failure?: string;
}

export type Runner = (program: Program) => Promise<Outcome>;

/** The same for a file that may not have been read: "" unless it holds text. */
export function textIn(file: FileRead): string {
  return ('bytes' in file && decode(file.bytes)) || '';
}
