// The limits that docs/limits.md states. Each lies far above real use, and below what would exhaust a heap of 512 MB.

import { PATTERN_LIMITS } from '../notation/pattern/limits.js';

const MB = 1024 * 1024;

export const LIMITS = {
  fileBytes: 32 * MB,
  textBytes: 12 * MB,
  paragraphs: 150_000,
  marks: 500_000,
  signs: 200_000,
  comparedWords: 500_000,
  paragraphMarks: 10_000,
  values: 500_000,
  tomlTokens: 150_000,
  yamlTokens: 1_000_000,
  yamlDocuments: 10_000,
  aliases: 10_000,
  expandedBytes: 32 * MB,
  depth: 100,
  htmlDepth: 10_000,
  unpackedBytes: 64 * MB,
  wordElements: 500_000,
  pages: 2000,
  pagePieces: 50_000,
  streamBytes: 8 * MB,
  readingSeconds: 30,
  pdfSeconds: 120,
  codeBytes: 4 * MB,
  codeNodes: 1_500_000,
  codeDepth: 10_000,
  regexSeconds: 2,
  matches: 100_000,
  namesSearched: 2000,
  configBytes: 1 * MB,
  allConfigBytes: 4 * MB,
  extendsDepth: 20,
  extendsInAll: 500,
  ...PATTERN_LIMITS,
  expansions: 256,
  importedPatterns: 10_000,
  conditionTokens: 1000,
} as const;

/** What GitHub takes. Sizes leave a margin for the lines that say what was left out. */
export const GITHUB_LIMITS = {
  sarifResults: 5000,
  sarifGzippedBytes: 10_000_000,
  sarifBytes: 20_000_000,
  ruleName: 255,
  ruleDescription: 1024,
  relatedLocations: 100,
  annotations: 10,
  messageLength: 4000,
  summaryBytes: 1_000_000,
  commentBytes: 60_000,
  releaseNotesBytes: 120_000,
  outputBytes: 400_000,
} as const;
