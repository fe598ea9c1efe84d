// Reads the folder of an edition as it is, as it was at the base and at a tag, and compares the files in it.

import { configuredAs } from '../configured.js';
import { tagOf } from '../edition-status.js';
import { findFolder, pathsIn, type EditionFolder, type FolderMember } from '../folders.js';
import { tagsByPattern } from '../reviewers/tags.js';
import type { VersionContext } from './context.js';
import { toCopyRef } from './copies-at-tag.js';
import { compareContents, type Contents } from './file-sets.js';
import { fingerprintVersion, type CopyRef, type Version } from './version.js';

type Place = Pick<EditionFolder, 'path' | 'scheme' | 'edition'>;

/** A folder as it is now, without the files that the config ignores. */
export function openPresent(place: Place, { repository, config, versions }: VersionContext): Contents {
  return {
    folder: place.path,
    scheme: place.scheme,
    edition: place.edition,
    paths: pathsIn(place, repository.paths).filter((path) => !config.ignores(path)),
    read: (path) => versions.current(toCopyRef(path)),
  };
}

/** A folder as it was at the base, if the change has touched it. */
export function openBase(place: Place, context: VersionContext): Contents | undefined {
  const { repository, config, versions } = context;
  const files = new Map(
    [...(repository.change?.files ?? [])].filter(
      ([path]) => path.startsWith(place.path) && !config.ignores(path),
    ),
  );
  if (files.size === 0) return undefined;
  const present = openPresent(place, context);
  return {
    ...present,
    paths: [
      ...present.paths.filter((path) => !files.has(path)),
      ...[...files.keys()].filter((path) => files.get(path) !== 'added'),
    ],
    read: (path) => (files.has(path) ? versions.atBase(toCopyRef(path)) : present.read(path)),
  };
}

/** A folder as a tag holds it, if it does, where the copies of its `members` lay then. */
export async function openTagged(
  { path: here, scheme, edition }: Omit<Place, 'path'> & { path?: string },
  members: readonly FolderMember[],
  tag: string,
  context: VersionContext,
): Promise<Contents | undefined> {
  const { config, versions } = context;
  const open = async (folder: string): Promise<Contents | undefined> => {
    const all = (await versions.pathsAt(tag, folder)) ?? [];
    const paths = all.filter((path) => path.startsWith(folder) && !config.ignores(path));
    const read: Contents['read'] = (path) => versions.atTag(tag, toCopyRef(path));
    return paths.length > 0 ? { folder, scheme, edition, paths, read } : undefined;
  };
  const inPlace = here === undefined ? undefined : await open(here);
  if (inPlace) return inPlace;
  const copies = await Promise.all(members.map(({ document }) => versions.copiesAt(tag, document)));
  const moved = findMoved({ scheme, edition }, copies.flat(), context);
  return moved && open(moved.path);
}

/** The folder that some earlier copies of an edition lay in, if it is gone. */
export function findMoved(
  { scheme, edition }: Omit<Place, 'path'>,
  copies: readonly CopyRef[],
  { repository }: VersionContext,
): Place | undefined {
  return copies
    .filter((copy) => !copy.working && scheme.equals(copy.edition, edition))
    .map((copy) => findFolder(copy, scheme))
    .find((place) => place && pathsIn(place, repository.paths).length === 0);
}

/** A file that the folder of an edition has gained or lost, or an attachment whose `bytes` have changed. */
export interface FolderChange {
  path: string;
  how: 'added' | 'deleted' | 'bytes';
  fingerprint: string;
}

/** `tag` is the one under which the `published` files were published, if any. */
export async function compareFolder(
  folder: EditionFolder,
  published: Contents,
  tag: string | undefined,
  context: VersionContext,
): Promise<FolderChange[]> {
  const { scheme, edition, members } = folder;
  const copies = new Set(members.map(({ copy }) => copy.path));
  // A document that has another tag for this edition, or is to have one, is no part of what this tag published.
  const isApart = ({ document, copy }: FolderMember, name: string): boolean => {
    const { entry, field } = configuredAs(copy.path, context.config.documents) ?? {};
    return entry?.tag
      ? tagsByPattern([name], entry.tag, field).length === 0
      : (tagOf(document, edition)?.name ?? name) !== name;
  };
  const apart = new Set(
    members.filter((each) => tag !== undefined && isApart(each, tag)).map(({ copy }) => copy.path),
  );
  const own = (contents: Contents): Contents => ({
    ...contents,
    paths: contents.paths.filter((path) => !apart.has(path)),
  });
  if (own(published).paths.length === 0) return [];

  const present = own(openPresent(folder, context));
  const { added, removed, changed } = await compareContents(own(published), present, (path) =>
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
