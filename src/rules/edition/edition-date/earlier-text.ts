import {
  findEditionTag,
  findPreviousFinal,
  isChangedCopy,
  listEditionsAtBase,
  sharesReleasedTag,
} from '../../../documents/edition-status.js';
import type { Copy, Document } from '../../../documents/model.js';
import { findEditionText } from '../../../documents/versions/predecessor.js';
import { findPublishedDifference } from '../../../documents/versions/published-text.js';
import { type Version } from '../../../documents/versions/version.js';
import type { RuleContext } from '../../api/context.js';

/** The text whose date a copy's date must have moved on from. */
export interface EarlierText {
  version: Version;
  /** This is true if the copy has a higher number than that text. */
  numberRose: boolean;
}

/** Finds the edition before a new number, or else the text that was published under the copy's date. */
export async function findEarlierText(
  document: Document,
  copy: Copy,
  context: RuleContext,
): Promise<EarlierText | undefined> {
  const { scheme } = document;
  const { versions, changeOf, release, repository } = context;
  const { edition } = copy;
  const isReleased = release?.copies.includes(copy) ?? false;
  const isChanged = isChangedCopy(copy, repository.change?.files);

  const isNew = isChanged && !scheme.isAmong(edition, listEditionsAtBase(document, changeOf));
  if (scheme.name !== 'dated' && edition && (isReleased || isNew)) {
    // A correction keeps the meaning, and so may keep the date.
    const previous = scheme.isCorrection(edition)
      ? undefined
      : findPreviousFinal(document, edition, isReleased);
    const version =
      previous &&
      (await findEditionText(document, previous, copy, versions, { tagFirst: false, exact: true }));
    return version && { version, numberRose: true };
  }
  // Every word of a Reviewers Edition is frozen, and a number that is not yet published has no date to keep.
  const isPublished =
    !edition || document.published === 'merged' || findEditionTag(document, edition) !== undefined;
  if (scheme.promisesReview || !isPublished) return undefined;
  const atBase = isChanged ? findFormerCopy(document, copy, context) : undefined;
  const isTagFirst = scheme.name === 'dated' && (!atBase || sharesReleasedTag(document, release));
  const published = isTagFirst
    ? (await findPublishedDifference(document, copy, context))?.published
    : undefined;
  const version = published ?? (atBase && (await versions.atBase(atBase)));
  return version && { version, numberRose: false };
}

function findFormerCopy(
  { scheme, former }: Document,
  copy: Copy,
  { changeOf }: RuleContext,
): Copy | undefined {
  const { path, format, working, edition } = copy;
  const isRenamed = (each: Copy): boolean =>
    each.format === format &&
    each.working === working &&
    changeOf(each.path) === 'deleted' &&
    (working || scheme.equals(each.edition, edition));
  return former.find((each) => each.path === path) ?? former.find(isRenamed);
}
