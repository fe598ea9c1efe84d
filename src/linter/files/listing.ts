// A rule that is made anew for each of thousands of folders must not look at every path.

import type { Repository } from '../../repository/repository.js';
import type { Entry, Files, View } from '../../rules/api/files.js';
import { compareText, groupBy, lastAtMost, lazy, memoised } from '../../shared/collections.js';
import { baseName, foldersOf } from '../../shared/paths.js';

const VENDORED = /(?:^|\/)node_modules(?:\/|$)/;

export function listing(
  { paths, bareFolders = [] }: Repository,
  isHidden: (entry: Entry) => boolean,
): Pick<Files, 'startingWith' | 'named'> {
  const indexes = memoised((key: string) => {
    const [which, ignoredToo, vendoredToo] = JSON.parse(key) as [View['which'], boolean, boolean];
    const folders = which === 'files' ? [] : foldersOf([...paths, ...bareFolders.map((path) => `${path}/`)]);
    const all = [
      ...(which === 'folders' ? [] : paths.map((path) => ({ path, isFolder: false }))),
      ...[...folders].map((path) => ({ path, isFolder: true })),
    ].filter((entry) => (vendoredToo || !VENDORED.test(entry.path)) && (ignoredToo || !isHidden(entry)));
    return {
      all,
      ordered: lazy(() =>
        all.map((entry) => ({ entry, key: keyOf(entry.path) })).sort((a, b) => compareText(a.key, b.key)),
      ),
      byName: lazy(() => groupBy(all, ({ path }) => keyOf(baseName(path)))),
    };
  });
  const indexOf = ({ which, ignoredToo = false, vendoredToo = false }: View): ReturnType<typeof indexes> =>
    indexes(JSON.stringify([which, ignoredToo, vendoredToo]));

  return {
    named: (name, view) => indexOf(view).byName().get(keyOf(name)) ?? [],
    startingWith(start, view) {
      if (start === '') return indexOf(view).all;
      const ordered = indexOf(view).ordered();
      const before = (limit: string): number => lastAtMost(ordered, 0, ({ key }) => Number(key >= limit)) + 1;
      return ordered.slice(before(keyOf(start)), before(`${keyOf(start)}\uffff`)).map(({ entry }) => entry);
    },
  };
}

function keyOf(text: string): string {
  return text.normalize().toUpperCase();
}
