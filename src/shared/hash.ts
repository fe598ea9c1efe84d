import { createHash } from 'node:crypto';

export function sha256(data: string | Uint8Array): string {
  return createHash('sha256').update(data).digest('hex');
}

/**
 * Computes the id of a text in the exceptions that users store, so the algorithm must never change. The id begins with
 * a letter, since YAML would parse digits alone, or 12e34567, as a number.
 */
export function computeTextFingerprint(text: string): string {
  const hash = sha256(text);
  return (/[a-f][\da-f]{7}/.exec(hash)?.[0] ?? `a${hash}`).slice(0, 8);
}
