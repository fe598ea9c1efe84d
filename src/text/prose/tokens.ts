// This module finds where one word or symbol ends and the next begins.

export interface Token {
  /** A `plain` token can be typeset in only one way. */
  kind: 'plain' | 'markup' | 'address' | 'other';
  text: string;
  start: number;
}

/** These scripts put no space between words, so a line may break after any character. */
const UNSPACED = String.raw`[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Thai}\p{sc=Lao}\p{sc=Khmer}\p{sc=Myanmar}]`;
const LETTERS = String.raw`(?:(?!${UNSPACED})[\p{L}\p{N}][\p{M}\p{Cf}]*){1,200}`;
const ADDRESS = String.raw`(?:https?://|www\.)[!#-&*-;=?-Z\\^-z~\p{L}]{0,2000}[\p{L}\p{N}/=]|\w[\w.+-]{0,63}@[\w-]+(?:\.[\w-]+)+`;
/** A site generator reads these as markup: `{% include nav.html %}`, `{: .note}`, `{#anchor}`. */
const MARKUP = String.raw`\{%[^]{0,200}?%\}|\{[:#][^{}]{0,200}\}|\p{Cf}`;
const TOKEN = new RegExp(
  [
    `(${MARKUP})`,
    `(${ADDRESS})`,
    String.raw`\{\{[^{}]{0,200}\}\}`,
    String.raw`${LETTERS}(?:(?:['\u2019](?=\p{L})|(?<=\d)[.,:](?=\d))${LETTERS}){0,20}`,
    String.raw`-{2,}|_{2,}|\.{3}|\S\p{M}*`,
  ].join('|'),
  'gu',
);
/** Nine tokens in ten match this pattern, which is much faster than the full one. */
const PLAIN = /[A-Za-z]{1,200}(?=[ \n,;)]|\.?$|\.[ \n])|[.,;()](?=[ \nA-Za-z]|$)/y;

/** Returns the first token at or after an offset, or undefined if there is none. */
export function readNextProseToken(text: string, offset: number): Token | undefined {
  const start = text[offset] === ' ' ? offset + 1 : offset;
  PLAIN.lastIndex = TOKEN.lastIndex = start;
  if (PLAIN.test(text)) return { kind: 'plain', text: text.slice(start, PLAIN.lastIndex), start };
  const match = TOKEN.exec(text);
  if (!match) return undefined;
  return { kind: match[1] ? 'markup' : match[2] ? 'address' : 'other', text: match[0], start: match.index };
}
