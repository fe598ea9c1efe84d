// This module applies the baseline to a run, and computes what the baseline would contain if it were written now.

import type { Change, Repository, Tree } from '../../repository/repository.js';
import type { Weakening } from '../../rules/api/meta-rule.js';
import { needsException } from '../../rules/api/suppression.js';
import { groupBy, sortedIncludes, subtractItems, toArray } from '../../shared/collections.js';
import { SetupError } from '../../shared/errors.js';
import type { Finding, Notice } from '../../shared/finding.js';
import { BASELINE_FILE } from '../../shared/own-files.js';
import { formatCount, joinShortenedList } from '../../shared/strings/phrases.js';
import type { SuppressedRun } from '../suppressions/apply.js';
import { createBaselineEntries } from './context.js';
import { formatBaseline, locateEntry, parseBaseline } from './file.js';
import { inheritBaselineEntries, mapPredecessorPaths, type BaselineInheritance } from './inherit.js';
import { matchBaselineEntries, type BaselineMatch } from './match.js';
import { countEntryFindings, getEntryIdentity, type BaselineEntry } from './model.js';

export interface AppliedBaseline {
  /** The findings that the baseline records, which are therefore not reported. */
  covered: Set<Finding>;
  notices: Notice[];
  /** The entries that the change adds to the baseline, as one weakening for each rule. */
  weakened: Weakening[];
}

export interface RenewedBaseline {
  text: string;
  /** The number of findings that the new baseline records. */
  recorded: number;
  added: number;
  dropped: number;
  /** The number of findings that cannot be recorded in a baseline. */
  refused: number;
}

const MAX_LISTED_PATHS = 5;

export async function applyBaseline(run: SuppressedRun): Promise<AppliedBaseline> {
  const { repository, context } = run;
  const recorded = await readCurrentBaseline(repository);
  const paths = new Set([
    ...recorded.map(({ path }) => path),
    ...mapPredecessorPaths(context.documents).keys(),
  ]);
  const candidates = run.active.filter(({ location }) => paths.has(location.path.normalize()));
  const {
    current,
    known,
    inheritedFrom,
    stale: unmatchedAndChecked,
  } = await compareWithBaseline(candidates, recorded, run);
  const stale = unmatchedAndChecked.filter((record) => !inheritedFrom.has(getEntryIdentity(record)));
  const baselined = [...current].flatMap(([finding, entry]) => (known.has(entry) ? finding : []));

  // A release publishes the text as it is, however long its errors have been known.
  const released = new Set(context.release?.copies.map(({ path }) => path));
  const gated = baselined.filter(({ level, location }) => level === 'error' && released.has(location.path));
  const notes = [
    ...(stale.length > 0 ? [describeStaleEntries(stale)] : []),
    ...(gated.length > 0
      ? [
          `The baseline holds ${formatCount(gated.length, 'error')} of the text that is being released, but does not excuse a release.`,
        ]
      : []),
  ];
  return {
    covered: new Set(subtractItems(baselined, gated)),
    notices: notes.map((message) => ({ level: 'note', message })),
    weakened: repository.change
      ? await findAdditions(recorded, [...current.values()], repository.change, run)
      : [],
  };
}

/** Builds an updated baseline. It keeps the entries that the run did not check, such as those for other paths. */
export async function renewBaseline(run: SuppressedRun): Promise<RenewedBaseline> {
  const recorded = await readCurrentBaseline(run.repository);
  const { current, known, kept, unmatched, stale } = await compareWithBaseline(run.active, recorded, run);
  const entries = [
    ...Array.from(current.values(), (entry) => kept.get(entry) ?? entry),
    ...subtractItems(unmatched, stale),
  ];
  return {
    text: formatBaseline(entries),
    recorded: countEntryFindings(entries),
    added: countEntryFindings(subtractItems([...current.values()], [...known])),
    dropped: countEntryFindings(stale),
    refused: run.active.length - current.size,
  };
}

async function compareWithBaseline(
  findings: readonly Finding[],
  recorded: readonly BaselineEntry[],
  run: SuppressedRun,
): Promise<
  BaselineMatch & BaselineInheritance & { current: Map<Finding, BaselineEntry>; stale: BaselineEntry[] }
