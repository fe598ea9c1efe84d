import type { Edition } from '../../notation/edition/code.js';
import type { Scheme } from '../../notation/scheme.js';
import type { Assessment } from '../../text/meaning/model.js';
import type { Copy, Document, DocumentCopy } from '../model.js';
import type { Comparison } from './comparison-model.js';
import type { VersionContext } from './context.js';
import { type CopyRef, type Version } from './version.js';
/** The changes of meaning between a copy and the previous edition. */
export interface EditionChange extends Assessment, DocumentCopy {
    edition: Edition;
    previous: Edition;
    /** The fingerprint by which an exception refers to this exact text. */
    fingerprint: string;
}
export interface ComparedEditions {
    changes: EditionChange[];
    /** There is one comparison for each language of each new or released edition. */
    comparisons: Comparison[];
    /** This maps each checked copy of a correction to whether it is about to be published. */
    corrections: Map<Copy, boolean>;
    uncompared: UncomparedFile[];
    /** This maps the path of each compared file to the path of its earlier text. */
    sources: Map<string, string>;
}
/** A file of a correction that is about to be published but could not be compared with the text that it corrects. */
export interface UncomparedFile extends ComparisonObstacle {
    copy: CopyRef;
    scheme: Scheme;
    edition: Edition;
    version: Version;
    isReleased: boolean;
}
interface ComparisonObstacle {
    reason: string;
    remedy?: string;
}
/** Compares a document's current copies with the previous edition. */
export declare function compareWithPreviousEdition(document: Document, context: VersionContext, withRedlines: boolean): Promise<ComparedEditions>;
export {};
