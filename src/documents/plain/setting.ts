// A text that is no sure legal text or standard by itself is judged by the company that it keeps.

import { groupBy, lazy, memoised } from '../../shared/collections.js';
import { getFolderPrefix } from '../../shared/paths.js';
import { getFormat } from '../../text/formats/lookup.js';
import { isAuxiliaryOrTestPath } from '../auxiliary-paths.js';
import { isFormal, type Genre } from './genre.js';
import { classifyPath } from './look-alikes.js';
import { matchWords, type Introduction } from './titles.js';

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
  introduction: Introduction;
}

const KINDS =
  'specs?|specifications?|standards?|polic(?:y|ies)|legal|terms|by ?laws|governance|charter|constitution|regulations|agreements?';
const PUBLISHED_KIND = matchWords([KINDS]);
/** "Acme Policies" is a repository of them, and "Policy Sentry" is not. */
const NAMED_FOR_KIND = matchWords([`(?:${KINDS})(?: documents| repository)?$`]);
/** A program has more files than this, and a small site fewer. */
const MAX_SITE_FILES = 20;
/** With this many sure texts, a repository is a publisher's, whatever else it holds. */
const MIN_CERTAIN_TEXTS = 5;
/** A repository or a folder is devoted if this share of its texts is formal. Less will do if the README says so too. */
const [DEVOTED_SHARE, ANNOUNCED_SHARE] = [1 / 2, 1 / 10];
const MIN_FORMAL_TEXTS = 3;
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
  const getCertain = lazy(() => prose.filter((path) => getGenre(path) === 'certain'));
  const getCertainFolders = lazy(() => new Set(getCertain().map(getPageFolder)));
  const hasShare = (texts: readonly string[], share: number, least: number): boolean =>
    texts.length <= MAX_DEVOTED_TEXTS &&
    texts.map(getGenre).filter(isFormal).length >= Math.max(least, share * texts.length);
  const isDevotedRepository = (texts: readonly string[]): boolean => {
    if (isNamedForKind(introduction)) return texts.length <= MAX_DEVOTED_TEXTS;
    if (!PUBLISHED_KIND.test(introduction.opening)) return hasShare(texts, DEVOTED_SHARE, MIN_FORMAL_TEXTS);
    const hasSureText = texts.map(getGenre).some((genre) => genre === 'certain' || genre === 'prominent');
    return hasShare(texts, ANNOUNCED_SHARE, hasSureText ? 1 : 2);
  };
  const judgeRepository = lazy((): Setting => {
    if (isMostlyText(paths, prose)) return isDevotedRepository(getTexts()) ? 'devoted' : 'text';
    return getCertain().length >= MIN_CERTAIN_TEXTS ? 'text' : 'code';
  });
  const isDevotedFolder = memoised(
    (folder: string): boolean =>
      folder !== '' && hasShare(getFolders().get(folder) ?? [], DEVOTED_SHARE, MIN_FORMAL_TEXTS),
  );
  return (path) => {
    const whole = judgeRepository();
    if (whole !== 'code') return isDevotedFolder(getPageFolder(path)) ? 'devoted' : whole;
    return getCertain().length > 0 && getCertainFolders().has(getPageFolder(path)) ? 'text' : 'code';
  };
}

export function isNamedForKind({ title }: Introduction): boolean {
  return NAMED_FOR_KIND.test(title);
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
