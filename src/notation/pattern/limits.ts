import { LONGEST_NAME } from './shape.js';

/** Part of src/limits.ts, which this folder may not import. */
export const PATTERN_LIMITS = {
  patternLength: 10_000,
  patternParts: 100,
  braceDepth: 32,
  fieldWidth: LONGEST_NAME,
  patternWidths: 1000,
  patternTries: 250_000,
} as const;
