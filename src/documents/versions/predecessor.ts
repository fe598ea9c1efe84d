import type { Edition } from '../../notation/edition/code.js';
import { findEditionTag } from '../edition-status.js';
import type { Document } from '../model.js';
import { isRedline } from '../names.js';
import { isSameNotation } from '../reviewers/paths.js';
import { compareByLegibility, getCopyVariant } from './copies-at-tag.js';
import { findTaggedText, type VersionStore } from './store.js';
import { isSameText, type CopyRef, type Version } from './version.js';

/**
 * Finds the text of an edition in the same format as `likeCopy` or, unless `exact` is set, in the same language.
 * `tagFirst` prefers the edition's tag to the files, which may have been changed since.
 */
export async function findEditionText(
  document: Document,
  edition: Edition,
  likeCopy: CopyRef,
  versions: VersionStore,
  { tagFirst, exact }: { tagFirst: boolean; exact: boolean },
): Promise<Version | undefined> {
  const tag = findEditionTag(document, edition);
  const hasSameFormat = ({ format }: CopyRef): boolean => format === likeCopy.format;
  const hasSameLanguage = (copy: CopyRef): boolean =>
    !hasSameFormat(copy) && getCopyVariant(copy) === getCopyVariant(likeCopy);

  for (const matches of exact
    ? [hasSameFormat]
    : [hasSameFormat, hasSameLanguage, createRelabelledFilter(document, likeCopy)]) {
    const pickBest = <Each extends CopyRef>(copies: readonly Each[]): Each | undefined =>
      copies
        .filter((copy) => document.scheme.equals(copy.edition, edition) && matches(copy))
        .sort(
          (a, b) =>
            compareByLegibility(a, b) ||
            // Where an edition has a copy in each notation, those of one notation are the most alike.
            Number(isSameNotation(b.path, likeCopy.path)) - Number(isSameNotation(a.path, likeCopy.path)),
        )[0];
    const [former, sibling] = [pickBest(document.former), pickBest(document.copies)];
    const readFromFiles = async (): Promise<Version | undefined> =>
      (former && (await versions.atBase(former))) ?? (sibling && versions.current(sibling));
    const readFromTag = async (): Promise<Version | undefined> =>
      tag && findTaggedText(versions, tag, document, sibling ?? likeCopy, matches);
    const merged = pickBest(document.merged.map((text) => ({ ...text.copy, text })))?.text;
    const found = tagFirst
      ? await preferTagged(await readFromTag(), readFromFiles)
      : ((await readFromFiles()) ?? (await readFromTag()));
    if (found) return found;
    if (merged) return versions.inCommit(merged);
  }
  return undefined;
}

/** Finds the wording that an edition had when it was first merged, if that is known. `last` is its final wording. */
export async function findFirstWording(
  { scheme, merged }: Document,
  edition: Edition,
  last: Version,
  versions: VersionStore,
): Promise<Version | undefined> {
  const getExtension = (path: string): string => path.slice(path.lastIndexOf('.'));
  const texts = merged.filter(({ copy }) => scheme.equals(copy.edition, edition));
  const first =
    texts.findLast(({ copy }) => copy.path === last.file.path) ??
    texts.findLast(({ copy }) => getExtension(copy.path) === getExtension(last.file.path));
  return first && versions.inCommit(first);
}

/** Prefers the tagged version. If that is only a Git LFS pointer, a local file with the same id supplies the words. */
async function preferTagged(
  tagged: Version | undefined,
  readFromFiles: () => Promise<Version | undefined>,
): Promise<Version | undefined> {
  if (tagged && (await tagged.readProse()).prose) return tagged;
  const fromFiles = await readFromFiles();
  return !tagged || (fromFiles && (await isSameText(tagged, fromFiles))) ? fromFiles : tagged;
}

/**
 * Returns a test for earlier copies whose language no copy of this edition has, such as `1e.md` before `1e1c.en.md`.
 */
function createRelabelledFilter({ scheme, copies }: Document, likeCopy: CopyRef): (copy: CopyRef) => boolean {
  const currentVariants = new Set(
    copies
      .filter((copy) => (likeCopy.working ? copy.working : scheme.equals(copy.edition, likeCopy.edition)))
      .map(getCopyVariant),
  );
  return (copy) =>
    !currentVariants.has(getCopyVariant(copy)) &&
    !isRedline(copy) &&
    !isRedline(likeCopy) &&
    [copy, likeCopy].some((each) => getCopyVariant(each) === '');
}
