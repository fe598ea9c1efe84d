// A name alone does not show a translation: `terms-it.md` may be about computers, and `terms.ca.md` about Canada.

import { isEnglish } from '../../text/meaning/language.js';
import { isWord, type Prose } from '../../text/prose/model.js';
import type { Version } from './version.js';

const CODE = String.raw`(?:[a-z]{2}|fil|haw|yue|ceb)(?:[-_](?:[a-z]{2}|han[st]|latn|cyrl|419))?`;
const SUFFIX = new RegExp(`(?:^|[-_./])${CODE}$`, 'i');
const FOLDER = new RegExp(`(?<=^|/)${CODE}/`, 'i');

/** A name without what may be the code of a language, as in `terms.de`, `terms-de` and `de/terms`. */
export function withoutLanguage(name: string): string {
  return name.replace(SUFFIX.test(name) ? SUFFIX : FOLDER, '');
}

/** Whether a text is in another language than all the `originals` that can be read, and has mostly their figures. */
export async function isTranslationOf(version: Version, originals: readonly Version[]): Promise<boolean> {
  const [{ prose } = {}, ...others] = await Promise.all(
    [version, ...originals].map((each) => each.readProse()),
  );
  const texts = others.flatMap((other) => other.prose ?? []);
  if (!prose || texts.length === 0 || texts.some((text) => isSameLanguage(prose, text))) return false;
  const [figures, known] = [new Set(figuresOf(prose)), new Set(texts.flatMap(figuresOf))];
  const shared = [...figures].filter((figure) => known.has(figure)).length;
  // A few words may show no language at all, and then only their figures speak for them.
  const isUnclear = isEnglish(wordsOf(prose)) && !isEnglish(wordsOf(prose), false);
  return 2 * shared >= figures.size && (shared > 0 || !isUnclear);
}

export function isSameLanguage(text: Prose, other: Prose): boolean {
  return (isEnglish(wordsOf(text), false) && isEnglish(wordsOf(other))) || sharesWords(text, other);
}

/** Whether at least half of a text's words are in another too. */
export function sharesWords(text: Prose, other: Prose): boolean {
  const [words, known] = [wordsOf(text), new Set(wordsOf(other))];
  return 2 * words.filter((word) => known.has(word)).length >= words.length;
}

function wordsOf({ paragraphs }: Prose): string[] {
  return paragraphs.flatMap(({ words }) => words.filter(isWord).map(({ key }) => key.toLowerCase()));
}

/** Languages differ in how they part thousands and decimals. */
function figuresOf(prose: Prose): string[] {
  return wordsOf(prose).flatMap((word) => word.replace(/(?<=\d)[.,']/g, '').match(/\d+/g) ?? []);
}
