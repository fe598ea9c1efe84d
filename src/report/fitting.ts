/** The first of some lines or paragraphs, as many as fit in a number of bytes with the breaks between them. */
export function fitting(parts: readonly string[], bytes: number): string[] {
  let left = bytes;
  const end = parts.findIndex((part) => (left -= Buffer.byteLength(part) + 2) < 0);
  return parts.slice(0, end < 0 ? undefined : end);
}
