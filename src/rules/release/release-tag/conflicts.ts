import { findEditionFolders } from '../../../documents/folders.js';
import type { Copy, Document, Release, Tag } from '../../../documents/model.js';
import { documentKey } from '../../../documents/names.js';
import { mapInBatches } from '../../../documents/versions/batching.js';
import type { VersionContext } from '../../../documents/versions/context.js';
import { variantOf } from '../../../documents/versions/copies-at-tag.js';
import { compareFolder, openTagged } from '../../../documents/versions/folders.js';
import { findGoneSince, isReleasedBy } from '../../../documents/versions/tagged-files.js';
import { fingerprintVersion, isSameText, type Version } from '../../../documents/versions/version.js';
import type { Edition } from '../../../notation/edition/code.js';
import type { Scheme } from '../../../notation/scheme.js';
import type { RuleContext } from '../../api/context.js';

/** A way in which the tag that is being released holds, or held before it was moved, something else than is here. */
export interface TagConflict {
  path: string;
  /** The file has other `words` there, or is `new` since then, or is `gone`. */
  how: 'words' | 'new' | 'gone';
  /** The commit or tag object that the tag was moved away from. */
  movedFrom?: string;
  /** The file's document, where the tag did not release that, and so may be another's. */
  outsider?: Document;
  fingerprint?: string;
}

/** Finds where the tag differs from what is here, if it exists, and where it differed before it was moved. */
export async function findTagConflicts(
  release: Release,
  edition: Edition,
  context: RuleContext,
): Promise<TagConflict[]> {
  const { repository, documents } = context;
  const { replacedTag } = repository;
  const hasOthers = documents.length > 1;
  const moved =
    replacedTag === undefined
      ? []
      : await findMoveConflicts({ name: replacedTag, edition }, release, hasOthers, context);
  const existing = repository.tags.includes(release.tag)
    ? await findConflicts({ name: release.tag, edition }, release, hasOthers, context)
    : [];
  return [...existing, ...moved];
}

/** What a tag held before it was moved. The attachments of the released folders are no copies, and count too. */
async function findMoveConflicts(
  tag: Tag,
  release: Release,
  hasOthers: boolean,
  context: VersionContext,
): Promise<TagConflict[]> {
  const inCopies = await findConflicts(tag, release, hasOthers, context);
  const folders = findEditionFolders(release.documents).filter(({ edition }) =>
    release.scheme.equals(edition, tag.edition),
  );
  const inFolders = await mapInBatches(folders, async (folder) => {
    const tagged = await openTagged(folder, folder.members, tag.name, context);
    const changes = tagged ? await compareFolder(folder, tagged, undefined, context) : [];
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
  hasOthers: boolean,
  context: VersionContext,
): Promise<TagConflict[]> {
  const { repository, config, versions } = context;
  const changed = await mapInBatches(documents, async (document) => {
    const own = document.copies.filter((copy) => copies.includes(copy));
    const tagged = await Promise.all(own.map((copy) => versions.atTag(tag.name, copy)));
    // A file that a build has made from a tagged one is in no tag itself.
    const isBuilt = (copy: Copy): boolean =>
      !repository.isTracked(copy.path) &&
      own.some((source, index) => tagged[index] && variantOf(source) === variantOf(copy));
    const conflicts: TagConflict[] = [];
    for (const [index, copy] of own.entries()) {
      const [was, now] = [tagged[index], await versions.current(copy)];
      if (!now || (was ? 'unread' in now.file || (await isSameText(was, now)) : isBuilt(copy))) continue;
      const held = await Promise.all(
        own.map((each, at) => holdsEdition(tagged[at], each, scheme, tag.edition)),
      );
      conflicts.push({
        path: copy.path,
        how: was ? 'words' : 'new',
        outsider: hasOthers && !held.includes(true) ? document : undefined,
        fingerprint: await fingerprintVersion(now, scheme, tag.edition),
      });
    }
    return conflicts;
  });

  const released = new Set(documents.map((document) => documentKey(document.name)));
  const tagsAlone = documents.some(({ evidence }) => evidence === 'tags');
  const gone = await findGoneSince(
    tag,
    scheme,
    tagsAlone,
    context,
    ({ path }, document) => released.has(documentKey(document)) || isReleasedBy(name, path, config),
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

/** A file that declares nothing takes the edition of its tag, unless it is one that has come to declare its own. */
async function holdsEdition(
  tagged: Version | undefined,
  copy: Copy,
  scheme: Scheme,
  edition: Edition,
): Promise<boolean> {
  if (!tagged || !copy.working) return tagged !== undefined;
  const declared = (await tagged.readProse()).edition;
  return declared ? scheme.equals(declared, edition) : !copy.edition;
}
