import type { Catalog } from '../../documents/model.js';
import type { VersionContext } from '../../documents/versions/context.js';
import type { EditionComparer } from '../../documents/versions/edition-comparer.js';
import type { Cached } from '../../shared/collections.js';
import type { SourceText } from '../../text/source-text.js';
import type { Files } from './files.js';

/** All that a rule sees of a run. docs/writing-rules.md describes the part that users may rely on. */
export interface RuleContext extends Catalog, VersionContext {
  files: Files;
  editions: EditionComparer;
  /** Tells whether the config has a rule on for a path. */
  isEnabled: (rule: string, path: string) => boolean;
  /** Derives a value from the context once in a run. This is how the hooks of a rule share state. */
  cached: Cached<RuleContext>;
}

/** A text that is being proofread. */
export interface CheckedText extends SourceText {
  /** It is released as a final edition, or does not call itself a draft. */
  isFinal: boolean;
  /** Gives the text as it was at the base or, for a new edition, the text of the edition before. */
  previous(): Promise<SourceText | undefined>;
}
