import type { Region } from '../../shared/finding.js';
/** The kinds of change, with the weightiest first. */
export declare const SHIFT_KINDS: readonly ["quantity", "negation", "obligation", "opposite", "choice", "term", "document", "section", "sentence", "item", "move", "nesting", "address", "reference", "object", "wording", "link"];
export type ShiftKind = (typeof SHIFT_KINDS)[number];
/** A change that is not known to leave the meaning of a text alone. */
export interface Shift {
    kind: ShiftKind;
    /** It is not known that the meaning has changed, only that nothing vouches for it. */
    unsure?: true;
    /** The old words, which `added` replaces. One of the two is empty for an addition or a removal. */
    removed: string;
    added: string;
    /** The heading or lead-in that moved words are now under. It is empty if they have only changed order. */
    under?: string;
    /** The file that has the changed words, if the text takes them in from another. */
    file?: string;
    /** The position of the change in the later text. */
    region?: Region;
}
/** The changes between a text and an earlier one that are not known to be harmless. */
export interface Assessment {
    /** The weightiest change is first. */
    shifts: Shift[];
    /** The text is in English. Other languages have no dictionary, so fewer of their corrections are known as such. */
    english: boolean;
    /** The percentage of the text that is new, where that is most of it. */
    rewritten?: number;
}
