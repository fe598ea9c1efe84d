import type { Document } from '../model.js';
import { mapInBatches } from './batching.js';
import {
  compareWithPrevious,
  type ComparedEditions,
  type EditionChange,
  type Uncompared,
} from './compare-editions.js';
import type { Comparison } from './comparison-model.js';
import type { VersionContext } from './context.js';
import { excuseTranslations } from './first-translations.js';
import { noteMembership } from './membership.js';

/** Compares each current edition with the one before it, once in a run, for the rules and for the redline. */
export interface EditionComparer {
  /** Gives the changes of meaning in the current copies of a document. */
  compareDocument(document: Document): Promise<readonly EditionChange[]>;
  /** Gives the files that the corrections add, drop or rename, which may concern several documents. */
  compareFileSets(): Promise<readonly EditionChange[]>;
  /** Gives the files of new or released corrections that could not be compared with the text that they correct. */
  findUncompared(): Promise<readonly Uncompared[]>;
  /** Gives a comparison for each new or released edition and language, of the documents that have been compared. */
  listComparisons(): Promise<Comparison[]>;
}

export function createEditionComparer(
  documents: readonly Document[],
  context: VersionContext,
  withRedlines: boolean,
): EditionComparer {
  const outcomes = new Map<Document, Promise<ComparedEditions>>();
  const compareOne = (document: Document): Promise<ComparedEditions> => {
    const outcome = outcomes.get(document) ?? compareWithPrevious(document, context, withRedlines);
    outcomes.set(document, outcome);
    return outcome;
  };

  let whole: Promise<ComparedEditions> | undefined;
  const compareAll = async (): Promise<ComparedEditions> => {
    const each = await mapInBatches(documents, async (document) => [await compareOne(document)]);
    const all: ComparedEditions = {
      changes: [],
      comparisons: each.flatMap(({ comparisons }) => comparisons),
      corrections: new Map(each.flatMap(({ corrections }) => [...corrections])),
      sources: new Map(each.flatMap(({ sources }) => [...sources])),
      uncompared: each.flatMap(({ uncompared }) => uncompared),
    };
    await noteMembership(all, documents, context);
    await excuseTranslations(all, documents, context);
    return all;
  };

  return {
    compareDocument: async (document) => (await compareOne(document)).changes,
    compareFileSets: async () => (await (whole ??= compareAll())).changes,
    findUncompared: async () => (await (whole ??= compareAll())).uncompared,
    async listComparisons() {
      if (whole) return (await whole).comparisons;
      const compared = await Promise.all(documents.flatMap((document) => outcomes.get(document) ?? []));
      return compared.flatMap(({ comparisons }) => comparisons);
    },
  };
}
