import type { Result } from '../result.js';
import type { Rule } from '../rules/rule.js';

/** A result with all that the output formats need to show it. */
export interface Report {
  result: Result;
  rules: readonly Rule[];
  /** The absolute path of the root. */
  root: string;
  /** What turns a path from the root into one from the top of the git repository: "" or "legal/". */
  prefix: string;
  /** The existing files that findings speak of, with the bytes of those in which a finding lies. */
  sources: Map<string, Uint8Array | undefined>;
}
