import type { Region } from '../../shared/finding.js';
export type ShiftKind = 'quantity' | 'negation' | 'obligation' | 'choice' | 'term' | 'opposite' | 'wording' | 'sentence' | 'item' | 'section' | 'document' | 'link' | 'move';
/** A change that alters what a text means. */
export interface Shift {
    kind: ShiftKind;
    /** The old words, which `added` replaces. One of the two is empty for an addition or a removal. */
    removed: string;
    added: string;
    /** The heading or lead-in that moved words are now under. */
    under?: string;
    /** The position of the change in the later text. */
    region?: Region;
}
/** The changes of meaning between a text and an earlier one. */
export interface Assessment {
    shifts: Shift[];
    /** The text is in English. In other languages, only figures, whole sentences and long rewordings are checked. */
    english: boolean;
    /** The percentage of the text that is new, where that is most of it. */
    rewritten?: number;
}
