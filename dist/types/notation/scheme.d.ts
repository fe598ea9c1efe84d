import type { Edition } from './edition/code.js';
import type { Mention } from './edition/mentions.js';
import type { Review, Step } from './edition/order.js';
import type { ReadOptions } from './edition/read.js';
import type { Notation, Reading } from './edition/reading.js';
export declare const SCHEME_NAMES: readonly ["reviewers", "numbered", "dated"];
export type SchemeName = (typeof SCHEME_NAMES)[number];
/** The text of an edition, with the result of parsing it. */
export interface WrittenEdition {
    text: string;
    reading: Reading;
}
/** A pair of adjacent editions of a document, between which an edition is missing. */
export interface Gap {
    previous: Edition;
    edition: Edition;
    /** The edition that comes directly after `previous`, in the direction of `edition`. */
    skipped: Edition;
    /** The number that `edition` should have had. */
    expected: Edition;
    /** The name of the lower number that did not restart, if that is all that is wrong. */
    notRestarted?: string;
}
/**
 * A way of numbering a document. Only a scheme looks inside an edition or tests a notation, so that all other code
 * works for every scheme. A missing edition is equal to nothing, and is neither a draft nor a correction.
 */
export interface Scheme {
    name: SchemeName;
    /** The word by which a message refers to an edition. */
    noun: 'edition' | 'version' | 'date';
    /**
     * This is true if an edition tells readers how much to review, and its every word is frozen. A plain scheme promises
     * nothing, and lets harmless changes and better translations pass under one edition.
     */
    promisesReview: boolean;
    /** An edition that a message can show as an example. */
    example: string;
    /** The edition with which a document begins. */
    first: Edition;
    /** Reads an edition. For a malformed one, the result has the reason and what was probably meant. */
    read: (text: string, options?: ReadOptions) => Reading;
    /** Finds what looks like an edition in the name of a file or folder. */
    findInName: (name: string) => Mention[];
    /** Finds what looks like an edition in running text. */
    findInText: (text: string) => Mention[];
    /** Tells whether a text is written like the number of a section or a program, and so may not be an edition. */
    isAmbiguous: (reading: Reading) => boolean;
    /** Tells whether what is written only leaves out the lower numbers of an edition. */
    abbreviates: (written: WrittenEdition, edition: Edition) => boolean;
    /** Writes an edition. Without a notation it returns the form that outputs and stored fingerprints use. */
    write: (edition: Edition, notation?: Notation) => string;
    /** Writes an edition in a notation unless that one uses words, which are too long for a list or a message. */
    writeShort: (edition: Edition, notation?: Notation) => string;
    /** Lists all the short forms by which a text may name some editions. */
    listShortForms: (...editions: Edition[]) => string[];
    /** Spells an edition in words that fit into a sentence. */
    spell: (edition: Edition) => string;
    /** Writes an edition as a document would state it. Without a notation it returns the form for a title. */
    display: (edition: Edition, notation?: Notation) => string;
    /** Writes an edition to take the place of another, in that one's notation, length and capitals. */
    restate: (edition: Edition, like: WrittenEdition) => string;
    /** Orders editions from the earliest. A draft comes before its final edition. */
    compare: (a: Edition, b: Edition) => number;
    equals: (a: Edition | undefined, b: Edition | undefined) => boolean;
    isAmong: (edition: Edition | undefined, others: readonly (Edition | undefined)[]) => boolean;
    /** Prepares `isAmong` for one list, so that each of many editions is looked up in constant time. */
    createLookup: (others: readonly Edition[]) => (edition: Edition) => boolean;
    /** Returns the editions in order, without duplicates. */
    distinct: (editions: Iterable<Edition | undefined>) => Edition[];
    /** Returns the edition that a step leads to. */
    next: (from: Edition, step: Step) => Edition;
    /** Lists the editions that may be released directly after one, from the smallest step. */
    listNext: (from: Edition) => Edition[];
    /** Tells whether `later`, or the edition that it is a draft of, comes directly after `earlier`. */
    follows: (later: Edition, earlier: Edition) => boolean;
    /** Finds what is missing among editions that are distinct and in order. */
    findGaps: (editions: readonly Edition[]) => Iterable<Gap>;
    isDraft: (edition: Edition | undefined) => boolean;
    /** Tells whether a draft is a release candidate, which a file of its own publishes. */
    isCandidate: (edition: Edition) => boolean;
    /** Returns the edition that a draft leads to. A final edition stays as it is. */
    toFinal: (edition: Edition) => Edition;
    toFirstDraft: (edition: Edition) => Edition;
    /** Tells whether an edition is a correction or a draft of one, and so promises to leave the meaning as it was. */
    isCorrection: (edition: Edition | undefined) => boolean;
    /** Returns the final edition with which a series of corrections began. */
    toUncorrected: (edition: Edition) => Edition;
    /** Returns the review that is needed to move from one edition to another. */
    review: (from: Edition, to: Edition) => Review;
    /** Returns the review that an edition requires of readers who know the final edition before it. */
    reviewPromised: (edition: Edition) => Review;
}
