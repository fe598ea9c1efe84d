import * as v from 'valibot';
import { isConsecutive } from '../../notation/numbering/counting.js';
import { findDuplicateMembers, groupByNumber } from '../../notation/numbering/members.js';
import type { Series } from '../../notation/numbering/series.js';
import { weaklyMemoised } from '../../shared/collections.js';
import { collectAncestorFolders } from '../../shared/paths.js';
import type { BranchEntries, Entry, Files } from '../api/files.js';
import { OptionError } from '../api/kind/errors.js';
import { defineKind } from '../api/kind/kind.js';
import { describeNamedSubject } from '../api/kind/name-patterns.js';
import type { TargetFiles } from '../api/kind/target-files.js';
import { choice, describeConfigValue, flag, listOf, optional, text } from '../api/option-schemas.js';
import type { Problem } from '../api/rule.js';
import { checkMisplacedMembers } from './duplicates-and-order.js';
import { checkSequenceGaps } from './gaps.js';
import {
  createHeuristicSeriesFinder,
  createPatternSeriesFinder,
  type SequenceItem,
  type SeriesFinder,
} from './gather.js';
import {
  checkSequenceDates,
  checkSequencePadding,
  checkSequenceStart,
  checkSequenceTitles,
} from './number-style.js';
import { buildSequenceState, type SequenceContext } from './state.js';
import { readTitleNumbers } from './titles.js';

