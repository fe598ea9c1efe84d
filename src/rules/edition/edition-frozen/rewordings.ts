import type { Copy, Document } from '../../../documents/model.js';
import {
  compareVersions,
  findFirstWordChange,
  getRequiredStep,
} from '../../../documents/versions/comparison.js';
import {
  findPublishedDifference,
  type PublishedDifference,
} from '../../../documents/versions/published-text.js';
import { fingerprintVersion } from '../../../documents/versions/fingerprint.js';
import type { RuleContext } from '../../api/context.js';
import type { Rewording } from './model.js';

/** Compares the copies of a document with what was published as their editions. */
export async function findRewordings(document: Document, context: RuleContext): Promise<Rewording[]> {
  const found = await Promise.all(
    document.copies.map(async (copy) => {
      const difference = await findPublishedDifference(document, copy, context);
      const isExempt = difference && !copy.edition && usesTagsOnly(document, context.documents);
      return difference && !isExempt ? [await buildRewording(document, copy, difference)] : [];
    }),
  );
  return found.flat();
}

async function buildRewording(
  document: Document,
  copy: Copy,
  { edition, published, now }: PublishedDifference,
): Promise<Rewording> {
  const { scheme } = document;
  const [before, after] = [await published.readShown(), await now.readShown()];
  const first = before.prose && after.prose && findFirstWordChange(before.prose, after.prose);
  const isFullyReadable = [before, after].every(({ prose, partial }) => prose && !partial);
  return {
    document,
    copy,
    edition,
    tag: published.tag,
    how: first || isFullyReadable ? 'words' : 'bytes',
    undeclared: !copy.edition,
    first,
    step: getRequiredStep(
      (await compareVersions(published, now, scheme.listShortForms(edition)))?.assessment,
    ),
    fingerprint: await fingerprintVersion(now, scheme, edition),
  };
}

/**
 * Tells whether a repository has deliberately switched to tags alone: several working files declare nothing, no file
 * that shares their tags still does, and the tags are enough to identify them as documents.
 */
function usesTagsOnly({ tags }: Document, documents: readonly Document[]): boolean {
  const sharing = documents.filter((other) => other.tags.some(({ name }) => name === tags.at(-1)?.name));
  const working = sharing.flatMap(({ copies }) => copies.filter((copy) => copy.working));
  return (
    tags.length > 1 && sharing.length > 1 && working.every(({ declarations }) => declarations.length === 0)
  );
}
