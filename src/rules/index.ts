import type { Rule } from './api/rule.js';
import { editionCitation } from './edition/edition-citation.js';
import { editionDate } from './edition/edition-date/index.js';
import { editionDivergence } from './edition/edition-divergence/index.js';
import { editionDuplicate } from './edition/edition-duplicate.js';
import { editionFrozen } from './edition/edition-frozen/index.js';
import { editionGap } from './edition/edition-gap.js';
import { editionMismatch } from './edition/edition-mismatch.js';
import { editionRegression } from './edition/edition-regression.js';
import { editionStale } from './edition/edition-stale.js';
import { editionSyntax } from './edition/edition-syntax.js';
import { editionTranslation } from './edition/edition-translation/index.js';
import { editionUnchecked } from './edition/edition-unchecked/index.js';
import { editionUnderstated } from './edition/edition-understated.js';
import { fileUnchecked } from './file/file-unchecked.js';
import { checksWeakened } from './meta/checks-weakened/index.js';
import { unusedDisable } from './meta/unused-disable/index.js';
import { releaseDraft } from './release/release-draft.js';
import { releaseTag } from './release/release-tag/index.js';
import { sectionNumber } from './text/section-number/index.js';
import { sectionReference } from './text/section-reference/index.js';
import { termDefinition } from './text/term-definition/index.js';
import { trackedChanges } from './text/tracked-changes.js';
import { unfilledBlank } from './text/unfilled-blank/index.js';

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
  editionDate,
  editionTranslation,
  editionDivergence,
  editionUnchecked,
  releaseTag,
  releaseDraft,
  sectionNumber,
  sectionReference,
  termDefinition,
  unfilledBlank,
  trackedChanges,
  fileUnchecked,
  unusedDisable,
  checksWeakened,
];
