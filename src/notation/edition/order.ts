import { fromValues, numbers, type Edition, type Part } from './code.js';
import { stringify, toEdition, type EditionLike } from './write.js';

export type Step = Part | 'final';

/** The amount of a text that a reader must read again. */
export type Review = 'everything' | 'changes' | 'nothing';

/** Orders editions from the earliest: -1, 0 or 1. A draft comes before the edition that it is a draft of. */
export function compare(first: EditionLike, second: EditionLike): -1 | 0 | 1 {
  const [a, b] = [toEdition(first), toEdition(second)];
  const part = findFirstDifferingPart(a, b);
  if (!part) return 0;
  const absent = part === 'draft' ? Infinity : 0;
  return (a[part] ?? absent) < (b[part] ?? absent) ? -1 : 1;
}

/** Finds the most significant of the four numbers in which two editions differ. */
export function findFirstDifferingPart(a: Edition, b: Edition): Part | undefined {
  return numbers.find((part) => a[part] !== b[part]);
}

export function isSameEdition(a: Edition | undefined, b: Edition | undefined): boolean {
  return a !== undefined && b !== undefined && !findFirstDifferingPart(a, b);
}

export function isAmong(edition: Edition | undefined, others: readonly (Edition | undefined)[]): boolean {
  return others.some((other) => isSameEdition(other, edition));
}

/** Prepares `isAmong` for one list, so that each of many editions is looked up in constant time. */
export function createEditionLookup(others: readonly Edition[]): (edition: Edition) => boolean {
  const toKey = (edition: Edition): string => numbers.map((part) => edition[part]).join();
  const keys = new Set(others.map(toKey));
  return (edition) => keys.has(toKey(edition));
}

/** Tells whether `short` is `full` with only its correction, or its update and correction, left out. */
export function abbreviates(short: Edition, full: Edition): boolean {
  const { edition, update, draft = 0 } = full;
  const shortenings = [fromValues([edition, 0, 0, draft]), fromValues([edition, update ?? 0, 0, draft])];
  return !isSameEdition(short, full) && shortenings.some((shortened) => isSameEdition(short, shortened));
}

/**
 * Returns the edition that follows, as a code for a code and as an object for an object. Lower numbers restart.
 * A draft already holds its number, so the next update after `2e1u3d` is `2e1u`.
 * The next draft after a final edition is the first draft of its next update.
 */
export function next(from: string, step: Step): string;
export function next(from: Edition, step: Step): Edition;
export function next(from: EditionLike, step: Step): EditionLike;
export function next(from: EditionLike, step: Step): EditionLike {
  if (typeof from === 'string') return stringify(next(toEdition(from), step));
  const { edition, update = 0, correction = 0, draft = 0 } = toEdition(from);
  const steps: Record<Step, number[]> = {
    edition: [draft && !update && !correction ? edition : edition + 1],
    update: [edition, draft && update && !correction ? update : update + 1],
    correction: [edition, update, draft && correction ? correction : correction + 1],
    draft: draft ? [edition, update, correction, draft + 1] : [edition, update + 1, 0, 1],
    final: [edition, update, correction],
  };
  if (!Object.hasOwn(steps, step)) {
    throw new TypeError(`"${step}" is not a step: choose one of ${Object.keys(steps).join(', ')}.`);
  }
  return toEdition(fromValues(steps[step]));
}

/** Tells whether `later`, or the edition that it is a draft of, comes directly after `earlier`. */
export function follows(later: Edition, earlier: Edition): boolean {
  const final = next(later, 'final');
  const steps: Step[] = ['edition', 'update', 'correction', 'final'];
  return compare(later, earlier) > 0 && steps.some((step) => isSameEdition(final, next(earlier, step)));
}

/** Tells whether users of `current` can be moved to `proposed` without being asked. */
export function isUpgrade(current: EditionLike, proposed: EditionLike): boolean {
  const [from, to] = [toEdition(current), toEdition(proposed)];
  if (from.edition !== to.edition || from.update !== to.update || compare(from, to) >= 0) return false;
  return !to.draft || (from.draft !== undefined && from.draft < to.draft);
}

/** Returns the review that is needed to move from one edition to another. */
export function review(from: EditionLike, to: EditionLike): Review {
  const [a, b] = [toEdition(from), toEdition(to)];
  const part = findFirstDifferingPart(a, b);
  if (part === 'edition') return 'everything';
  // Drafts promise nothing to each other or to their final text, unless they are drafts of a correction.
  const involvesDraft = [a, b].some(({ draft, correction }) => draft && !correction);
  return part === 'update' || (part && involvesDraft) ? 'changes' : 'nothing';
}

/** Returns the review that an edition requires of readers who know the final edition before it. */
export function getPromisedReview({ update, correction }: Edition): Review {
  return correction ? 'nothing' : update ? 'changes' : 'everything';
}

/** Returns the editions in order, without duplicates. */
export function listDistinctEditions(editions: Iterable<Edition | undefined>): Edition[] {
  const sorted = [...editions].filter((edition) => edition !== undefined).sort(compare);
  return sorted.filter((edition, index) => !isSameEdition(edition, sorted[index - 1]));
}
