// A name alone does not show a translation: `terms-it.md` may be about computers, and `terms.ca.md` about Canada.

import { isEnglish } from '../../text/meaning/language.js';
import { isWord, type Prose } from '../../text/prose/model.js';
import type { Version } from './version.js';

const LANGUAGE_CODE = String.raw`(?:[a-z]{2}|fil|haw|yue|ceb)(?:[-_](?:[a-z]{2}|han[st]|latn|cyrl|419))?`;
const LANGUAGE_SUFFIX = new RegExp(`(?:^|[-_./])${LANGUAGE_CODE}$`, 'i');
const LANGUAGE_FOLDER = new RegExp(`(?<=^|/)${LANGUAGE_CODE}/`, 'i');

/** Removes what may be a language code from a name, as in `terms.de`, `terms-de` and `de/terms`. */
export function stripLanguageCode(name: string): string {
  return name.replace(LANGUAGE_SUFFIX.test(name) ? LANGUAGE_SUFFIX : LANGUAGE_FOLDER, '');
}

/** Tells whether a text is in another language than all readable `originals`, and mostly has their figures. */
export async function isTranslation(version: Version, originals: readonly Version[]): Promise<boolean> {
  const [{ prose } = {}, ...others] = await Promise.all(
    [version, ...originals].map((each) => each.readProse()),
  );
  const texts = others.flatMap((other) => other.prose ?? []);
  if (!prose || texts.length === 0 || texts.some((text) => isSameLanguage(prose, text))) return false;
  const [figures, known] = [new Set(listFigures(prose)), new Set(texts.flatMap(listFigures))];
  const shared = [...figures].filter((figure) => known.has(figure)).length;
  // A very short text may show no language at all, and then its figures are the only evidence.
  const isUnclear = isEnglish(listLowerCaseWords(prose)) && !isEnglish(listLowerCaseWords(prose), false);
  return 2 * shared >= figures.size && (shared > 0 || !isUnclear);
}

export function isSameLanguage(text: Prose, other: Prose): boolean {
  return (
    (isEnglish(listLowerCaseWords(text), false) && isEnglish(listLowerCaseWords(other))) ||
    sharesWords(text, other)
  );
}

/** Tells whether at least half of a text's words also occur in another text. */
export function sharesWords(text: Prose, other: Prose): boolean {
  const [words, known] = [listLowerCaseWords(text), new Set(listLowerCaseWords(other))];
  return 2 * words.filter((word) => known.has(word)).length >= words.length;
}

function listLowerCaseWords({ paragraphs }: Prose): string[] {
  return paragraphs.flatMap(({ words }) => words.filter(isWord).map(({ key }) => key.toLowerCase()));
}

/** Lists the figures without their thousands and decimal separators, which differ between languages. */
function listFigures(prose: Prose): string[] {
  return listLowerCaseWords(prose).flatMap((word) => word.replace(/(?<=\d)[.,']/g, '').match(/\d+/g) ?? []);
}
