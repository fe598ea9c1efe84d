import { lazy } from '../../shared/collections.js';
import { canStore, detectLineEnd, hasUtf8Mark, openForEditing, rewrite } from '../../shared/encoding.js';
import type { Edit, Resaving } from '../../shared/finding.js';
import { createRegionConverter, type Span } from '../../text/readers/passage.js';

/** An editor collects the edits to one file in one round. */
export interface FileEditor {
  /** This is true if the file could not be written back unchanged, in which case it must not be edited. */
  isDamaged: boolean;
  /**
   * Returns why an edit cannot be made, as words that follow the file's name. For example, the text to replace may not
   * be found because it contains markup.
   */
  refuses(edit: Edit): string | undefined;
  /** Tells whether an edit overlaps one that has already been accepted. */
  collides(edit: Edit): boolean;
  take(edit: Edit): void;
  /** Returns the edited file in its original encoding. */
  result(): Uint8Array;
}

export function createFileEditor(bytes: Uint8Array): FileEditor {
  const file = openForEditing(bytes);
  const source = file?.text ?? '';
  const toSpan = createRegionConverter(source);
  const lineEnd = detectLineEnd(source);
  const claimed = lazy(() => new Uint8Array(source.length + 1));
  const accepted = new Map<number, Span & { text: string }>();
  // The readers may decode non-ASCII characters differently, so those are not compared.
  const toAsciiOnly = (text: string): string => text.replace(/\r\n|[^!-~]/g, ' ');
  const convertLineEnds = ({ text }: Edit): string => text.replace(/\r?\n/g, lineEnd);

  return {
    isDamaged: !file,
    refuses(edit) {
      const { start, end } = toSpan(edit.location.region);
      if (end > source.length || toAsciiOnly(source.slice(start, end)) !== toAsciiOnly(edit.was)) {
        return 'cannot be rewritten safely';
      }
      return canStore(edit.text, bytes)
        ? undefined
        : 'must be saved as UTF-8 first, for the sake of the new text';
    },
    collides({ location }) {
      const { start, end } = toSpan(location.region);
      return claimed()
        .subarray(start, Math.max(end, start + 1))
        .includes(1);
    },
    take(edit) {
      const { start, end } = toSpan(edit.location.region);
      claimed().fill(1, start, Math.max(end, start + 1));
      accepted.set(start, { start, end, text: convertLineEnds(edit) });
    },
    result() {
      const edits = [...accepted.values()].sort((a, b) => a.start - b.start);
      const pieces = edits.map(
        ({ start, text }, index) => source.slice(edits[index - 1]?.end ?? 0, start) + text,
      );
      return file?.save(pieces.join('') + source.slice(edits.at(-1)?.end ?? 0)) ?? bytes;
    },
  };
}

export function applyResaving(bytes: Uint8Array, { lineEnds, bom }: Omit<Resaving, 'path'>): Uint8Array {
  const converted = lineEnds
    ? (rewrite(bytes, (text) => text.replace(/\r\n?|\n/g, lineEnds === 'lf' ? '\n' : '\r\n')) ?? bytes)
    : bytes;
  let start = 0;
  while (bom === false && hasUtf8Mark(converted.subarray(start))) start += 3;
  return converted.subarray(start);
}
