// Keys that can be told by their look alone, wherever they stand.

import type { Span } from '../readers/passage.js';

/** Each has the secret as its first group. */
const UNMISTAKABLE = [
  /-----BEGIN [A-Z ]{0,30}PRIVATE KEY[A-Z ]{0,10}-----((?:(?!-----)[^]){1,20000})-----END/dg,
  /:\/\/[^\s:@/]{0,200}:(?![$<{*])([^\s/]{1,500})@/dg,
  /(?<![\w-])((?:AKIA|ASIA)[0-9A-Z]{16}|AIza[\w-]{35}|eyJ[\w-]{8,4000}\.[\w.-]{8,4000})/dg,
  /(?<![\w-])(?:gh[oprsu]_|github_pat_|glpat-|npm_|xox[abprs]-|[rs]k_(?:live|test)_|sk-)(?=[a-z_-]{0,200}[A-Z\d])([\w-]{20}(?:[\w.-]{0,4000}[\w-])?)/dg,
];

/** With "/" and "+" for Base64, and "-" and "_" for its form in addresses. */
const TOKEN = /(?<![\w+/-])[\w+/-]{16}[\w+/-]*={0,2}/g;
const SYLLABLE = /[A-Z]?[a-z]+|[A-Z]+|\d+/g;

/** Private keys, passwords in addresses, and the tokens of well-known services. No sentence or path looks like these. */
export function unmistakableKeys(text: string): Span[] {
  return UNMISTAKABLE.flatMap((shape) => firstGroups(text, shape));
}

/** Long runs of letters and digits that make no words. A checksum is among them, since a key may look just like one. */
export function randomTokens(text: string): Span[] {
  const spans: Span[] = [];
  for (const { 0: token, index: start } of text.matchAll(TOKEN)) {
    if (isRandom(token)) spans.push({ start, end: start + token.length });
  }
  return spans;
}

export function isRandom(token: string): boolean {
  return (token.slice(0, 500).match(/[a-z\d]{12,}/gi) ?? []).some((run) => {
    const isMixed = /^(?:[a-z\d]{16,}|[A-Z\d]{16,})$/.test(run) && /\d\D+\d|\D\d+\D/.test(run);
    return isMixed || run.length / (run.match(SYLLABLE)?.length ?? 1) < 3.2;
  });
}

export function firstGroups(text: string, search: RegExp): Span[] {
  return Array.from(text.matchAll(search), ({ indices }) => {
    const [start = 0, end = 0] = indices?.[1] ?? [];
    return { start, end };
  });
}
