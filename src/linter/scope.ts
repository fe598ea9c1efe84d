import { isWithin, type Change } from '../repository/repository.js';
import type { Config } from '../rules/api/config.js';
import type { Finding } from '../shared/finding.js';
import { collectAncestorFolders } from '../shared/paths.js';

/** What to report. */
export interface Scope {
  /** Only the findings that the change touches. */
  changed: boolean;
  /** Only those in these files and folders, if any are given. */
  paths: readonly string[];
  /** Further branches, for every sequence. */
  against?: readonly string[];
  release?: Gate;
  /** Leave out the findings that the baseline holds. */
  baseline?: boolean;
  /** The user has named a config, or asked for none: `instead` of the root's own, or where there is `none`. */
  otherConfig?: 'instead' | 'none';
  /** Draw a redline of each edition that is new or released. */
  redlines?: boolean;
  /** The config at the base, if the change edits it. */
  earlierConfig?: Config | 'unreadable';
}

export function isChosen(path: string, { paths }: Scope): boolean {
  return paths.length === 0 || paths.some((each) => isWithin(path, each));
}

/** Tells the findings that lie in the paths which the user has named. */
export function chosenIn(scope: Scope): (finding: Finding) => boolean {
  // A folder is chosen with any file in it.
  const above = collectAncestorFolders(scope.paths);
  // Paths do not narrow the gate.
  return (finding) =>
    finding.ofRun === true ||
    (scope.release !== undefined && !finding.outsideRelease) ||
    touches(finding, (path) => isChosen(path, scope) || above.has(path));
}

/** Tells the findings that the change touches, or all if the scope is not the change. */
export function touchedIn(scope: Scope, change: Change | undefined): (finding: Finding) => boolean {
  if (!scope.changed || !change) return () => true;
  const above = collectAncestorFolders(change.files.keys());
  return (finding) =>
    finding.ofRun === true || touches(finding, (path) => change.files.has(path) || above.has(path));
}

function touches({ location, related }: Finding, test: (path: string) => unknown): boolean {
  return [location, ...related.map((each) => each.location)].some(({ path }) => test(path));
}

export interface Gate {
  tag: string;
  /** Whether GitHub has the release marked as a prerelease, where that is known. */
  prerelease?: boolean;
}
