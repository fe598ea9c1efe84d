// Which names are free for a rename or a new file.

import { groupBy, memoised } from '../../shared/collections.js';
import type { Rename } from '../../shared/finding.js';
import { getBaseName, foldFileName, getFolderPrefix, collectAncestorFolders } from '../../shared/paths.js';
import type { Draft } from './draft.js';

export interface Register {
  /** Each books its new names, all or none, and says why not. */
  rename(renames: readonly Rename[]): string | undefined;
  create(path: string): string | undefined;
}

/** `namesOnDisk` gives those in one of the real repository's folders, with those that git ignores. */
export function nameRegister(draft: Draft, namesOnDisk: (folder: string) => readonly string[]): Register {
  const listed = groupBy([...draft.paths, ...collectAncestorFolders(draft.paths)], getFolderPrefix);
  const folderOf = memoised((folder: string) => {
    const firsts = new Map(
      (listed.get(folder) ?? []).map((path) => [
        getBaseName(draft.firstPath(path)).normalize(),
        getBaseName(path),
      ]),
    );
    const names = namesOnDisk(draft.firstPath(folder)).map((name) => firsts.get(name.normalize()) ?? name);
    // On Windows and macOS, a name that differs only in case is the same file.
    return {
      onDisk: new Set(names),
      taken: groupBy(new Set([...names, ...(listed.get(folder) ?? []).map(getBaseName)]), foldFileName),
    };
  });

  const rename: Register['rename'] = (renames) => {
    const [freed, booked] = [new Set<string>(), new Set<string>()];
    for (const { from, to } of renames) {
      const folder = getFolderPrefix(from);
      const { onDisk, taken } = folderOf(folder);
      if (!onDisk.has(getBaseName(from)) && draft.isReal(from)) return 'it is not checked out';
      freed.add(from);
      const holder = taken.get(foldFileName(getBaseName(to)))?.find((name) => !freed.has(folder + name));
      if (holder !== undefined || booked.has(to)) {
        return `${folder}${holder ?? getBaseName(to)} exists already`;
      }
      booked.add(to);
    }
    for (const { from, to } of renames) {
      const { taken } = folderOf(getFolderPrefix(from));
      const [was, is] = [getBaseName(from), getBaseName(to)];
      taken.set(foldFileName(was), taken.get(foldFileName(was))?.filter((name) => name !== was) ?? []);
      taken.set(foldFileName(is), [is]);
    }
    return undefined;
  };

  const create: Register['create'] = (path) => {
    const { taken } = folderOf(getFolderPrefix(path));
    const [holder] = taken.get(foldFileName(getBaseName(path))) ?? [];
    if (holder !== undefined) return `${getFolderPrefix(path)}${holder} exists already`;
    const above = [...collectAncestorFolders([path])].find(
      (folder) => listed.get(getFolderPrefix(folder))?.includes(folder) && !listed.has(`${folder}/`),
    );
    if (above !== undefined) return `${above} is not a folder`;
    if (draft.isReal(path)) return 'another fix has just freed that name';
    taken.set(foldFileName(getBaseName(path)), [getBaseName(path)]);
    return undefined;
  };
  return { rename, create };
}
