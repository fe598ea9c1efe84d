// Formatters rewrite the code in a text's examples, in ways that mean the same to its parser and its readers.

import type { Word } from './model.js';

const FORMATTED_LANGUAGE = /^(?:json[c5]?|ya?ml|[jt]sx?|javascript|typescript|s?css|graphql|html)$/;

/** Gives the same keys to both kinds of quotation mark, and none to optional semicolons and trailing commas. */
export function normaliseCode(words: readonly Word[], language: string | undefined): void {
  if (!FORMATTED_LANGUAGE.test(language ?? '')) return;
  for (const [at, word] of words.entries()) {
    const isOptional = word.key === ';' || (word.key === ',' && /^[\]})]$/.test(words[at + 1]?.key ?? ']'));
    // Whether a hyphen is taken for a bullet or a sign depends on the spaces around it.
    word.key = isOptional ? '' : word.text === '-' ? '-' : word.key.replaceAll("'", '"');
  }
}
