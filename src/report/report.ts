import type { Finding } from '../finding.js';
import type { Comparison } from '../redline/model.js';
import type { Result } from '../result.js';
import type { Rule } from '../rules/rule.js';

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
  /** The existing files that findings speak of, with the bytes of those in which a finding lies. */
  sources: Map<string, Uint8Array | undefined>;
  /** For each deleted file and each folder that has a finding, the file at which GitHub is to show it. */
  standIns: Map<string, string>;
}

/** A finding as GitHub can show it, which is only at a file that exists. */
export function anchored(finding: Finding, { standIns }: Report): Finding {
  const path = standIns.get(finding.location.path);
  return path === undefined ? finding : { ...finding, location: { path } };
}
