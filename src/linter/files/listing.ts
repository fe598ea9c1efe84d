// These indexes let a rule that is instantiated for each of thousands of folders avoid scanning every path.

import type { Repository } from '../../repository/repository.js';
import type { Entry, EntryView, Files } from '../../rules/api/files.js';
import { compareText, findLastAtMost, groupBy, lazy, memoised } from '../../shared/collections.js';
import { collectAncestorFolders, getBaseName } from '../../shared/paths.js';

const VENDORED = /(?:^|\/)node_modules(?:\/|$)/;

export function createEntryLookups(
  { paths, emptyFolders = [] }: Repository,
  isHidden: (entry: Entry) => boolean,
): Pick<Files, 'startingWith' | 'named'> {
  const indexes = memoised((key: string) => {
    const [which, ignoredToo, vendoredToo] = JSON.parse(key) as [EntryView['which'], boolean, boolean];
    const folders =
      which === 'files' ? [] : collectAncestorFolders([...paths, ...emptyFolders.map((path) => `${path}/`)]);
    const all = [
      ...(which === 'folders' ? [] : paths.map((path) => ({ path, isFolder: false }))),
      ...[...folders].map((path) => ({ path, isFolder: true })),
    ].filter((entry) => (vendoredToo || !VENDORED.test(entry.path)) && (ignoredToo || !isHidden(entry)));
    return {
      all,
      ordered: lazy(() =>
        all
          .map((entry) => ({ entry, key: toLookupKey(entry.path) }))
          .sort((a, b) => compareText(a.key, b.key)),
      ),
      byName: lazy(() => groupBy(all, ({ path }) => toLookupKey(getBaseName(path)))),
    };
  });
  const getIndex = ({
    which,
    ignoredToo = false,
    vendoredToo = false,
  }: EntryView): ReturnType<typeof indexes> => indexes(JSON.stringify([which, ignoredToo, vendoredToo]));

  return {
    named: (name, view) => getIndex(view).byName().get(toLookupKey(name)) ?? [],
    startingWith(start, view) {
      if (start === '') return getIndex(view).all;
      const ordered = getIndex(view).ordered();
      const countBefore = (limit: string): number =>
        findLastAtMost(ordered, 0, ({ key }) => Number(key >= limit)) + 1;
      return ordered
        .slice(countBefore(toLookupKey(start)), countBefore(`${toLookupKey(start)}\uffff`))
        .map(({ entry }) => entry);
    },
  };
}

function toLookupKey(text: string): string {
  return text.normalize().toUpperCase();
}
