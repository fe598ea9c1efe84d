import type { Catalog, Copy, Document } from '../documents/model.js';
import { mapInBatches } from '../documents/versions/batching.js';
import { revise } from '../documents/versions/compare-editions.js';
import type { Comparison } from '../documents/versions/comparison-model.js';
import { excuseTranslations } from '../documents/versions/first-translations.js';
import { findFolderChanges } from '../documents/versions/folders.js';
import { noteMembership } from '../documents/versions/membership.js';
import { recoverMerged } from '../documents/versions/merged.js';
import { findRewording, isLeftToTags } from '../documents/versions/published-text.js';
import { compareWithTag } from '../documents/versions/tagged-files.js';
import type { VersionContext } from '../rules/api/context.js';
import { findDivergences } from '../rules/edition/edition-divergence/detect.js';
import { findDeletions } from '../rules/edition/edition-frozen/deletions.js';
import { findUndeclared } from '../rules/edition/edition-unchecked/undeclared.js';
import { findUnjudged } from '../rules/edition/edition-unchecked/unreadable.js';
import { findRegression } from '../rules/edition/regressions-tmp.js';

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
  context: VersionContext,
  wants: (what: Wanted) => boolean,
): Promise<Examined> {
  const inCopies = <Found>(
    what: Wanted,
    find: (document: Document, copy: Copy, context: VersionContext) => Promise<Found[]>,
  ): Promise<Found[]> =>
    mapInBatches(wants(what) ? documents : [], async (document) =>
      (await Promise.all(document.copies.map((copy) => find(document, copy, context)))).flat(),
    );

  if (context.release ?? wants('revisions')) await recoverMerged(documents, context);
  const rewordings = (await inCopies('rewordings', findRewording)).filter(
    ({ undeclared, document }) => !undeclared || !isLeftToTags(document, documents),
  );
  const deletions = wants('rewordings') ? await findDeletions(documents, context) : [];
  const reported = new Set([...rewordings, ...deletions].map(({ copy }) => copy.path));
  const inFolders = wants('rewordings') ? await findFolderChanges(documents, context) : [];
  const revised = await mapInBatches(
    wants('revisions') || wants('redlines') ? documents : [],
    async (document) => [await revise(document, context, wants('redlines'))],
  );
  const all = {
    revisions: revised.flatMap(({ revisions }) => revisions),
    comparisons: revised.flatMap(({ comparisons }) => comparisons),
    corrections: new Map(revised.flatMap(({ corrections }) => [...corrections])),
    sources: new Map(revised.flatMap(({ sources }) => [...sources])),
    uncompared: revised.flatMap(({ uncompared }) => uncompared),
  };
  if (wants('revisions')) {
    await noteMembership(all, documents, context);
    await excuseTranslations(all, documents, context);
  }
  return {
    rewordings: [...rewordings, ...deletions, ...inFolders.filter(({ copy }) => !reported.has(copy.path))],
    regressions: await inCopies('regressions', findRegression),
    divergences: await mapInBatches(wants('divergences') ? documents : [], (document) =>
      findDivergences(document, context),
    ),
    revisions: all.revisions,
    comparisons: all.comparisons,
    unjudged: wants('unjudged')
      ? [...(await findUnjudged(all.uncompared, context)), ...(await findUndeclared(documents, context))]
      : [],
    release: context.release && (await compareWithTag(context.release, documents, context)),
  };
}