> {
  const { repository, config, wasChecked } = run;
  const current = await createBaselineEntries(findings.filter(createRecordableTest(run)), run);
  const matching = matchWithInheritance(run, [...current.values()], recorded);
  // If some tags are missing, a rule that reads the history may miss what it once found.
  const historical = new Set(config.known.flatMap(({ id, needs }) => (needs?.includes('base') ? id : [])));
  const lacksHistory =
    matching.unmatched.some(({ rule }) => historical.has(rule)) &&
    (repository.tagProblem !== undefined || (await repository.log?.isShallow()) === true);
  const isStale = ({ rule, path }: BaselineEntry): boolean =>
    wasChecked(rule, path) && !(lacksHistory && historical.has(rule));
  return { ...matching, current, stale: matching.unmatched.filter(isStale) };
}

function matchWithInheritance(
  run: SuppressedRun,
  current: readonly BaselineEntry[],
  recorded: readonly BaselineEntry[],
): BaselineMatch & BaselineInheritance {
  const matching = matchBaselineEntries(current, recorded, (path) =>
    sortedIncludes(run.repository.paths, path),
  );
  const inheritance = inheritBaselineEntries(current, recorded, mapPredecessorPaths(run.context.documents));
  return { ...matching, ...inheritance, known: new Set([...matching.known, ...inheritance.inherited]) };
}

/**
 * Creates a test for the findings that may be recorded. An entry about one change would also suppress findings in the
 * next, and an edit to a published text must not be able to suppress its own finding.
 */
function createRecordableTest({ config, repository }: SuppressedRun): (finding: Finding) => boolean {
  const rules = new Map(config.known.map((rule) => [rule.id, rule]));
  return (finding) => {
    const rule = rules.get(finding.rule);
    if (finding.ofRun || rule?.aboutChange) return false;
    return !(needsException(finding, rule) && repository.change?.files.has(finding.location.path));
  };
}

async function readCurrentBaseline(repository: Repository): Promise<BaselineEntry[]> {
  return sortedIncludes(repository.paths, BASELINE_FILE) ? readBaseline(repository) : [];
}

async function readBaseline(tree: Tree): Promise<BaselineEntry[]> {
  for await (const file of tree.read([BASELINE_FILE])) return parseBaseline(file);
  return [];
}

async function findAdditions(
  recorded: readonly BaselineEntry[],
  current: readonly BaselineEntry[],
  { files, before }: Change,
  run: SuppressedRun,
): Promise<Weakening[]> {
  const changeType = files.get(BASELINE_FILE);
  if (changeType === undefined) return [];
  try {
    const earlier = changeType === 'added' ? [] : await readBaseline(before);
    // Masking the secret in an existing entry suppresses nothing new.
    const found = new Map(current.map((entry) => [getEntryIdentity(entry), entry.unmasked]));
    const now = recorded.map((record) => ({ ...record, unmasked: found.get(getEntryIdentity(record)) }));
    const { known, unmatched } = matchWithInheritance(run, now, earlier);
    // A file that the change does not touch may not have been checked, but it still has the same findings.
    const replaced = groupBy(
      unmatched.filter(({ path }) => !files.has(path)),
      getSimilarityKey,
    );
    const newEntries = subtractItems(now, [...known]).filter(
      (entry) => !replaced.get(getSimilarityKey(entry))?.pop(),
    );
    const added = groupBy(newEntries, ({ rule }) => rule);
    const [file] = await toArray(run.repository.read([BASELINE_FILE]));
    return Array.from(added, ([rule, entries]) => ({
      at: locateEntry(
        file,
        now.findIndex((entry) => entry === entries[0]),
      ),
      message: `The baseline now hides ${rule} in ${formatPaths(entries)}.`,
    }));
  } catch (error) {
    if (!(error instanceof SetupError)) throw error;
    const message = 'The baseline is edited, and the earlier one could not be read to see how.';
    return [{ at: { path: BASELINE_FILE }, message }];
  }
}

function getSimilarityKey({ path, rule, count = 1 }: BaselineEntry): string {
  return [path, rule, count].join('\0');
}

function describeStaleEntries(stale: readonly BaselineEntry[]): string {
  const amount = countEntryFindings(stale);
  const places = Array.from(
    groupBy(stale, ({ rule }) => rule),
    ([rule, entries]) => `${rule} in ${formatPaths(entries)}`,
  );
  return (
    `${formatCount(amount, 'finding')} of the baseline no longer ${amount === 1 ? 'occurs' : 'occur'}: ${places.join('; ')}. ` +
    `Run "editionlint --update-baseline" to take ${amount === 1 ? 'it' : 'them'} out.`
  );
}

function formatPaths(entries: readonly BaselineEntry[]): string {
  const paths = [...new Set(entries.map(({ path }) => (path === '.' ? 'the top folder' : path)))];
  return joinShortenedList(paths, 'more file', MAX_LISTED_PATHS);
}
