// This module finds keys that can be recognised by their format alone, in any context.

import type { Span } from '../readers/passage.js';

/** The first group of each expression is the secret. */
const KEY_FORMATS = [
  /-----BEGIN [A-Z ]{0,30}PRIVATE KEY[A-Z ]{0,10}-----((?:(?!-----)[^]){1,20000})-----END/dg,
  /:\/\/[^\s:@/]{0,200}:(?![$<{*]|\d+[/?#])([^\s/]{1,500}|[^\s@]{1,100})@/dg,
  /(?<![\w-])((?:AKIA|ASIA)[0-9A-Z]{16}|AIza[\w-]{35}|eyJ[\w-]{8,4000}\.[\w.-]{8,4000})/dg,
  /(?<![\w-])(?:gh[oprsu]_|github_pat_|glpat-|npm_|xox[abprs]-|[rs]k_(?:live|test)_|sk-)(?=[a-z_-]{0,200}[A-Z\d])([\w-]{20}(?:[\w.-]{0,4000}[\w-])?)/dg,
];

/**
 * Finds private keys, passwords in URLs, and the tokens of well-known services. Mere randomness does not count, since
 * bank accounts, checksums and the URLs of shared files look random too.
 */
export function findWellKnownKeys(text: string): Span[] {
  return KEY_FORMATS.flatMap((shape) => findFirstGroups(text, shape));
}

/** Lists the runs of letters and digits in a text that are not a word, an amount, a date or an edition. */
export function findRandomTokens(text: string): string[] {
  return (text.match(/[a-z\d]{6,}/gi) ?? []).filter(
    (run) => (/[a-z]\d|\d[a-z]{3}|\d{6}/i.test(run) && !/^(?:\d+[eucd])+$/.test(run)) || looksRandom(run),
  );
}

/** Tells whether a long run of letters is unpronounceable, or changes case more often than any name. */
function looksRandom(run: string): boolean {
  const changes = run.length >= 16 ? (run.match(/[a-z][A-Z]/g) ?? []) : undefined;
  return (
    changes !== undefined &&
    (changes.length >= run.length / 5 || /[^aeiouy]{7}/i.test(run) || /[a-z]{24}/.test(run))
  );
}

export function findFirstGroups(text: string, search: RegExp): Span[] {
  return Array.from(text.matchAll(search), ({ indices }) => {
    const [start = 0, end = 0] = indices?.[1] ?? [];
    return { start, end };
  });
}

export function matchStickyText(sticky: RegExp, text: string, offset: number): string | undefined {
  sticky.lastIndex = offset;
  return sticky.exec(text)?.[0];
}
