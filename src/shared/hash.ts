import { createHash } from 'node:crypto';

export function sha256(data: string | Uint8Array): string {
  return createHash('sha256').update(data).digest('hex');
}

/**
 * Names a text in the exceptions that users store, so it must never change. It begins with a letter, since YAML would
 * take digits alone, or 12e34567, for a number.
 */
export function fingerprint(text: string): string {
  const hash = sha256(text);
  return (/[a-f][\da-f]{7}/.exec(hash)?.[0] ?? `a${hash}`).slice(0, 8);
}
