import type { Edit, Location } from '../shared/finding.js';
import type { Outline } from './outline/model.js';
import { buildOutline } from './outline/outline.js';
import type { Block } from './readers/content.js';
import type { Parsed } from './readers/parse.js';
import { createLocator, toSourceSpan, type Span } from './readers/passage.js';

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

export function createSourceText(path: string, parsed: Parsed): SourceText {
  const toRegion = createLocator(parsed.source);
  const at: SourceText['at'] = (span, block) => ({
    path,
    region: toRegion(block ? toSourceSpan(block.passage, span) : span),
  });
  return {
    ...parsed,
    path,
    outline: buildOutline(path, parsed),
    at,
    edit: (span, was, text) =>
      !parsed.format.isTranscribed &&
      text !== was &&
      !/["\\<>{}[\]]|\p{Cc}/u.test(text) &&
      parsed.source.slice(span.start, span.end) === was
        ? { location: at(span), was, text }
        : undefined,
  };
}
