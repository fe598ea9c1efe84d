// These conditions work out whether they hold, and which file of a change has altered their result.

import { compilePathList, escapeGlob, type PathTest } from '../../../notation/pattern/paths.js';
import type { Fields } from '../../../notation/pattern/pattern.js';
import { memoised, weaklyMemoised } from '../../../shared/collections.js';
import { ROOT } from '../../../shared/finding.js';
import { getFolderPrefix, collectAncestorFolders } from '../../../shared/paths.js';
import type { Entry, Files, FileBatchVisitor, EntryView } from '../files.js';
import { NoBranchError } from '../kind/errors.js';
import type { PathTemplates } from '../kind/option-builders.js';
import { createPathSelection, type PathSelection } from '../kind/selection.js';
import type { TimedFlatMap, RuleTimer } from '../kind/time-limit.js';
import { hasUnchangedEvidence, findEvidenceCause, type ConditionEvidence } from './evidence.js';

export interface Condition {
  /** The result depends on the file or folder, and not on the repository alone. */
  forEach: boolean;
  /** The fields that the condition uses. */
  fields: string[];
  holds(files: Files, path: string, fields: Fields): Promise<boolean>;
  /** Returns the added, edited or deleted files that have flipped a part of the condition. Call `holds` first. */
  findCauses(files: Files, path: string, fields: Fields): string[];
}

type ConditionTest = (files: Files, path: string, fields: Fields) => boolean | Promise<boolean>;

export interface CountRange {
  min?: number;
  max?: number;
}

/** Creates a condition from a test. If it uses no fields, it is evaluated only once in a run. */
export function createCondition(fields: string[], test: ConditionTest): Condition {
  const once = new WeakMap<Files, boolean | Promise<boolean>>();
  return {
    fields,
    forEach: fields.length > 0,
    findCauses: () => [],
    async holds(files, path, values) {
      const outcome = once.get(files) ?? test(files, path, values);
      if (fields.length === 0) once.set(files, outcome);
      return outcome;
    },
  };
}

/** Tells whether a condition holds, or returns undefined if that depends on the branch and there is none. */
export function tryCondition(
  tested: Condition,
  ...where: Parameters<Condition['holds']>
): Promise<boolean | undefined> {
  return tested.holds(...where).catch((error: unknown) => {
    if (error instanceof NoBranchError) return undefined;
    throw error;
  });
}

/** Combines conditions. The first whose result is `decisive` settles it, even if another has no result. */
export function combineConditions(all: readonly Condition[], decisive: boolean): Condition {
  return {
    fields: all.flatMap(({ fields }) => fields),
    forEach: all.some(({ forEach }) => forEach),
    findCauses: (...where) => all.flatMap((each) => each.findCauses(...where)),
    async holds(...where) {
      let isUndecided = false;
      for (const each of all) {
        const outcome = await tryCondition(each, ...where);
        if (outcome === decisive) return decisive;
        isUndecided ||= outcome === undefined;
      }
      if (isUndecided) throw new NoBranchError();
      return !decisive;
    },
  };
}

export function createCountCondition(
  fields: string[],
  select: (fields: Fields) => PathSelection,
  which: EntryView['which'],
  range: CountRange,
): Condition {
  const findCauses = (files: Files, values: Fields): string[] => {
    const selection = select(values);
    return findCountCause(files, selection.find(files, { which }), selection.test, which, range);
  };
  const once = weaklyMemoised((files: Files) => findCauses(files, {}));
  return {
    ...createCondition(fields, (files, _, values) =>
      isInCountRange(select(values).find(files, { which }).length, range),
    ),
    findCauses: (files, _, values) => (fields.length > 0 ? findCauses(files, values) : once(files)),
  };
}

/** Finds a new or deleted file that has moved the number of matching files into a range, or out of it. */
function findCountCause(
  files: Files,
  now: readonly Entry[],
  counts: PathTest,
  which: EntryView['which'] = 'files',
  range: CountRange = { min: 1 },
): string[] {
  const added = now.filter(({ path }) => files.isNew(path));
  const gone = files.gone().filter(({ path, isFolder }) => (which === 'both' || !isFolder) && counts(path));
  const before = now.length - added.length + gone.length;
  const [cause] = before < now.length ? added : gone;
  return cause && isInCountRange(before, range) !== isInCountRange(now.length, range) ? [cause.path] : [];
}

