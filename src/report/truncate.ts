import { GITHUB_LIMITS } from '../shared/limits.js';

/** Returns as many leading lines or paragraphs as fit in `bytes`, counting the breaks between them. */
export function takeWithinBytes(parts: readonly string[], bytes: number): string[] {
  return formatWithinBytes(parts, String, bytes);
}

/** Formats as many leading items as fit in `bytes`. It stops at the first that does not fit, to save work. */
export function formatWithinBytes<Item>(
  items: readonly Item[],
  format: (item: Item) => string,
  bytes: number,
): string[] {
  const parts: string[] = [];
  let bytesLeft = bytes;
  for (const item of items) {
    const part = format(item);
    if ((bytesLeft -= Buffer.byteLength(part) + 2) < 0) break;
    parts.push(part);
  }
  return parts;
}

/** Shortens a text to at most `maxLength` UTF-16 code units, with an ellipsis where it was cut. */
export function truncateText(text: string, maxLength: number = GITHUB_LIMITS.messageLength): string {
  return text.length <= maxLength ? text : `${text.slice(0, maxLength - 1).replace(/[\ud800-\udbff]$/, '')}…`;
}
