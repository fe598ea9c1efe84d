import { formatCount } from '../../../shared/strings/phrases.js';
import type { Secret } from '../../../text/secrets/model.js';
import { OptionError } from '../../api/kind/errors.js';
import { rejectPerFileFields, requireCaptures } from '../../api/kind/fields.js';
import { defineKind, type KindProblem } from '../../api/kind/kind.js';
import { fillText } from '../../api/kind/templates.js';
import { flag, optional, someOf, wholeNumber } from '../../api/option-schemas.js';
import { fixSetting, readFixTemplate } from '../fixes.js';
import { describeSearches, getBlankCaptureFields } from '../searching.js';
import { skipOnLimitError } from '../skip-on-limit.js';
import { checkForbiddenContent, findMatchedSecrets } from './forbidden.js';
import { filterByLineAge } from './line-age.js';
import { needsSavedLineEnds } from './line-ends.js';
import { checkRequiredContent, type Addition } from './required.js';
import { readSearchableTexts, type SearchableText } from './texts.js';

export const content = defineKind({
  id: 'content',
  summary: 'A file lacks words that it must have, or has words that it must not.',
  description:
    'Every form may need a copyright line, and none may say "DRAFT". The rule looks for regular expressions in ' +
    'text, Word and PDF files: anywhere, or in their first or last lines. It can spare lines until they reach an age.',
  remedy: 'Add what is missing, or take out what is forbidden.',
  targetType: 'files',
  options: (builders) => ({
    require: optional('Regular expressions that must all match.', someOf(builders.search('m'))),
    forbid: optional('Regular expressions that must not match.', someOf(builders.search('m'))),
    firstLines: optional('Look at so many first lines only.', wholeNumber(1)),
    lastLines: optional('Look at so many last lines only.', wholeNumber(1)),
    words: optional('With true, "require" and "forbid" are plain words, however they are wrapped.', flag()),
    once: optional('With true, a file gets one finding for each expression, and not for each match.', flag()),
    allowEmpty: optional('With true, an empty file need not have what is required.', flag()),
    allowBinary: optional('With true, a binary file need not have what is required.', flag()),
    olderThanDays: optional('Report a forbidden match only once its line is so old.', wholeNumber(0)),
    fix: fixSetting(builders, 'replace', 'prepend', 'append', 'remove'),
  }),
  describe({ firstLines, lastLines, olderThanDays, words }, context) {
    const lines = firstLines ?? lastLines;
    const place = lines
      ? ` in its ${firstLines ? 'first' : 'last'} ${lines > 1 ? formatCount(lines, 'line') : 'line'}`
      : '';
    const age = olderThanDays === undefined ? '' : ` for longer than ${formatCount(olderThanDays, 'day')}`;
    return { requirements: describeSearches(context, { words, place, age }) };
  },
  prepare(
    {
      require: required = [],
      forbid = [],
      firstLines,
      lastLines,
      once,
      allowEmpty,
      allowBinary,
      olderThanDays,
      fix,
    },
    targets,
  ) {
    const [addition, lines] = [fix.prepend ?? fix.append, { firstLines, lastLines, once }];
    if (required.length + forbid.length === 0) {
      throw new OptionError('This rule needs "require" or "forbid".');
    }
    if (firstLines && lastLines) {
      throw new OptionError('A rule looks at the first lines or the last, not both.', ['lastLines']);
    }
    if (addition !== undefined && required.length === 0) {
      throw new OptionError('This fix needs "require".', ['fix']);
    }
    if (fix.replace !== undefined && forbid.length === 0) {
      throw new OptionError('This fix needs "forbid".', ['fix']);
    }
    if (olderThanDays !== undefined && (forbid.length === 0 || Object.keys(fix).length > 0)) {
      throw new OptionError('"olderThanDays" needs "forbid", and goes with no fix.', ['olderThanDays']);
    }
    rejectPerFileFields(
      required.map(({ source }) => source),
      targets,
      'require',
    );
    rejectPerFileFields(
      forbid.map(({ source }) => source),
      targets,
      'forbid',
    );
    const blanks = Object.fromEntries(forbid.flatMap((each) => Object.entries(getBlankCaptureFields(each))));
    requireCaptures(fix.replace, Object.keys(blanks), targets);

    return {
      secretDetectors: forbid.map((each) => ({
        covers: targets.covers,
        find: (text, path) => findMatchedSecrets(text, path, each, lines),
      })),
      async check(subjects, files) {
        const [added, replacement] = [
          await readFixTemplate(addition, files),
          await readFixTemplate(fix.replace, files),
        ];
        const pendingSecrets: [path: string, secrets: () => Secret[]][] = [];
        const checkFile = (file: SearchableText): KindProblem[] => {
          const fill = (template = '', found = {}): string =>
            fillText(template, { ...targets.getFields(file.path), ...found });
          const add = (): Addition => ({ text: fill(added), atTop: fix.prepend !== undefined });
          const replace = (found: object): string => fill(replacement, { ...blanks, ...found });
          const isExempt =
            file.text() === undefined ? allowBinary : allowEmpty && !/\S/.test(file.text() ?? '');
          const all = [
            ...checkRequiredContent(
              file,
              isExempt ? [] : required,
              lines,
              added === undefined ? undefined : add,
            ),
            ...forbid.flatMap((each) =>
              checkForbiddenContent(
                file,
                each,
                lines,
                (secrets) => pendingSecrets.push([file.path, secrets]),
                replacement === undefined ? undefined : replace,
              ),
            ),
          ];
          return fix.remove ? all.map((each) => ({ ...each, fix: { remove: [file.path] } })) : all;
        };
        const checkOrSkip = (file: SearchableText): KindProblem[] => {
          try {
            return checkFile(file);
          } catch (error) {
            return skipOnLimitError(files, file.path, error);
          }
        };
        const found: KindProblem[][] = [];
        await files.inspect(
          targets.listPathsToCheck(subjects, files),
          async (batch) => {
            found.push(targets.timer.timed(await readSearchableTexts(batch, files), checkOrSkip));
            // This work must not count against the time limit of the team's expressions.
            for (const [path, secrets] of pendingSecrets.splice(0)) files.conceal(path, secrets());
          },
          required.length === 0,
          [...required, ...forbid].some(needsSavedLineEnds)
            ? undefined
            : { forbid, require: required, lines },
        );
        return olderThanDays === undefined
          ? found.flat()
          : filterByLineAge(found.flat(), olderThanDays, files);
      },
    };
  },
});
