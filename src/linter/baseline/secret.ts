// An entry must not hold a secret, and yet must tell one from another.

import { sha256 } from '../../shared/hash.js';

/**
 * So many hexadecimal digits tell two secrets apart, while one wrong guess in 65,536 has them too. A slow hash would
 * cost every run as much as it costs a guesser. Stored baselines depend on this.
 */
const DIGITS = 4;

/** What the stars in a masked text stand for. */
export function hiddenIn(text: string, masked: string): string {
  if (masked === text) return '';
  return Array.from(masked.matchAll(/\*+/g), ({ 0: stars, index }) =>
    text.slice(index, index + stars.length),
  ).join('');
}

/** It is made of letters alone, since the figures in a message are not compared. */
export function fingerprintOf(secret: string, rule: string): string {
  return sha256(`${rule}\0${secret}`)
    .slice(0, DIGITS)
    .replace(/\d/g, (digit) => 'ghijklmnop'.charAt(Number(digit)));
}
