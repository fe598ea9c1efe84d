import * as v from 'valibot';
import { formatCount } from '../../shared/strings/phrases.js';
import { detectLanguageByExtension } from '../api/conditions/ecosystems.js';
import { defineKind, type KindProblem } from '../api/kind/kind.js';
import { choice, optional, wholeNumber } from '../api/option-schemas.js';

const SLASH_LANGUAGES = [
  'c',
  'c#',
  'c++',
  'dart',
  'go',
  'groovy',
  'java',
  'javascript',
  'kotlin',
  'objective-c',
  'php',
  'rust',
  'scala',
  'swift',
  'typescript',
  'zig',
];
const HASH_LANGUAGES = ['elixir', 'julia', 'perl', 'powershell', 'python', 'r', 'ruby', 'shell'];

/** Where this share of the characters are brackets and operators, a comment scores 1. */
const SURELY_CODE = 0.2;
const THRESHOLD_ERROR = 'Expected a number from 0 to 1 here.';

interface CommentBlock {
  /** Lines are counted from 0. */
  line: number;
  lines: string[];
}

export const commentedCode = defineKind({
  id: 'commented-code',
  summary: 'Program code has been turned into a comment and left in place.',
  description:
    'Git remembers old code, and in a comment it only misleads. The rule judges each block of comment lines by its ' +
    'share of brackets and operators, so it can be wrong. It passes over documentation comments.',
  remedy: 'Delete the lines.',
  targetType: 'files',
  options: () => ({
    language: optional(
      'By default told from the ending of each file.',
      choice('language whose comments are known', [...SLASH_LANGUAGES, ...HASH_LANGUAGES]),
    ),
    minLines: optional('The shortest comment that counts.', wholeNumber(1), 3),
    skipLines: optional('Pass over comments that begin in so many first lines.', wholeNumber(0), 0),
    threshold: optional(
      'From 0 to 1: how much like code a comment must look.',
      v.pipe(v.number(THRESHOLD_ERROR), v.minValue(0, THRESHOLD_ERROR), v.maxValue(1, THRESHOLD_ERROR)),
      0.5,
    ),
  }),
  describe: () => ({ requirements: ['keep no old program code in comments'] }),
  prepare({ language, minLines, skipLines, threshold }, targets) {
    const getLanguage = (path: string): string => language ?? detectLanguageByExtension(path) ?? '';
    return {
      subjects: (files) =>
        targets
          .select(files)
          .filter(({ path }) => [...SLASH_LANGUAGES, ...HASH_LANGUAGES].includes(getLanguage(path))),
      async check(subjects, files) {
        const problems: KindProblem[] = [];
        await files.inspect(
          targets.listPathsToCheck(subjects, files),
          (batch) => {
            for (const file of batch) {
              const sourceLines = file.text()?.split('\n') ?? [];
              for (const { line, lines } of findCommentBlocks(
                sourceLines,
                SLASH_LANGUAGES.includes(getLanguage(file.path)),
              )) {
                if (line < skipLines || lines.length < minLines || scoreAsCode(lines) < threshold) continue;
                const endLine = line + lines.length;
                const region = {
                  line: line + 1,
                  column: (sourceLines[line]?.search(/\S/) ?? 0) + 1,
                  endLine,
                  endColumn: (sourceLines[endLine - 1]?.length ?? 0) + 1,
                };
                problems.push({
                  at: { path: file.path, region },
                  message: `This comment of ${formatCount(lines.length, 'line')} looks like code.`,
                  help: 'delete it; git keeps the old version',
                });
              }
            }
          },
          true,
        );
        return problems;
      },
    };
  },
});

/** Yields the comments that have their lines to themselves and are not documentation, without their markers. */
function* findCommentBlocks(sourceLines: readonly string[], usesSlashes: boolean): Generator<CommentBlock> {
  const marker = usesSlashes ? /^\s*\/\/(?![/!])/ : /^\s*#(?!!)/;
  for (let line = 0; line < sourceLines.length;) {
    const first = sourceLines[line] ?? '';
    const isBlock = usesSlashes && /^\s*\/\*/.test(first);
    let end = line;
    if (isBlock) while (end < sourceLines.length && !sourceLines[end++]?.includes('*/'));
    else while (marker.test(sourceLines[end] ?? '')) end++;
    if (end > line && !/^\s*\/\*[*!]/.test(first)) {
      yield {
        line,
        lines: sourceLines
          .slice(line, end)
          .map((each) => each.replace(isBlock ? /^\s*\/?\*(?!\/)|\*\/\s*$/g : marker, '')),
      };
    }
    line = Math.max(end, line + 1);
  }
}

function scoreAsCode(lines: readonly string[]): number {
  // A divider such as "=====" does not count as operators.
  const printed = lines
    .join('\n')
    .replace(/(\S)\1{4,}/g, '')
    .replace(/\s/g, '');
  const operators = printed.replace(/[^(){}[\];=<>&|^]/g, '');
  return Math.min(1, operators.length / Math.max(1, printed.length) / SURELY_CODE);
}
