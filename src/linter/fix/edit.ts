import { lazy } from '../../shared/collections.js';
import { canStore, hasUtf8Mark, detectLineEnd, openForEditing, rewrite } from '../../shared/encoding.js';
import type { Edit, Resaving } from '../../shared/finding.js';
import { createRegionConverter, type Span } from '../../text/readers/passage.js';

/** Gathers the edits to one file in one round. */
export interface Editor {
  /** The file could not be written back as it was, so nothing in it may be changed. */
  isDamaged: boolean;
  /** Why an edit cannot be made, to follow the file's name. It may not find its text, as where markup lies within that. */
  refuses(edit: Edit): string | undefined;
  /** Whether it touches one that has been taken. */
  collides(edit: Edit): boolean;
  take(edit: Edit): void;
  /** The file with the edits made, saved as it was. */
  result(): Uint8Array;
}

export function editorOf(bytes: Uint8Array): Editor {
  const file = openForEditing(bytes);
  const source = file?.text ?? '';
  const spanOf = createRegionConverter(source);
  const lineEnd = detectLineEnd(source);
  const claimed = lazy(() => new Uint8Array(source.length + 1));
  const taken = new Map<number, Span & { text: string }>();
  // The readers and the file need not agree on what lies beyond ASCII.
  const outline = (text: string): string => text.replace(/\r\n|[^!-~]/g, ' ');
  const textOf = ({ text }: Edit): string => text.replace(/\r?\n/g, lineEnd);

  return {
    isDamaged: !file,
    refuses(edit) {
      const { start, end } = spanOf(edit.location.region);
      if (end > source.length || outline(source.slice(start, end)) !== outline(edit.was)) {
        return 'cannot be rewritten safely';
      }
      return canStore(edit.text, bytes)
        ? undefined
        : 'must be saved as UTF-8 first, for the sake of the new text';
    },
    collides({ location }) {
      const { start, end } = spanOf(location.region);
      return claimed()
        .subarray(start, Math.max(end, start + 1))
        .includes(1);
    },
    take(edit) {
      const { start, end } = spanOf(edit.location.region);
      claimed().fill(1, start, Math.max(end, start + 1));
      taken.set(start, { start, end, text: textOf(edit) });
    },
    result() {
      const edits = [...taken.values()].sort((a, b) => a.start - b.start);
      const pieces = edits.map(
        ({ start, text }, index) => source.slice(edits[index - 1]?.end ?? 0, start) + text,
      );
      return file?.save(pieces.join('') + source.slice(edits.at(-1)?.end ?? 0)) ?? bytes;
    },
  };
}

export function resaved(bytes: Uint8Array, { lineEnds, bom }: Omit<Resaving, 'path'>): Uint8Array {
  const ended = lineEnds
    ? (rewrite(bytes, (text) => text.replace(/\r\n?|\n/g, lineEnds === 'lf' ? '\n' : '\r\n')) ?? bytes)
    : bytes;
  let start = 0;
  while (bom === false && hasUtf8Mark(ended.subarray(start))) start += 3;
  return ended.subarray(start);
}
