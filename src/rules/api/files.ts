import type { Prefilter } from '../../repository/prefilter/model.js';
import type { Attributes, Log, Runner } from '../../repository/repository.js';
import type { Cached } from '../../shared/collections.js';
import type { Location, Region, Unchecked } from '../../shared/finding.js';
import type { FileFormat } from '../../text/formats/model.js';
import type { Parsed, Unparsed } from '../../text/readers/parse.js';
import type { Caught, Secret } from '../../text/secrets/model.js';

/** A file or a folder. */
export interface Entry {
  path: string;
  isFolder: boolean;
}

/** Text without its markup, which knows where each stretch of it stands in its file. */
export interface Placed {
  text: string;
  at(start?: number, end?: number): Location & { region: Region };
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

export interface OpenFile {
  path: string;
  bytes: Uint8Array;
  /** Set for a binary file that is too large, of which `bytes` are only the first. */
  cut?: Pick<Unchecked, 'cause' | 'reason'>;
  /** With "\n" for every line end, and no byte order mark. Undefined if it is not text. */
  text(): string | undefined;
  /** The same with the line ends and the mark that it has. */
  saved(): string | undefined;
  /** Parses it in the format of its name, unless another is given. All rules share the parse. */
  parse(format?: FileFormat): Promise<Parsed | Unparsed>;
  /** The place of a stretch of its `text`. */
  at(start: number, end: number): Required<Location>;
  /** Takes what is to be done once every rule has seen the file. */
  onClose(release: () => void): void;
  /** Derives a value from the file once, for all the rules that ask for it. */
  cached: Cached<OpenFile>;
}

/** Is shown some files at a time, which it must not keep. */
export type Look = (batch: readonly OpenFile[]) => void | Promise<void>;

export interface Contents {
  /** Reads files. One that cannot be read gets file-unchecked, which for a link is only a note if it is `optional`. */
  inspect(paths: readonly string[], look: Look, optional?: boolean, sieve?: Prefilter): Promise<void>;
  /** One file, or a clause that says why it cannot be had. */
  open(path: string): Promise<OpenFile | string>;
  /** Records that a file could not be checked. */
  skip(problem: Unchecked): void;
  unchecked(): readonly Unchecked[];
}

export interface View {
  which: 'files' | 'folders' | 'both';
  /** Also the config, and what it ignores. */
  ignoredToo?: boolean;
  /** Also node_modules. */
  vendoredToo?: boolean;
}

/** The repository's files and folders, as configured rules see them. What takes time is done when it is asked for. */
export interface Files extends Contents {
  /** In order, and without those that the config ignores unless `ignoredToo`. */
  entries(which: 'files' | 'folders' | 'both', ignoredToo?: boolean): readonly Entry[];
  /** Those whose paths begin with a text, or that have a name, in any case. Outside git, empty folders are among them. */
  startingWith(start: string, view: View): readonly Entry[];
  named(name: string, view: View): readonly Entry[];
  isIgnored(path: string): boolean;
  /** Whether git holds a file, or any file in a folder. */
  isTracked(path: string): boolean;
  attributes(path: string): Attributes;
  /** False for a file in which no finding would be reported, unless it involves another. */
  isInScope(path: string): boolean;
  /** Every file that the change has added, edited or deleted. */
  changed(): readonly string[];
  /** What the change has deleted. */
  gone(): readonly Entry[];
  /** Whether the change has brought a file or folder. Outside git, nothing is known to be new. */
  isNew(path: string): boolean;
  /** False where only what is uncommitted is known to be new. */
  hasBase: boolean;
  /** The user has asked about some files, and not about any folder. */
  areNamed: boolean;
  /** The files that the change has edited or deleted. */
  touched(): readonly string[];
  /** Of those: each whose text differs for more than its line ends, with a fingerprint of what it is now. */
  alterations(paths: readonly string[]): Promise<ReadonlyMap<string, string>>;
  /** The text that one of those had. Files that are asked for together are read together. */
  textBefore(path: string): Promise<string | undefined>;
  /** For each file its head, or a clause that says why it could not be read. */
  heads(paths: readonly string[]): Promise<ReadonlyMap<string, Head | string>>;
  /** Orders these paths from the oldest; as equal where history cannot tell. */
  byAge(paths: readonly string[]): Promise<(a: string, b: string) => number>;
  /** The base branch as it is now, the branches that the run names, and these. */
  elsewhere(branches: readonly string[]): Promise<Elsewhere[]>;
  /** A tag is being judged. */
  isRelease: boolean;
  /** The branch that is being checked. */
  branch(): Promise<string | undefined>;
  /** Asks git about the past. Where it cannot answer there is none, and a warning that begins with `loss`. */
  recall<Answer>(loss: string, question: (log: Log) => Promise<Answer>): Promise<Answer | undefined>;
  /** Absent unless the user allows code. */
  run?: Runner;
  /** Says what a rule could not check, and why. That is a warning, and it keeps a release from being judged. */
  leaveUnchecked(message: string): void;
  /** Says something of the run itself. */
  note(message: string, level?: 'warning' | 'note'): void;
  /** Keeps texts that a rule has caught in a file out of all output, even if its finding is silenced. */
  conceal(path: string, secrets: readonly Secret[]): void;
  concealed: Caught;
  /** Derives a value from the files once in a run, for all the rules that ask for it. */
  cached: Cached<Files>;
}
