import { type Edition, type Part } from './code.js';
import { type EditionLike } from './write.js';
export type Step = Part | 'final';
/** The amount of a text that a reader must read again. */
export type Review = 'everything' | 'changes' | 'nothing';
/** Orders editions from the earliest: -1, 0 or 1. A draft comes before the edition that it is a draft of. */
export declare function compare(first: EditionLike, second: EditionLike): -1 | 0 | 1;
/** Finds the most significant of the four numbers in which two editions differ. */
export declare function findFirstDifferingPart(a: Edition, b: Edition): Part | undefined;
export declare function isSameEdition(a: Edition | undefined, b: Edition | undefined): boolean;
export declare function isAmong(edition: Edition | undefined, others: readonly (Edition | undefined)[]): boolean;
/** Prepares `isAmong` for one list, so that each of many editions is looked up in constant time. */
export declare function createEditionLookup(others: readonly Edition[]): (edition: Edition) => boolean;
/** Tells whether `short` is `full` with only its correction, or its update and correction, left out. */
export declare function abbreviates(short: Edition, full: Edition): boolean;
/**
 * Returns the edition that follows, as a code for a code and as an object for an object. Lower numbers restart.
 * A draft already holds its number, so the next update after `2e1u3d` is `2e1u`.
 * The next draft after a final edition is the first draft of its next update.
 */
export declare function next(from: string, step: Step): string;
export declare function next(from: Edition, step: Step): Edition;
export declare function next(from: EditionLike, step: Step): EditionLike;
/** Tells whether `later`, or the edition that it is a draft of, comes directly after `earlier`. */
export declare function follows(later: Edition, earlier: Edition): boolean;
/** Tells whether users of `current` can be moved to `proposed` without being asked. */
export declare function isUpgrade(current: EditionLike, proposed: EditionLike): boolean;
/** Returns the review that is needed to move from one edition to another. */
export declare function review(from: EditionLike, to: EditionLike): Review;
/** Returns the review that an edition requires of readers who know the final edition before it. */
export declare function getPromisedReview({ update, correction }: Edition): Review;
/** Returns the editions in order, without duplicates. */
export declare function listDistinctEditions(editions: Iterable<Edition | undefined>): Edition[];
