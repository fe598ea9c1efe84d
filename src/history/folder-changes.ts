// A published folder is frozen as a whole: besides the words of its copies, it keeps its files.

import { findEditionFolders, listContents, pathsIn, type EditionFolder } from '../documents/folders.js';
import type { Document, Rewording } from '../documents/model.js';
import { isRedline } from '../documents/names.js';
import { isPublished, tagOf } from '../documents/standing.js';
import { mapInBatches } from './batching.js';
import { toFiled } from './filing.js';
import type { Inquiry } from './inquiry.js';
import { fingerprintOf, isSameText, type Version } from './version.js';

/** The files as they were published. */
interface Published {
  tag?: string;
  paths: readonly string[];
  read(path: string): Promise<Version | undefined>;
}

/** The texts that the published folders have gained or lost, and the attachments that have changed. */
export function findFolderChanges(documents: readonly Document[], inquiry: Inquiry): Promise<Rewording[]> {
  return mapInBatches(findEditionFolders(documents), async (folder) => {
    if (!folder.members.some(({ document }) => isPublished(document, folder.edition))) return [];
    const sinceBase = openBase(folder, inquiry);
    const changes = sinceBase ? await compareFolder(folder, sinceBase, inquiry) : [];
    const sinceTag = inquiry.changedOnly && changes.length === 0 ? undefined : await openTag(folder, inquiry);
    // Putting back what the tag holds is always allowed.
    if (!sinceTag?.paths.some((path) => path.startsWith(folder.path))) return changes;
    return compareFolder(folder, sinceTag, inquiry);
  });
}

function openBase(folder: EditionFolder, { repository, shelf }: Inquiry): Published | undefined {
  const files = new Map(
    [...(repository.change?.files ?? [])].filter(([path]) => path.startsWith(folder.path)),
  );
  if (files.size === 0) return undefined;
  const untouched = pathsIn(folder, repository.paths).filter((path) => !files.has(path));
  return {
    paths: [...untouched, ...[...files.keys()].filter((path) => files.get(path) !== 'added')],
    read: (path) => (files.has(path) ? shelf.atBase(toFiled(path)) : shelf.now(toFiled(path))),
  };
}

async function openTag(
  { path: folder, members, edition }: EditionFolder,
  { shelf }: Inquiry,
): Promise<Published | undefined> {
  const tag = members.map(({ document }) => tagOf(document, edition)).find(Boolean)?.name;
  const paths = tag === undefined ? undefined : await shelf.pathsAt(tag, folder);
  return tag === undefined || !paths
    ? undefined
    : { tag, paths, read: (path) => shelf.atTag(tag, toFiled(path)) };
}

async function compareFolder(
  folder: EditionFolder,
  published: Published,
  inquiry: Inquiry,
): Promise<Rewording[]> {
  const { repository, config, shelf } = inquiry;
  const { edition, members } = folder;
  // A document that has another tag for this edition is no part of what this tag published.
  const isApart = (path: string): boolean =>
    members.some(({ copy, document }) => {
      const own = copy.path === path ? tagOf(document, edition)?.name : undefined;
      return own !== undefined && published.tag !== undefined && own !== published.tag;
    });
  const counts = (path: string): boolean =>
    path.startsWith(folder.path) && !config.ignores(path) && !isRedline(toFiled(path)) && !isApart(path);
  const before = listContents(folder, published.paths.filter(counts));
  const after = listContents(folder, pathsIn(folder, repository.paths).filter(counts));
  if (before.size === 0) return [];

  const readAll = async (paths: readonly string[], read: Published['read']): Promise<Version[]> =>
    (await Promise.all(paths.map(read))).filter((version) => version !== undefined);
  const now = (path: string): Promise<Version | undefined> => shelf.now(toFiled(path));
  const added = await readAll(
    [...after].flatMap(([name, paths]) => (before.has(name) ? [] : paths)),
    now,
  );
  const lost = [...before].flatMap(([name, paths]) => (after.has(name) ? [] : paths));
  const removed = await readAll(lost, (path) => published.read(path));

  const changes: [Version, Rewording['how']][] = [];
  for (const [versions, others, how] of [
    [added, removed, 'added'],
    [removed, added, 'deleted'],
  ] as const) {
    for (const version of versions) {
      const isRenamed = (await Promise.all(others.map((other) => isSameText(other, version)))).includes(true);
      if (!isRenamed) changes.push([version, how]);
    }
  }
  const attachments = [...after.values()].filter(
    (paths) => !members.some(({ copy }) => paths.includes(copy.path)),
  );
  for (const path of attachments.flat().filter((each) => published.paths.includes(each))) {
    const [was, is] = [await published.read(path), await now(path)];
    if (was && is && 'bytes' in is.file && !(await isSameText(was, is))) changes.push([is, 'bytes']);
  }
  return Promise.all(
    changes.map(async ([version, how]) => ({
      document: members[0].document,
      copy: { path: version.file.path, working: false },
      edition,
      tag: published.tag,
      how,
      step: 'update' as const,
      fingerprint: await fingerprintOf(version, edition, how === 'deleted'),
    })),
  );
}
