import { OptionError } from '../api/kind/errors.js';
import { defineKind } from '../api/kind/kind.js';
import { describeNames, matchNamePatterns } from '../api/kind/name-patterns.js';
import { optional } from '../api/option-schemas.js';
import { describeEntryName } from './messages.js';

export const nameForbidden = defineKind({
  id: 'name-forbidden',
  summary: 'A file or folder has a name that is not allowed where it is.',
  description:
    'Some things do not belong in a repository, or not in one part of it: secrets, build output, "final-v2" copies. ' +
    'The rule forbids all that its paths cover or, if it has patterns, the names that match them.',
  remedy: 'Delete it, move it, or give it another name.',
  options: ({ patterns, expressions }) => ({
    pattern: optional('Patterns of the names that are not allowed.', patterns),
    regex: optional('The same as regular expressions.', expressions),
  }),
  describe(_, context) {
    const names = describeNames(context);
    return names
      ? { requirements: [`have a name that is not like ${names}`] }
      : { subject: 'The repository', requirements: [`not have any ${context.describeTargets()}`] };
  },
  prepare(conventions, targets) {
    const byName = conventions.pattern ?? conventions.regex;
    if (!byName && !targets.covers) {
      throw new OptionError('This rule needs "paths", a "pattern" or a "regex".');
    }
    return {
      // Every name counts as checked, even if none is forbidden.
      subjects: (files) => files.entries(targets.for ?? 'files'),
      mayMatchNothing: true,
      check: (_, files) =>
        targets.timed(targets.select(files), (entry) =>
          byName && matchNamePatterns(conventions, entry.path).length === 0
            ? []
            : {
                at: { path: entry.path },
                message: `${describeEntryName(entry)} is not allowed here.`,
                help: 'delete it, move it, or give it another name',
              },
        ),
    };
  },
});
