import type { Edition } from '../edition/code.js';
import { compare, distinct, isAmong, review, same, type Review } from '../edition/order.js';
import type { Catalog, Copy, Document } from './model.js';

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

/** Whether a copy is published, superseded and untouched, so that nobody may mend it any more. */
export function isOldPublished(document: Document, copy: Copy, { changeOf }: Catalog): boolean {
  const { edition, working, path } = copy;
  if (!edition || edition.draft || working || changeOf(path) || !successor(document, edition)) return false;
  return document.published === 'merged' || document.tags.some((tag) => same(tag.edition, edition));
}

/** The editions that the change brings. */
export function newEditions({ documents, changeOf }: Catalog): NewEdition[] {
  return documents.flatMap((document) => {
    const { copies, former, editions } = document;
    const before = [...former, ...copies.filter(({ path }) => !changeOf(path))].map(({ edition }) => edition);
    const unknown = new Set(former.filter(({ working, read }) => working && !read).map(({ path }) => path));
    const brought = distinct(copies.filter(({ path }) => !unknown.has(path)).map(({ edition }) => edition));
    return brought
      .filter((edition) => !isAmong(edition, before))
      .map((edition) => {
        const previous = distinct([...editions, ...before]).findLast(
          (each) => !each.draft && compare(each, edition) < 0,
        );
        return { document, edition, previous, review: previous ? review(previous, edition) : 'everything' };
      });
  });
}
