import { isPublished } from '../../../documents/edition-status.js';
import { findEditionFolders, findFolderTag } from '../../../documents/folders.js';
import type { Document } from '../../../documents/model.js';
import { mapInBatches } from '../../../documents/versions/batching.js';
import type { VersionContext } from '../../../documents/versions/context.js';
import type { EditionFileSet } from '../../../documents/versions/file-sets.js';
import {
  compareWithPublishedFolder,
  findMovedFolder,
  openFolderAtBase,
  openFolderAtTag,
} from '../../../documents/versions/folders.js';
import type { Rewording } from './model.js';

/** Finds the texts that published folders have gained or lost, and the attachments that have changed. */
export function findFolderChanges(
  documents: readonly Document[],
  context: VersionContext,
): Promise<Rewording[]> {
  return mapInBatches(findEditionFolders(documents), async (folder) => {
    const { members, edition } = folder;
    if (!members.some(({ document }) => isPublished(document, edition))) return [];
    const compareWith = async (published: EditionFileSet, tag: string | undefined): Promise<Rewording[]> =>
      (await compareWithPublishedFolder(folder, published, tag, context)).map(({ path, ...change }) => ({
        ...change,
        document: members[0].document,
        copy: { path, working: false },
        edition,
        tag,
        step: 'update',
      }));
    const former = members.flatMap(({ document }) => document.former);
    const atBase = openFolderAtBase(findMovedFolder(folder, former, context) ?? folder, context);
    const changes = atBase ? await compareWith(atBase, undefined) : [];
    const tag = findFolderTag(members, edition);
    if (tag === undefined || (context.changedOnly && changes.length === 0)) return changes;
    // Putting back what the tag holds is always allowed.
    const tagged = await openFolderAtTag(folder, members, tag, context);
    return tagged ? compareWith(tagged, tag) : changes;
  });
}
