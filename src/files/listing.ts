import { compareText, lastAtMost, memoised } from '../collections.js';
import type { Config } from '../config/config.js';
import { baseName, foldersOf } from '../naming/parts.js';
import type { Repository } from '../repository/repository.js';
import { isOwnFile } from '../repository/root.js';
import type { Entry, Files, View } from './model.js';

const VENDORED = /(?:^|\/)node_modules(?:\/|$)/;

/** The files and folders that begin with some text. A rule that is made anew for each folder must not look at all. */
export function listing({ paths, bareFolders = [] }: Repository, config: Config): Files['startingWith'] {
  // A rule would find its own words in the file that defines it. A package.json is more than a config, though.
  const configFiles = new Set(config.files.filter((path) => baseName(path) !== 'package.json'));
  const isHidden = ({ path, isFolder }: Entry): boolean =>
    config.hides(path) || configFiles.has(path) || isOwnFile(path) || (isFolder && config.hides(`${path}/`));

  const listOf = memoised((key: string): Entry[] => {
    const [which, ignoredToo, vendoredToo] = JSON.parse(key) as [View['which'], boolean, boolean];
    const folders = which === 'files' ? [] : foldersOf([...paths, ...bareFolders.map((path) => `${path}/`)]);
    return [
      ...(which === 'folders' ? [] : paths.map((path) => ({ path, isFolder: false }))),
      ...[...folders].map((path) => ({ path, isFolder: true })),
    ]
      .filter((entry) => (vendoredToo || !VENDORED.test(entry.path)) && (ignoredToo || !isHidden(entry)))
      .map((entry) => ({ entry, order: entry.path.normalize() }))
      .sort((a, b) => compareText(a.order, b.order))
      .map(({ entry }) => entry);
  });

  return (start, { which, ignoredToo = false, vendoredToo = false }) => {
    const entries = listOf(JSON.stringify([which, ignoredToo, vendoredToo]));
    if (start === '') return entries;
    const before = (limit: string): number =>
      lastAtMost(entries, 0, ({ path }) => Number(path.normalize() >= limit)) + 1;
    return entries.slice(before(start), before(`${start}\uffff`));
  };
}
