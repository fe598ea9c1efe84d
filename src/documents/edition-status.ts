import type { Edition, Part } from '../notation/edition/code.js';
import type { Review } from '../notation/edition/order.js';
import { isSameLanguageCode } from '../notation/language.js';
import { findLastAtMost } from '../shared/collections.js';
import type { Catalog, Copy, Document, DocumentCopy, Release, Tag } from './model.js';

export interface NewEdition {
  document: Document;
  edition: Edition;
  /** The final edition that readers knew before this one. */
  previous?: Edition;
  review: Review;
}

/** Finds the edition that supersedes another: the latest final one or, for a draft, a later draft. */
export function findSupersedingEdition(document: Document, edition: Edition): Edition | undefined {
  const { scheme } = document;
  const later = document.editions.filter((each) => scheme.compare(each, edition) > 0);
  return (
    later.findLast((each) => !scheme.isDraft(each)) ?? (scheme.isDraft(edition) ? later.at(-1) : undefined)
  );
}

/** Tells whether a copy is held to its edition. Under a plain scheme, a translation may be improved or lag behind. */
export function isBinding({ scheme }: Pick<Document, 'scheme'>, { isTranslation }: Copy): boolean {
  return scheme.promisesReview || !isTranslation;
}

/** Tells whether a change touches a copy, or a file that the copy takes in. */
export function isChangedCopy(copy: Copy, changed: Pick<ReadonlySet<string>, 'has'> | undefined): boolean {
  return changed?.has(copy.path) === true || copy.changedParts !== undefined;
}

/** Tells whether a release has a plain document's tag. Its text then goes out with that tag, even under an old edition. */
export function sharesReleasedTag(
  { scheme, evidence, tags }: Document,
  release: Release | undefined,
): boolean {
  return !scheme.promisesReview && evidence === 'config' && tags.some(({ name }) => name === release?.tag);
}

/** Tells whether a change of meaning needs a new edition now. With `bump: release`, a working file may wait for the gate. */
export function isHeldToEdition(
  document: Document,
  { working }: Copy,
  release: Release | undefined,
): boolean {
  return document.entry?.bump !== 'release' || !working || sharesReleasedTag(document, release);
}

/** Finds the latest copy of the source, if the latest translation into a language states an earlier edition. */
export function findNewerSource(
  { scheme, copies }: Document,
  { isTranslation, language, edition }: Copy,
): Copy | undefined {
  if (!isTranslation || !edition) return undefined;
  const isLater = (copy: Copy): boolean =>
    copy.edition !== undefined && !scheme.isDraft(copy.edition) && scheme.compare(copy.edition, edition) > 0;
  const later = copies.filter(isLater);
  return later.some((copy) => isSameLanguageCode(copy.language ?? '', language ?? ''))
    ? undefined
    : later.findLast((copy) => !copy.isTranslation);
}

export function listCopies(documents: readonly Document[]): DocumentCopy[] {
  return documents.flatMap((document) => document.copies.map((copy) => ({ document, copy })));
}

export function indexCopiesByPath(documents: readonly Document[]): Map<string, DocumentCopy> {
  return new Map(listCopies(documents).map((each) => [each.copy.path, each]));
}

export function findEditionTag({ scheme, tags }: Document, edition: Edition): Tag | undefined {
  return tags.find((tag) => scheme.equals(tag.edition, edition));
}

/** Tells whether an edition that existed at the base had been published. A draft may change until it is tagged. */
export function isPublished(document: Document, edition: Edition): boolean {
  const { scheme, copies, former, published } = document;
  const hasOwnFile = (): boolean =>
    [...copies, ...former].some((copy) => !copy.working && scheme.equals(copy.edition, edition));
  return (
    (published === 'merged' && (!scheme.isDraft(edition) || (scheme.isCandidate(edition) && hasOwnFile()))) ||
    findEditionTag(document, edition) !== undefined
  );
}