const ALLOWANCES = ['duplicates', 'gaps', 'padding', 'order', 'titles'] as const;
const STEP_ERROR = 'Expected a whole number here, 1 or more.';
/** This matches a pattern in which the field that counts is a date. */
const BY_DATE = /(?:\{number:|^(?!.*\{number\b).*(?::|\{(?=date)))(date|timestamp)\}/;

export const sequence = defineKind({
  id: 'sequence',
  summary: 'A number in a sequence of files is taken twice, left out or out of place.',
  description:
    'Decision records, migrations, chapters and exhibits are cited and ordered by their numbers. ' +
    'Two changes that take the same number each look right alone, so the rule also compares with the base branch as it is now, ' +
    'and with other branches that it is told of.',
  remedy:
    'Give the newer member the next free number. "editionlint --fix" does so, and updates its title and the links to it.',
  for: 'both',
  options: ({ patterns }) => ({
    pattern: optional(
      'A pattern or several. The field that counts is {number}, or the only one that could.',
      patterns,
    ),
    within: optional(
      'What starts a sequence of its own: "folder", fields of the pattern, or "all" for one sequence.',
      v.pipe(
        listOf(text()),
        v.transform((names) => names.filter((name) => name !== 'all')),
      ),
    ),
    start: optional(
      'The first number. Without it, any will do.',
      v.pipe(
        v.unknown(),
        v.check(
          (start) =>
            (typeof start === 'string' || typeof start === 'number') &&
            /^(?:\d+(?:[-._]\d+)*|[a-z]{1,2}|[ivxlcdm]+)$/i.test(String(start)),
          ({ input }) =>
            `Expected the first number here, such as 1 or "a", not ${describeConfigValue(input)}.`,
        ),
        v.transform(String),
      ),
    ),
    step: optional(
      'The distance between numbers.',
      v.pipe(v.number(STEP_ERROR), v.safeInteger(STEP_ERROR), v.minValue(1, STEP_ERROR)),
      1,
    ),
    allow: optional('Faults to let pass.', listOf(choice('fault that can be allowed', [...ALLOWANCES])), []),
    frozen: optional(
      'With true, a member that is merged may not be edited, renamed or deleted.',
      flag(),
      false,
    ),
    against: optional(
      'Further branches whose numbers are taken.',
      listOf(v.pipe(text(), v.nonEmpty('Expected the name of a branch here.'))),
      [],
    ),
  }),
  describe({ start, step, allow, frozen }, context) {
    const unit = BY_DATE.exec(context.written.texts('pattern')[0] ?? '')?.[1] ?? 'number';
    const isDated = unit !== 'number';
    const hasGaps = isDated || allow.includes('gaps');
    return {
      subject: describeNamedSubject(context),
      requirements: [
        unit !== 'date' && !allow.includes('duplicates') && `have a ${unit} of its own`,
        !hasGaps && `take the next free number${step === 1 ? '' : `, in steps of ${step}`}`,
        hasGaps &&
          !allow.includes('order') &&
          (isDated
            ? 'be dated no earlier than those that are merged'
            : 'take a higher number than those that are merged'),
        start !== undefined && `be counted from ${context.code(start)}`,
        !isDated && !allow.includes('padding') && 'pad its number with zeros as the others do',
        !isDated && !allow.includes('titles') && 'give no other number in its title',
        frozen && 'not be edited, renamed or deleted once it is merged',
      ],
    };
  },
  prepare({ pattern, within, start, step, allow, frozen, against }, targets) {
    if (!pattern && !targets.covers) throw new OptionError('This rule needs a "pattern" or "paths".');
    const findSeries = pattern
      ? createPatternSeriesFinder(pattern, within, targets)
      : createHeuristicSeriesFinder(within, targets);
    const allows = (allowance: (typeof ALLOWANCES)[number]): boolean => allow.includes(allowance);
    const getOwnSeries = weaklyMemoised((files: Files) => collectSeries(findSeries, files, []));
    const listItems = (files: Files): SequenceItem[] => getOwnSeries(files).flatMap(({ items }) => items);

    return {
      subjects: (files) => listItems(files).filter(({ path, absent }) => !absent && !files.isIgnored(path)),
      freezes: frozen ? (files) => createMergedMemberTest(listItems(files), files, targets) : undefined,
      async *check(subjects, files) {
        // Other branches matter only to members that may be new.
        const compares = !files.hasBase || subjects.some(({ path }) => files.isNew(path));
        const branches = compares ? await files.elsewhere(against) : [];
        for (const series of branches.length > 0
          ? collectSeries(findSeries, files, branches)
          : getOwnSeries(files)) {
          const state = buildSequenceState(
            series,
            files,
            targets.excepts,
            await files.byAge(listDuplicatePaths(series)),
          );
          const items = state.groups
            .flatMap(({ members }) => members.flat())
            .filter((item) => !state.isExempt(item));
          const titled = isConsecutive(state.counting) ? items : [];
          const context: SequenceContext = {
            state,
            files,
            step,
            allows,
            titles: await readTitleNumbers(titled, state.counting, files),
          };

          yield* checkMisplacedMembers(context);
          if (isConsecutive(state.counting) && !allows('gaps')) yield* checkSequenceGaps(context);
          if (!allows('padding')) yield* checkSequencePadding(context);
          if (start !== undefined) yield* checkSequenceStart(state, start);
          yield* checkSequenceDates(state);
          if (!allows('titles')) yield* checkSequenceTitles(context);
        }
        if (frozen) {
          yield* checkFrozenMembers(createMergedMemberTest(listItems(files), files, targets), files);
        }
      },
    };
  },
});

/**
 * Finds the series among the present files, the deleted ones and those of other branches together, so that all are
 * grouped alike.
 */
function collectSeries(
  findSeries: SeriesFinder,
  files: Files,
  branches: readonly BranchEntries[],
): Series<SequenceItem>[] {
  const here = files.entries('both', true);
  const absent = new Map<string, { entry: Entry; place: SequenceItem['absent'] }>(
    files.gone().map((entry) => [entry.path, { entry, place: 'gone' }]),
  );
  const own = new Set(branches.length > 0 ? here.map(({ path }) => path) : []);
  for (const place of branches) {
    for (const entry of place.entries) {
      if (!own.has(entry.path) && !absent.has(entry.path)) absent.set(entry.path, { entry, place });
    }
  }
  return findSeries([...here, ...[...absent.values()].map(({ entry }) => entry)]).map(
    ({ counting, items }) => ({
      counting,
      items: items.map((item) => ({ ...item, absent: absent.get(item.path)?.place })),
    }),
  );
}

/** Lists the paths that share a number, since only their age matters and has to be read from the history. */
function listDuplicatePaths({ counting, items }: Series<SequenceItem>): string[] {
  const here = counting === 'date' ? [] : items.filter(({ absent }) => !absent);
  return groupByNumber({ counting, items: here })
    .flatMap(findDuplicateMembers)
    .flat(2)
    .map(({ path }) => path);
}

/** Returns a test for whether a path is a member that existed before the change, or lies within one. */
function createMergedMemberTest(
  items: readonly SequenceItem[],
  files: Files,
  targets: TargetFiles,
): (path: string) => boolean {
  const members = new Set(items.map(({ path }) => path));
  return (path) =>
    !files.isNew(path) &&
    !files.isIgnored(path) &&
    !targets.excepts(path) &&
    (members.has(path) ||
      ([...collectAncestorFolders([path])].some((folder) => members.has(folder)) &&
        (targets.covers?.(path) ?? true)));
}

async function* checkFrozenMembers(
  isFrozen: (path: string) => boolean,
  files: Files,
): AsyncGenerator<Problem> {
  const deleted = new Set(files.gone().map(({ path }) => path));
  for (const [path, text] of await files.fingerprintEdits(files.touched().filter(isFrozen))) {
    yield {
      at: { path },
      message: `${path} is frozen since it was merged, but this change ${deleted.has(path) ? 'deletes or renames' : 'edits'} it.`,
      help: 'restore it, and put the change in a new member of the sequence',
      text,
    };
  }
}
