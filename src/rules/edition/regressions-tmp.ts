import { editionsAtBase, tagOf } from '../../documents/edition-status.js';
import type { Copy, Document, Regression } from '../../documents/model.js';
import { fingerprintVersion } from '../../documents/versions/version.js';
import type { Edition } from '../../notation/edition/code.js';
import { compare, isAmong, next, same } from '../../notation/edition/order.js';
import type { VersionContext } from '../api/context.js';

export async function findRegression(
  document: Document,
  copy: Copy,
  context: VersionContext,
): Promise<Regression[]> {
  const { edition, working, path } = copy;
  if (!edition || !context.repository.change?.files.has(path)) return [];
  const was = document.former.find((each) => each.path === path);
  // What it declared at the base is not known.
  if (was && !was.read && working) return [];

  const earlier = working && was?.edition && compare(edition, was.edition) < 0 ? was.edition : undefined;
  const final = draftedFinal(document, copy, edition, context);
  const later = earlier ?? final;
  const now = later && (await context.versions.current(copy));
  if (!later || !now) return [];
  const cause = same(later, final) ? 'final' : 'earlier';
  return [{ document, copy, edition, later, cause, fingerprint: await fingerprintVersion(now, edition) }];
}

/** The published edition that a copy is a new draft of, if it is one. */
function draftedFinal(
  document: Document,
  { working }: Copy,
  edition: Edition,
  { repository, release }: VersionContext,
): Edition | undefined {
  if (!edition.draft) return undefined;
  const before = editionsAtBase(document, (path) => repository.change?.files.get(path));
  // The copy of a draft that was tagged in its day is no new draft.
  if (isAmong(edition, before) || (!working && tagOf(document, edition))) return undefined;
  const final = next(edition, 'final');
  const tag = tagOf(document, final);
  const tagged = tag !== undefined && tag.name !== release?.tag;
  return tagged || (document.published === 'merged' && isAmong(final, before)) ? final : undefined;
}
