// This module tracks which names are free for a rename or a new file.

import { groupBy, memoised } from '../../shared/collections.js';
import type { Rename } from '../../shared/finding.js';
import { collectAncestorFolders, foldFileName, getBaseName, getFolderPrefix } from '../../shared/paths.js';
import type { Draft } from './draft.js';

export interface NameRegistry {
  /** Both methods reserve all of their new names, or reserve none and return the reason. */
  rename(renames: readonly Rename[]): string | undefined;
  create(path: string): string | undefined;
}

/** Creates a registry. `namesOnDisk` lists the names in a folder of the real repository, including git-ignored ones. */
export function createNameRegistry(
  draft: Draft,
  namesOnDisk: (folder: string) => readonly string[],
): NameRegistry {
  const listed = groupBy([...draft.paths, ...collectAncestorFolders(draft.paths)], getFolderPrefix);
  const getFolderNames = memoised((folder: string) => {
    const presentNames = new Map(
      (listed.get(folder) ?? []).map((path) => [
        getBaseName(draft.firstPath(path)).normalize(),
        getBaseName(path),
      ]),
    );
    const names = namesOnDisk(draft.firstPath(folder)).map(
      (name) => presentNames.get(name.normalize()) ?? name,
    );
    // On Windows and macOS, a name that differs only in case is the same file.
    return {
      onDisk: new Set(names),
      taken: groupBy(new Set([...names, ...(listed.get(folder) ?? []).map(getBaseName)]), foldFileName),
    };
  });

  const rename: NameRegistry['rename'] = (renames) => {
    const [freed, reserved] = [new Set<string>(), new Set<string>()];
    for (const { from, to } of renames) {
      const folder = getFolderPrefix(from);
      const { onDisk, taken } = getFolderNames(folder);
      if (!onDisk.has(getBaseName(from)) && draft.isReal(from)) return 'it is not checked out';
      freed.add(from);
      const existing = taken.get(foldFileName(getBaseName(to)))?.find((name) => !freed.has(folder + name));
      if (existing !== undefined || reserved.has(to)) {
        return `${folder}${existing ?? getBaseName(to)} exists already`;
      }
      reserved.add(to);
    }
    for (const { from, to } of renames) {
      const { taken } = getFolderNames(getFolderPrefix(from));
      const [oldName, newName] = [getBaseName(from), getBaseName(to)];
      taken.set(
        foldFileName(oldName),
        taken.get(foldFileName(oldName))?.filter((name) => name !== oldName) ?? [],
      );
      taken.set(foldFileName(newName), [newName]);
    }
    return undefined;
  };

  const create: NameRegistry['create'] = (path) => {
    const { taken } = getFolderNames(getFolderPrefix(path));
    const [existing] = taken.get(foldFileName(getBaseName(path))) ?? [];
    if (existing !== undefined) return `${getFolderPrefix(path)}${existing} exists already`;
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
