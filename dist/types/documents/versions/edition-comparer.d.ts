import type { Document } from '../model.js';
import { type EditionChange, type UncomparedFile } from './compare-editions.js';
import type { Comparison } from './comparison-model.js';
import type { VersionContext } from './context.js';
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
export declare function createEditionComparer(documents: readonly Document[], context: VersionContext, withRedlines: boolean): EditionComparer;
