// What a tag holds, beside what is here.

import type { Edition } from '../../notation/edition/code.js';
import { next, same } from '../../notation/edition/order.js';
import type { VersionContext } from '../../rules/api/context.js';
import { sortedIncludes } from '../../shared/collections.js';
import { fileType } from '../../shared/formats.js';
import { configuredAs } from '../configured.js';
import { findEditionFolders } from '../folders.js';
import { isHousekeeping } from '../housekeeping.js';
import type { Copy, Document, Release, Tag, TagConflict } from '../model.js';
import { documentKey } from '../names.js';
import type { DocumentSettings } from '../settings.js';
import { speaksOf } from '../tagged.js';
import { tagsByPattern } from '../tags.js';
import { mapInBatches } from './batching.js';
import { filingsOf, variantOf } from './copies-at-tag.js';
import { compareFolder, openTagged } from './folders.js';
import { fingerprintVersion, isSameText, type CopyRef, type Version } from './version.js';

/**
 * The texts of a tag's edition that it holds and that are no longer here. With `tagsAlone`, a working file need not
 * declare that edition.
 */
export async function findGoneSince(
  tag: Tag,
  tagsAlone: boolean,
  { repository, config, versions }: VersionContext,
  isWanted: (copy: CopyRef, document: string) => boolean,
): Promise<Version[]> {
  const gone = ((await versions.pathsAt(tag.name)) ?? []).filter(
    (path) =>
      fileType(path).kind === 'prose' && !sortedIncludes(repository.paths, path) && !config.ignores(path),
  );
  return mapInBatches(gone, async (path) => {
    const [filing] = filingsOf(path, config);
    if (!filing || !isWanted(filing.copy, filing.name)) return [];
    const { working, edition } = filing.copy;
    const version =
      working || same(edition, tag.edition) ? await versions.atTag(tag.name, filing.copy) : undefined;
    if (!version || !working) return version ? [version] : [];
    const declared = (await version.readProse()).edition;
    const isTaken = tagsAlone ? !isHousekeeping(path) : !declared && configuredAs(path, config.documents);
    return isTaken || same(declared, tag.edition) ? [version] : [];
  });
}

/** Whether a tag speaks of the file at a path: by the config's pattern, by its name, or because all documents share it. */
export function isReleasedBy(tag: string, path: string, config: DocumentSettings): boolean {
  const { entry, field } = configuredAs(path, config.documents) ?? {};
  if (entry?.tag) return tagsByPattern([tag], entry.tag, field).length > 0;
  return filingsOf(path, config).some(({ name }) => speaksOf(tag, documentKey(name)));
}

/** Completes a release with what its tag holds, if that exists, and with what it held, if it was moved. */
export async function compareWithTag(
  release: Release,
  documents: readonly Document[],
  context: VersionContext,
): Promise<Release> {
  const { repository, versions } = context;
  const { tag, reading } = release;
  if (!reading.valid) return release;
  const { edition } = reading;
  const { replacedTag: movedFrom } = repository;
  const hasOthers = documents.length > 1;
  const moved =
    movedFrom === undefined
      ? []
      : await findMoveConflicts({ name: movedFrom, edition }, release, hasOthers, context);
  if (!repository.tags.includes(tag)) return { ...release, conflicts: moved };

  // An old draft that is checked again is not at fault for the final edition that came after it.
  const final = edition.draft ? next(edition, 'final') : undefined;
  const otherTags = await mapInBatches(release.otherTags, async (other) =>
    same(other.edition, final) && /after|apart/.test((await versions.placeOf(other.name)) ?? '')
      ? []
      : [other],
  );
  const existing = await findConflicts({ name: tag, edition }, release, hasOthers, context);
  return { ...release, conflicts: [...existing, ...moved], otherTags };
}

/** What a tag held before it was moved. The attachments of the released folders are no copies, and count too. */
async function findMoveConflicts(
  tag: Tag,
  release: Release,
  hasOthers: boolean,
  context: VersionContext,
): Promise<TagConflict[]> {
  const inCopies = await findConflicts(tag, release, hasOthers, context);
  const folders = findEditionFolders(release.documents).filter(({ edition }) => same(edition, tag.edition));
  const inFolders = await mapInBatches(folders, async (folder) => {
    const tagged = await openTagged(folder, folder.members, tag.name, context);
    const changes = tagged ? await compareFolder(folder, tagged, undefined, context) : [];
    return changes.map(({ copy: { path }, how, fingerprint }): TagConflict => ({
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
  { tag: name, documents, copies }: Release,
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
      const held = await Promise.all(own.map((each, at) => holdsEdition(tagged[at], each, tag.edition)));
      conflicts.push({
        path: copy.path,
        how: was ? 'words' : 'new',
        outsider: hasOthers && !held.includes(true) ? document : undefined,
        fingerprint: await fingerprintVersion(now, tag.edition),
      });
    }
    return conflicts;
  });

  const released = new Set(documents.map((document) => documentKey(document.name)));
  const tagsAlone = documents.some(({ evidence }) => evidence === 'tags');
  const gone = await findGoneSince(
    tag,
    tagsAlone,
    context,
    ({ path }, document) => released.has(documentKey(document)) || isReleasedBy(name, path, config),
  );
  const lost = await mapInBatches(gone, async (version): Promise<TagConflict[]> => [
    {
      path: version.file.path,
      how: 'gone',
      fingerprint: await fingerprintVersion(version, tag.edition, true),
    },
  ]);
  return [...changed, ...lost];
}

/** A file that declares nothing takes the edition of its tag, unless it is one that has come to declare its own. */
async function holdsEdition(tagged: Version | undefined, copy: Copy, edition: Edition): Promise<boolean> {
  if (!tagged || !copy.working) return tagged !== undefined;
  const declared = (await tagged.readProse()).edition;
  return declared ? same(declared, edition) : !copy.edition;
}
