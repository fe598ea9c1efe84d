import type { Config } from './config/config.js';
import type { Catalogued } from './documents/catalog.js';
import type { Exception, Finding } from './finding.js';
import type { Gate } from './gate.js';
import { foldersOf } from './naming/parts.js';
import { isWithin, type Change } from './repository/repository.js';
import { isDisabled } from './rules/disable.js';
import { exceptionFor } from './rules/exceptions.js';

/** What to report. */
export interface Scope {
  /** Only the findings that the change touches. */
  changed: boolean;
  /** Only those in these files and folders, if any are given. */
  paths: readonly string[];
  /** Further branches, for every sequence. */
  against?: readonly string[];
  release?: Gate;
  /** Draw a redline of each edition that is new or released. */
  redlines?: boolean;
  /** The config at the base, if the change edits it. */
  earlierConfig?: Config | 'unreadable';
}

export function isChosen(path: string, { paths }: Scope): boolean {
  return paths.length === 0 || paths.some((each) => isWithin(path, each));
}

/** The findings to report, the exceptions that allowed others, and how many lie outside the change. */
export function select(
  raised: readonly Finding[],
  scope: Scope,
  { known, exceptions }: Config,
  { scans, catalog }: Catalogued,
  change: Change | undefined,
): { findings: Finding[]; allowed: Exception[]; outOfScope: number } {
  // A folder is chosen, and changed, with any file in it.
  const [aboveChosen, aboveChanged] = [foldersOf(scope.paths), foldersOf(change?.files.keys() ?? [])];
  // Paths do not narrow the gate.
  const chosen = (finding: Finding): boolean =>
    finding.ofChange === true ||
    (scope.release !== undefined && !finding.outsideRelease) ||
    touches(finding, (path) => isChosen(path, scope) || aboveChosen.has(path));
  const inChange = (finding: Finding): boolean =>
    !scope.changed ||
    finding.ofChange === true ||
    touches(finding, (path) => catalog.changeOf(path) ?? aboveChanged.has(path));

  const wanted = raised.filter((finding) => chosen(finding) && !isDisabled(finding, scans, known));
  const standing = wanted.filter((finding) => !exceptionFor(finding, exceptions));
  const findings = standing.filter(inChange);
  return {
    findings,
    allowed: wanted.filter(inChange).flatMap((finding) => exceptionFor(finding, exceptions) ?? []),
    outOfScope: standing.length - findings.length,
  };
}

function touches({ location, related }: Finding, test: (path: string) => unknown): boolean {
  return [location, ...related.map((each) => each.location)].some(({ path }) => test(path));
}
