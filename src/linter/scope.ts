import { isWithin, type Change } from '../repository/repository.js';
import type { Config } from '../rules/api/config.js';
import type { Finding } from '../shared/finding.js';
import { collectAncestorFolders } from '../shared/paths.js';

/** The settings that decide what a run reports. */
export interface Scope {
  /** If true, only the findings that the change touches are reported. */
  changed: boolean;
  /** If any paths are given, only the findings in these files and folders are reported. */
  paths: readonly string[];
  /** Further branches that every sequence is compared with. */
  against?: readonly string[];
  release?: ReleaseGate;
  /** If true, the findings that the baseline records are left out. */
  baseline?: boolean;
  /**
   * This is set if the user named a config or asked for none. It is "instead" if that replaces the root's own config,
   * and otherwise "none".
   */
  otherConfig?: 'instead' | 'none';
  /** If true, a redline is made for each edition that is new or released. */
  redlines?: boolean;
  /** The config at the base, if the change edits it. */
  earlierConfig?: Config | 'unreadable';
}

export function isInSelectedPaths(path: string, { paths }: Scope): boolean {
  return paths.length === 0 || paths.some((each) => isWithin(path, each));
}

/** Creates a filter for the findings in the paths that the user named. */
export function createPathFilter(scope: Scope): (finding: Finding) => boolean {
  // Selecting a file also selects the folders that contain it.
  const ancestors = collectAncestorFolders(scope.paths);
  // Paths do not narrow the release gate.
  return (finding) =>
    finding.ofRun === true ||
    (scope.release !== undefined && !finding.outsideRelease) ||
    touches(finding, (path) => isInSelectedPaths(path, scope) || ancestors.has(path));
}

/** Creates a filter for the findings that the change touches. It accepts all if the scope is not the change. */
export function createChangeFilter(scope: Scope, change: Change | undefined): (finding: Finding) => boolean {
  if (!scope.changed || !change) return () => true;
  const ancestors = collectAncestorFolders(change.files.keys());
  return (finding) =>
    finding.ofRun === true || touches(finding, (path) => change.files.has(path) || ancestors.has(path));
}

function touches({ location, related }: Finding, test: (path: string) => unknown): boolean {
  return [location, ...related.map((each) => each.location)].some(({ path }) => test(path));
}

export interface ReleaseGate {
  tag: string;
  /** This is true if GitHub marks the release as a prerelease, and absent if that is unknown. */
  prerelease?: boolean;
}
