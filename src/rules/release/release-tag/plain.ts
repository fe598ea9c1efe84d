// These checks are for numbered and dated documents, in which any later edition may follow.

import type { Copy, Release, Tag } from '../../../documents/model.js';
import { mapInBatches } from '../../../documents/versions/batching.js';
import { findTaggedText } from '../../../documents/versions/store.js';
import type { Edition } from '../../../notation/edition/code.js';
import { quote } from '../../../shared/strings/phrases.js';
import type { RuleContext } from '../../api/context.js';
import type { Problem } from '../../api/rule.js';
import { getReleaseLocation } from '../tagging.js';

/** Refuses an edition of a working file that is earlier than one that was released before it on this branch. */
export async function checkGoesBack(
  release: Release,
  edition: Edition,
  { versions }: RuleContext,
): Promise<Problem | undefined> {
  const {
    scheme,
    tag,
    copies,
    otherTags,
    documents: [document],
  } = release;
  const copy = copies.find(({ working, isTranslation }) => working && !isTranslation);
  if (scheme.promisesReview || !copy || !document) return undefined;
  const higher = otherTags.filter(
    (each) => scheme.compare(each.edition, edition) > 0 && !scheme.isDraft(each.edition),
  );
  // A tag that documents share may have been for another one.
  const wasItsOwn = async (each: Tag): Promise<boolean> =>
    (await versions.locateTag(each.name)) === 'before' &&
    (await findTaggedText(versions, each, document, copy, ({ path }) => path === copy.path)) !== undefined;
  const [earlier] = await mapInBatches(higher, async (each) => ((await wasItsOwn(each)) ? [each] : []));
  return (
    earlier && {
      at: getReleaseLocation(release),
      message: `The tag ${tag} goes back: ${earlier.name} was released before it.`,
      help: `give the text a ${scheme.noun} after ${scheme.write(earlier.edition)}, and tag that`,
    }
  );
}

/** Refuses a dated text whose date is unclear, if the tag has neither of its readings. */
export function checkUnclearDate(
  { scheme, tag }: Release,
  edition: Edition,
  { date, edition: stated }: Copy,
): Problem[] {
  if (
    scheme.name !== 'dated' ||
    stated ||
    date?.problem !== 'unclear' ||
    date.choices.includes(scheme.write(edition))
  ) {
    return [];
  }
  return [
    {
      at: date.at,
      message: `The tag is ${tag}, but this file is dated ${quote(date.text)}.`,
      help: 'give it the date of the tag, with the month in words, and tag that commit',
    },
  ];
}
