import type { Region } from '../../shared/finding.js';
/** A range of offsets in a text. `end` is exclusive. */
export interface Span {
    start: number;
    end: number;
}
/** A text without its markup, with the position in the source of each of its pieces. */
export interface Passage {
    text: string;
    pieces: {
        index: number;
        source: Span;
    }[];
}
export declare function createEmptyPassage(): Passage;
export declare function createPassage(text: string, source: Span): Passage;
export declare function append(passage: Passage, text: string, source: Span): void;
/** Creates the passage of a value whose source may have quotation marks or escapes around and within it. */
export declare function createValuePassage(source: string, span: Span, value: string): Passage;
/** Converts a span in a passage to its span in the source. */
export declare function toSourceSpan(passage: Passage, { start, end }: Span): Span;
/**
 * Returns a function that converts a span in a passage, in place, to its span in the source. Most passages appear
 * verbatim in the source, and need only a shift.
 */
export declare function createSourceSpanShifter(passage: Passage): (span: Span) => void;
export declare function overlaps(a: Span, b: Span): boolean;
/**
 * Returns the links or marks of a block that may extend beyond an offset. They are sorted by their ends, so a long
 * block is searched about as fast as a short one.
 */
export declare function listNearbySpans<Item extends Span>(spans: readonly Item[], offset: number): readonly Item[];
/** Returns a function that finds the span that contains an offset, among spans that do not nest. */
export declare function createSpanLookup<Item extends Span>(spans: readonly Item[]): (offset: number) => Item | undefined;
/** Rewrites some spans of a text. Where they overlap, each span covers only what the earlier ones have left. */
export declare function replaceSpans(text: string, spans: readonly Span[], rewrite: (original: string) => string): string;
/** Converts a region to offsets in a source, whatever its line endings. */
export declare function convertRegionToSpan(source: string, region: Region): Span;
/** Returns a function that converts regions to offsets. The source is scanned once, and only as far as needed. */
export declare function createRegionConverter(source: string): (region: Region) => Span;
export type Locator = (span: Span) => Region;
/** Returns a function that converts offsets in a source to lines and columns. */
export declare function createLocator(source: string): Locator;
