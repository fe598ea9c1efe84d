import type { Edition, Part } from '../notation/edition/code.js';
import {
  among,
  compare,
  distinct,
  isAmong,
  next,
  review,
  same,
  type Review,
} from '../notation/edition/order.js';
import { lastAtMost } from '../shared/collections.js';
import type { Catalog, Copy, Document, Release, Tag } from './model.js';

export interface NewEdition {
  document: Document;
  edition: Edition;
  /** The final edition that readers come from. */
  previous?: Edition;
  review: Review;
}

/** The edition that has taken the place of another: the latest final one, or for a draft a later draft. */
export function successor(document: Document, edition: Edition): Edition | undefined {
  const later = document.editions.filter((each) => compare(each, edition) > 0);
  return later.findLast(({ draft }) => !draft) ?? (edition.draft ? later.at(-1) : undefined);
}

export function tagOf({ tags }: Document, edition: Edition): Tag | undefined {
  return tags.find((tag) => same(tag.edition, edition));
}

/** Whether an edition that was there at the base had been published. A draft is free until it is tagged. */
export function isPublished(document: Document, edition: Edition): boolean {
  return (document.published === 'merged' && !edition.draft) || tagOf(document, edition) !== undefined;
}

/** Lists the final editions that a document has, or had at the base, in order. */
export function listFinals({ editions, former }: Pick<Document, 'editions' | 'former'>): Edition[] {
  return distinct([...editions, ...former.map(({ edition }) => edition)]).filter(({ draft }) => !draft);
}

/** The editions that its files held at the base. */
export function editionsAtBase({ copies, former }: Document, changeOf: (path: string) => unknown): Edition[] {
  return distinct([...former, ...copies.filter(({ path }) => !changeOf(path))].map(({ edition }) => edition));
}

/**
 * The final edition that the readers of an edition come from. Those of a `release` that follows a tag have not seen
 * a correction that was merged in between: it may be the very one that the gate refused.
 */
export function previousOf(document: Document, edition: Edition, release = false): Edition | undefined {
  const { finals } = document;
  const last = lastAtMost(finals, -1, (each) => Math.sign(compare(each, edition)));
  if (!release) return finals[last];
  const earlier = finals.slice(0, last + 1);
  const tagged = earlier.some((each) => tagOf(document, each));
  return earlier.findLast((each) => !tagged || !each.correction || tagOf(document, each));
}

/** The first edition that a step leads to and that was not taken before the change. */
export function nextFree(
  document: Document,
  from: Edition,
  step: Exclude<Part, 'draft'>,
  changeOf: Catalog['changeOf'],
): Edition {
  const taken = [...editionsAtBase(document, changeOf), ...document.tags.map((tag) => tag.edition)];
  let edition = next(from, step);
  while (isAmong(edition, taken)) edition = next(edition, step);
  return edition;
}

/** Whether a copy is published, superseded and untouched, so that nobody may mend it any more. */
export function isOldPublished(document: Document, copy: Copy, { changeOf }: Catalog): boolean {
  const { edition, working, path } = copy;
  if (!edition || edition.draft || working || changeOf(path) || !successor(document, edition)) return false;
  return isPublished(document, edition);
}

/** Whether a copy can still be mended, or holds the latest edition. Rules about the wording look at no others. */
export function isCurrent(
  { editions }: Document,
  copy: Copy,
  changed: Pick<ReadonlySet<string>, 'has'> | undefined,
  release: Release | undefined,
): boolean {
  if (copy.working || changed?.has(copy.path) || release?.copies.includes(copy)) return true;
  return same(copy.edition, editions.at(-1));
}

/** The editions that the change brings. */
export function newEditions({ documents, changeOf }: Pick<Catalog, 'documents' | 'changeOf'>): NewEdition[] {
  return documents.flatMap((document) => {
    const { copies, former } = document;
    const wasThere = among(editionsAtBase(document, changeOf));
    const unknown = new Set(former.filter(({ working, read }) => working && !read).map(({ path }) => path));
    const brought = distinct(copies.filter(({ path }) => !unknown.has(path)).map(({ edition }) => edition));
    return brought.filter((edition) => !wasThere(edition)).map((edition) => asNewEdition(document, edition));
  });
}

export function asNewEdition(document: Document, edition: Edition, release = false): NewEdition {
  const previous = previousOf(document, edition, release);
  return { document, edition, previous, review: previous ? review(previous, edition) : 'everything' };
}
