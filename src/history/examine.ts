import type { Catalog, Copy, Document, Release } from '../documents/model.js';
import { next, same } from '../edition/order.js';
import type { Comparison } from '../redline/model.js';
import { mapInBatches } from './batching.js';
import { findDeletions } from './deletions.js';
import { findDivergences } from './divergences.js';
import type { Inquiry } from './inquiry.js';
import { noteMembership } from './membership.js';
import { findRegression } from './regressions.js';
import { revise } from './revisions.js';
import { findRewording } from './rewordings.js';
import { isSameText } from './version.js';

export type Examined = Pick<
  Catalog,
  'rewordings' | 'revisions' | 'regressions' | 'divergences' | 'release'
> & {
  comparisons: Comparison[];
};

export type Wanted = 'rewordings' | 'revisions' | 'regressions' | 'divergences' | 'redlines';

/** Compares the documents with their past, as far as is wanted. No text outlives the look at its document. */
export async function examine(
  documents: readonly Document[],
  inquiry: Inquiry,
  wants: (what: Wanted) => boolean,
): Promise<Examined> {
  const inCopies = <Found>(
    what: Wanted,
    find: (document: Document, copy: Copy, inquiry: Inquiry) => Promise<Found[]>,
  ): Promise<Found[]> =>
    mapInBatches(wants(what) ? documents : [], async (document) =>
      (await Promise.all(document.copies.map((copy) => find(document, copy, inquiry)))).flat(),
    );

  const rewordings = await inCopies('rewordings', findRewording);
  const deletions = wants('rewordings') ? await findDeletions(documents, inquiry) : [];
  const revised = await mapInBatches(
    wants('revisions') || wants('redlines') ? documents : [],
    async (document) => [await revise(document, inquiry, wants('redlines'))],
  );
  const all = {
    revisions: revised.flatMap(({ revisions }) => revisions),
    comparisons: revised.flatMap(({ comparisons }) => comparisons),
  };
  if (wants('revisions')) await noteMembership(all, inquiry);
  return {
    rewordings: [...rewordings, ...deletions],
    regressions: await inCopies('regressions', findRegression),
    divergences: await mapInBatches(wants('divergences') ? documents : [], (document) =>
      findDivergences(document, inquiry),
    ),
    ...all,
    release: inquiry.release && (await withItsPast(inquiry.release, inquiry)),
  };
}

async function withItsPast(release: Release, { repository, shelf }: Inquiry): Promise<Release> {
  const { tag, reading, copies } = release;
  if (!repository.tags.includes(tag) || !reading.valid) return release;

  const differing = await mapInBatches(copies, async (copy) => {
    const [tagged, now] = await Promise.all([shelf.atTag(tag, copy), shelf.now(copy)]);
    // A file that was built after the checkout is in no tag.
    if (!tagged) return shelf.problems.tags.has(tag) || repository.change?.files.has(copy.path) ? [] : [copy];
    return now && 'bytes' in now.file && !(await isSameText(tagged, now)) ? [copy] : [];
  });
  // An old draft that is checked again is not at fault for the final edition that came after it.
  const final = reading.edition.draft ? next(reading.edition, 'final') : undefined;
  const otherTags = await mapInBatches(release.otherTags, async (other) =>
    same(other.edition, final) && /after|apart/.test((await shelf.placeOf(other.name)) ?? '') ? [] : [other],
  );
  return { ...release, differing, otherTags };
}
