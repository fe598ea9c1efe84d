import { lazy } from '../../shared/collections.js';
import type { Prose, Word } from '../prose/model.js';
import { isEnglish } from './language.js';
import { collectTerms } from './terms.js';
import { listSubstantiveWords } from './word-filters.js';

export interface MeaningContext {
  english: boolean;
  /** The terms of the earlier text and of the later. */
  terms: readonly [ReadonlySet<string>, ReadonlySet<string>];
  /** Tells whether a word is the name of one of the two editions. */
  isOwnEdition: (word: Pick<Word, 'key'>) => boolean;
}

export function createMeaningContext(
  before: Prose,
  after: Prose,
  editionNames: readonly string[],
): MeaningContext {
  const names = new Set(editionNames);
  const wordsAfter: string[] = [];
  for (const { words } of after.paragraphs) {
    for (const word of listSubstantiveWords(words)) wordsAfter.push(word);
  }
  const terms = lazy((): MeaningContext['terms'] => [
    collectTerms(before.paragraphs),
    collectTerms(after.paragraphs),
  ]);
  return {
    english: isEnglish(wordsAfter),
    get terms() {
      return terms();
    },
    isOwnEdition: ({ key }) => names.has(key.replace(/^v(?=\d)/, '')),
  };
}
