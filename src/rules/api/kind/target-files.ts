import { compilePathList, fromRoot, type PathTest } from '../../../notation/pattern/paths.js';
import {
  compilePattern,
  type Fields,
  type Pattern,
  type PatternSettings,
} from '../../../notation/pattern/pattern.js';
import { createCached, lazy, weaklyMemoised } from '../../../shared/collections.js';
import { ROOT } from '../../../shared/finding.js';
import type { Entry, Files, View } from '../files.js';
import type { Context, RuleCache } from './option-builders.js';
import { selectionOf, type Selection } from './selection.js';
import { PATH_FIELDS, pathFields } from './templates.js';
import type { Timed, Timer } from './time-limit.js';

/** What the `paths` of a kind stand for. Only `entries` are matched without the contents of a folder. */
export type TargetType = 'names' | 'entries' | 'files' | 'nothing';

/** Which files and folders a rule is about. */
export interface TargetFiles {
  for?: View['which'];
  /** These two are absent if the rule has no `paths`. */
  paths?: Selection;
  covers?: PathTest;
  excepts: PathTest;
  /** Those that it covers and does not except. `otherwise` stands in for `paths` that are not given. */
  select(files: Files, otherwise?: PathTest, view?: Partial<View>): readonly Entry[];
  /** Those of its subjects that are worth reading. All are if the change touches a file that they depend on. */
  due(subjects: readonly Entry[], files: Files, ...dependencies: string[]): readonly string[];
  /** Whether the rule leaves out a path that lies in a folder which it covers. */
  spares(path: string, files: Files): boolean;
  /** What for-each knows. */
  given: Fields;
  /** Where a finding about all of them lies. */
  home: string;
  fieldNames: readonly string[];
  /** Within for-each, its fields come before those of the path, unless `ownFirst`. */
  fieldsOf(path: string, ownFirst?: boolean): Fields;
  /** For work that may run the user's regular expressions on names. */
  timed: Timed;
  timer: Timer;
  /** The rule shares this cache with those within it, which for-each makes anew for each of thousands of paths. */
  cached: RuleCache;
}

export interface Bounds {
  targetType: TargetType;
  usual: View['which'];
  for?: View['which'];
  paths?: string[];
  except: string[];
  tracked?: boolean;
  /** Further patterns that have fields. */
  pattern?: Pattern[];
  language: PatternSettings;
  timed: Timed;
  /** Those for which its condition does not hold. */
  refused: (files: Files) => ReadonlySet<string> | undefined;
  /** The changed files by which its condition has come to hold for a path. */
  causes: (files: Files, path: string) => string[];
}

/** Rules that cover the same files ask for them by the same list, which is then gone through once. */
function createPathLists(): (entries: readonly Entry[]) => string[] {
  return weaklyMemoised((entries) => entries.map(({ path }) => path));
}

export function createTargetFiles(
  bounds: Bounds,
  { folderOf, answersFor, timer, within }: Context,
): TargetFiles {
  const { targetType, language, tracked, timed } = bounds;
  const folder = folderOf('paths');
  const paths = bounds.paths && selectionOf(bounds.paths, language, targetType === 'entries');
  const excepts = bounds.except.length > 0 ? compilePathList(bounds.except, language) : () => false;
  const withFields = lazy(() => [...patternsOf(bounds.paths ?? [], language), ...(bounds.pattern ?? [])]);

  const negated = lazy(() =>
    compilePathList(
      (bounds.paths ?? []).flatMap((each) => (each.startsWith('!') ? each.slice(1) : [])),
      language,
    ),
  );
  const admits = (path: string, files: Files): boolean =>
    !excepts(path) &&
    !bounds.refused(files)?.has(path) &&
    (tracked === undefined || files.isTracked(path) === tracked);

  const candidates = (files: Files, otherwise: PathTest, view: View): readonly Entry[] => {
    if (targetType === 'nothing') return [];
    if (targetType !== 'names') {
      if (paths) return paths.find(files, view, timed);
      const all = files.startingWith(folder, view);
      return folder === '' ? all : all.filter(({ path }) => path.startsWith(folder));
    }
    const test = paths?.test ?? otherwise;
    const all = within && paths ? paths.find(files, view) : files.entries(view.which);
    return all.filter(({ path }) => path.startsWith(folder) && test(path));
  };
  return {
    for: bounds.for,
    paths,
    covers: paths?.test,
    excepts,
    timed,
    timer,
    cached: within?.cached ?? createCached(() => undefined),
    home: within?.entry.path ?? (folder.slice(0, -1) || ROOT),
    given: within?.fields ?? {},
    select(files, otherwise = () => true, view = {}) {
      const all = candidates(files, otherwise, { which: bounds.for ?? bounds.usual, ...view });
      const admitsAll = bounds.except.length === 0 && !bounds.refused(files) && tracked === undefined;
      return admitsAll ? all : timed(all, (entry) => (admits(entry.path, files) ? entry : []));
    },
    spares: (path, files) => !answersFor(path) || negated()(path) || !admits(path, files),
    due(subjects, files, ...dependencies) {
      const wide = within?.isDue === true || dependencies.some((path) => files.isInScope(path));
      const all = files.cached(createPathLists)(subjects);
      const due = all.filter(
        (path) =>
          answersFor(path) && (wide || files.isInScope(path) || bounds.causes(files, path).length > 0),
      );
      return due.length === all.length ? all : due;
    },
    get fieldNames() {
      return [
        ...PATH_FIELDS,
        ...withFields().flatMap(({ fields }) => fields),
        ...Object.keys(within?.fields ?? {}),
      ];
    },
    fieldsOf(path, ownFirst = false) {
      const own = pathFields(path);
      const captured = withFields().map(
        (each) => each.match(path) ?? (each.source.includes('/') ? undefined : each.match(own.name ?? '')),
      );
      return { ...within?.fields, ...own, ...captured.find(Boolean), ...(!ownFirst && within?.fields) };
    },
  };
}

/** Each pattern that has fields, for what it names and for what lies within that. */
function patternsOf(sources: readonly string[], language: PatternSettings): Pattern[] {
  return sources
    .filter((source) => source.includes('{') && !source.startsWith('!'))
    .map((source) => fromRoot(source).replace(/\/$/, ''))
    .flatMap((source) => [source, `${source}/**`].map((each) => compilePattern(each, language)))
    .filter(({ fields }) => fields.length > 0);
}
