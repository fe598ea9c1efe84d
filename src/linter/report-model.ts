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
  /** Each edition that is new or released, beside the one before it. */
  comparisons: Comparison[];
  /** Some tags could not be listed or read, so findings may be missing. */
  incomplete: boolean;
  rules: readonly Rule[];
  /** The absolute path of the root. */
  root: string;
  /** What turns a path from the root into one from the top of the git repository: "" or "legal/". */
  prefix: string;
  /** The existing files that findings speak of, with their bytes, or their first ones if no finding names a line. */
  sources: Map<string, Uint8Array | undefined>;
  /** The paragraphs of each Word and PDF file in which a finding lies. They stand for its lines. */
  transcripts: Map<string, SourceLine[]>;
  /** For each deleted file and each folder that has a finding, the file at which GitHub is to show it. */
  standIns: Map<string, string>;
}
