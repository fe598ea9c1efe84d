import type { Document } from '../documents/model.js';
import { tagOf } from '../documents/standing.js';
import type { Edition } from '../edition/code.js';
import { same } from '../edition/order.js';
import { byLegibility, variantOf } from './filing.js';
import { taggedText, type Shelf } from './shelf.js';
import type { Filed, Version } from './version.js';

/**
 * The text of an edition, in the same format as a copy or, failing that, in the same language.
 * `tagFirst` trusts the edition's tag over the files, which may have been changed since.
 */
export async function textOfEdition(
  document: Document,
  edition: Edition,
  like: Filed,
  shelf: Shelf,
  { tagFirst, exact }: { tagFirst: boolean; exact: boolean },
): Promise<Version | undefined> {
  const tag = tagOf(document, edition);
  const sameFormat = ({ format }: Filed): boolean => format === like.format;
  const sameLanguage = (copy: Filed): boolean => !sameFormat(copy) && variantOf(copy) === variantOf(like);

  for (const fits of exact ? [sameFormat] : [sameFormat, sameLanguage]) {
    const among = (copies: readonly Filed[]): Filed | undefined =>
      copies
        .filter((copy) => same(copy.edition, edition) && fits(copy))
        .sort(
          (a, b) =>
            byLegibility(a, b) ||
            Number(isDotted(a) !== isDotted(like)) - Number(isDotted(b) !== isDotted(like)),
        )[0];
    const [former, sibling] = [among(document.former), among(document.copies)];
    const inFiles = async (): Promise<Version | undefined> =>
      (former && (await shelf.atBase(former))) ?? (sibling && shelf.now(sibling));
    const inTag = async (): Promise<Version | undefined> =>
      tag && taggedText(shelf, tag, document, sibling ?? like, fits);
    const found = tagFirst ? ((await inTag()) ?? (await inFiles())) : ((await inFiles()) ?? (await inTag()));
    if (found) return found;
  }
  return undefined;
}

/** Where an edition has a copy in each notation, those of one notation are the most alike. */
function isDotted({ path }: Filed): boolean {
  return /\d\.\d/.test(path);
}
