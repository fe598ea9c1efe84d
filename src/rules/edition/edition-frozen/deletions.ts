import { isPublished, tagOf } from '../../../documents/edition-status.js';
import type { Copy, Document } from '../../../documents/model.js';
import { mapInBatches } from '../../../documents/versions/batching.js';
import type { VersionContext } from '../../../documents/versions/context.js';
import { filingsOf } from '../../../documents/versions/copies-at-tag.js';
import {
  fingerprintVersion,
  isSameText,
  type CopyRef,
  type Version,
} from '../../../documents/versions/version.js';
import type { Edition } from '../../../notation/edition/code.js';
import type { Scheme } from '../../../notation/scheme.js';
import { sortedIncludes } from '../../../shared/collections.js';
import type { RuleContext } from '../../api/context.js';
import type { Rewording } from './model.js';

/** A published copy that is no longer at its path. */
interface Absence {
  copy: CopyRef;
  edition: Edition;
  tag?: string;
}

/** Finds the published copies of a document that are gone: since the base or, where all is reported, since a tag. */
export async function findDeletions(document: Document, context: RuleContext): Promise<Rewording[]> {
  const { scheme } = document;
  const { versions } = context;
  const absences = [
    ...sinceBase(document, context, context.cached(listAddedCopies)),
    ...(await sinceTags(document, context)),
  ];
  const deletions = new Map<string, Rewording>();
  for (const { copy, edition, tag } of absences) {
    const was = await (tag === undefined ? versions.atBase(copy) : versions.atTag(tag, copy));
    if (!was) continue;
    if (tag !== undefined && (await existsInOtherFormat(was, edition, document, context))) continue;
    if ((await context.cached(fingerprintAddedTexts)).has(await fingerprintVersion(was, scheme, edition))) {
      continue;
    }
    const fingerprint = await fingerprintVersion(was, scheme, edition, true);
    deletions.set(copy.path, { document, copy, edition, tag, how: 'deleted', step: 'edition', fingerprint });
  }
  return [...deletions.values()];
}

function listAddedCopies({ documents, repository }: RuleContext): Copy[] {
  return documents.flatMap(({ copies }) =>
    copies.filter(({ path }) => repository.change?.files.get(path) === 'added'),
  );
}

function sinceBase(
  document: Document,
  { repository: { change } }: VersionContext,
  newcomers: readonly Copy[],
): Absence[] {
  const { scheme } = document;
  return document.former.flatMap((copy) => {
    const { path, edition, working } = copy;
    if (!edition || change?.files.get(path) !== 'deleted' || !isPublished(document, edition)) return [];
    // A working file's editions live on in their tags, and it may give way to a file for each edition.
    // But a new working file that declares the same edition is this one renamed, and must have its words.
    const outlived =
      !newcomers.some((each) => each.working && scheme.equals(each.edition, edition)) &&
      (tagOf(document, edition) !== undefined ||
        document.copies.some((each) => each.edition && scheme.compare(each.edition, edition) > 0));
    return (working && outlived) || isReplaced(copy, document) ? [] : [{ copy, edition }];
  });
}

async function sinceTags(document: Document, context: VersionContext): Promise<Absence[]> {
  const { scheme } = document;
  const { versions, config, changedOnly, repository } = context;
  const held = document.copies.flatMap(({ working, edition }) => (working || !edition ? [] : [edition]));
  const latest = held.at(-1);
  if (changedOnly || !latest) return [];
  // The last tag holds every copy that was there until then. An edition that has none needs a look at its own.
  const last = document.tags.findLast(({ edition }) => scheme.compare(edition, latest) <= 0);
  const tags = document.tags.filter((tag) => tag === last || !scheme.isAmong(tag.edition, held));

  const absences = await Promise.all(
    tags.map(async ({ name: tag }) => {
      const gone = (await versions.copiesAt(tag, document)).flatMap((copy): Absence[] => {
        const { path, edition } = copy;
        const known =
          sortedIncludes(repository.paths, path) ||
          config.ignores(path) ||
          repository.change?.files.has(path);
        return !edition || known || !isPublished(document, edition) || isReplaced(copy, document)
          ? []
          : [{ copy, edition, tag }];
      });
      const place = gone.length > 0 ? await versions.placeOf(tag) : undefined;
      // A branch that is behind has deleted nothing. Without the history, a later edition here shows that it is not.
      return gone.filter(({ edition }) =>
        place ? place === 'before' : scheme.compare(edition, latest) <= 0,
      );
    }),
  );
  return absences.flat();
}

/** A copy that was renamed is compared under its new name. */
function isReplaced({ edition, format }: CopyRef, { scheme, copies }: Document): boolean {
  return copies.some((copy) => scheme.equals(copy.edition, edition) && copy.format === format);
}

/** Whether the same words are still there in another format. */
async function existsInOtherFormat(
  was: Version,
  edition: Edition,
  { scheme, copies }: Document,
  { versions }: VersionContext,
): Promise<boolean> {
  for (const copy of copies.filter((each) => scheme.equals(each.edition, edition))) {
    const now = await versions.current(copy);
    if (now && (await isSameText(was, now))) return true;
  }
  return false;
}

/** The fingerprints of the copies that the change adds, to any document or to none. */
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
      how === 'added' && !config.ignores(path) ? (copies.get(path) ?? filingsOf(path, config)[0] ?? []) : [],
  );
  return new Set(
    await mapInBatches(added, async ({ scheme, copy }) => {
      const now = copy.edition && (await versions.current(copy));
      return now && copy.edition ? [await fingerprintVersion(now, scheme, copy.edition)] : [];
    }),
  );
}
