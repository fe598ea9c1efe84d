import type { Edit, Finding } from '../../../shared/finding.js';

/** A fix that only edits text, and that `--fix` would make. */
export interface SafeFix {
  /** The finding as the report has it, with its secrets masked. */
  finding: Finding;
  edits: Edit[];
  /** This is true if the fix writes the day of the run, and so reads differently in each day's run. */
  setsToday: boolean;
}

/** A fix that is not offered. */
export interface WithheldFix {
  finding: Finding;
  /** A clause that can follow "since". */
  reason: string;
}

export interface FixEdit {
  fix: SafeFix;
  edit: Edit;
}

/** Lines start at 1, and the last one is included. */
export interface LineRange {
  first: number;
  last: number;
}

/** New text for some whole lines of a file. Every line end in `was` and `text` is "\n". */
export interface Replacement extends LineRange {
  was: string;
  text: string;
  edits: FixEdit[];
}

/** A replacement by the lines of the pull request's head. */
export interface Suggestion extends Replacement {
  /** The path from the top of the repository. */
  path: string;
  /** The whole text of the file at the head. */
  headText: string;
}
