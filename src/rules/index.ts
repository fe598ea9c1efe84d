import { editionCitation } from './edition/edition-citation.js';
import { editionDuplicate } from './edition/edition-duplicate.js';
import { editionFrozen } from './edition/edition-frozen.js';
import { editionGap } from './edition/edition-gap.js';
import { editionMismatch } from './edition/edition-mismatch.js';
import { editionRegression } from './edition/edition-regression.js';
import { editionStale } from './edition/edition-stale.js';
import { editionSyntax } from './edition/edition-syntax.js';
import { editionUnderstated } from './edition/edition-understated.js';
import { fileUnchecked } from './file/file-unchecked.js';
import { releaseDraft } from './release/release-draft.js';
import { releaseTag } from './release/release-tag.js';
import type { Rule } from './rule.js';

export const RULES: readonly Rule[] = [
  editionSyntax,
  editionMismatch,
  editionDuplicate,
  editionGap,
  editionCitation,
  editionStale,
  editionFrozen,
  editionRegression,
  editionUnderstated,
  releaseTag,
  releaseDraft,
  fileUnchecked,
];
