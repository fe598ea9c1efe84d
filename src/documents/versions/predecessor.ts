import type { Edition } from '../../notation/edition/code.js';
import { tagOf } from '../edition-status.js';
import type { Document } from '../model.js';
import { isRedline } from '../names.js';
import { isSameNotation } from '../reviewers/paths.js';
import { byLegibility, variantOf } from './copies-at-tag.js';
import { taggedText, type VersionStore } from './store.js';
import { isSameText, type CopyRef, type Version } from './version.js';

/**
 * The text of an edition, in the same format as a copy or, failing that, in the same language.
 * `tagFirst` trusts the edition's tag over the files, which may have been changed since.
 */
export async function textOfEdition(
  document: Document,
  edition: Edition,
  like: CopyRef,
  versions: VersionStore,
  { tagFirst, exact }: { tagFirst: boolean; exact: boolean },
): Promise<Version | undefined> {
  const tag = tagOf(document, edition);
  const sameFormat = ({ format }: CopyRef): boolean => format === like.format;
  const sameLanguage = (copy: CopyRef): boolean => !sameFormat(copy) && variantOf(copy) === variantOf(like);

  for (const fits of exact ? [sameFormat] : [sameFormat, sameLanguage, isRelabelled(document, like)]) {
    const among = <Each extends CopyRef>(copies: readonly Each[]): Each | undefined =>
      copies
        .filter((copy) => document.scheme.equals(copy.edition, edition) && fits(copy))
        .sort(
          (a, b) =>
            byLegibility(a, b) ||
            // Where an edition has a copy in each notation, those of one notation are the most alike.
            Number(isSameNotation(b.path, like.path)) - Number(isSameNotation(a.path, like.path)),
        )[0];
    const [former, sibling] = [among(document.former), among(document.copies)];
    const inFiles = async (): Promise<Version | undefined> =>
      (former && (await versions.atBase(former))) ?? (sibling && versions.current(sibling));
    const inTag = async (): Promise<Version | undefined> =>
      tag && taggedText(versions, tag, document, sibling ?? like, fits);
    const merged = among(document.merged.map((text) => ({ ...text.copy, text })))?.text;
    const found = tagFirst ? await prefer(await inTag(), inFiles) : ((await inFiles()) ?? (await inTag()));
    if (found) return found;
    if (merged) return versions.inCommit(merged);
  }
  return undefined;
}

/** The wording that an edition had when it was first merged, where that is known. `last` is the one that it ended with. */
export async function findFirstWording(
  { scheme, merged }: Document,
  edition: Edition,
  last: Version,
  versions: VersionStore,
): Promise<Version | undefined> {
  const ending = (path: string): string => path.slice(path.lastIndexOf('.'));
  const texts = merged.filter(({ copy }) => scheme.equals(copy.edition, edition));
  const first =
    texts.findLast(({ copy }) => copy.path === last.file.path) ??
    texts.findLast(({ copy }) => ending(copy.path) === ending(last.file.path));
  return first && versions.inCommit(first);
}

/** A tag may hold only a pointer to Git LFS, and then a file that is here and has that very id gives its words. */
async function prefer(
  tagged: Version | undefined,
  inFiles: () => Promise<Version | undefined>,
): Promise<Version | undefined> {
  if (tagged && (await tagged.readProse()).prose) return tagged;
  const filed = await inFiles();
  return !tagged || (filed && (await isSameText(tagged, filed))) ? filed : tagged;
}

/** Tells the earlier copies whose language no copy of this edition has: `1e.md`, where `1e1c.en.md` follows it. */
function isRelabelled({ scheme, copies }: Document, like: CopyRef): (copy: CopyRef) => boolean {
  const present = new Set(
    copies
      .filter((copy) => (like.working ? copy.working : scheme.equals(copy.edition, like.edition)))
      .map(variantOf),
  );
  return (copy) =>
    !present.has(variantOf(copy)) &&
    !isRedline(copy) &&
    !isRedline(like) &&
    [copy, like].some((each) => variantOf(each) === '');
}
