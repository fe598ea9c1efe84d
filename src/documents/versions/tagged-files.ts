// This module compares the files at a tag with the current files.

import type { Scheme } from '../../notation/scheme.js';
import { sortedIncludes } from '../../shared/collections.js';
import { getFormat } from '../../text/formats/lookup.js';
import { matchConfiguredCopy } from '../configured.js';
import { isHousekeeping } from '../housekeeping.js';
import type { Tag } from '../model.js';
import { toDocumentKey } from '../names.js';
import { isTagForDocument } from '../reviewers/attach-tags.js';
import { listTagsByPattern } from '../reviewers/tags.js';
import type { DocumentSettings } from '../settings.js';
import { mapInBatches } from './batching.js';
import type { VersionContext } from './context.js';
import { listCopyCandidates } from './copies-at-tag.js';
import type { CopyRef, Version } from './version.js';

/**
 * Finds the texts of a tag's edition that exist at the tag but have since been removed. With `isVersionedByTags`, a
 * working file need not declare that edition.
 */
export async function findRemovedSinceTag(
  tag: Tag,
  scheme: Scheme,
  isVersionedByTags: boolean,
  { repository, config, versions }: VersionContext,
  isWanted: (copy: CopyRef, document: string) => boolean,
): Promise<Version[]> {
  const removed = ((await versions.listPathsAtTag(tag.name)) ?? []).filter(
    (path) =>
      getFormat(path).kind === 'prose' && !sortedIncludes(repository.paths, path) && !config.ignores(path),
  );
  return mapInBatches(removed, async (path) => {
    const [candidate] = listCopyCandidates(path, config);
    if (!candidate || !isWanted(candidate.copy, candidate.name)) return [];
    const { working, edition } = candidate.copy;
    const version =
      working || scheme.equals(edition, tag.edition)
        ? await versions.atTag(tag.name, candidate.copy)
        : undefined;
    if (!version || !working) return version ? [version] : [];
    const declared = (await version.readProse()).edition;
    const takesTagEdition = isVersionedByTags
      ? !isHousekeeping(path)
      : !declared && matchConfiguredCopy(path, config.documents);
    return takesTagEdition || scheme.equals(declared, tag.edition) ? [version] : [];
  });
}

/** Tells whether a tag covers a file: by the config's pattern, by its name, or because all documents share it. */
export function isReleasedBy(tag: string, path: string, config: DocumentSettings): boolean {
  const { entry, field } = matchConfiguredCopy(path, config.documents) ?? {};
  if (entry?.tag) return listTagsByPattern([tag], entry.tag, field).length > 0;
  return listCopyCandidates(path, config).some(({ name }) => isTagForDocument(tag, toDocumentKey(name)));
}
