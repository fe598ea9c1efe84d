import type { Edition } from '../../notation/edition/code.js';
import { findEditionTag, isChangedCopy, isPublished, sharesReleasedTag } from '../edition-status.js';
import type { Copy, Document, Tag } from '../model.js';
import type { VersionContext } from './context.js';
import { findTaggedText } from './store.js';
import { isSameText, type Version } from './version.js';

export interface PublishedDifference {
  edition: Edition;
  published: Version;
  now: Version;
}

/** Returns the text that was published as a copy's edition, if it differs from the copy's current text. */
export async function findPublishedDifference(
  document: Document,
  copy: Copy,
  context: VersionContext,
): Promise<PublishedDifference | undefined> {
  const { repository, versions, changedOnly } = context;
  const { path } = copy;
  const change = repository.change?.files;
  const edition = copy.edition ?? findFormerEdition(document, copy);
  if (!edition || (changedOnly && !isChangedCopy(copy, change))) return undefined;

  const formerCopies = document.former.filter(
    (each) => document.scheme.equals(each.edition, edition) && isPublished(document, edition),
  );
  // A new file may be a renamed copy, or an archived copy of the working file.
  const added = change?.get(path) === 'added';
  const isPredecessor = (each: Copy): boolean =>
    each.format === copy.format && (each.working || change?.get(each.path) === 'deleted');
  const former = added ? formerCopies.find(isPredecessor) : formerCopies.find((each) => each.path === path);
  // A document that was only guessed is not blamed for an old difference from a tag that may not be its own.
  const tag =
    document.evidence === 'guess' && !former ? undefined : findReferenceTag(document, copy, edition, context);
  if (!former && tag === undefined) return undefined;

  const [now, before] = await Promise.all([versions.current(copy), former && versions.atBase(former)]);
  if (!now) return undefined;
  // This change is not responsible for a text that already differed from its tag.
  if (before && changedOnly && (await isSameText(before, now))) return undefined;
  const tagged =
    tag === undefined ? undefined : await findTextAtTag(document, copy, { name: tag, edition }, now, context);

  // Harmless changes add up under a version number, so each change is judged by itself, unless it restores the tag
  // or is being released.
  const isRestored = async (): Promise<boolean> => tagged !== undefined && (await isSameText(tagged, now));
  const isTagFirst =
    document.scheme.promisesReview || sharesReleasedTag(document, context.release) || (await isRestored());
  const published = isTagFirst ? (tagged ?? before) : (before ?? tagged);
  const unknown = published && 'unread' in published.file && 'unread' in now.file && !change?.has(path);
  return !published || unknown || (await isSameText(published, now))
    ? undefined
    : { edition, published, now };
}

/**
 * Returns the edition that a working file declared before the change. Its words stay frozen unless it now has a draft
 * mark or a placeholder.
 */
function findFormerEdition(
  { former }: Document,
  { path, working, draftMark, placeholder }: Copy,
): Edition | undefined {
  const mayChange = !working || draftMark !== undefined || placeholder !== undefined;
  return mayChange ? undefined : former.find((copy) => copy.path === path)?.edition;
}

async function findTextAtTag(
  document: Document,
  copy: Copy,
  tag: Tag,
  now: Version,
  { versions, repository }: VersionContext,
): Promise<Version | undefined> {
  const inPlace = await versions.atTag(tag.name, copy);
  if (inPlace && (await isSameText(inPlace, now))) return inPlace;
  const findSameFormat = (working: boolean): Promise<Version | undefined> =>
    findTaggedText(
      versions,
      tag,
      document,
      copy,
      (each) => each.format === copy.format && each.working === working,
    );
  const found = await findSameFormat(copy.working);
  if (found || copy.working || repository.change?.files.get(copy.path) !== 'added') return found;
  // A working file that declared nothing may have been a template, which the build filled in.
  const source = await findSameFormat(true);
  return (await source?.readProse())?.edition && source;
}

/** Finds the tag that shows what was published: the edition's own or, for a merged file, the next one after it. */
function findReferenceTag(
  document: Document,
  copy: Copy,
  edition: Edition,
  { release }: VersionContext,
): string | undefined {
  const { scheme } = document;
  const tags = document.tags.filter(({ name }) => name !== release?.tag);
  const own = findEditionTag({ ...document, tags }, edition);
  // Documents that share their tags may each have their own number, and the last tag then shows what it stood for.
  if (!own && copy.working && sharesReleasedTag(document, release) && !release?.copies.includes(copy)) {
    return tags.at(-1)?.name;
  }
  if (own || copy.working || !scheme.promisesReview || !isPublished(document, edition)) return own?.name;
  return tags.find((tag) => scheme.compare(tag.edition, edition) > 0 && !scheme.isDraft(tag.edition))?.name;
}