/** Creates a condition on the whole repository that any one file with a matching path meets. */
export function createPathCondition(isEvidence: PathTest, test: ConditionTest): Condition {
  const findCauses = weaklyMemoised((files: Files) => {
    if (!files.changed().some(isEvidence)) return [];
    return findCountCause(
      files,
      files.entries('files').filter(({ path }) => isEvidence(path)),
      isEvidence,
    );
  });
  return { ...createCondition([], test), findCauses: (files) => findCauses(files) };
}

/**
 * Creates a condition that a file meets by its contents. Finding the cause means reading files, so that is done during
 * evaluation. A condition that is never evaluated has no cause.
 */
export function createEvidenceCondition(
  fields: string[],
  findEvidence: (files: Files, fields: Fields) => Promise<ConditionEvidence>,
): Condition {
  const causes = weaklyMemoised<Files, Map<string, string[]>>(() => new Map());
  const getKey = (path: string): string => (fields.length > 0 ? path : ROOT);
  return {
    ...createCondition(fields, async (files, path, values) => {
      const evidence = await findEvidence(files, values);
      causes(files).set(getKey(path), await findEvidenceCause(files, getKey(path), evidence));
      return evidence.found.length > 0;
    }),
    findCauses: (files, path) => causes(files).get(getKey(path)) ?? [],
  };
}

export function createContainsCondition(paths: PathTemplates, regex: RegExp, timed: TimedFlatMap): Condition {
  return createEvidenceCondition(paths.fields, async (files, fields) => {
    const selection = paths.resolve(fields, false);
    const searched = selection.find(files, { which: 'files' }).map(({ path }) => path);
    const found: string[] = [];
    const visit: FileBatchVisitor = (batch) => {
      if (hasUnchangedEvidence(files, found)) return;
      found.push(...timed(batch, (file) => (regex.test(file.text() ?? '') ? file.path : [])));
    };
    await files.inspect(searched, visit, true);
    return {
      found,
      searched,
      couldMatch: (path) => selection.test(path) && !files.isIgnored(path),
      wouldMatch: (path, text) => timed([{ path }], () => regex.test(text)).includes(true),
    };
  });
}

/** Creates the condition that a folder above the path, or the root, has a file with one of these names. */
export function createUnderCondition(names: readonly string[], timer: RuleTimer): Condition {
  const inFolder = weaklyMemoised((files: Files) => {
    const holds: (folder: string) => boolean = memoised(
      (folder) =>
        createPathSelection(
          names.map((name) => escapeGlob(folder) + name),
          {},
          true,
        ).find(files, { which: 'files' }).length > 0 ||
        (folder !== '' && holds(getFolderPrefix(folder.slice(0, -1)))),
    );
    return holds;
  });
  const isMarker = compilePathList(names.map((name) => `**/${name}`));
  const causesByFolder = weaklyMemoised((files: Files) => {
    if (!files.changed().some(isMarker)) return () => [];
    return memoised((folder: string) => {
      const above = ['', ...[...collectAncestorFolders([folder])].map((each) => `${escapeGlob(each)}/`)];
      const markers = createPathSelection(
        above.flatMap((each) => names.map((name) => each + name)),
        {},
        true,
      );
      return findCountCause(files, markers.find(files, { which: 'files' }), markers.test);
    });
  });
  return {
    fields: [],
    forEach: true,
    findCauses: (files, path) => causesByFolder(files)(getFolderPrefix(path)),
    holds: (files, path) => Promise.resolve(timer.watch(() => inFolder(files)(getFolderPrefix(path)))),
  };
}

export async function countContributors(files: Files): Promise<number> {
  const amount = await files.recall('Contributors could not be counted', async (log) => {
    if (await log.isShallow()) {
      files.leaveUnchecked(
        'This clone is shallow, so not all contributors were counted. Fetch all of its history, as "fetch-depth: 0" does.',
      );
    }
    return log.contributors();
  });
  return amount ?? 0;
}

export function isInCountRange(amount: number, { min = 0, max = Infinity }: CountRange): boolean {
  return amount >= min && amount <= max;
}
