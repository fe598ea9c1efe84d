import { isWord, type Paragraph, type Word } from '../prose/model.js';
import { stemWord } from './spelling.js';
import { FUNCTION_WORDS, MODAL_VERBS, NEGATIONS, PARTIES, SECTION_WORD } from './vocabulary.js';

/** Collects the names and defined terms of a text: the words that it emphasises, or capitalises beyond grammar. */
export function collectTerms(paragraphs: readonly Paragraph[]): Set<string> {
  const [marked, sentenceInitial, others] = [new Set<string>(), new Set<string>(), new Set<string>()];
  for (const { kind, words } of paragraphs) {
    if (kind === 'heading') continue;
    words.forEach(({ role, key }, at) => {
      const capitalised = isCapitalised(words, at);
      const named = role === 'emphasis' || (capitalised && !startsSentence(words, at));
      (named ? marked : capitalised ? sentenceInitial : others).add(key);
    });
  }
  const toStems = (keys: Set<string>): Set<string> =>
    new Set(Array.from(keys, (key) => stemWord(key.toLowerCase())));
  const [terms, initialStems, common] = [toStems(marked), toStems(sentenceInitial), toStems(others)];
  // In "Delaware law governs", a first word that is never in lower case is a name.
  for (const word of initialStems) if (!common.has(word) && !word.endsWith('ly')) terms.add(word);
  return terms;
}

/** Returns the party or term that the word at an index names, if any. `plain` is that word in lower case. */
export function identifyTerm(
  words: readonly Word[],
  at: number,
  plain: string,
  isTerm: (stem: string) => boolean,
): string | undefined {
  const stem = stemWord(plain.replace(/'(?:re|ve|d)$/, ''));
  const party = PARTIES.get(plain) ?? PARTIES.get(stem);
  if (party) return party;
  const letter = plain.length === 1 && isCapitalised(words, at) && isCapitalised(words, at - 1);
  if (
    (FUNCTION_WORDS.has(plain) && !letter) ||
    MODAL_VERBS.has(plain) ||
    NEGATIONS.has(plain) ||
    SECTION_WORD.test(plain)
  ) {
    return undefined;
  }
  const marked = words[at]?.role === 'emphasis' || isCapitalised(words, at);
  return marked && isTerm(stem) && /^\p{L}/u.test(plain) ? stem : undefined;
}

/**
 * Tells whether a word is capitalised. A word in capitals counts only if its neighbours are not, since disclaimers
 * are set all in capitals.
 */
function isCapitalised(words: readonly Word[], at: number): boolean {
  const isAllCapitals = (index: number): boolean => /^\p{Lu}{2,}$/u.test(words[index]?.text ?? '');
  const text = words[at]?.text ?? '';
  return (
    /^\p{Lu}/u.test(text) &&
    (/\p{Ll}/u.test(text) || ![-2, -1, 1, 2].some((step) => isAllCapitals(at + step)))
  );
}

function startsSentence(words: readonly Word[], at: number): boolean {
  // Quotation marks, brackets and bullets may come first.
  const previous = words
    .slice(Math.max(0, at - 4), at)
    .findLast((word) => isWord(word) || /^[.!?:,]$/.test(word.key));
  return !previous || previous.role === 'label' || !(isWord(previous) || previous.key === ',');
}
