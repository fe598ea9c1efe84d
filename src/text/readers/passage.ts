import { lastAtMost } from '../../shared/collections.js';
import type { Region } from '../../shared/finding.js';

/** Offsets into a text; `end` is exclusive. */
export interface Span {
  start: number;
  end: number;
}

/** Text without its markup, which remembers where in the source each piece of it stood. */
export interface Passage {
  text: string;
  pieces: { index: number; source: Span }[];
}

const NEARBY = 64;

export function emptyPassage(): Passage {
  return { text: '', pieces: [] };
}

export function passageOf(text: string, source: Span): Passage {
  return { text, pieces: [{ index: 0, source }] };
}

export function append(passage: Passage, text: string, source: Span): void {
  if (text === '') return;
  passage.pieces.push({ index: passage.text.length, source });
  passage.text += text;
}

/** A value whose source may have quotation marks or escapes around and within it. */
export function valueIn(source: string, span: Span, value: string): Passage {
  const at = source.slice(span.start, span.end).indexOf(value);
  return passageOf(value, at < 0 ? span : { start: span.start + at, end: span.start + at + value.length });
}

/** Where in the source a stretch of a passage stood. */
export function sourceSpan(passage: Passage, { start, end }: Span): Span {
  return {
    start: sourceOffset(passage, start, false),
    end: sourceOffset(passage, Math.max(start, end - 1), true),
  };
}

/** Gives a function that turns a span in a passage into its span in the source. Most passages stand there as they are. */
export function mover(passage: Passage): (span: Span) => void {
  const [only, other] = passage.pieces;
  if (!only || other || only.source.end - only.source.start !== passage.text.length) {
    return (span) => void Object.assign(span, sourceSpan(passage, span));
  }
  return (span) => {
    span.start += only.source.start;
    span.end += only.source.start;
  };
}

/** The place before a character of a passage, or `after` it. */
function sourceOffset({ text, pieces }: Passage, character: number, after: boolean): number {
  const at = lastAtMost(pieces, character, indexOf);
  const piece = pieces[at];
  if (!piece) return 0;
  const { index, source } = piece;
  const verbatim = (pieces[at + 1]?.index ?? text.length) - index === source.end - source.start;
  if (verbatim) return source.start + character - index + Number(after);
  return after ? source.end : source.start;
}

function indexOf({ index }: Passage['pieces'][number]): number {
  return index;
}

export function overlaps(a: Span, b: Span): boolean {
  return a.start < b.end && b.start < a.end;
}

/**
 * The links or marks of a block that may reach beyond an offset. A block has them in the order of their ends, so one
 * of any length is searched in the time that a short one takes.
 */
export function nearby<Item extends Span>(spans: readonly Item[], offset: number): readonly Item[] {
  if (spans.length <= NEARBY) return spans;
  const first = lastAtMost(spans, offset, ({ end }) => end) + 1;
  return spans.slice(first, first + NEARBY);
}

/** Finds the span that an offset lies in, among spans that do not nest. */
export function finder<Item extends Span>(spans: readonly Item[]): (offset: number) => Item | undefined {
  const ordered = spans.toSorted((a, b) => a.start - b.start);
  const first = ordered[0]?.start ?? Infinity;
  return (offset) => {
    // To look up an index of -1 is far slower than this test.
    if (offset < first) return undefined;
    const span = ordered[lastAtMost(ordered, offset, ({ start }) => start)];
    return span && offset < span.end ? span : undefined;
  };
}

/** A text with some stretches rewritten. Where they overlap, each gives only what the earlier ones have left. */
export function replaceSpans(
  text: string,
  spans: readonly Span[],
  rewrite: (stretch: string) => string,
): string {
  let [done, reached] = ['', 0];
  for (const { start, end } of spans.toSorted((a, b) => a.start - b.start)) {
    if (end <= reached) continue;
    done += text.slice(reached, start) + rewrite(text.slice(Math.max(start, reached), end));
    reached = end;
  }
  return done + text.slice(reached);
}

/** The offsets of a region in a source, whatever its line ends. */
export function spanOfRegion(source: string, region: Region): Span {
  return spanFinder(source)(region);
}

/** The same for many regions. The source is gone through once, and only as far as they reach. */
export function spanFinder(source: string): (region: Region) => Span {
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

/** Turns offsets in a source into lines and columns. */
export function locator(source: string): Locator {
  const starts = lineStarts(source);
  const position = (offset: number): [line: number, column: number] => {
    const index = lastAtMost(starts, offset, Number);
    return [index + 1, offset - (starts[index] ?? 0) + 1];
  };
  return ({ start, end }) => {
    const [line, column] = position(start);
    const [endLine, endColumn] = position(end);
    return { line, column, endLine, endColumn };
  };
}

/** Outside the heap, which a list of millions would fill. */
function lineStarts(source: string): Uint32Array {
  let lines = 1;
  for (let at = source.indexOf('\n'); at >= 0; at = source.indexOf('\n', at + 1)) lines++;
  const starts = new Uint32Array(lines);
  for (let line = 1, start = 0; line < lines; line++) starts[line] = start = source.indexOf('\n', start) + 1;
  return starts;
}
