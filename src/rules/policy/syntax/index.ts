import * as v from 'valibot';
import { lazy } from '../../../shared/collections.js';
import { quote } from '../../../shared/strings/phrases.js';
import { findKeyLikePieces } from '../../../text/secrets/rule-matches.js';
import { detectLanguageByExtension } from '../../api/conditions/ecosystems.js';
import { requireCaptures } from '../../api/kind/fields.js';
import { defineKind, type KindProblem } from '../../api/kind/kind.js';
import { fillText } from '../../api/kind/templates.js';
import { choice, described, text } from '../../api/option-schemas.js';
import { createSpanEdit, fixSetting, readFixTemplate } from '../fixes.js';
import { skipOnLimitError } from '../skip-on-limit.js';

const STRING = /(["'`])(?:\\.|(?!\1)[^\\]){0,5000}\1/gs;

export const syntax = defineKind({
  id: 'syntax',
  summary: 'Program code has a construct that the team has ruled out.',
  description:
    'A regular expression cannot tell a call from a comment or a string. The rule parses TypeScript, JavaScript, ' +
    'Python, Go or Rust, and reports what a tree-sitter query finds.',
  remedy: 'Write it as the finding says.',
  targetType: 'files',
  options: (builders) => ({
    language: described(
      'The rule covers the files of this language.',
      choice('language that can be parsed', ['typescript', 'javascript', 'python', 'go', 'rust']),
    ),
    query: described(
      'A tree-sitter query. The finding lies at @match, or else at the first capture.',
      v.pipe(text(), v.nonEmpty('The query is empty.')),
    ),
    fix: fixSetting(builders, 'replace'),
  }),
  describe: ({ language, query }, { code }) => ({
    requirements: [`have no ${code(language)} code of the form ${code(query.trim().replace(/\s+/g, ' '))}`],
  }),
  prepare({ language, query, fix }, targets) {
    const finder = lazy(async () =>
      (await import('./find.js')).createSyntaxFinder(language, query, targets.timer, targets.cached),
    );
    requireCaptures(fix.replace, ['match', ...(query.match(/(?<=@)[\w.-]+/g) ?? [])], targets);
    return {
      verify: finder,
      subjects: (files) =>
        targets.select(files).filter(({ path }) => detectLanguageByExtension(path) === language),
      async check(subjects, files) {
        const [find, template] = [await finder(), await readFixTemplate(fix.replace, files)];
        const problems: KindProblem[] = [];
        await files.inspect(
          targets.listPathsToCheck(subjects, files),
          async (batch) => {
            for (const file of batch) {
              const found = await find(file).catch((error: unknown) =>
                skipOnLimitError(files, file.path, error),
              );
              for (const { span, fields } of found) {
                // A secret key in a program is inside a string, and a capture may or may not include its quotation
                // marks.
                const from = Math.max(0, span.start - 1);
                const widened = file.text()?.slice(from, span.end + 1) ?? '';
                const strings = [widened, ...Object.values(fields)].flatMap(
                  (each) => each?.match(STRING) ?? [],
                );
                files.conceal(
                  file.path,
                  strings.flatMap((each) =>
                    findKeyLikePieces(each, query, file.path, from + widened.indexOf(each)),
                  ),
                );
                const edit =
                  template === undefined
                    ? undefined
                    : createSpanEdit(
                        file,
                        span,
                        fillText(template, { ...targets.getFields(file.path), ...fields }),
                      );
                problems.push({
                  at: file.at(span.start, span.end),
                  message: `${quote(file.text()?.slice(span.start, span.end) ?? '')} is not allowed here.`,
                  help: edit
                    ? edit.text
                      ? `write ${quote(edit.text)}`
                      : 'take it out'
                    : 'write it another way',
                  fields,
                  fix: edit && edit.text !== edit.was ? { edits: [edit] } : undefined,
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
