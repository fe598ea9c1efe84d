import type { Shift } from '../meaning/model.js';
import type { Paragraph } from '../prose/model.js';
import type { TextStyle } from '../readers/content.js';
import type { Span } from '../readers/passage.js';
export type RunStatus = 'same' | 'added' | 'removed';
export type RedlineStatus = RunStatus | 'changed' | 'moved';
/** A piece of a paragraph with one status. Its text begins with a space if one precedes it. */
export interface RedlineRun {
    status: RunStatus;
    text: string;
    /** The parts of the text that are not plain, in order. */
    styled?: (Span & {
        styles: TextStyle[];
    })[];
    /** The column of the cell that the run is in, counted from 0. */
    column?: number;
}
export interface MarkedParagraph extends Pick<Paragraph, 'kind' | 'depth' | 'label' | 'isHeader' | 'isListing'> {
    status: RedlineStatus;
    /** The number by which readers cite the clause that begins here, such as "8.4(a)". */
    number?: string;
    /** The number that the clause had, if that was another. */
    formerNumber?: string;
    /** The number of the clause that the paragraph continues, unless a heading shows that number. */
    within?: string;
    /** The number of clauses and lists that the paragraph is nested in. */
    indent: number;
    /** The heading that the paragraph used to be under, if it moved without its section. */
    movedFrom?: string;
    /** The paragraph has moved, but is still in that section. */
    movedWithin?: true;
    /** The words that introduced the item before, and those that do now, if it has another lead-in. */
    formerLeadIn?: string;
    leadIn?: string;
    runs: RedlineRun[];
}
export interface RedlineSection {
    /** The heading is absent for the text before the first heading. */
    heading?: MarkedParagraph;
    /** The headings that the section is under, from the outermost, without the document's title. */
    parents: {
        text: string;
    }[];
    status: RedlineStatus;
    /** This is set if the section moved. It is the heading that the section used to follow, or "" if it came first. */
    followed?: string;
    /** The section still follows that heading, which has moved too. */
    along?: boolean;
    paragraphs: MarkedParagraph[];
}
export type HighlightTopic = 'amount' | 'period' | 'date' | 'duty' | 'party' | 'condition' | 'name' | 'figure';
/** The place of a paragraph in a redline. Without `paragraph`, it is the section's heading. */
export interface RedlinePosition {
    section: number;
    paragraph?: number;
}
/** A change of substance, with each place where it is made. */
export interface Highlight extends Pick<Shift, 'kind' | 'removed' | 'added' | 'under'> {
    topic: HighlightTopic;
    positions: RedlinePosition[];
}
/** A text with its changes marked. It is plain data, and holds no reference to the files. */
export interface Redline {
    sections: RedlineSection[];
    words: {
        added: number;
        removed: number;
    };
    /** The changes of substance, in the order of the text. */
    highlights: Highlight[];
    /** Some of the words are replaced with asterisks. */
    masked?: true;
    /** The texts differ in what may have no mark: a part that cannot be read, or the numbers, keys or nesting of the words. */
    unmarked?: 'unread' | 'layout';
}
/** What a word processor needs to know to lay out a paragraph. */
export interface ParagraphLayout extends Pick<MarkedParagraph, 'kind' | 'indent' | 'isHeader' | 'isListing'> {
    /** The number of headings that a heading is under. */
    level: number;
    /** A label and a tab come before the words. */
    hasLabel: boolean;
}
/**
 * A paragraph or a row of the two texts merged. Without what is removed they are the later text, and without what is
 * added the earlier one.
 */
export interface TrackedParagraph {
    layout: ParagraphLayout;
    formerLayout?: ParagraphLayout;
    /** The status of the paragraph's end, or of the row. A paragraph whose end is gone runs on into the next. */
    end: RunStatus;
    runs: RedlineRun[];
    /** The changed links, whose addresses are not among the words. */
    links: Pick<Shift, 'removed' | 'added'>[];
    /** The paragraph is added here and removed elsewhere. These are the edits that it has had on the way. */
    move?: {
        movedFrom: string;
        edits: Pick<Shift, 'removed' | 'added'>[];
    };
}
