import { groupBy } from '../../shared/collections.js';
import { getBaseName, foldFileName, stripExtension } from '../../shared/paths.js';
import { quote } from '../../shared/strings/phrases.js';
import type { Entry } from '../api/files.js';
import { requireFields } from '../api/kind/fields.js';
import { defineKind } from '../api/kind/kind.js';
import { describeNamedSubject, matchNamePatterns, requireField } from '../api/kind/name-patterns.js';
import { listFieldsInPattern, fillText } from '../api/kind/templates.js';
import { flag, optional, text } from '../api/option-schemas.js';
import { REPORT_CLASH_OPTION, findNameClashes } from './clashes.js';

export const nameUnique = defineKind({
  id: 'name-unique',
  summary: 'Two files or folders share a name that must be unique.',
  description:
    'A name that occurs twice sends readers, searches and imports to the wrong file. ' +
    'The rule compares whole names, names without their extension, or one field of a pattern, across all its paths.',
  remedy: 'Give the newer one a name of its own.',
  options: ({ patterns, expressions }) => ({
    by: optional(
      'What must be unique: "name", "stem", a field of the pattern, or a text with fields.',
      text(),
      'name',
    ),
    report: REPORT_CLASH_OPTION,
    pattern: optional('Only the names that match one of these patterns are compared.', patterns),
    regex: optional(
      'A regular expression for the whole name, or several. A named group is a field.',
      expressions,
    ),
    ignoreCase: optional('With true, names that differ only in capitals are the same.', flag()),
  }),
  describe({ by }, context) {
    const what = { name: 'name', stem: 'name, without its extension,' }[by] ?? context.code(by);
    return {
      subject: describeNamedSubject(context),
      requirements: [`have a ${what} that none of the others has`],
    };
  },
  prepare({ by, report, ignoreCase, ...conventions }, targets) {
    const byPattern = conventions.pattern ?? conventions.regex;
    const isTemplate = by.includes('{');
    if (isTemplate) requireFields(listFieldsInPattern(by), targets, 'by');
    else if (by !== 'name' && by !== 'stem') requireField(conventions, by, ['by']);
    const getKey = ({ path, isFolder }: Entry): string | undefined => {
      const [fields] = byPattern ? matchNamePatterns(conventions, path) : [{}];
      const name = getBaseName(path).normalize();
      if (isTemplate) return fields && (fillText(by, targets.getFields(path)).normalize() || undefined);
      return fields && (fields[by] ?? { name, stem: isFolder ? name : stripExtension(name) }[by]);
    };

    return {
      subjects: (files) =>
        targets.timed(targets.select(files), (entry) => (getKey(entry) === undefined ? [] : entry)),
      async *check(subjects, files) {
        const same = groupBy(subjects, (entry) =>
          ignoreCase ? foldFileName(getKey(entry) ?? '') : getKey(entry),
        );
        for (const { entry, first, group, related } of await findNameClashes(same.values(), files, report)) {
          const what = by === 'stem' || isTemplate ? 'name' : by;
          yield {
            at: { path: entry.path },
            message: `The ${what} ${quote(getKey(entry) ?? '')} is taken already by ${first.path}.`,
            help: `give it a ${what} of its own`,
            related: related(`has this ${what} too`),
            fields: {
              key: getKey(entry),
              count: String(group.length),
              paths: group.map(({ path }) => path).join(', '),
            },
          };
        }
      },
    };
  },
});
