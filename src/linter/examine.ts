import type { Catalog, Copy, Document } from '../documents/model.js';
import type { Comparison } from '../documents/versions/comparison-model.js';
import { mapInBatches } from '../documents/versions/batching.js';
import { findDeletions } from '../rules/edition/edition-frozen/deletions.js';
import { findDivergences } from '../rules/edition/edition-divergence/detect.js';
import { findFolderChanges } from '../documents/versions/folder-changes.js';
import type { Inquiry } from '../rules/api/context.js';
import { noteMembership } from '../documents/versions/membership.js';
import { recoverMerged } from '../documents/versions/merged.js';
import { excuseTranslations } from '../documents/versions/first-translations.js';
import { findRegression } from '../rules/edition/regressions-tmp.js';
import { revise } from '../documents/versions/compare-editions.js';
import { findRewording, isLeftToTags } from '../documents/versions/published-text.js';
import { compareWithTag } from '../documents/versions/tagged-files.js';
import { findUndeclared } from '../rules/edition/edition-unchecked/undeclared.js';
import { findUnjudged } from '../rules/edition/edition-unchecked/unreadable.js';

export type Examined = Pick<
  Catalog,
  'rewordings' | 'revisions' | 'regressions' | 'divergences' | 'unjudged' | 'release'
> & {
  comparisons: Comparison[];
};

export type Wanted = 'rewordings' | 'revisions' | 'regressions' | 'divergences' | 'unjudged' | 'redlines';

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

  if (inquiry.release ?? wants('revisions')) await recoverMerged(documents, inquiry);
  const rewordings = (await inCopies('rewordings', findRewording)).filter(
    ({ undeclared, document }) => !undeclared || !isLeftToTags(document, documents),
  );
  const deletions = wants('rewordings') ? await findDeletions(documents, inquiry) : [];
  const reported = new Set([...rewordings, ...deletions].map(({ copy }) => copy.path));
  const inFolders = wants('rewordings') ? await findFolderChanges(documents, inquiry) : [];
  const revised = await mapInBatches(
    wants('revisions') || wants('redlines') ? documents : [],
    async (document) => [await revise(document, inquiry, wants('redlines'))],
  );
  const all = {
    revisions: revised.flatMap(({ revisions }) => revisions),
    comparisons: revised.flatMap(({ comparisons }) => comparisons),
    corrections: new Map(revised.flatMap(({ corrections }) => [...corrections])),
    sources: new Map(revised.flatMap(({ sources }) => [...sources])),
    uncompared: revised.flatMap(({ uncompared }) => uncompared),
  };
  if (wants('revisions')) {
    await noteMembership(all, documents, inquiry);
    await excuseTranslations(all, documents, inquiry);
  }
  return {
    rewordings: [...rewordings, ...deletions, ...inFolders.filter(({ copy }) => !reported.has(copy.path))],
    regressions: await inCopies('regressions', findRegression),
    divergences: await mapInBatches(wants('divergences') ? documents : [], (document) =>
      findDivergences(document, inquiry),
    ),
    revisions: all.revisions,
    comparisons: all.comparisons,
    unjudged: wants('unjudged')
      ? [...(await findUnjudged(all.uncompared, inquiry)), ...(await findUndeclared(documents, inquiry))]
      : [],
    release: inquiry.release && (await compareWithTag(inquiry.release, documents, inquiry)),
  };
}
