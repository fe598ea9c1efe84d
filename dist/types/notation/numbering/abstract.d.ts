/** A position such as "the second of three". Both numbers count from 1. */
interface OrdinalPosition {
    number: number;
    of: number;
}
/** A part's place within its parent. A new series begins wherever the numbering restarts. */
export interface NumberingComponent {
    series: OrdinalPosition;
    element: OrdinalPosition;
}
/** The components of a part's number, from the outermost part down to the part itself. */
export type Numbering = NumberingComponent[];
export declare const NUMBERING_STYLES: readonly ["decimal", "outline", "roman"];
/** The styles write a number as `1.2.3`, `1(b)(iii)` and `I.B.3` respectively. */
export type NumberingStyle = (typeof NUMBERING_STYLES)[number];
export declare function isNumbering(value: unknown): value is Numbering;
/** Pairs each of some sibling parts, which are grouped into series, with its numbering component. */
export declare function assignNumberingComponents<Part>(series: readonly (readonly Part[])[]): [Part, NumberingComponent][];
/**
 * Formats a numbering. If a level has several series, the series is written before the element: as a letter at the top
 * level, `B-1`, and as a number below it, `1(2-a)`.
 */
export declare function renderNumbering(numbering: Numbering, style?: NumberingStyle): string;
/**
 * Parses what `renderNumbering` writes, or returns undefined. A number does not show how many parts follow it, so each
 * `of` is the smallest possible.
 */
export declare function parseNumbering(text: string, style?: NumberingStyle): Numbering | undefined;
export {};
