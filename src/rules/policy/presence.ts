import { getLiteralPath } from '../../notation/pattern/paths.js';
import { groupBy } from '../../shared/collections.js';
import { ROOT } from '../../shared/finding.js';
import { collectAncestorFolders, getFolderPrefix } from '../../shared/paths.js';
import { formatCount, formatInteger } from '../../shared/strings/phrases.js';
import type { Entry, EntryView, Files } from '../api/files.js';
import { describeRange } from '../api/kind/description.js';
import { OptionError } from '../api/kind/errors.js';
import { defineKind, type KindProblem } from '../api/kind/kind.js';
import {
  createMissingProblem,
  describeWantedPaths,
  ENTRY_NOUNS,
  listDeletedLocations,
} from '../api/kind/missing.js';
import type { TargetFiles } from '../api/kind/target-files.js';
import { fillText } from '../api/kind/templates.js';
import { flag, optional, wholeNumber } from '../api/option-schemas.js';
import { fixSetting, readFixTemplate } from './fixes.js';

export const presence = defineKind({
  id: 'presence',
  summary: 'A file or folder that must be there is missing, or one that must not be is there.',
  description:
    'Some things belong in every repository, such as a licence, and some in none, such as passwords and build output. ' +
    'The rule counts the files and folders that its paths match, in all or in each folder.',
  remedy: 'Add what is missing, or delete what does not belong.',
  targetType: 'entries',
  for: 'both',
  options: (builders) => ({
    min: optional('How many must match. By default 1, unless "max" is given.', wholeNumber(0)),
    max: optional('How many may match. With 0, each match gets a finding.', wholeNumber(0)),
    perFolder: optional('With true, the files are counted in each folder that has any.', flag()),
    fix: fixSetting(builders, 'create', 'remove'),
  }),
  describe(options, { describeTargets }) {
    const { max, perFolder } = options;
    const { min, which } = applyDefaults(options);
    const amount =
      max === 0
        ? 'no'
        : min === 1 && max === undefined
          ? 'a'
          : describeRange(min === 0 ? undefined : min, max);
    return {
      subject: perFolder ? 'Each folder with such files' : 'The repository',
      requirements: [`have ${amount} ${describeTargets({ which, isPlural: (max ?? min) > 1 })}`],
    };
  },
  prepare(options, targets) {
    const { max, perFolder, fix } = options;
    const { min, which } = applyDefaults({ ...options, for: targets.for });
    if (!targets.paths) throw new OptionError('This rule needs "paths".');
    if (min > (max ?? min)) throw new OptionError('"min" is more than "max".', ['min']);
    if (min === 0 && max === undefined) {
      throw new OptionError('This rule asks for nothing. To forbid its paths, write "max: 0".', ['min']);
    }
    if (fix.remove && max !== 0) throw new OptionError('The fix "remove" needs "max: 0".', ['fix']);
    const target = fix.path ?? targets.paths.sources.map(getLiteralPath).find(Boolean);
    if (fix.create !== undefined && (min === 0 || perFolder || target === undefined)) {
      throw new OptionError(
        'The fix "create" is for one file that must be there. Name it in "paths", or as "path" in the fix.',
        ['fix'],
      );
    }

    return {
      mayMatchNothing: true,
      // A file that the config ignores still counts as present.
      subjects: (files) => targets.select(files, undefined, { which, ignoredToo: min > 0 && !perFolder }),
      async *check(found, files) {
        if (max === 0) {
          yield* reportForbiddenEntries(found, files, targets, fix.remove);
          return;
        }
        const groups = perFolder
          ? groupBy(found, ({ path }) => getFolderPrefix(path).slice(0, -1) || ROOT)
          : [[targets.home, found] as const];
        for (const [path, { length }] of groups) {
          if (length >= min && length <= (max ?? length)) continue;
          const text = length < min ? await readFixTemplate(fix.create, files) : undefined;
          const limit =
            length < min ? `at least ${formatInteger(min)} must` : `at most ${formatInteger(max ?? 0)} may`;
          const amount = `${formatCount(length, ...ENTRY_NOUNS[which])} that ${length === 1 ? 'matches' : 'match'} ${describeWantedPaths(targets.paths)}`;
          yield {
            ...(length === 0 && min === 1
              ? createMissingProblem(targets, files, which)
              : {
                  at: { path },
                  message: `${path === ROOT ? `The ${perFolder ? 'top folder' : 'repository'}` : path} has ${amount}, and ${limit} be there.`,
                  help:
                    length < min ? 'add what is missing' : `${perFolder ? 'move' : 'delete'} some of them`,
                  related:
                    length < min
                      ? listDeletedLocations(files, targets.covers ?? Boolean)
                      : findRelatedAdditions(found, files, path, perFolder),
                }),
            fields: { count: String(length), wanted: targets.paths?.sources.join(' or ') },
            fix:
              text === undefined || target === undefined
                ? undefined
                : { create: { path: target, text: fillText(text, targets.getFields(target)) } },
          };
        }
      },
    };
  },
});

/** These defaults depend on other options, so the schema cannot hold them. */
function applyDefaults(options: {
  min?: number;
  max?: number;
  perFolder?: boolean;
  for?: EntryView['which'];
}): {
  min: number;
  which: EntryView['which'];
} {
  return {
    min: options.min ?? (options.max === undefined ? 1 : 0),
    which: options.for ?? (options.perFolder ? 'files' : 'both'),
  };
}

function* reportForbiddenEntries(
  found: readonly Entry[],
  files: Files,
  targets: TargetFiles,
  removes = false,
): Generator<KindProblem> {
  const folders = new Set(
    targets.for === 'folders' ? [] : found.flatMap(({ path, isFolder }) => (isFolder ? path : [])),
  );
  for (const { path, isFolder } of found) {
    if (folders.size > 0 && [...collectAncestorFolders([path])].some((folder) => folders.has(folder))) {
      continue;
    }
    const within =
      isFolder && removes
        ? files.startingWith(`${path}/`, { which: 'both', vendoredToo: true }).map((each) => each.path)
        : [];
    const removable = within.filter(
      (each) => each.startsWith(`${path}/`) && !targets.excludes(each, files) && files.isInScope(each),
    );
    yield {
      at: { path },
      message: `${isFolder ? 'The folder ' : ''}${path} must not be in the repository.`,
      help: 'delete it, or take it out of git and list it in .gitignore',
      fix: removes ? { remove: [path, ...removable] } : undefined,
    };
  }
}

/**
 * Returns an added file as a related location, which brings a finding about too many files into the scope of a change.
 * A folder needs none, since any changed file in it brings it into scope.
 */
function findRelatedAdditions(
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