/** Lists the final editions that a document has, or had at the base, in order. */
export function listFinals({
  scheme,
  editions,
  former,
}: Pick<Document, 'scheme' | 'editions' | 'former'>): Edition[] {
  return scheme
    .distinct([...editions, ...former.map(({ edition }) => edition)])
    .filter((each) => !scheme.isDraft(each));
}

/** Lists the editions that a document's files held at the base. */
export function listEditionsAtBase(document: Document, changeOf: (path: string) => unknown): Edition[] {
  const { scheme, copies, former } = document;
  return scheme.distinct(
    [...former, ...copies.filter(({ path }) => !changeOf(path))]
      .filter((copy) => isBinding(document, copy))
      .map(({ edition }) => edition),
  );
}

/**
 * Finds the final edition that readers knew before this one. For a `release` that follows an earlier tag, untagged
 * corrections are skipped: readers have not seen them, and the release gate may have refused them.
 */
export function findPreviousFinal(
  document: Document,
  edition: Edition,
  release = false,
): Edition | undefined {
  const { scheme, finals } = document;
  const last = findLastAtMost(finals, -1, (each) => Math.sign(scheme.compare(each, edition)));
  if (!release) return finals[last];
  const earlier = finals.slice(0, last + 1);
  const tagged = earlier.some((each) => findEditionTag(document, each));
  return earlier.findLast((each) => !tagged || !scheme.isCorrection(each) || findEditionTag(document, each));
}

/** Finds the first edition that repeating a step leads to and that was not in use before the change. */
export function findNextFreeEdition(
  document: Document,
  from: Edition,
  step: Exclude<Part, 'draft'>,
  changeOf: Catalog['changeOf'],
): Edition {
  const { scheme } = document;
  const taken = [...listEditionsAtBase(document, changeOf), ...document.tags.map((tag) => tag.edition)];
  let edition = scheme.next(from, step);
  while (scheme.isAmong(edition, taken)) edition = scheme.next(edition, step);
  return edition;
}

/** Tells whether a copy is published, superseded and unchanged, so that it may no longer be fixed. */
export function isOldPublished(document: Document, copy: Copy, { changeOf }: Catalog): boolean {
  const { edition, working, path } = copy;
  if (!edition || document.scheme.isDraft(edition) || working || changeOf(path)) return false;
  return findSupersedingEdition(document, edition) !== undefined && isPublished(document, edition);
}

/** Tells whether a copy can still be fixed, or holds the latest edition. Rules about wording check only these. */
export function isCurrent(
  { scheme, editions }: Document,
  copy: Copy,
  changed: Pick<ReadonlySet<string>, 'has'> | undefined,
  release: Release | undefined,
): boolean {
  if (copy.working || changed?.has(copy.path) || release?.copies.includes(copy)) return true;
  return scheme.equals(copy.edition, editions.at(-1));
}

/** Lists the editions that the change adds. */
export function listNewEditions({
  documents,
  changeOf,
}: Pick<Catalog, 'documents' | 'changeOf'>): NewEdition[] {
  return documents.flatMap((document) => {
    const { scheme, copies, former } = document;
    const existedAtBase = scheme.createLookup(listEditionsAtBase(document, changeOf));
    const unreadPaths = new Set(
      former.filter(({ working, read }) => working && !read).map(({ path }) => path),
    );
    const current = scheme.distinct(
      copies
        .filter((copy) => isBinding(document, copy) && !unreadPaths.has(copy.path))
        .map(({ edition }) => edition),
    );
    return current
      .filter((edition) => !existedAtBase(edition))
      .map((edition) => toNewEdition(document, edition));
  });
}

export function toNewEdition(document: Document, edition: Edition, release = false): NewEdition {
  const previous = findPreviousFinal(document, edition, release);
  return {
    document,
    edition,
    previous,
    review: previous ? document.scheme.review(previous, edition) : 'everything',
  };
}
