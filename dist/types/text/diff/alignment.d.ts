import type { Paragraph, Word } from '../prose/model.js';
import { type WordEdit } from './edits.js';
/** One side of a step. It has several paragraphs if they were split or joined, and none if it is absent. */
export interface AlignmentSide {
    paragraphs: Paragraph[];
    words: Word[];
    /** The heading that this side is under, or the side's own paragraph if that is a heading. */
    heading?: Paragraph;
    /** The heading that comes before `heading`. */
    earlierHeading?: Paragraph;
    /** The paragraph that introduces the list, if this side is a list item. */
    lead?: Paragraph;
    /** The list item that this side is nested in. */
    parent?: Paragraph;
}
/** A paragraph before and after a change, with the edits between the two. */
export interface AlignmentStep {
    before: AlignmentSide;
    after: AlignmentSide;
    edits: WordEdit[];
    moved: boolean;
}
/** Aligns the paragraphs of two texts, in the order of the later one. Removed paragraphs keep their old position. */
export declare function align(before: readonly Paragraph[], after: readonly Paragraph[]): AlignmentStep[];
/** Tells whether a paragraph was indented into a list item, or out of one. Making it an item is only markup. */
export declare function isRenested({ before, after }: Pick<AlignmentStep, 'before' | 'after'>): boolean;
