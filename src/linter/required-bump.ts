import {
  findEditionTag,
  findPreviousFinal,
  isPublished,
  listEditionsAtBase,
} from '../documents/edition-status.js';
import type { Copy, Document } from '../documents/model.js';
import { compareVersions } from '../documents/versions/comparison.js';
import type { VersionContext } from '../documents/versions/context.js';
import { findEditionText } from '../documents/versions/predecessor.js';
import { findPublishedDifference } from '../documents/versions/published-text.js';
import { isSameText, type Version } from '../documents/versions/version.js';
import type { Edition } from '../notation/edition/code.js';
import type { Assessment } from '../text/meaning/model.js';

/** The difference between a copy and the last published text. */
export interface RequiredBump {
  copy: Copy;
  /** The last published edition. It is absent if nothing was published. */
  from?: Edition;
  /** The assessment of the difference. It is absent if the two texts could not be compared. */
  assessment?: Assessment;
}

/** Compares a copy with the last published text. Returns undefined if their words are the same. */
export async function findRequiredBump(
  document: Document,
  copy: Copy,
  context: VersionContext,
): Promise<RequiredBump | undefined> {
  const { scheme } = document;
  const { repository, versions } = context;
  const { edition } = copy;
  const assess = async (from: Edition, before?: Version, now?: Version): Promise<RequiredBump> => ({
    copy,
    from,
    assessment:
      before &&
      now &&
      (await compareVersions(before, now, scheme.listShortForms(from, edition ?? from)))?.assessment,
  });

  const atBase = listEditionsAtBase(
    document,
    (path) => !repository.change || repository.change.files.has(path),
  );
  const isAlreadyPublished =
    edition &&
    !scheme.isDraft(edition) &&
    (findEditionTag(document, edition) ??
      (scheme.isAmong(edition, atBase) && isPublished(document, edition)));
  if (isAlreadyPublished) {
    const difference = await findPublishedDifference(document, copy, context);
    return difference && assess(edition, difference.published, difference.now);
  }

  const from = edition ? findPreviousFinal(document, edition) : document.finals.at(-1);
  if (!from) return { copy };
  const before = await findEditionText(document, from, copy, versions, {
    tagFirst: copy.working,
    exact: false,
  });
  const now = await versions.current(copy);
  return !edition && before && now && (await isSameText(before, now)) ? undefined : assess(from, before, now);
}
