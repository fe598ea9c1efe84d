// A correction may add a text that the previous edition lacks. That is harmless only if it is a first translation.

import { groupBy } from '../../shared/collections.js';
import { findEditionTag, findPreviousFinal, listCopies } from '../edition-status.js';
import type { Copy, Document, DocumentCopy } from '../model.js';
import { toDocumentKey } from '../names.js';
import type { ComparedEditions, UncomparedFile } from './compare-editions.js';
import type { VersionContext } from './context.js';
import { getCopyVariant } from './copies-at-tag.js';
import { isTranslation, stripLanguageCode } from './translations.js';
import type { CopyRef, Version } from './version.js';

/** Takes the first translations out of the files that could not be compared, since they correct nothing. */
export async function exemptFirstTranslations(
  state: ComparedEditions,
  documents: readonly Document[],
  context: VersionContext,
): Promise<void> {
  if (state.uncompared.length === 0) return;
  const members = listCopies(documents);
  const families = groupBy(members, ({ document, copy }) => getFamilyKey(document, copy));
  const byPath = new Map(members.map((member) => [member.copy.path, member]));

  const remaining: UncomparedFile[] = [];
  for (const each of state.uncompared) {
    const { path } = each.copy;
    const newMember = state.sources.has(path) ? undefined : byPath.get(path);
    const family = (newMember && families.get(getFamilyKey(newMember.document, newMember.copy))) ?? [];
    const isComparedSibling = ({ copy }: DocumentCopy): boolean =>
      state.sources.has(copy.path) && each.scheme.equals(copy.edition ?? each.edition, each.edition);
    if (!family.some(isComparedSibling)) remaining.push(each);
    else if (await isTranslation(each.version, await readPreviousEdition(family, each, context))) {
      state.comparisons = state.comparisons.filter((comparison) => comparison.path !== path);
    } else remaining.push({ ...each, reason: 'the edition before it has no text of that name' });
  }
  state.uncompared = remaining;
}

/** Returns a key that all languages of a text share. */
function getFamilyKey({ name }: Document, copy: Copy): string {
  return stripLanguageCode(toDocumentKey(name + getCopyVariant(copy)));
}

/** Reads the previous edition in every language, since a translation that was only renamed is not a first one. */
async function readPreviousEdition(
  family: readonly DocumentCopy[],
  { edition, isReleased }: UncomparedFile,
  { versions }: VersionContext,
): Promise<Version[]> {
  const reads: Promise<Version | undefined>[] = [];
  for (const document of new Set(family.map((member) => member.document))) {
    const previous = findPreviousFinal(document, edition, isReleased);
    const tag = previous && findEditionTag(document, previous)?.name;
    const isEarlier = (copy: CopyRef): boolean => document.scheme.equals(copy.edition, previous);
    const tagged = tag === undefined ? [] : await versions.listCopiesAtTag(tag, document);
    reads.push(
      ...document.copies.filter((copy) => previous && isEarlier(copy)).map((copy) => versions.current(copy)),
      ...document.former.filter((copy) => previous && isEarlier(copy)).map((copy) => versions.atBase(copy)),
      ...document.merged.map((text) => versions.inCommit(text)),
      ...tagged
        .filter((copy) => copy.working || isEarlier(copy))
        .map((copy) => versions.atTag(tag ?? '', copy)),
    );
  }
  return (await Promise.all(reads)).filter((version) => version !== undefined);
}
