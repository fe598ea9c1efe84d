import type { Span } from '../../text/readers/passage.js';
import type { DateKind, DeclarationPlace } from '../model.js';

/** A version or a date that a text seems to state as its own. Its span is in the source. */
export interface PlainStatement {
  place: DeclarationPlace;
  text: string;
  span: Span;
  /** The key of the front matter whose value holds it. */
  key?: string;
}

export interface VersionStatement extends PlainStatement {
  /** A number in a title without the word "version" may be that of a product, so any other statement overrules it. */
  tentative?: boolean;
}

export interface DateStatement extends PlainStatement {
  kind: DateKind;
  /** A key such as `date` may be that of a site's generator, so it counts only if the text shows the same day. */
  tentative?: boolean;
}

/** Returns `en` for an English text, and otherwise undefined. It is a function because few texts need to be asked. */
export type GetLanguage = () => string | undefined;
