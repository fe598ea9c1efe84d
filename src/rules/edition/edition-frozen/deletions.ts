import { findEditionTag, isPublished } from '../../../documents/edition-status.js';
import type { Copy, Document } from '../../../documents/model.js';
import { mapInBatches } from '../../../documents/versions/batching.js';
import type { VersionContext } from '../../../documents/versions/context.js';
import { listCopyCandidates } from '../../../documents/versions/copies-at-tag.js';
import { fingerprintVersion, identifyVersion } from '../../../documents/versions/fingerprint.js';
import { isSameText, type CopyRef, type Version } from '../../../documents/versions/version.js';
import type { Edition } from '../../../notation/edition/code.js';
import type { Scheme } from '../../../notation/scheme.js';
import { sortedIncludes } from '../../../shared/collections.js';
import type { RuleContext } from '../../api/context.js';
import type { Rewording } from './model.js';

/** A published copy that is no longer at its path. */
interface MissingCopy {
  copy: CopyRef;
  edition: Edition;
  tag?: string;
}

/** Finds the published copies of a document that were deleted since the base or, in a full run, since a tag. */
export async function findDeletions(document: Document, context: RuleContext): Promise<Rewording[]> {
  const { scheme } = document;
  const { versions } = context;
  const missingCopies = [
    ...findMissingSinceBase(document, context, context.cached(listAddedCopies)),
    ...(await findMissingSinceTags(document, context)),
  ];
  const deletions = new Map<string, Rewording>();
  for (const { copy, edition, tag } of missingCopies) {
    const published = await (tag === undefined ? versions.atBase(copy) : versions.atTag(tag, copy));
    if (!published) continue;
    if (tag !== undefined && (await existsInOtherFormat(published, edition, document, context))) continue;
    if (
      (await context.cached(fingerprintAddedTexts)).has(await identifyVersion(published, scheme, edition))
    ) {
      continue;
    }
    const fingerprint = await fingerprintVersion(published, scheme, edition, true);
    deletions.set(copy.path, { document, copy, edition, tag, how: 'deleted', step: 'edition', fingerprint });
  }
  return [...deletions.values()];
}

function listAddedCopies({ documents, repository }: RuleContext): Copy[] {
  return documents.flatMap(({ scheme, copies }) =>
    copies.filter(({ path }) => scheme.promisesReview && repository.change?.files.get(path) === 'added'),
  );
}

function findMissingSinceBase(
  document: Document,
  { repository: { change } }: VersionContext,
  addedCopies: readonly Copy[],
): MissingCopy[] {
  const { scheme } = document;
  return document.former.flatMap((copy) => {
    const { path, edition, working } = copy;
    // A numbered or dated text may be retired, and only the archive of its editions must stay.
    if (!scheme.promisesReview && (working || copy.isTranslation)) return [];
    if (!edition || change?.files.get(path) !== 'deleted' || !isPublished(document, edition)) return [];
    // A working file's editions remain in their tags, and a file for each edition may replace it. But a new working
    // file that declares the same edition is this file renamed, and must have the same words.
    const isSuperseded =
      !addedCopies.some((each) => each.working && scheme.equals(each.edition, edition)) &&
      (findEditionTag(document, edition) !== undefined ||
        document.copies.some((each) => each.edition && scheme.compare(each.edition, edition) > 0));
    return (working && isSuperseded) || isReplaced(copy, document) ? [] : [{ copy, edition }];
  });
}

async function findMissingSinceTags(document: Document, context: VersionContext): Promise<MissingCopy[]> {
  const { scheme } = document;
  const { versions, config, changedOnly, repository } = context;
  const editionsWithCopies = document.copies.flatMap(({ working, edition }) =>
    working || !edition ? [] : [edition],
  );
  const latest = editionsWithCopies.at(-1);
  if (changedOnly || !latest || !scheme.promisesReview) return [];
  // The last tag holds every copy that existed until then. An edition with no copy now is looked up in its own tag.
  const last = document.tags.findLast(({ edition }) => scheme.compare(edition, latest) <= 0);
  const tags = document.tags.filter(
    (tag) => tag === last || !scheme.isAmong(tag.edition, editionsWithCopies),
  );

  const missingCopies = await Promise.all(
    tags.map(async ({ name: tag }) => {
      const gone = (await versions.listCopiesAtTag(tag, document)).flatMap((copy): MissingCopy[] => {
        const { path, edition } = copy;
        const isAccountedFor =
          sortedIncludes(repository.paths, path) ||
          config.ignores(path) ||
          repository.change?.files.has(path);
        return !edition || isAccountedFor || !isPublished(document, edition) || isReplaced(copy, document)
          ? []
          : [{ copy, edition, tag }];
      });
      const tagPosition = gone.length > 0 ? await versions.locateTag(tag) : undefined;
      // A branch that is behind the tag has deleted nothing. If the history is missing, a later edition in the working
      // tree shows that the branch is not behind.
      return gone.filter(({ edition }) =>
        tagPosition ? tagPosition === 'before' : scheme.compare(edition, latest) <= 0,
      );
    }),
  );
  return missingCopies.flat();
}

/** Tells whether another copy has the same edition and format. A renamed copy is compared under its new name. */
function isReplaced({ edition, format }: CopyRef, { scheme, copies }: Document): boolean {
  return copies.some((copy) => scheme.equals(copy.edition, edition) && copy.format === format);
}

/** Tells whether the same words still exist in another format. */
async function existsInOtherFormat(
  published: Version,
  edition: Edition,
  { scheme, copies }: Document,
  { versions }: VersionContext,
): Promise<boolean> {
  for (const copy of copies.filter((each) => scheme.equals(each.edition, edition))) {
    const current = await versions.current(copy);
    if (current && (await isSameText(published, current))) return true;
  }
  return false;
}

/** Returns the fingerprints of the copies that the change adds, whether or not they belong to a document. */
async function fingerprintAddedTexts({
  documents,
  repository,
  config,
  versions,
}: RuleContext): Promise<Set<string>> {
  const copies = new Map(
    documents.flatMap(({ scheme, copies }) => copies.map((copy) => [copy.path, { scheme, copy }] as const)),
  );
  const added = [...(repository.change?.files ?? [])].flatMap<{ scheme: Scheme; copy: CopyRef }>(
    ([path, how]) =>
      how === 'added' && !config.ignores(path)
        ? (copies.get(path) ?? listCopyCandidates(path, config)[0] ?? [])
        : [],
  );
  return new Set(
    await mapInBatches(added, async ({ scheme, copy }) => {
      const current = copy.edition && (await versions.current(copy));
      return current && copy.edition ? [await identifyVersion(current, scheme, copy.edition)] : [];
    }),
  );
}
