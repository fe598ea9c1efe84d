import { readFileSync } from 'node:fs';
import { GITHUB_LIMITS, LIMITS } from '../../src/shared/limits.js';

const ALL = { ...LIMITS, ...GITHUB_LIMITS };

/** How the row of each limit begins. */
const ROWS: Record<keyof typeof ALL, string> = {
  fileBytes: 'Any file',
  textBytes: 'A text or data',
  paragraphs: 'Paragraphs',
  marks: 'Lines and marks',
  signs: 'Numbers',
  paragraphMarks: 'Brackets',
  depth: 'Nesting in Markdown',
  htmlDepth: 'Nesting in HTML',
  values: 'Values in JSON',
  yamlTokens: 'Keys',
  yamlDocuments: 'Documents',
  aliases: 'Aliases',
  tomlTokens: 'Values and signs in TOML',
  expandedBytes: 'Data',
  unpackedBytes: 'A Word or PDF',
  wordElements: 'Elements',
  pages: 'Pages',
  pagePieces: 'Pieces',
  streamBytes: 'One page',
  readingSeconds: 'The time to parse',
  pdfSeconds: 'The time to read',
  comparedWords: 'Words and signs of a text',
  repeatedWords: 'Words that a copy',
  renameCandidates: 'Deleted files',
  regexSeconds: 'The time of a rule',
  matches: 'Places',
  namesSearched: 'Files in scope',
  codeBytes: 'Program code',
  codeNodes: 'Nodes',
  codeDepth: 'Nesting in its syntax tree',
  configBytes: 'One config',
  allConfigBytes: 'All configs',
  extendsDepth: 'Configs that extend',
  extendsInAll: 'Configs that one',
  patternLength: 'Characters in a pattern',
  patternParts: 'Wildcards',
  braceDepth: 'Nesting of braces',
  fieldWidth: 'Characters in a field',
  patternWidths: 'The widths',
  patternTries: 'Tries',
  expansions: 'Globs',
  importedPatterns: 'Patterns',
  conditionTokens: 'Words and signs in a condition',
  sarifResults: 'Results',
  sarifGzippedBytes: 'SARIF',
  sarifBytes: 'Its results',
  relatedLocations: 'Related',
  ruleName: 'The name of a rule',
  ruleDescription: 'The description',
  messageLength: 'A message',
  annotations: 'Annotations',
  summaryBytes: 'The job summary',
  commentBytes: 'The comment',
  suggestions: 'Suggestions',
  releaseNotesBytes: 'Release notes',
  outputBytes: 'The output',
};

test('docs/limits.md states each limit, and no other', () => {
  const page = readFileSync(new URL('../../docs/limits.md', import.meta.url), 'utf8');
  const stated = [...page.matchAll(/^\| (.+) \| ([\d,]+)( MB)?.* \|$/gm)].map(([, what, figure, unit]) => [
    Object.keys(ROWS).find((name) => what.startsWith(ROWS[name])) ?? what,
    Number(figure.replaceAll(',', '')) * (unit ? 2 ** 20 : 1),
  ]);
  expect(stated.sort()).toEqual(Object.entries(ALL).sort());
});
