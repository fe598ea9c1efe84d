import { percentEncoded } from './strings/bytes.js';

// The comments on what a Result holds are the descriptions in schemas/result.json.

/** From the most severe. */
export const LEVELS = ['error', 'warning', 'note'] as const;

export type Level = (typeof LEVELS)[number];

/** Where a finding about the whole repository lies. */
export const ROOT = '.';

/** Lines and columns start at 1. Columns count UTF-16 code units, and `endColumn` is exclusive. */
export interface Region {
  line: number;
  column: number;
  endLine: number;
  endColumn: number;
}

export interface Location {
  /** A file or folder: from the root, with forward slashes. The root itself is ".". */
  path: string;
  /** Absent where the file's name, or the file as a whole, is meant. */
  region?: Region;
}

export interface RelatedLocation {
  location: Location;
  message: string;
}

/** A file or folder gets another name, in the folder where it is. */
export interface Rename {
  from: string;
  to: string;
}

/** The text `was`, at a place, becomes `text`, in which a line ends in "\n" whatever the file has. */
export interface Edit {
  location: Required<Location>;
  was: string;
  text: string;
}

/** A file that is not there yet. */
export interface Creation {
  path: string;
  text: string;
}

/** A file is saved with other line ends, or without its byte order mark. */
export interface Resaving {
  path: string;
  lineEnds?: 'lf' | 'crlf';
  bom?: false;
}

/**
 * What mends a finding: all of it, or nothing. Edits name files as they are before the renames. `--fix` also updates
 * the links to what it renames, and refuses some fixes, such as those to a published edition.
 */
export interface Fix {
  renames?: Rename[];
  edits?: Edit[];
  create?: Creation;
  /** Files to delete, and folders that go if nothing is left in them. */
  remove?: string[];
  resave?: Resaving;
  /** What is left for a person to look at once it is made. */
  caution?: string;
}

export interface Finding {
  /** The id of its rule. */
  rule: string;
  level: Level;
  /** What is wrong. */
  message: string;
  /** What to do about it. */
  help: string;
  location: Location;
  /** Other places that have a part in it. */
  related: RelatedLocation[];
  /** What to put under `exceptions:` in the config, with a reason, to allow this very text. */
  exception?: Omit<Exception, 'reason'>;
  /** In a release: it is about something else, and does not fail the gate. */
  outsideRelease?: boolean;
  /**
   * It is about the run as a whole, and so is never out of scope or in a baseline: a commit of the change, a command
   * on the whole repository, or a rule that was cut short.
   */
  ofRun?: boolean;
  /** How many places it stands for, if it is the one finding for all of its sort in a file. */
  places?: number;
  /** The words of its line have no part in it, and are not shown, since they may hold a password. */
  hideLine?: boolean;
  /** For a rule that is not built in: the config file, preset or address that defines it. */
  definedIn?: string;
  /** Why the team has the rule: its `description` in the config. */
  why?: string;
  /** Where the team explains the rule. */
  policy?: string;
  fix?: Fix;
}

/** A decision on record, which allows one text of one file. */
export interface Exception {
  rule: string;
  path: string;
  /** The fingerprint of the text; empty in an exception for a name. */
  text: string;
  reason: string;
}

/** Something that the user should know about the run itself. It never fails the run. */
export interface Notice {
  level: 'warning' | 'note';
  message: string;
}

export function atLeast(level: Level, threshold: Level): boolean {
  return LEVELS.indexOf(level) <= LEVELS.indexOf(threshold);
}

/** The findings with the most severe first, and otherwise in the order given. */
export function bySeverity(findings: readonly Finding[]): Finding[] {
  return LEVELS.flatMap((level) => findings.filter((finding) => finding.level === level));
}

/** `terms/2e.md:3:10`, or the path alone. */
export function formatLocation({ path, region }: Location): string {
  return region ? `${path}:${region.line}:${region.column}` : path;
}

/** A finding's related locations in files other than its own. */
export function relatedFiles({ location, related }: Finding): RelatedLocation[] {
  return related.filter((other) => other.location.path !== location.path);
}

/** The places in other files whose words a finding may quote: one about two copies of a text quotes both. */
export function alsoQuoted(finding: Finding): Location[] {
  const others = finding.exception ? relatedFiles(finding) : [];
  return others.flatMap(({ location }) => (location.region ? location : []));
}

/** Where a finding's rule comes from, as sentences. */
export function provenance({ why, definedIn, policy }: Finding): string[] {
  return [
    ...(why === undefined ? [] : [`Why: ${why}`]),
    ...(definedIn === undefined ? [] : [`The rule is defined in ${definedIn}.`]),
    ...(policy === undefined ? [] : [`Policy: ${policy}`]),
  ];
}

/** A path as part of an address. */
export function encodePath(path: string): string {
  return path.replace(/[^\w/.!~*'()-]+/g, percentEncoded);
}

/** A file that was needed and could not be read, or not all of it. */
export interface Unchecked {
  at: Location;
  cause:
    | 'link'
    | 'size'
    | 'access'
    | 'binary'
    | 'encoding'
    | 'pointer'
    | 'damaged'
    | 'illegible'
    | 'syntax'
    | 'part';
  reason: string;
  remedy?: string;
}
