// This module reads an edition's folder as it is now, at the base or at a tag, and compares the files in it.

import { matchConfiguredCopy } from '../configured.js';
import { findEditionTag } from '../edition-status.js';
import { findFolder, listPathsInFolder, type EditionFolder } from '../folders.js';
import type { DocumentCopy } from '../model.js';
import { listTagsByPattern } from '../reviewers/tags.js';
import type { VersionContext } from './context.js';
import { toCopyRef } from './copies-at-tag.js';
import { compareEditionFileSets, type EditionFileSet } from './file-sets.js';
import { fingerprintVersion } from './fingerprint.js';
import type { CopyRef, Version } from './version.js';

type FolderLocation = Pick<EditionFolder, 'path' | 'scheme' | 'edition'>;

/** Opens a folder as it is now, without the files that the config ignores. */
export function openCurrentFolder(
  location: FolderLocation,
  { repository, config, versions }: VersionContext,
): EditionFileSet {
  return {
    folder: location.path,
    scheme: location.scheme,
    edition: location.edition,
    paths: listPathsInFolder(location, repository.paths).filter((path) => !config.ignores(path)),
    read: (path) => versions.current(toCopyRef(path)),
  };
}

/** Opens a folder as it was at the base, or returns undefined if the change has not touched it. */
export function openFolderAtBase(
  location: FolderLocation,
  context: VersionContext,
): EditionFileSet | undefined {
  const { repository, config, versions } = context;
  const files = new Map(
    [...(repository.change?.files ?? [])].filter(
      ([path]) => path.startsWith(location.path) && !config.ignores(path),
    ),
  );
  if (files.size === 0) return undefined;
  const current = openCurrentFolder(location, context);
  return {
    ...current,
    paths: [
      ...current.paths.filter((path) => !files.has(path)),
      ...[...files.keys()].filter((path) => files.get(path) !== 'added'),
    ],
    read: (path) => (files.has(path) ? versions.atBase(toCopyRef(path)) : current.read(path)),
  };
}

/** Opens a folder at a tag, or returns undefined if it is not there. The copies of `members` show where it was then. */
export async function openFolderAtTag(
  { path: currentPath, scheme, edition }: Omit<FolderLocation, 'path'> & { path?: string },
  members: readonly DocumentCopy[],
  tag: string,
  context: VersionContext,
): Promise<EditionFileSet | undefined> {
  const { config, versions } = context;
  const open = async (folder: string): Promise<EditionFileSet | undefined> => {
    const all = (await versions.listPathsAtTag(tag, folder)) ?? [];
    const paths = all.filter((path) => path.startsWith(folder) && !config.ignores(path));
    const read: EditionFileSet['read'] = (path) => versions.atTag(tag, toCopyRef(path));
    return paths.length > 0 ? { folder, scheme, edition, paths, read } : undefined;
  };
  const inPlace = currentPath === undefined ? undefined : await open(currentPath);
  if (inPlace) return inPlace;
  const copies = await Promise.all(members.map(({ document }) => versions.listCopiesAtTag(tag, document)));
  const moved = findMovedFolder({ scheme, edition }, copies.flat(), context);
  return moved && open(moved.path);
}

/** Finds the folder that contained earlier copies of an edition, if that folder no longer exists. */
export function findMovedFolder(
  { scheme, edition }: Omit<FolderLocation, 'path'>,
  copies: readonly CopyRef[],
  { repository }: VersionContext,
): FolderLocation | undefined {
  return copies
    .filter((copy) => !copy.working && scheme.equals(copy.edition, edition))
    .map((copy) => findFolder(copy, scheme))
    .find((location) => location && listPathsInFolder(location, repository.paths).length === 0);
}

/** A file that the folder of an edition has gained or lost, or an attachment whose `bytes` have changed. */
export interface FolderChange {
  path: string;
  how: 'added' | 'deleted' | 'bytes';
  fingerprint: string;
}

/** Lists how a folder differs from the `published` files. `tag` is the tag that published them, if any. */
export async function compareWithPublishedFolder(
  folder: EditionFolder,
  published: EditionFileSet,
  tag: string | undefined,
  context: VersionContext,
): Promise<FolderChange[]> {
  const { scheme, edition, members } = folder;
  const copies = new Set(members.map(({ copy }) => copy.path));
  // A document that has another tag for this edition, or is to have one, is no part of what this tag published.
  const hasOtherTag = ({ document, copy }: DocumentCopy, name: string): boolean => {
    const { entry, field } = matchConfiguredCopy(copy.path, context.config.documents) ?? {};
    return entry?.tag
      ? listTagsByPattern([name], entry.tag, field).length === 0
      : (findEditionTag(document, edition)?.name ?? name) !== name;
  };
  const excluded = new Set(
    members.filter((each) => tag !== undefined && hasOtherTag(each, tag)).map(({ copy }) => copy.path),
  );
  const dropExcluded = (contents: EditionFileSet): EditionFileSet => ({
    ...contents,
    paths: contents.paths.filter((path) => !excluded.has(path)),
  });
  if (dropExcluded(published).paths.length === 0) return [];

  const current = dropExcluded(openCurrentFolder(folder, context));
  const { added, removed, changed } = await compareEditionFileSets(dropExcluded(published), current, (path) =>
    copies.has(path),
  );
  const describe = (versions: readonly Version[], how: FolderChange['how']): Promise<FolderChange>[] =>
    versions.map(async (version) => ({
      path: version.file.path,
      how,
      fingerprint: await fingerprintVersion(version, scheme, edition, how === 'deleted'),
    }));
  return Promise.all([
    ...describe(added, 'added'),
    ...describe(removed, 'deleted'),
    ...describe(changed, 'bytes'),
  ]);
}
