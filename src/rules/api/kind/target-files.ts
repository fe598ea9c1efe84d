import { compilePathList, normalisePathPattern, type PathTest } from '../../../notation/pattern/paths.js';
import {
  compileFieldPattern,
  type Fields,
  type Pattern,
  type PatternSettings,
} from '../../../notation/pattern/pattern.js';
import { createCached, lazy, weaklyMemoised } from '../../../shared/collections.js';
import { ROOT } from '../../../shared/finding.js';
import type { Entry, Files, EntryView } from '../files.js';
import type { KindContext, RuleCache } from './option-builders.js';
import { createPathSelection, type PathSelection } from './selection.js';
import { PATH_FIELDS, getPathFields } from './templates.js';
import type { TimedFlatMap, RuleTimer } from './time-limit.js';

/** The sort of thing that a kind's `paths` select. Only `entries` match a folder without its contents. */
export type TargetType = 'names' | 'entries' | 'files' | 'nothing';

/** The files and folders that a rule covers. */
export interface TargetFiles {
  for?: EntryView['which'];
  /** `paths` and `covers` are absent if the rule has no `paths` setting. */
  paths?: PathSelection;
  covers?: PathTest;
  excepts: PathTest;
  /** Returns the entries that the rule covers, less its exceptions. `otherwise` is used if it has no `paths`. */
  select(files: Files, otherwise?: PathTest, view?: Partial<EntryView>): readonly Entry[];
  /** Returns the paths of the subjects that need checking. All do if the change touches one of `dependencies`. */
  listPathsToCheck(subjects: readonly Entry[], files: Files, ...dependencies: string[]): readonly string[];
  /** Tells whether the rule excludes a path inside a folder that it covers. */
  excludes(path: string, files: Files): boolean;
  /** The fields that an enclosing for-each rule provides. */
  given: Fields;
  /** The path at which a finding about the targets as a whole is reported. */
  home: string;
  fieldNames: readonly string[];
  /** Returns the fields of a path. Those of an enclosing for-each take precedence, unless `ownFirst` is set. */
  getFields(path: string, ownFirst?: boolean): Fields;
  /** Applies the time limit to work that may run the user's regular expressions on names. */
  timed: TimedFlatMap;
  timer: RuleTimer;
  /** The rule shares this cache with its nested rules, which for-each creates anew for each of thousands of paths. */
  cached: RuleCache;
}

export interface TargetSettings {
  targetType: TargetType;
  defaultFor: EntryView['which'];
  for?: EntryView['which'];
  paths?: string[];
  except: string[];
  tracked?: boolean;
  /** Patterns besides `paths` that capture fields. */
  pattern?: Pattern[];
  language: PatternSettings;
  timed: TimedFlatMap;
  /** Returns the paths for which the rule's condition does not hold. */
  getUnmetPaths: (files: Files) => ReadonlySet<string> | undefined;
  /** Returns the changed files that have made the rule's condition hold for a path. */
  causes: (files: Files, path: string) => string[];
}

/**
 * Caches the paths of a list of entries. Rules that cover the same files then share one array, which is scanned once.
 */
function createPathLists(): (entries: readonly Entry[]) => string[] {
  return weaklyMemoised((entries) => entries.map(({ path }) => path));
}

export function createTargetFiles(
  settings: TargetSettings,
  { folderOf, answersFor, timer, within }: KindContext,
): TargetFiles {
  const { targetType, language, tracked, timed } = settings;
  const folder = folderOf('paths');
  const paths = settings.paths && createPathSelection(settings.paths, language, targetType === 'entries');
  const excepts = settings.except.length > 0 ? compilePathList(settings.except, language) : () => false;
  const fieldPatterns = lazy(() => [
    ...compileFieldPatterns(settings.paths ?? [], language),
    ...(settings.pattern ?? []),
  ]);

  const negated = lazy(() =>
    compilePathList(
      (settings.paths ?? []).flatMap((each) => (each.startsWith('!') ? each.slice(1) : [])),
      language,
    ),
  );
  const isIncluded = (path: string, files: Files): boolean =>
    !excepts(path) &&
    !settings.getUnmetPaths(files)?.has(path) &&
    (tracked === undefined || files.isTracked(path) === tracked);

  const listCandidates = (files: Files, otherwise: PathTest, view: EntryView): readonly Entry[] => {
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
    for: settings.for,
    paths,
    covers: paths?.test,
    excepts,
    timed,
    timer,
    cached: within?.cached ?? createCached(() => undefined),
    home: within?.entry.path ?? (folder.slice(0, -1) || ROOT),
    given: within?.fields ?? {},
    select(files, otherwise = () => true, view = {}) {
      const all = listCandidates(files, otherwise, { which: settings.for ?? settings.defaultFor, ...view });
      const includesAll =
        settings.except.length === 0 && !settings.getUnmetPaths(files) && tracked === undefined;
      return includesAll ? all : timed(all, (entry) => (isIncluded(entry.path, files) ? entry : []));
    },
    excludes: (path, files) => !answersFor(path) || negated()(path) || !isIncluded(path, files),
    listPathsToCheck(subjects, files, ...dependencies) {
      const isAllDue = within?.isDue === true || dependencies.some((path) => files.isInScope(path));
      const all = files.cached(createPathLists)(subjects);
      const due = all.filter(
        (path) =>
          answersFor(path) && (isAllDue || files.isInScope(path) || settings.causes(files, path).length > 0),
      );
      return due.length === all.length ? all : due;
    },
    get fieldNames() {
      return [
        ...PATH_FIELDS,
        ...fieldPatterns().flatMap(({ fields }) => fields),
        ...Object.keys(within?.fields ?? {}),
      ];
    },
    getFields(path, ownFirst = false) {
      const own = getPathFields(path);
      const captured = fieldPatterns().map(
        (each) => each.match(path) ?? (each.source.includes('/') ? undefined : each.match(own.name ?? '')),
      );
      return { ...within?.fields, ...own, ...captured.find(Boolean), ...(!ownFirst && within?.fields) };
    },
  };
}

/** Compiles each pattern that has fields twice: for the path that it names, and for the paths inside that. */
function compileFieldPatterns(sources: readonly string[], language: PatternSettings): Pattern[] {
  return sources
    .filter((source) => source.includes('{') && !source.startsWith('!'))
    .map((source) => normalisePathPattern(source).replace(/\/$/, ''))
    .flatMap((source) => [source, `${source}/**`].map((each) => compileFieldPattern(each, language)))
    .filter(({ fields }) => fields.length > 0);
}
