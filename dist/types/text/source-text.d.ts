import type { Edit, Location } from '../shared/finding.js';
import type { Outline } from './outline/model.js';
import type { Block } from './readers/content.js';
import type { Parsed } from './readers/parse.js';
import { type Span } from './readers/passage.js';
/** A file that is being proofread. */
export interface SourceText extends Parsed {
    path: string;
    outline: Outline;
    /** Returns the location of a span of the source or, if a block is given, of that block's text. */
    at(span: Span, block?: Block): Required<Location>;
    /**
     * Builds an edit that replaces `was` with `text`. Returns undefined if they are equal, if markup interrupts the old
     * words, if the new ones would need escapes, or if the file is not text.
     */
    edit(span: Span, was: string, text: string): Edit | undefined;
}
export declare function createSourceText(path: string, parsed: Parsed): SourceText;
