import {
  compileExactList,
  compileNameList,
  getLiteralPath,
  getLiteralPrefix,
  type PathTest,
} from '../../../notation/pattern/paths.js';
import type { PatternSettings } from '../../../notation/pattern/pattern.js';
import { lazy } from '../../../shared/collections.js';
import type { Entry, Files, EntryView } from '../files.js';
import type { TimedFlatMap } from './time-limit.js';

/** A compiled list of path patterns. */
export interface PathSelection {
  sources: readonly string[];
  test: PathTest;
  /** The one path that the list names, if it has no wildcard and no choice. */
  literal?: string;
  find(files: Files, view: EntryView, timed?: TimedFlatMap): readonly Entry[];
}

/** Compiles path patterns. Unless `exact` is set, a pattern that names a folder also selects its contents. */
export function createPathSelection(
  sources: readonly string[],
  settings: PatternSettings,
  exact: boolean,
): PathSelection {
  const wanted = sources.filter((source) => !source.startsWith('!'));
  const literal = sources.length === 1 ? getLiteralPath(sources.join('')) : undefined;
  const compiled = lazy(() => (exact ? compileExactList : compileNameList)(sources, settings));
  // for-each makes a rule for each of thousands of folders, and most such rules name one file.
  const test: PathTest =
    literal === undefined || settings.ignoreCase
      ? (path) => compiled()(path)
      : (path) => path.normalize() === literal || (!exact && path.normalize().startsWith(`${literal}/`));

  const vendoredToo = wanted.some((source) => source.includes('node_modules'));
  const listCandidates = (source: string, files: Files, view: EntryView): readonly Entry[] => {
    const [start, name] = [
      getLiteralPrefix(source),
      exact && source.includes('**/') ? getLiteralPath(/[^/]*$/.exec(source)?.[0] ?? '') : undefined,
    ];
    return name === undefined ? files.startingWith(start, view) : files.named(name, view);
  };
  return {
    sources,
    test,
    literal,
    find(files, view, timed) {
      const all = new Set(
        (wanted.length > 0 ? wanted : ['**']).map((source) =>
          listCandidates(source, files, { ...view, vendoredToo }),
        ),
      );
      const found = [...all].flatMap((entries) =>
        timed
          ? timed(entries, (entry) => (test(entry.path) ? entry : []))
          : entries.filter(({ path }) => test(path)),
      );
      return all.size > 1 ? [...new Set(found)] : found;
    },
  };
}
