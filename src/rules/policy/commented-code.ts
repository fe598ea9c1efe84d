import * as v from 'valibot';
import { count } from '../../shared/strings/phrases.js';
import { languageOf } from '../api/conditions/ecosystems.js';
import { defineKind, type KindProblem } from '../api/kind/kind.js';
import { choice, optional, whole } from '../api/option-schemas.js';

const SLASHES = [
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
const HASHES = ['elixir', 'julia', 'perl', 'powershell', 'python', 'r', 'ruby', 'shell'];

/** Where this share of the characters are brackets and operators, a comment scores 1. */
const SURELY_CODE = 0.2;
const THRESHOLD = 'Expected a number from 0 to 1 here.';

interface Comment {
  /** From 0. */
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
  cover: 'files',
  options: () => ({
    language: optional(
      'By default told from the ending of each file.',
      choice('language whose comments are known', [...SLASHES, ...HASHES]),
    ),
    minLines: optional('The shortest comment that counts.', whole(1), 3),
    skipLines: optional('Pass over comments that begin in so many first lines.', whole(0), 0),
    threshold: optional(
      'From 0 to 1: how much like code a comment must look.',
      v.pipe(v.number(THRESHOLD), v.minValue(0, THRESHOLD), v.maxValue(1, THRESHOLD)),
      0.5,
    ),
  }),
  describe: () => ({ requirements: ['keep no old program code in comments'] }),
  prepare({ language, minLines, skipLines, threshold }, targets) {
    const languageAt = (path: string): string => language ?? languageOf(path) ?? '';
    return {
      subjects: (files) =>
        targets.select(files).filter(({ path }) => [...SLASHES, ...HASHES].includes(languageAt(path))),
      async check(subjects, files) {
        const problems: KindProblem[] = [];
        await files.inspect(
          targets.due(subjects, files),
          (batch) => {
            for (const file of batch) {
              const all = file.text()?.split('\n') ?? [];
              for (const { line, lines } of commentsIn(all, SLASHES.includes(languageAt(file.path)))) {
                if (line < skipLines || lines.length < minLines || score(lines) < threshold) continue;
                const endLine = line + lines.length;
                const region = {
                  line: line + 1,
                  column: (all[line]?.search(/\S/) ?? 0) + 1,
                  endLine,
                  endColumn: (all[endLine - 1]?.length ?? 0) + 1,
                };
                problems.push({
                  at: { path: file.path, region },
                  message: `This comment of ${count(lines.length, 'line')} looks like code.`,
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

/** The comments that have their lines to themselves and are no documentation, without their markers. */
function* commentsIn(all: readonly string[], slashes: boolean): Generator<Comment> {
  const marker = slashes ? /^\s*\/\/(?![/!])/ : /^\s*#(?!!)/;
  for (let line = 0; line < all.length;) {
    const first = all[line] ?? '';
    const isBlock = slashes && /^\s*\/\*/.test(first);
    let end = line;
    if (isBlock) while (end < all.length && !all[end++]?.includes('*/'));
    else while (marker.test(all[end] ?? '')) end++;
    if (end > line && !/^\s*\/\*[*!]/.test(first)) {
      yield {
        line,
        lines: all
          .slice(line, end)
          .map((each) => each.replace(isBlock ? /^\s*\/?\*(?!\/)|\*\/\s*$/g : marker, '')),
      };
    }
    line = Math.max(end, line + 1);
  }
}

function score(lines: readonly string[]): number {
  // Rules drawn across a comment are no operators.
  const printed = lines
    .join('\n')
    .replace(/(\S)\1{4,}/g, '')
    .replace(/\s/g, '');
  const operators = printed.replace(/[^(){}[\];=<>&|^]/g, '');
  return Math.min(1, operators.length / Math.max(1, printed.length) / SURELY_CODE);
}
