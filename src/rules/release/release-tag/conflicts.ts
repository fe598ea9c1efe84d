import { findEditionFolders } from '../../../documents/folders.js';
import type { Copy, Document, Release, Tag } from '../../../documents/model.js';
import { toDocumentKey } from '../../../documents/names.js';
import { mapInBatches } from '../../../documents/versions/batching.js';
import type { VersionContext } from '../../../documents/versions/context.js';
import { getCopyVariant } from '../../../documents/versions/copies-at-tag.js';
import { compareWithPublishedFolder, openFolderAtTag } from '../../../documents/versions/folders.js';
import { findRemovedSinceTag, isReleasedBy } from '../../../documents/versions/tagged-files.js';
import { fingerprintVersion } from '../../../documents/versions/fingerprint.js';
import { isSameText, type Version } from '../../../documents/versions/version.js';
import type { Edition } from '../../../notation/edition/code.js';
import type { Scheme } from '../../../notation/scheme.js';
import type { RuleContext } from '../../api/context.js';

/** A difference between the working tree and what the released tag holds, or held before it was moved. */
export interface TagConflict {
  path: string;
  /** The file has other `words` at the tag, is `new` since the tag, or is `gone` from the working tree. */
  how: 'words' | 'new' | 'gone';
  /** The commit or tag object that the tag was moved away from. */
  movedFrom?: string;
  /** The file's document, if the tag did not release it and so may belong to another document. */
  unreleasedDocument?: Document;
  fingerprint?: string;
}

/** Finds where the tag, if it exists, differs from the working tree, and where it differed before it was moved. */
export async function findTagConflicts(
  release: Release,
  edition: Edition,
  context: RuleContext,
): Promise<TagConflict[]> {
  const { repository, documents } = context;
  const { replacedTag } = repository;
  const hasOtherDocuments = documents.length > 1;
  const moved =
    replacedTag === undefined
      ? []
      : await findMoveConflicts({ name: replacedTag, edition }, release, hasOtherDocuments, context);
  const existing = repository.tags.includes(release.tag)
    ? await findConflicts({ name: release.tag, edition }, release, hasOtherDocuments, context)
    : [];
  return [...existing, ...moved];
}

/** Finds conflicts with what a tag held before it was moved, including the attachments in released folders. */
async function findMoveConflicts(
  tag: Tag,
  release: Release,
  hasOtherDocuments: boolean,
  context: VersionContext,
): Promise<TagConflict[]> {
  const inCopies = await findConflicts(tag, release, hasOtherDocuments, context);
  const folders = findEditionFolders(release.documents).filter(({ edition }) =>
    release.scheme.equals(edition, tag.edition),
  );
  const inFolders = await mapInBatches(folders, async (folder) => {
    const tagged = await openFolderAtTag(folder, folder.members, tag.name, context);
    const changes = tagged ? await compareWithPublishedFolder(folder, tagged, undefined, context) : [];
    return changes.map(({ path, how, fingerprint }): TagConflict => ({
      path,
      how: how === 'added' ? 'new' : how === 'deleted' ? 'gone' : 'words',
      fingerprint,
    }));
  });
  const others = inFolders.filter(({ path }) => !inCopies.some((each) => each.path === path));
  return [...inCopies, ...others].map((conflict) => ({ ...conflict, movedFrom: tag.name }));
}

async function findConflicts(
  tag: Tag,
  { tag: name, scheme, documents, copies }: Release,
  hasOtherDocuments: boolean,
  context: VersionContext,
): Promise<TagConflict[]> {
  const { repository, config, versions } = context;
  const changed = await mapInBatches(documents, async (document) => {
    const releasedCopies = document.copies.filter((copy) => copies.includes(copy));
    const tagged = await Promise.all(releasedCopies.map((copy) => versions.atTag(tag.name, copy)));
    // A file that a build generates from a tagged file is not in any tag itself.
    const isBuilt = (copy: Copy): boolean =>
      !repository.isTracked(copy.path) &&
      releasedCopies.some(
        (source, index) => tagged[index] && getCopyVariant(source) === getCopyVariant(copy),
      );
    const conflicts: TagConflict[] = [];
    for (const [index, copy] of releasedCopies.entries()) {
      const [was, now] = [tagged[index], await versions.current(copy)];
      if (!now || (was ? 'unread' in now.file || (await isSameText(was, now)) : isBuilt(copy))) continue;
      const holdsTaggedEdition = await Promise.all(
        releasedCopies.map((each, at) => containsEdition(tagged[at], each, scheme, tag.edition)),
      );
      conflicts.push({
        path: copy.path,
        how: was ? 'words' : 'new',
        unreleasedDocument: hasOtherDocuments && !holdsTaggedEdition.includes(true) ? document : undefined,
        fingerprint: await fingerprintVersion(now, scheme, tag.edition),
      });
    }
    return conflicts;
  });

  const released = new Set(documents.map((document) => toDocumentKey(document.name)));
  const usesTagsOnly = documents.some(({ evidence }) => evidence === 'tags');
  const gone = await findRemovedSinceTag(
    tag,
    scheme,
    usesTagsOnly,
    context,
    ({ path }, document) => released.has(toDocumentKey(document)) || isReleasedBy(name, path, config),
  );
  const lost = await mapInBatches(gone, async (version): Promise<TagConflict[]> => [
    {
      path: version.file.path,
      how: 'gone',
      fingerprint: await fingerprintVersion(version, scheme, tag.edition, true),
    },
  ]);
  return [...changed, ...lost];
}

/**
 * Tells whether the tagged version of a copy holds an edition. A version that declares nothing takes the edition of its
 * tag, unless the file has since begun to declare its own.
 */
async function containsEdition(
  tagged: Version | undefined,
  copy: Copy,
  scheme: Scheme,
  edition: Edition,
): Promise<boolean> {
  if (!tagged || !copy.working) return tagged !== undefined;
  const declared = (await tagged.readProse()).edition;
  return declared ? scheme.equals(declared, edition) : !copy.edition;
}
