import type { Comparison } from '../documents/versions/comparison-model.js';
import type { Rule } from '../rules/api/rule.js';
import type { Result } from './result.js';

export interface SourceLine {
  text: string;
  page?: number;
}

/** A result with all that the output formats need to show it. */
export interface Report {
  result: Result;
  /** The comparison of each new or released edition with the previous one, and of each other changed text with the base. */
  comparisons: Comparison[];
  /** This is true if some tags could not be listed or read, so that findings may be missing. */
  incomplete: boolean;
  rules: readonly Rule[];
  /** The absolute path of the root. */
  root: string;
  /** The prefix that makes a path from the root relative to the top of the git repository, such as "" or "legal/". */
  prefix: string;
  /** The bytes of the existing files that findings mention, or only the first bytes if no finding names a line. */
  sources: Map<string, Uint8Array | undefined>;
  /** The paragraphs of each Word and PDF file that has a finding. They serve as its lines. */
  transcripts: Map<string, SourceLine[]>;
  /** The text of each web page with a finding that is in a charset of its own, and has no secret. */
  pages?: Map<string, string>;
  /** The file at which GitHub shows the findings of each deleted file and each folder. */
  standIns: Map<string, string>;
}
