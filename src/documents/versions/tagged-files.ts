// This module compares the files at a tag with the current files.

import type { Scheme } from '../../notation/scheme.js';
import { sortedIncludes } from '../../shared/collections.js';
import { getFormat } from '../../text/formats/lookup.js';
import { configuredAs } from '../configured.js';
import { isHousekeeping } from '../housekeeping.js';
import type { Tag } from '../model.js';
import { documentKey } from '../names.js';
import { speaksOf } from '../reviewers/tagged.js';
import { tagsByPattern } from '../reviewers/tags.js';
import type { DocumentSettings } from '../settings.js';
import { mapInBatches } from './batching.js';
import type { VersionContext } from './context.js';
import { filingsOf } from './copies-at-tag.js';
import type { CopyRef, Version } from './version.js';

/**
 * Finds the texts of a tag's edition that exist at the tag but have since been removed. With `isVersionedByTags`, a
 * working file need not declare that edition.
 */
export async function findGoneSince(
  tag: Tag,
  scheme: Scheme,
  isVersionedByTags: boolean,
  { repository, config, versions }: VersionContext,
  isWanted: (copy: CopyRef, document: string) => boolean,
): Promise<Version[]> {
  const removed = ((await versions.pathsAt(tag.name)) ?? []).filter(
    (path) =>
      getFormat(path).kind === 'prose' && !sortedIncludes(repository.paths, path) && !config.ignores(path),
  );
  return mapInBatches(removed, async (path) => {
    const [candidate] = filingsOf(path, config);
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
      : !declared && configuredAs(path, config.documents);
    return takesTagEdition || scheme.equals(declared, tag.edition) ? [version] : [];
  });
}

/** Tells whether a tag covers a file: by the config's pattern, by its name, or because all documents share it. */
export function isReleasedBy(tag: string, path: string, config: DocumentSettings): boolean {
  const { entry, field } = configuredAs(path, config.documents) ?? {};
  if (entry?.tag) return tagsByPattern([tag], entry.tag, field).length > 0;
  return filingsOf(path, config).some(({ name }) => speaksOf(tag, documentKey(name)));
}
