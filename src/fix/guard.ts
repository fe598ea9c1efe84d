import type { Config } from '../config/config.js';
import type { Catalog } from '../documents/model.js';
import { editionsAtBase, isPublished, tagOf } from '../documents/standing.js';
import { isAmong } from '../edition/order.js';
import { foldersOf } from '../naming/parts.js';

/** Why a file or folder must stay as it is, as a clause; undefined if it may change. */
export type Guard = (path: string) => string | undefined;

/** The names by which git, GitHub and npm find their settings. */
const FIXED_NAME = /(?:^|\/)(?:\.git(?:hub|ignore|attributes|modules|keep)|package\.json)$/;

/** `paths` are all the files. A folder must stay with any file in it that is published or frozen. */
export function guardOf(
  { documents, changeOf, files }: Catalog,
  config: Config,
  paths: readonly string[],
): Guard {
  const reasons = new Map(config.files.map((path) => [path, `${path} is the config`]));
  for (const document of documents) {
    const merged = editionsAtBase(document, changeOf);
    for (const { path, edition } of document.copies) {
      const out =
        edition && (tagOf(document, edition) ?? (isAmong(edition, merged) && changeOf(path) !== 'added'));
      if (out && isPublished(document, edition)) reasons.set(path, `${path} is a published edition`);
    }
  }
  for (const { rule } of config.rules) {
    const isFrozen = rule.configured?.freezes?.(files);
    for (const path of isFrozen ? paths.filter(isFrozen) : []) reasons.set(path, `${path} is frozen`);
  }
  for (const [path, reason] of [...reasons]) {
    for (const folder of foldersOf([path])) reasons.set(folder, reason);
  }
  return (path) =>
    reasons.get(path) ?? (FIXED_NAME.test(path) ? 'other programs look for it by that name' : undefined);
}
