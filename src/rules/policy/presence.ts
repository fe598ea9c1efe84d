import { literalPath } from '../../notation/pattern/paths.js';
import { groupBy } from '../../shared/collections.js';
import { ROOT } from '../../shared/finding.js';
import { folderPrefix, foldersOf } from '../../shared/paths.js';
import { count, figure } from '../../shared/strings/phrases.js';
import type { Entry, Files } from '../api/files.js';
import { OptionError } from '../api/kind/errors.js';
import { defineKind, type KindProblem } from '../api/kind/kind.js';
import { deletions, missing, NOUNS, wanted } from '../api/kind/missing.js';
import type { TargetFiles } from '../api/kind/target-files.js';
import { fillText } from '../api/kind/templates.js';
import { flag, optional, whole } from '../api/option-schemas.js';
import { fixSetting, templateOf } from './fixes.js';

export const presence = defineKind({
  id: 'presence',
  summary: 'A file or folder that must be there is missing, or one that must not be is there.',
  description:
    'Some things belong in every repository, such as a licence, and some in none, such as passwords and build output. ' +
    'The rule counts the files and folders that its paths match, in all or in each folder.',
  remedy: 'Add what is missing, or delete what does not belong.',
  cover: 'entries',
  for: 'both',
  options: (tools) => ({
    min: optional('How many must match. By default 1, unless "max" is given.', whole(0)),
    max: optional('How many may match. With 0, each match gets a finding.', whole(0)),
    perFolder: optional('With true, the files are counted in each folder that has any.', flag()),
    fix: fixSetting(tools, 'create', 'remove'),
  }),
  prepare({ max, min = max === undefined ? 1 : 0, perFolder, fix }, reach) {
    if (!reach.paths) throw new OptionError('This rule needs "paths".');
    if (min > (max ?? min)) throw new OptionError('"min" is more than "max".', ['min']);
    if (min === 0 && max === undefined) {
      throw new OptionError('This rule asks for nothing. To forbid its paths, write "max: 0".', ['min']);
    }
    if (fix.remove && max !== 0) throw new OptionError('The fix "remove" needs "max: 0".', ['fix']);
    const target = fix.path ?? reach.paths.sources.map(literalPath).find(Boolean);
    if (fix.create !== undefined && (min === 0 || perFolder || target === undefined)) {
      throw new OptionError(
        'The fix "create" is for one file that must be there. Name it in "paths", or as "path" in the fix.',
        ['fix'],
      );
    }
    const which = reach.for ?? (perFolder ? 'files' : 'both');

    return {
      mayBeIdle: true,
      // What the config ignores is there all the same.
      subjects: (files) => reach.select(files, undefined, { which, ignoredToo: min > 0 && !perFolder }),
      async *check(found, files) {
        if (max === 0) {
          yield* forbidden(found, files, reach, fix.remove);
          return;
        }
        const groups = perFolder
          ? groupBy(found, ({ path }) => folderPrefix(path).slice(0, -1) || ROOT)
          : [[reach.home, found] as const];
        for (const [path, { length }] of groups) {
          if (length >= min && length <= (max ?? length)) continue;
          const text = length < min ? await templateOf(fix.create, files) : undefined;
          const limit = length < min ? `at least ${figure(min)} must` : `at most ${figure(max ?? 0)} may`;
          const amount = `${count(length, ...NOUNS[which])} that ${length === 1 ? 'matches' : 'match'} ${wanted(reach.paths)}`;
          yield {
            ...(length === 0 && min === 1
              ? missing(reach, files, which)
              : {
                  at: { path },
                  message: `${path === ROOT ? `The ${perFolder ? 'top folder' : 'repository'}` : path} has ${amount}, and ${limit} be there.`,
                  help:
                    length < min ? 'add what is missing' : `${perFolder ? 'move' : 'delete'} some of them`,
                  related:
                    length < min
                      ? deletions(files, reach.covers ?? Boolean)
                      : additions(found, files, path, perFolder),
                }),
            fields: { count: String(length), wanted: reach.paths?.sources.join(' or ') },
            fix:
              text === undefined || target === undefined
                ? undefined
                : { create: { path: target, text: fillText(text, reach.fieldsOf(target)) } },
          };
        }
      },
    };
  },
});

function* forbidden(
  found: readonly Entry[],
  files: Files,
  reach: TargetFiles,
  removes = false,
): Generator<KindProblem> {
  const folders = new Set(
    reach.for === 'folders' ? [] : found.flatMap(({ path, isFolder }) => (isFolder ? path : [])),
  );
  for (const { path, isFolder } of found) {
    if (folders.size > 0 && [...foldersOf([path])].some((folder) => folders.has(folder))) continue;
    const within =
      isFolder && removes
        ? files.startingWith(`${path}/`, { which: 'both', vendoredToo: true }).map((each) => each.path)
        : [];
    const doomed = within.filter(
      (each) => each.startsWith(`${path}/`) && !reach.spares(each, files) && files.isInScope(each),
    );
    yield {
      at: { path },
      message: `${isFolder ? 'The folder ' : ''}${path} must not be in the repository.`,
      help: 'delete it, or take it out of git and list it in .gitignore',
      fix: removes ? { remove: [path, ...doomed] } : undefined,
    };
  }
}

/** What brings a finding about too many into the scope of a change. A folder is in it with any file. */
function additions(
  found: readonly Entry[],
  files: Files,
  at: string,
  perFolder = false,
): KindProblem['related'] {
  const added = found.find(({ path }) => files.isNew(path) && !(perFolder && path.includes('/')));
  return added && !(perFolder && at !== ROOT)
    ? [{ location: { path: added.path }, message: 'added by this change' }]
    : [];
}
