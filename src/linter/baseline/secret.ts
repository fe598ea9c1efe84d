// A baseline entry must not contain a secret, but it must distinguish one secret from another.

import { sha256 } from '../../shared/hash.js';

/**
 * Four hexadecimal digits distinguish two secrets, but cannot confirm a guess, since one wrong guess in 65,536 matches
 * too. A slow hash would cost every run as much as it costs a guesser. Stored baselines depend on this value.
 */
const DIGITS = 4;

/** Returns the characters that the stars in a masked text replace. */
export function extractMaskedText(text: string, masked: string): string {
  if (masked === text) return '';
  return Array.from(masked.matchAll(/\*+/g), ({ 0: stars, index }) =>
    text.slice(index, index + stars.length),
  ).join('');
}

/** Returns a short fingerprint of a secret. It has only letters, since matching ignores the numbers in a message. */
export function fingerprintSecret(secret: string, rule: string): string {
  return sha256(`${rule}\0${secret}`)
    .slice(0, DIGITS)
    .replace(/\d/g, (digit) => 'ghijklmnop'.charAt(Number(digit)));
}
