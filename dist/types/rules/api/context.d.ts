import type { Catalog } from '../../documents/model.js';
import type { VersionContext } from '../../documents/versions/context.js';
import type { EditionComparer } from '../../documents/versions/edition-comparer.js';
import type { Cached } from '../../shared/collections.js';
import type { SourceText } from '../../text/source-text.js';
import type { Files } from './files.js';
/** Everything that a rule can see of a run. docs/writing-rules.md describes the part that users may rely on. */
export interface RuleContext extends Catalog, VersionContext {
    files: Files;
    editions: EditionComparer;
    /** Tells whether the config enables a rule for a path. */
    isEnabled: (rule: string, path: string) => boolean;
    /** Derives a value from the context once in a run. This is how the hooks of a rule share state. */
    cached: Cached<RuleContext>;
}
/** A text that is being proofread. */
export interface CheckedText extends SourceText {
    /** The text is released as a final edition, or does not call itself a draft. */
    isFinal: boolean;
    /** Returns the text as it was at the base or, for a new edition, the text of the previous edition. */
    previous(): Promise<SourceText | undefined>;
}
