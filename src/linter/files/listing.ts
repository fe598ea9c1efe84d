// A rule that is made anew for each of thousands of folders must not look at every path.

import type { Repository } from '../../repository/repository.js';
import type { Entry, Files, EntryView } from '../../rules/api/files.js';
import { compareText, groupBy, findLastAtMost, lazy, memoised } from '../../shared/collections.js';
import { getBaseName, collectAncestorFolders } from '../../shared/paths.js';

const VENDORED = /(?:^|\/)node_modules(?:\/|$)/;

export function listing(
  { paths, emptyFolders: bareFolders = [] }: Repository,
  isHidden: (entry: Entry) => boolean,
): Pick<Files, 'startingWith' | 'named'> {
  const indexes = memoised((key: string) => {
    const [which, ignoredToo, vendoredToo] = JSON.parse(key) as [EntryView['which'], boolean, boolean];
    const folders =
      which === 'files' ? [] : collectAncestorFolders([...paths, ...bareFolders.map((path) => `${path}/`)]);
    const all = [
      ...(which === 'folders' ? [] : paths.map((path) => ({ path, isFolder: false }))),
      ...[...folders].map((path) => ({ path, isFolder: true })),
    ].filter((entry) => (vendoredToo || !VENDORED.test(entry.path)) && (ignoredToo || !isHidden(entry)));
    return {
      all,
      ordered: lazy(() =>
        all.map((entry) => ({ entry, key: keyOf(entry.path) })).sort((a, b) => compareText(a.key, b.key)),
      ),
      byName: lazy(() => groupBy(all, ({ path }) => keyOf(getBaseName(path)))),
    };
  });
  const indexOf = ({
    which,
    ignoredToo = false,
    vendoredToo = false,
  }: EntryView): ReturnType<typeof indexes> => indexes(JSON.stringify([which, ignoredToo, vendoredToo]));

  return {
    named: (name, view) => indexOf(view).byName().get(keyOf(name)) ?? [],
    startingWith(start, view) {
      if (start === '') return indexOf(view).all;
      const ordered = indexOf(view).ordered();
      const before = (limit: string): number =>
        findLastAtMost(ordered, 0, ({ key }) => Number(key >= limit)) + 1;
      return ordered.slice(before(keyOf(start)), before(`${keyOf(start)}\uffff`)).map(({ entry }) => entry);
    },
  };
}

function keyOf(text: string): string {
  return text.normalize().toUpperCase();
}
