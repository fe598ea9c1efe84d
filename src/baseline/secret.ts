// An entry must not hold a secret, and yet must tell one from another.

import { scrypt } from 'node:crypto';
import { sha256 } from '../digest.js';

/** A secret that is any longer is as hard to guess as a key. */
const GUESSABLE = 24;
/**
 * What one guess costs: 16 MB and tens of milliseconds for a password. Of other short texts a rule may catch thousands,
 * and each run pays for them all. Stored baselines depend on both.
 */
const COST = { password: 2 ** 14, other: 2 ** 9 };

/** What the stars in a masked text stand for. */
export function hiddenIn(text: string, masked: string): string {
  if (masked === text) return '';
  return Array.from(masked.matchAll(/\*+/g), ({ 0: stars, index }) =>
    text.slice(index, index + stars.length),
  ).join('');
}

/** It is made of letters alone, since the figures in a message are not compared. */
export async function fingerprintOf(secret: string, rule: string, isPassword: boolean): Promise<string> {
  const hash =
    secret.length > GUESSABLE
      ? sha256(`${rule}\0${secret}`)
      : await slowHash(secret, rule, isPassword ? COST.password : COST.other);
  return hash.slice(0, 6).replace(/\d/g, (digit) => 'ghijklmnop'.charAt(Number(digit)));
}

function slowHash(secret: string, salt: string, cost: number): Promise<string> {
  return new Promise((resolve, reject) => {
    scrypt(secret, `editionlint ${salt}`, 8, { cost }, (error, key) => {
      if (error) reject(error);
      else resolve(key.toString('hex'));
    });
  });
}
