import type { Copy, Document, Regression } from '../documents/model.js';
import { editionsAtBase, isPublished, tagOf } from '../documents/standing.js';
import { compare, isAmong, next, same } from '../edition/order.js';
import type { Inquiry } from './inquiry.js';
import { fingerprintOf } from './version.js';

export async function findRegression(
  document: Document,
  copy: Copy,
  inquiry: Inquiry,
): Promise<Regression[]> {
  const { repository, shelf, release } = inquiry;
  const { edition, path } = copy;
  const changeOf = (each: string): unknown => repository.change?.files.get(each);
  if (!edition || !changeOf(path)) return [];

  const before = editionsAtBase(document, changeOf);
  const was = document.former.find((each) => each.path === path);
  const final = next(edition, 'final');
  const tag = tagOf(document, final);
  const settled =
    (tag !== undefined && tag.name !== release?.tag) ||
    (isAmong(final, before) && isPublished(document, final));
  // The copy of a draft that was tagged in its day is no new draft.
  const fresh =
    !isAmong(edition, before) && (copy.working || !tagOf(document, edition)) && (!was || was.read);

  const back = copy.working && was?.edition && compare(edition, was.edition) < 0 ? was.edition : undefined;
  const later = edition.draft && fresh && settled && (!back || same(back, final)) ? final : back;
  const now = later && (await shelf.now(copy));
  if (!later || !now) return [];
  const cause = later === final ? 'final' : 'earlier';
  return [{ document, copy, edition, later, cause, fingerprint: await fingerprintOf(now, edition) }];
}
