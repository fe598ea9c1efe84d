import type { Block, Content, EmbeddedObject } from './content.js';
import { type Span } from './passage.js';
export interface Transcribed {
    source: string;
    content: Content;
}
/** A paragraph of a Word or PDF file, whose spans are relative to its own text. */
export interface ParagraphDraft extends Omit<Block, 'passage' | 'links'> {
    text: string;
    links: (Span & {
        target: string;
    })[];
    leftovers?: Content['leftovers'];
}
/** An object that has no position in a paragraph yet. */
export type ObjectDraft = Pick<EmbeddedObject, 'noun' | 'digest'>;
/** The text of a file cannot be extracted. The message is a clause that says why. */
export declare class UnreadableError extends Error {
    readonly remedy: string;
    readonly isDamaged: boolean;
    constructor(reason: string, remedy: string, isDamaged?: boolean);
    static fromDamage(reason?: string): UnreadableError;
    static fromEncryption(): UnreadableError;
}
/** Returns a function that counts each piece of text, and the number of marks in it, towards the limits. */
export declare function createTextCounter(): (text: string, marks?: number) => void;
export declare function buildTranscript(drafts: readonly ParagraphDraft[], rest: Pick<Content, 'anchors' | 'unread' | 'isUnreadHashed'>): Transcribed;
