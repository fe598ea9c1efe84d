/** From the most severe. */
export const LEVELS = ['error', 'warning', 'note'] as const;

export type Level = (typeof LEVELS)[number];

/** Lines and columns start at 1. Columns count UTF-16 code units, and `endColumn` is exclusive. */
export interface Region {
  line: number;
  column: number;
  endLine: number;
  endColumn: number;
}

export interface Location {
  /** A file or folder: from the root, with forward slashes. */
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

/** The text `was`, at a place, becomes `text`. */
export interface Edit {
  location: Required<Location>;
  was: string;
  text: string;
}

/** What `--fix` does about a finding: all of it, or nothing. Edits name files as they are before the renames. */
export interface Fix {
  renames?: Rename[];
  edits?: Edit[];
  /** What is left for a person to look at once it is made. */
  caution?: string;
}

export interface Finding {
  rule: string;
  level: Level;
  /** What is wrong. */
  message: string;
  /** What to do about it. */
  help: string;
  location: Location;
  related: RelatedLocation[];
  /** What to put under `exceptions:` in the config, with a reason, to allow this very text. */
  exception?: Omit<Exception, 'reason'>;
  /** In a release: it is about something else, and does not fail the gate. */
  outsideRelease?: boolean;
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

/** A path as part of an address. */
export function encodePath(path: string): string {
  return path.split('/').map(encodeURIComponent).join('/');
}
