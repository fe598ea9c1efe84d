import type { Edit } from '../finding.js';
import { rewrite } from '../readers/decode.js';
import { spanOfRegion } from '../readers/passage.js';

/**
 * A file with edits made, saved as it was. Gives undefined if two overlap, or if one does not find its text:
 * there may be markup within that, or the file may be in mixed encodings.
 */
export function applyEdits(bytes: Uint8Array, edits: readonly Edit[]): Uint8Array | undefined {
  // The readers and the file need not agree on what lies beyond ASCII.
  const outline = (text: string): string => text.replace(/[^!-~]/g, ' ');
  const misses: Edit[] = [];
  const result = rewrite(bytes, (source) => {
    const placed = edits.map((edit) => ({ edit, ...spanOfRegion(source, edit.location.region) }));
    let [text, at] = ['', 0];
    for (const { edit, start, end } of placed.sort((a, b) => a.start - b.start)) {
      if (start < at || outline(source.slice(start, end)) !== outline(edit.was)) misses.push(edit);
      [text, at] = [text + source.slice(at, start) + edit.text, end];
    }
    return text + source.slice(at);
  });
  return misses.length === 0 ? result : undefined;
}
