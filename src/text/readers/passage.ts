import { findLastAtMost } from '../../shared/collections.js';
import type { Region } from '../../shared/finding.js';

/** A range of offsets in a text. `end` is exclusive. */
export interface Span {
  start: number;
  end: number;
}

/** A text without its markup, with the position in the source of each of its pieces. */
export interface Passage {
  text: string;
  pieces: { index: number; source: Span }[];
}

const MAX_NEARBY_SPANS = 64;

export function createEmptyPassage(): Passage {
  return { text: '', pieces: [] };
}

export function createPassage(text: string, source: Span): Passage {
  return { text, pieces: [{ index: 0, source }] };
}

export function append(passage: Passage, text: string, source: Span): void {
  if (text === '') return;
  passage.pieces.push({ index: passage.text.length, source });
  passage.text += text;
}

/** Creates the passage of a value whose source may have quotation marks or escapes around and within it. */
export function createValuePassage(source: string, span: Span, value: string): Passage {
  const at = source.slice(span.start, span.end).indexOf(value);
  return createPassage(
    value,
    at < 0 ? span : { start: span.start + at, end: span.start + at + value.length },
  );
}

/** Converts a span in a passage to its span in the source. */
export function toSourceSpan(passage: Passage, { start, end }: Span): Span {
  return {
    start: toSourceOffset(passage, start, false),
    end: toSourceOffset(passage, Math.max(start, end - 1), true),
  };
}

/**
 * Returns a function that converts a span in a passage, in place, to its span in the source. Most passages appear
 * verbatim in the source, and need only a shift.
 */
export function createSourceSpanShifter(passage: Passage): (span: Span) => void {
  const [only, other] = passage.pieces;
  if (!only || other || only.source.end - only.source.start !== passage.text.length) {
    return (span) => void Object.assign(span, toSourceSpan(passage, span));
  }
  return (span) => {
    span.start += only.source.start;
    span.end += only.source.start;
  };
}

/** Returns the source offset before a character of a passage, or `after` it. */
function toSourceOffset({ text, pieces }: Passage, character: number, after: boolean): number {
  const at = findLastAtMost(pieces, character, getPieceIndex);
  const piece = pieces[at];
  if (!piece) return 0;
  const { index, source } = piece;
  const verbatim = (pieces[at + 1]?.index ?? text.length) - index === source.end - source.start;
  if (verbatim) return source.start + character - index + Number(after);
  return after ? source.end : source.start;
}

function getPieceIndex({ index }: Passage['pieces'][number]): number {
  return index;
}

export function overlaps(a: Span, b: Span): boolean {
  return a.start < b.end && b.start < a.end;
}

/**
 * Returns the links or marks of a block that may extend beyond an offset. They are sorted by their ends, so a long
 * block is searched about as fast as a short one.
 */
export function listNearbySpans<Item extends Span>(spans: readonly Item[], offset: number): readonly Item[] {
  if (spans.length <= MAX_NEARBY_SPANS) return spans;
  const first = findLastAtMost(spans, offset, ({ end }) => end) + 1;
  return spans.slice(first, first + MAX_NEARBY_SPANS);
}

/** Returns a function that finds the span that contains an offset, among spans that do not nest. */
export function createSpanLookup<Item extends Span>(
  spans: readonly Item[],
): (offset: number) => Item | undefined {
  const ordered = spans.toSorted((a, b) => a.start - b.start);
  const first = ordered[0]?.start ?? Infinity;
  return (offset) => {
    // Looking up an index of -1 is far slower than this test.
    if (offset < first) return undefined;
    const span = ordered[findLastAtMost(ordered, offset, ({ start }) => start)];
    return span && offset < span.end ? span : undefined;
  };
}

/** Rewrites some spans of a text. Where they overlap, each span covers only what the earlier ones have left. */
export function replaceSpans(
  text: string,
  spans: readonly Span[],
  rewrite: (original: string) => string,
): string {
  let [done, reached] = ['', 0];
  for (const { start, end } of spans.toSorted((a, b) => a.start - b.start)) {
    if (end <= reached) continue;
    done += text.slice(reached, start) + rewrite(text.slice(Math.max(start, reached), end));
    reached = end;
  }
  return done + text.slice(reached);
}

/** Converts a region to offsets in a source, whatever its line endings. */
export function convertRegionToSpan(source: string, region: Region): Span {
  return createRegionConverter(source)(region);
}

/** Returns a function that converts regions to offsets. The source is scanned once, and only as far as needed. */
export function createRegionConverter(source: string): (region: Region) => Span {
  const [starts, lineEnds] = [[0], source.matchAll(/\r\n?|\n/g)];
  return ({ line, column, endLine, endColumn }) => {
    while (starts.length < endLine) {
      const { value } = lineEnds.next();
      if (!value) break;
      starts.push(value.index + value[0].length);
    }
    return { start: (starts[line - 1] ?? 0) + column - 1, end: (starts[endLine - 1] ?? 0) + endColumn - 1 };
  };
}

export type Locator = (span: Span) => Region;

/** Returns a function that converts offsets in a source to lines and columns. */
export function createLocator(source: string): Locator {
  const starts = findLineStarts(source);
  const position = (offset: number): [line: number, column: number] => {
    const index = findLastAtMost(starts, offset, Number);
    return [index + 1, offset - (starts[index] ?? 0) + 1];
  };
  return ({ start, end }) => {
    const [line, column] = position(start);
    const [endLine, endColumn] = position(end);
    return { line, column, endLine, endColumn };
  };
}

/** Returns the offset of each line in a typed array, since an ordinary list of millions would fill the heap. */
function findLineStarts(source: string): Uint32Array {
  let lines = 1;
  for (let at = source.indexOf('\n'); at >= 0; at = source.indexOf('\n', at + 1)) lines++;
  const starts = new Uint32Array(lines);
  for (let line = 1, start = 0; line < lines; line++) starts[line] = start = source.indexOf('\n', start) + 1;
  return starts;
}
