// A text that is no sure legal text or standard by itself is judged by the company that it keeps.

import { groupBy, lazy, memoised } from '../../shared/collections.js';
import { getFolderPrefix } from '../../shared/paths.js';
import { getFormat } from '../../text/formats/lookup.js';
import { isAuxiliaryOrTestPath } from '../auxiliary-paths.js';
import type { Genre } from './genre.js';
import { matchWords, toWords } from './titles.js';

/**
 * A `devoted` repository or folder is there to publish such texts. A `text` repository has more prose than program
 * code, and a `text` folder has a sure legal text. All else is `code`.
 */
export type Setting = 'devoted' | 'text' | 'code';

export interface SettingInput {
  /** The paths of all files, and the number of prose files among them. */
  paths: readonly string[];
  proseCount: number;
  /** The paths of the texts that could be the repository's own. */
  texts: readonly string[];
  getGenre: (path: string) => Genre | undefined;
  /** The first words of the repository's README. */
  introduction: string;
}

const PUBLISHED_KIND = matchWords([
  'specs?|specifications?|standards?|polic(?:y|ies)|legal|terms|by ?laws|licen[cs]e|governance|charter|constitution|regulations|agreements?',
]);
/** A program has more files than this, and a small site fewer. */
const MAX_SITE_FILES = 20;
/** With this many sure texts, a repository is a publisher's, whatever else it holds. */
const MIN_CERTAIN_TEXTS = 5;
/** A repository or a folder is devoted if this share of its texts is formal. Less will do if the README says so too. */
const [DEVOTED_SHARE, ANNOUNCED_SHARE] = [1 / 2, 1 / 10];

/** Creates the function that gives the setting of a text. */
export function createSettingLookup({
  paths,
  proseCount,
  texts,
  getGenre,
  introduction,
}: SettingInput): (path: string) => Setting {
  const countCertain = (some: readonly string[]): number =>
    some.filter((path) => getGenre(path) === 'certain').length;
  const hasShare = (some: readonly string[], share: number, least: number): boolean => {
    const formal = some.filter((path) => (getGenre(path) ?? 'possible') !== 'possible');
    return formal.length >= Math.max(least, share * some.length);
  };
  const getWhole = lazy((): Setting => {
    if (!isMostlyText(paths, proseCount)) return countCertain(texts) >= MIN_CERTAIN_TEXTS ? 'text' : 'code';
    const isAnnounced = PUBLISHED_KIND.test(toWords(introduction));
    return hasShare(texts, isAnnounced ? ANNOUNCED_SHARE : DEVOTED_SHARE, isAnnounced ? 1 : 3)
      ? 'devoted'
      : 'text';
  });
  const getFolders = lazy(() => groupBy(texts, getPageFolder));
  const judgeFolder = memoised((folder: string): Setting => {
    const [whole, neighbours = []] = [getWhole(), getFolders().get(folder)];
    if (whole !== 'code') return folder !== '' && hasShare(neighbours, DEVOTED_SHARE, 3) ? 'devoted' : whole;
    return countCertain(neighbours) > 0 ? 'text' : 'code';
  });
  return (path) => judgeFolder(getPageFolder(path));
}

/** Returns the folder that holds a page. That of `legal/terms/index.md` is `legal/`. */
function getPageFolder(path: string): string {
  return getFolderPrefix(path.replace(/\/(?:_?index|readme)\.[^/]+$/i, ''));
}

function isMostlyText(paths: readonly string[], proseCount: number): boolean {
  let room = Math.max(proseCount, MAX_SITE_FILES);
  return paths.every((path) => !isProgramFile(path) || room-- > 0);
}

function isProgramFile(path: string): boolean {
  const { kind, isPicture, isPageAsset } = getFormat(path);
  return (
    kind === 'other' && !isPicture && !isPageAsset && !/(?:^|\/)\./.test(path) && !isAuxiliaryOrTestPath(path)
  );
}
