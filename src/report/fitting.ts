import { GITHUB_LIMITS } from '../shared/limits.js';

/** The first of some lines or paragraphs, as many as fit in a number of bytes with the breaks between them. */
export function fitting(parts: readonly string[], bytes: number): string[] {
  return fittingAs(parts, String, bytes);
}

/** The same for things that are yet to be written. Those that do not fit never are. */
export function fittingAs<Item>(
  items: readonly Item[],
  write: (item: Item) => string,
  bytes: number,
): string[] {
  const parts: string[] = [];
  let left = bytes;
  for (const item of items) {
    const part = write(item);
    if ((left -= Buffer.byteLength(part) + 2) < 0) break;
    parts.push(part);
  }
  return parts;
}

/** A text of at most so many UTF-16 units, which shows where it was cut. */
export function clipped(text: string, most: number = GITHUB_LIMITS.messageLength): string {
  return text.length <= most ? text : `${text.slice(0, most - 1).replace(/[\ud800-\udbff]$/, '')}…`;
}
