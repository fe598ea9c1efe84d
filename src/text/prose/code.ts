// Formatters rewrite the code in a text's examples, in ways that mean the same to its parser and its readers.

import type { Block } from '../readers/content.js';
import type { Word } from './model.js';

const FORMATTED_LANGUAGE = /^(?:json[c5]?|ya?ml|[jt]sx?|javascript|typescript|s?css|graphql|html)$/;

/**
 * Gives the same keys to both kinds of quotation mark, and none to the semicolons and commas that may be left out. The
 * spans of the words refer to the block's passage.
 */
export function normaliseCode(words: readonly Word[], { language, passage: { text } }: Block): void {
  if (!FORMATTED_LANGUAGE.test(language ?? '')) return;
  for (const word of words) {
    const rest = text.slice(word.end, word.end + 200);
    const isOptional =
      word.key === ';'
        ? /^[ \t]*(?:[\n}]|\/[/*]|$)/.test(rest)
        : word.key === ',' && /^\s*(?:[\]})]|$)/.test(rest);
    // Whether a hyphen is taken for a bullet or a sign depends on the spaces around it.
    word.key = isOptional ? '' : word.text === '-' ? '-' : word.key.replaceAll("'", '"');
  }
}
