// Which names are free for a rename or a new file.

import { groupBy, memoised } from '../../shared/collections.js';
import type { Rename } from '../../shared/finding.js';
import { baseName, folded, folderPrefix, foldersOf } from '../../shared/paths.js';
import type { Draft } from './draft.js';

export interface Register {
  /** Each books its new names, all or none, and says why not. */
  rename(renames: readonly Rename[]): string | undefined;
  create(path: string): string | undefined;
}

/** `namesOnDisk` gives those in one of the real repository's folders, with those that git ignores. */
export function nameRegister(draft: Draft, namesOnDisk: (folder: string) => readonly string[]): Register {
  const listed = groupBy([...draft.paths, ...foldersOf(draft.paths)], folderPrefix);
  const folderOf = memoised((folder: string) => {
    const firsts = new Map(
      (listed.get(folder) ?? []).map((path) => [baseName(draft.firstPath(path)).normalize(), baseName(path)]),
    );
    const names = namesOnDisk(draft.firstPath(folder)).map((name) => firsts.get(name.normalize()) ?? name);
    // On Windows and macOS, a name that differs only in case is the same file.
    return {
      onDisk: new Set(names),
      taken: groupBy(new Set([...names, ...(listed.get(folder) ?? []).map(baseName)]), folded),
    };
  });

  const rename: Register['rename'] = (renames) => {
    const [freed, booked] = [new Set<string>(), new Set<string>()];
    for (const { from, to } of renames) {
      const folder = folderPrefix(from);
      const { onDisk, taken } = folderOf(folder);
      if (!onDisk.has(baseName(from)) && draft.isReal(from)) return 'it is not checked out';
      freed.add(from);
      const holder = taken.get(folded(baseName(to)))?.find((name) => !freed.has(folder + name));
      if (holder !== undefined || booked.has(to)) return `${folder}${holder ?? baseName(to)} exists already`;
      booked.add(to);
    }
    for (const { from, to } of renames) {
      const { taken } = folderOf(folderPrefix(from));
      const [was, is] = [baseName(from), baseName(to)];
      taken.set(folded(was), taken.get(folded(was))?.filter((name) => name !== was) ?? []);
      taken.set(folded(is), [is]);
    }
    return undefined;
  };

  const create: Register['create'] = (path) => {
    const { taken } = folderOf(folderPrefix(path));
    const [holder] = taken.get(folded(baseName(path))) ?? [];
    if (holder !== undefined) return `${folderPrefix(path)}${holder} exists already`;
    const above = [...foldersOf([path])].find(
      (folder) => listed.get(folderPrefix(folder))?.includes(folder) && !listed.has(`${folder}/`),
    );
    if (above !== undefined) return `${above} is not a folder`;
    if (draft.isReal(path)) return 'another fix has just freed that name';
    taken.set(folded(baseName(path)), [baseName(path)]);
    return undefined;
  };
  return { rename, create };
}
