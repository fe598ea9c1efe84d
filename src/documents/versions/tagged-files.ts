// What a tag holds, beside what is here.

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
 * The texts of a tag's edition that it holds and that are no longer here. With `tagsAlone`, a working file need not
 * declare that edition.
 */
export async function findGoneSince(
  tag: Tag,
  scheme: Scheme,
  tagsAlone: boolean,
  { repository, config, versions }: VersionContext,
  isWanted: (copy: CopyRef, document: string) => boolean,
): Promise<Version[]> {
  const gone = ((await versions.pathsAt(tag.name)) ?? []).filter(
    (path) =>
      getFormat(path).kind === 'prose' && !sortedIncludes(repository.paths, path) && !config.ignores(path),
  );
  return mapInBatches(gone, async (path) => {
    const [filing] = filingsOf(path, config);
    if (!filing || !isWanted(filing.copy, filing.name)) return [];
    const { working, edition } = filing.copy;
    const version =
      working || scheme.equals(edition, tag.edition)
        ? await versions.atTag(tag.name, filing.copy)
        : undefined;
    if (!version || !working) return version ? [version] : [];
    const declared = (await version.readProse()).edition;
    const isTaken = tagsAlone ? !isHousekeeping(path) : !declared && configuredAs(path, config.documents);
    return isTaken || scheme.equals(declared, tag.edition) ? [version] : [];
  });
}

/** Whether a tag speaks of the file at a path: by the config's pattern, by its name, or because all documents share it. */
export function isReleasedBy(tag: string, path: string, config: DocumentSettings): boolean {
  const { entry, field } = configuredAs(path, config.documents) ?? {};
  if (entry?.tag) return tagsByPattern([tag], entry.tag, field).length > 0;
  return filingsOf(path, config).some(({ name }) => speaksOf(tag, documentKey(name)));
}
