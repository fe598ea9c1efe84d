import { type Paragraph } from '../prose/model.js';
import { type AlignmentStep } from './alignment.js';
type RedlineStatus = 'same' | 'changed' | 'added' | 'removed' | 'moved';
/** A piece of a paragraph with one status. Its text begins with a space if one precedes it. */
export interface RedlineRun {
    status: 'same' | 'added' | 'removed';
    text: string;
}
export interface MarkedParagraph extends Pick<Paragraph, 'kind' | 'depth' | 'label'> {
    status: RedlineStatus;
    /** The heading or list item that the paragraph used to be under, if it moved without its section. */
    movedFrom?: string;
    runs: RedlineRun[];
}
export interface RedlineSection {
    /** The heading is absent for the text before the first heading. */
    heading?: MarkedParagraph;
    status: RedlineStatus;
    /** This is set if the section moved. It is the heading that the section used to follow, or "" if it came first. */
    followed?: string;
    /** The section still follows that heading, which has moved too. */
    along?: boolean;
    paragraphs: MarkedParagraph[];
}
/** A text with its changes marked. It is plain data, and holds no reference to the files. */
export interface Redline {
    sections: RedlineSection[];
    words: {
        added: number;
        removed: number;
    };
    /** Some of the words are replaced with asterisks. */
    masked?: true;
    /** The texts differ in what may have no mark: a part that cannot be read, or the numbers, keys or nesting of the words. */
    unmarked?: 'unread' | 'layout';
}
export declare function toRedline(steps: readonly AlignmentStep[]): Redline;
/** Returns the current text of a heading or paragraph, or its old text if it was removed. */
export declare function toUnmarkedText({ status, label, runs }: MarkedParagraph): string;
export {};
