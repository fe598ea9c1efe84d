import { editionCitation } from './edition/edition-citation.js';
import { editionDuplicate } from './edition/edition-duplicate.js';
import { editionGap } from './edition/edition-gap.js';
import { editionMismatch } from './edition/edition-mismatch.js';
import { editionStale } from './edition/edition-stale.js';
import { editionSyntax } from './edition/edition-syntax.js';
import { fileUnchecked } from './file/file-unchecked.js';
import type { Rule } from './rule.js';

export const RULES: readonly Rule[] = [
  editionSyntax,
  editionMismatch,
  editionDuplicate,
  editionGap,
  editionCitation,
  editionStale,
  fileUnchecked,
];
