import type { Document } from '../model.js';
import { mapInBatches } from './batching.js';
import {
  compareWithPreviousEdition,
  type ComparedEditions,
  type EditionChange,
  type UncomparedFile,
} from './compare-editions.js';
import type { Comparison } from './comparison-model.js';
import type { VersionContext } from './context.js';
import { recordFileSetChanges } from './file-set-changes.js';
import { exemptFirstTranslations } from './first-translations.js';

/** Compares each current edition with the one before it, once in a run, for the rules and for the redline. */
export interface EditionComparer {
  /** Returns the changes of meaning in the current copies of a document. */
  compareDocument(document: Document): Promise<readonly EditionChange[]>;
  /** Returns the files that the corrections add, remove or rename, which may concern several documents. */
  compareFileSets(): Promise<readonly EditionChange[]>;
  /** Returns the files of new or released corrections that could not be compared with the text that they correct. */
  findUncompared(): Promise<readonly UncomparedFile[]>;
  /** Returns a comparison for each new or released edition and language, for the documents compared so far. */
  listComparisons(): Promise<Comparison[]>;
}

export function createEditionComparer(
  documents: readonly Document[],
  context: VersionContext,
  withRedlines: boolean,
): EditionComparer {
  const cache = new Map<Document, Promise<ComparedEditions>>();
  const compareOne = (document: Document): Promise<ComparedEditions> => {
    const result = cache.get(document) ?? compareWithPreviousEdition(document, context, withRedlines);
    cache.set(document, result);
    return result;
  };

  let combined: Promise<ComparedEditions> | undefined;
  const compareAll = async (): Promise<ComparedEditions> => {
    const perDocument = await mapInBatches(documents, async (document) => [await compareOne(document)]);
    const all: ComparedEditions = {
      changes: [],
      comparisons: perDocument.flatMap(({ comparisons }) => comparisons),
      corrections: new Map(perDocument.flatMap(({ corrections }) => [...corrections])),
      sources: new Map(perDocument.flatMap(({ sources }) => [...sources])),
      uncompared: perDocument.flatMap(({ uncompared }) => uncompared),
    };
    await recordFileSetChanges(all, documents, context);
    await exemptFirstTranslations(all, documents, context);
    return all;
  };

  return {
    compareDocument: async (document) => (await compareOne(document)).changes,
    compareFileSets: async () => (await (combined ??= compareAll())).changes,
    findUncompared: async () => (await (combined ??= compareAll())).uncompared,
    async listComparisons() {
      if (combined) return (await combined).comparisons;
      const compared = await Promise.all(documents.flatMap((document) => cache.get(document) ?? []));
      return compared.flatMap(({ comparisons }) => comparisons);
    },
  };
}
