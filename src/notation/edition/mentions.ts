import { read } from './read.js';
import type { Reading } from './reading.js';
import { readSpelledEdition } from './spelled.js';

/** A span of text that looks like an edition, well formed or not. */
export interface Mention {
  text: string;
  start: number;
  end: number;
  reading: Reading;
}

const BEFORE = String.raw`(?<![\p{Script=Latin}\d#%]|\d[.,])`;
const AFTER = String.raw`(?![\p{Script=Latin}\d])`;
const CODE = String.raw`\d+[eucd](?:\d+[a-z]|[-_. ]\d+[ucd]){0,8}(?:\d+|[ucd])?`;
const DOTTED = String.raw`\d+(?:\.\d+){1,5}(?:-\d{1,3}(?!-\d)|-(?:rc|pre|alpha|beta|draft|dev)(?:[-.]?\d+)?)?`;
const TOKEN = new RegExp(`${BEFORE}(?:v?(${CODE})|(v?${DOTTED})(?!\\.\\d))${AFTER}`, 'giu');
const UUID = /(?<![\da-f])[\da-f]{4,64}(?:[-_][\da-f]{4,64}){2,8}/gi;

/** This prefilter matches every text in which `findTokens` could find something. */
export const MAY_HOLD_TOKEN = /\d[eu]|\d\.\d/i;

/** Finds codes and dotted editions, and near misses of them, but not hashes, exponents or dates. */
export function findTokens(text: string): Mention[] {
  const withoutIds = text.replace(UUID, (id) =>
    /^[-_\d]+[-_][^-_]+$/.test(id) ? id : 'x'.repeat(id.length),
  );
  return [...withoutIds.matchAll(TOKEN)].flatMap((match) => {
    const [whole, code, dotted = ''] = match;
    const end = match.index + whole.length;
    const token = code ?? dotted;
    const isFalseMatch = code
      ? isOtherNumber(code, text.slice(end, end + 5))
      : /^v?\d{4}|\.\d{4}\b/i.test(dotted);
    return isFalseMatch ? [] : [{ text: token, start: end - token.length, end, reading: read(token) }];
  });
}

/** Finds what looks like an edition in any notation, in order. */
export function findMentions(text: string): Mention[] {
  const mentions = MAY_HOLD_TOKEN.test(text) ? findTokens(text) : [];
  let covered = 0;
  for (const { index: start } of text.matchAll(/(?<![\p{L}\d])[a-z\d]/giu)) {
    const spelled = start >= covered && readSpelledEdition(text, start);
    if (!spelled) continue;
    mentions.push({ ...spelled, start, text: text.slice(start, spelled.end) });
    covered = spelled.end;
  }
  return mentions.sort((a, b) => a.start - b.start);
}

/**
 * Tells whether a token is a code of two or more parts, or a near miss of one, and unlikely to be anything else.
 * Without a "u" a code is also a hexadecimal number, so then its numbers must be small and in order.
 */
export function isDistinctive(token: string): boolean {
  if (/\du/i.test(token)) return /\de/i.test(token) && /^[-_. \deucd]+$/i.test(token);
  return /^[1-9]\d?e(?=.)(?:\d\d?c)?(?:\d\d?d)?$/i.test(token);
}

function isOtherNumber(code: string, following: string): boolean {
  if (!/\d[eu]/i.test(code)) return true;
  const exponent = /^\d+e$/i.test(code) && /^[-+\u2212]\d\d?(?![-\d])/.test(following);
  const hash = /^[\da-f]{7,}$/i.test(code) && !/^\d+e(?:\d+c)?(?:\d+d)?$/i.test(code);
  return exponent || hash;
}
