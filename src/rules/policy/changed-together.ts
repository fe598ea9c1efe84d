import { groupBy } from '../../shared/collections.js';
import { formatCount } from '../../shared/strings/phrases.js';
import { OptionError } from '../api/kind/errors.js';
import { requireFields } from '../api/kind/fields.js';
import { defineKind } from '../api/kind/kind.js';
import { describeWantedPaths } from '../api/kind/missing.js';
import { described } from '../api/option-schemas.js';

const MAX_RELATED = 5;

export const changedTogether = defineKind({
  id: 'changed-together',
  summary: 'A change touches one file, but not another that must change with it.',
  description:
    'A new wording may need a line in the changelog, and a new price list a new PDF. The rule looks at what the ' +
    'pull request, or what is not committed yet, adds, edits and deletes.',
  remedy: 'Bring the other file up to date in the same change.',
  targetType: 'files',
  options: ({ lookup }) => ({
    with: described('What must change too: a pattern with fields, or several of which one will do.', lookup),
  }),
  describe: (_, { written, selection, describeTargets }) => ({
    subject: `A change to a ${describeTargets()}`,
    requirements: [`also change ${selection(written.paths('with'))}`],
    isAboutChanges: true,
  }),
  prepare({ with: lookup }, targets) {
    const { covers } = targets;
    if (!covers) throw new OptionError('This rule needs "paths".');
    requireFields(lookup.fields, targets, 'with');
    return {
      own: { aboutChange: true },
      *check(subjects, files) {
        const [changed, deleted] = [new Set(files.changed()), new Set(files.gone().map(({ path }) => path))];
        const gone = files
          .gone()
          .filter(
            ({ path, isFolder }) =>
              !isFolder && covers(path) && !targets.excepts(path) && !files.isIgnored(path),
          );
        const touched = [...subjects.filter(({ path }) => changed.has(path)), ...gone].map(({ path }) => ({
          path,
          others: lookup.resolve(targets.getFields(path), false),
        }));
        // One finding is enough for all the files that need the same other file to change.
        for (const [first, ...rest] of groupBy(touched, ({ others }) => others.sources.join('\0')).values()) {
          // Deleting the other file does not count as updating it, unless the first is deleted too.
          const countsAsUpdate = (other: string): boolean =>
            !deleted.has(other) || [first, ...rest].every((each) => deleted.has(each?.path ?? ''));
          if (!first || files.changed().some((other) => first.others.test(other) && countsAsUpdate(other))) {
            continue;
          }
          const { path, others } = first;
          const subject = rest.length > 0 ? `${path} and ${formatCount(rest.length, 'other file')}` : path;
          yield {
            at: { path },
            message: `This change touches ${subject}, but not ${others.literal ?? describeWantedPaths(others)}.`,
            help: `update ${others.literal ?? 'that'} in the same change`,
            related: rest
              .slice(0, MAX_RELATED)
              .map((each) => ({ location: { path: each.path }, message: 'changed too' })),
            fields: { with: others.literal ?? others.sources.join(' or ') },
          };
        }
      },
    };
  },
});
