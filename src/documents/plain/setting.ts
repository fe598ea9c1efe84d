// A text that is no sure legal text or standard by itself is judged by the company that it keeps.

import { groupBy, lazy, memoised } from '../../shared/collections.js';
import { getFolderPrefix } from '../../shared/paths.js';
import { getFormat } from '../../text/formats/lookup.js';
import { isAuxiliaryOrTestPath } from '../auxiliary-paths.js';
import { isFormal, type Genre } from './genre.js';
import { classifyPath } from './look-alikes.js';
import { matchWords, toWords } from './titles.js';

/**
 * A `devoted` repository or folder is there to publish such texts. A `text` repository has more prose than program
 * code, or several sure legal texts, and a `text` folder has one. All else is `code`.
 */
export type Setting = 'devoted' | 'text' | 'code';

export interface SettingInput {
  /** The paths of all files, and of the prose files. */
  paths: readonly string[];
  prose: readonly string[];
  getGenre: (path: string) => Genre | undefined;
  /** The first words of the repository's README. */
  introduction: string;
}

const PUBLISHED_KIND = matchWords([
  'specs?|specifications?|standards?|polic(?:y|ies)|legal|terms|by ?laws|governance|charter|constitution|regulations|agreements?',
]);
/** A program has more files than this, and a small site fewer. */
const MAX_SITE_FILES = 20;
/** With this many sure texts, a repository is a publisher's, whatever else it holds. */
const MIN_CERTAIN_TEXTS = 5;
/** A repository or a folder is devoted if this share of its texts is formal. Less will do if the README says so too. */
const [DEVOTED_SHARE, ANNOUNCED_SHARE] = [1 / 2, 1 / 10];
/** More texts than this make a site or a manual, and reading them all would slow every run. */
const MAX_DEVOTED_TEXTS = 500;

/** Creates the function that gives the setting of a text. */
export function createSettingLookup({
  paths,
  prose,
  getGenre,
  introduction,
}: SettingInput): (path: string) => Setting {
  const getTexts = lazy(() => prose.filter((path) => classifyPath(path) === 'own'));
  const getFolders = lazy(() => groupBy(getTexts(), getPageFolder));
  const countCertain = (texts: readonly string[]): number =>
    texts.filter((path) => getGenre(path) === 'certain').length;
  const isDevoted = (texts: readonly string[], isAnnounced = false): boolean => {
    const formal = texts.map(getGenre).filter(isFormal);
    const least = isAnnounced
      ? Math.max(formal.some((genre) => genre !== 'likely') ? 1 : 2, ANNOUNCED_SHARE * texts.length)
      : Math.max(3, DEVOTED_SHARE * texts.length);
    return formal.length >= least && texts.length <= MAX_DEVOTED_TEXTS;
  };
  const judgeRepository = lazy((): Setting => {
    if (!isMostlyText(paths, prose)) return countCertain(getTexts()) >= MIN_CERTAIN_TEXTS ? 'text' : 'code';
    return isDevoted(getTexts(), PUBLISHED_KIND.test(toWords(introduction))) ? 'devoted' : 'text';
  });
  const judgeFolder = memoised((folder: string): Setting => {
    const [whole, neighbours = []] = [judgeRepository(), getFolders().get(folder)];
    if (whole === 'code') return countCertain(neighbours) > 0 ? 'text' : 'code';
    return folder !== '' && isDevoted(neighbours) ? 'devoted' : whole;
  });
  return (path) => judgeFolder(getPageFolder(path));
}

/** Returns the folder that holds a page. That of `legal/terms/index.md` is `legal/`. */
function getPageFolder(path: string): string {
  return getFolderPrefix(path.replace(/\/(?:_?index|readme)\.[^/]+$/i, ''));
}

function isMostlyText(paths: readonly string[], prose: readonly string[]): boolean {
  let room = Math.max(prose.filter((path) => !isAuxiliaryOrTestPath(path)).length, MAX_SITE_FILES);
  return paths.every((path) => !isProgramFile(path) || room-- > 0);
}

function isProgramFile(path: string): boolean {
  const { kind, isPicture, isPageAsset } = getFormat(path);
  return (
    kind === 'other' && !isPicture && !isPageAsset && !/(?:^|\/)\./.test(path) && !isAuxiliaryOrTestPath(path)
  );
}
