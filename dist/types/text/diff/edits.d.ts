import { type Word } from '../prose/model.js';
import type { Span } from '../readers/passage.js';
/** A range of the earlier words, and the range of the later words that replaces it. Either may be empty. */
export interface WordEdit {
    removed: Span;
    added: Span;
}
/** Returns the edits that turn one list of words into another, grouped as a person would mark them. */
export declare function diffWords(before: readonly Word[], after: readonly Word[]): WordEdit[];
/** Groups the edits that are at most `distance` words apart. */
export declare function groupNearbyEdits(edits: readonly WordEdit[], distance: number): {
    merged: WordEdit;
    parts: WordEdit[];
}[];
export declare function sliceWords<Item>(words: readonly Item[], { start, end }: Span): Item[];
