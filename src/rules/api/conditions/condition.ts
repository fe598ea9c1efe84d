// Whether a condition holds, and which file of a change has made it so.

import { compilePathList, escapeGlob, type PathTest } from '../../../notation/pattern/paths.js';
import type { Fields } from '../../../notation/pattern/pattern.js';
import { memoised, weaklyMemoised } from '../../../shared/collections.js';
import { ROOT } from '../../../shared/finding.js';
import { folderPrefix, foldersOf } from '../../../shared/paths.js';
import type { Entry, Files, Look, View } from '../files.js';
import { NoBranch } from '../kind/errors.js';
import type { Lookup } from '../kind/option-builders.js';
import { selectionOf, type Selection } from '../kind/selection.js';
import type { Timed, Timer } from '../kind/time-limit.js';
import { areOld, turningSign, type Signs } from './signs.js';

export interface Condition {
  /** It depends on the file or folder, and not on the repository alone. */
  forEach: boolean;
  /** The fields that it speaks of. */
  fields: string[];
  holds(files: Files, path: string, fields: Fields): Promise<boolean>;
  /** The files that have turned a part of it, by being added, edited or deleted. Ask `holds` first. */
  turnedBy(files: Files, path: string, fields: Fields): string[];
}

type Test = (files: Files, path: string, fields: Fields) => boolean | Promise<boolean>;

export interface Range {
  min?: number;
  max?: number;
}

/** One that has no fields is worked out once. */
export function condition(fields: string[], test: Test): Condition {
  const once = new WeakMap<Files, boolean | Promise<boolean>>();
  return {
    fields,
    forEach: fields.length > 0,
    turnedBy: () => [],
    async holds(files, path, values) {
      const outcome = once.get(files) ?? test(files, path, values);
      if (fields.length === 0) once.set(files, outcome);
      return outcome;
    },
  };
}

/** Whether a condition holds; undefined where that depends on the branch, and there is none. */
export function answer(
  asked: Condition,
  ...where: Parameters<Condition['holds']>
): Promise<boolean | undefined> {
  return asked.holds(...where).catch((error: unknown) => {
    if (error instanceof NoBranch) return undefined;
    throw error;
  });
}

/** The first condition that comes out as `decisive` settles it, also where another has no answer. */
export function combined(all: readonly Condition[], decisive: boolean): Condition {
  return {
    fields: all.flatMap(({ fields }) => fields),
    forEach: all.some(({ forEach }) => forEach),
    turnedBy: (...where) => all.flatMap((each) => each.turnedBy(...where)),
    async holds(...where) {
      let isOpen = false;
      for (const each of all) {
        const outcome = await answer(each, ...where);
        if (outcome === decisive) return decisive;
        isOpen ||= outcome === undefined;
      }
      if (isOpen) throw new NoBranch();
      return !decisive;
    },
  };
}

export function counting(
  fields: string[],
  select: (fields: Fields) => Selection,
  which: View['which'],
  range: Range,
): Condition {
  const turnedBy = (files: Files, values: Fields): string[] => {
    const selection = select(values);
    return turning(files, selection.find(files, { which }), selection.test, which, range);
  };
  const once = weaklyMemoised((files: Files) => turnedBy(files, {}));
  return {
    ...condition(fields, (files, _, values) => isIn(select(values).find(files, { which }).length, range)),
    turnedBy: (files, _, values) => (fields.length > 0 ? turnedBy(files, values) : once(files)),
  };
}

/** A new or deleted file by which the number of those that count has come into a range, or has left it. */
function turning(
  files: Files,
  now: readonly Entry[],
  counts: PathTest,
  which: View['which'] = 'files',
  range: Range = { min: 1 },
): string[] {
  const added = now.filter(({ path }) => files.isNew(path));
  const gone = files.gone().filter(({ path, isFolder }) => (which === 'both' || !isFolder) && counts(path));
  const before = now.length - added.length + gone.length;
  const [cause] = before < now.length ? added : gone;
  return cause && isIn(before, range) !== isIn(now.length, range) ? [cause.path] : [];
}

/** A condition on the whole repository, for which any one file of some name is enough. */
export function shownBy(isSign: PathTest, test: Test): Condition {
  const turnedBy = weaklyMemoised((files: Files) => {
    if (!files.changed().some(isSign)) return [];
    return turning(
      files,
      files.entries('files').filter(({ path }) => isSign(path)),
      isSign,
    );
  });
  return { ...condition([], test), turnedBy: (files) => turnedBy(files) };
}

/** Finding its cause takes reading, which is done while it is judged. A part that is never judged has turned nothing. */
export function bySigns(
  fields: string[],
  signsOf: (files: Files, fields: Fields) => Promise<Signs>,
): Condition {
  const causes = weaklyMemoised<Files, Map<string, string[]>>(() => new Map());
  const keyOf = (path: string): string => (fields.length > 0 ? path : ROOT);
  return {
    ...condition(fields, async (files, path, values) => {
      const signs = await signsOf(files, values);
      causes(files).set(keyOf(path), await turningSign(files, keyOf(path), signs));
      return signs.found.length > 0;
    }),
    turnedBy: (files, path) => causes(files).get(keyOf(path)) ?? [],
  };
}

export function containing(paths: Lookup, regex: RegExp, timed: Timed): Condition {
  return bySigns(paths.fields, async (files, fields) => {
    const selection = paths.resolve(fields, false);
    const searched = selection.find(files, { which: 'files' }).map(({ path }) => path);
    const found: string[] = [];
    const look: Look = (batch) => {
      if (areOld(files, found)) return;
      found.push(...timed(batch, (file) => (regex.test(file.text() ?? '') ? file.path : [])));
    };
    await files.inspect(searched, look, true);
    return {
      found,
      searched,
      couldBe: (path) => selection.test(path) && !files.isIgnored(path),
      wouldBe: (path, text) => timed([{ path }], () => regex.test(text)).includes(true),
    };
  });
}

/** A folder above the path, or the root, holds a file of one of these names. */
export function under(names: readonly string[], timer: Timer): Condition {
  const inFolder = weaklyMemoised((files: Files) => {
    const holds: (folder: string) => boolean = memoised(
      (folder) =>
        selectionOf(
          names.map((name) => escapeGlob(folder) + name),
          {},
          true,
        ).find(files, { which: 'files' }).length > 0 ||
        (folder !== '' && holds(folderPrefix(folder.slice(0, -1)))),
    );
    return holds;
  });
  const isMarker = compilePathList(names.map((name) => `**/${name}`));
  const turnedIn = weaklyMemoised((files: Files) => {
    if (!files.changed().some(isMarker)) return () => [];
    return memoised((folder: string) => {
      const above = ['', ...[...foldersOf([folder])].map((each) => `${escapeGlob(each)}/`)];
      const markers = selectionOf(
        above.flatMap((each) => names.map((name) => each + name)),
        {},
        true,
      );
      return turning(files, markers.find(files, { which: 'files' }), markers.test);
    });
  });
  return {
    fields: [],
    forEach: true,
    turnedBy: (files, path) => turnedIn(files)(folderPrefix(path)),
    holds: (files, path) => Promise.resolve(timer.watch(() => inFolder(files)(folderPrefix(path)))),
  };
}

export async function contributorsOf(files: Files): Promise<number> {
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

export function isIn(amount: number, { min = 0, max = Infinity }: Range): boolean {
  return amount >= min && amount <= max;
}
