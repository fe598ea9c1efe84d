// What the baseline does to a run, and what it would hold if it were written now.

import type { Change, Repository, Tree } from '../../repository/repository.js';
import type { Weakening } from '../../rules/api/meta-rule.js';
import { needsException } from '../../rules/api/suppression.js';
import { groupBy, sortedIncludes, toArray, subtractItems } from '../../shared/collections.js';
import { SetupError } from '../../shared/errors.js';
import type { Finding, Notice } from '../../shared/finding.js';
import { BASELINE_FILE } from '../../shared/own-files.js';
import { formatCount, joinShortenedList } from '../../shared/strings/phrases.js';
import type { SuppressedRun } from '../suppressions/apply.js';
import { entriesFor } from './context.js';
import { formatBaseline, locateEntry, parseBaseline } from './file.js';
import { forebearsIn, inherit, type Legacy } from './inherit.js';
import { match, type Matching } from './match.js';
import { findingsIn, identityOf, type Entry } from './model.js';

export interface Applied {
  /** The findings that are on record, and so are not reported. */
  covered: Set<Finding>;
  notices: Notice[];
  /** What the change adds to the baseline. */
  weakened: Weakening[];
}

export interface Renewed {
  text: string;
  held: number;
  added: number;
  dropped: number;
  /** How many findings no baseline can take. */
  refused: number;
}

const MAX_NAMED = 5;

export async function applyBaseline(run: SuppressedRun): Promise<Applied> {
  const { repository, context } = run;
  const recorded = await recordedIn(repository);
  const paths = new Set([...recorded.map(({ path }) => path), ...forebearsIn(context.documents).keys()]);
  const likely = run.active.filter(({ location }) => paths.has(location.path.normalize()));
  const { today, known, bequeathed, gone: idle } = await compare(likely, recorded, run);
  const gone = idle.filter((record) => !bequeathed.has(identityOf(record)));
  const onRecord = [...today].flatMap(([finding, entry]) => (known.has(entry) ? finding : []));

  // Readers get the text as it is, however long its faults have been known.
  const released = new Set(context.release?.copies.map(({ path }) => path));
  const gated = onRecord.filter(({ level, location }) => level === 'error' && released.has(location.path));
  const notes = [
    ...(gone.length > 0 ? [noteOnGone(gone)] : []),
    ...(gated.length > 0
      ? [
          `The baseline holds ${formatCount(gated.length, 'error')} of the text that is being released, but does not excuse a release.`,
        ]
      : []),
  ];
  return {
    covered: new Set(subtractItems(onRecord, gated)),
    notices: notes.map((message) => ({ level: 'note', message })),
    weakened: repository.change ? await additions(recorded, [...today.values()], repository.change, run) : [],
  };
}

/** Keeps what the run cannot speak of, such as the entries for other paths than it was given. */
export async function renewBaseline(run: SuppressedRun): Promise<Renewed> {
  const recorded = await recordedIn(run.repository);
  const { today, known, kept, spare, gone } = await compare(run.active, recorded, run);
  const entries = [
    ...Array.from(today.values(), (entry) => kept.get(entry) ?? entry),
    ...subtractItems(spare, gone),
  ];
  return {
    text: formatBaseline(entries),
    held: findingsIn(entries),
    added: findingsIn(subtractItems([...today.values()], [...known])),
    dropped: findingsIn(gone),
    refused: run.active.length - today.size,
  };
}

async function compare(
  findings: readonly Finding[],
  recorded: readonly Entry[],
  run: SuppressedRun,
): Promise<Matching & Legacy & { today: Map<Finding, Entry>; gone: Entry[] }> {
  const { repository, config, wasChecked } = run;
  const today = await entriesFor(findings.filter(recordable(run)), run);
  const matching = matchIn(run, [...today.values()], recorded);
  // Without all of the tags, a rule about the past may miss what it once found.
  const historical = new Set(config.known.flatMap(({ id, needs }) => (needs?.includes('base') ? id : [])));
  const lacksPast =
    matching.spare.some(({ rule }) => historical.has(rule)) &&
    (repository.tagProblem !== undefined || (await repository.log?.isShallow()) === true);
  const isGone = ({ rule, path }: Entry): boolean =>
    wasChecked(rule, path) && !(lacksPast && historical.has(rule));
  return { ...matching, today, gone: matching.spare.filter(isGone) };
}

function matchIn(run: SuppressedRun, today: readonly Entry[], recorded: readonly Entry[]): Matching & Legacy {
  const matching = match(today, recorded, (path) => sortedIncludes(run.repository.paths, path));
  const legacy = inherit(today, recorded, forebearsIn(run.context.documents));
  return { ...matching, ...legacy, known: new Set([...matching.known, ...legacy.inherited]) };
}

/** An entry for what one change does would excuse the next, and an edit to a published text must not excuse itself. */
function recordable({ config, repository }: SuppressedRun): (finding: Finding) => boolean {
  const rules = new Map(config.known.map((rule) => [rule.id, rule]));
  return (finding) => {
    const rule = rules.get(finding.rule);
    if (finding.ofRun || rule?.aboutChange) return false;
    return !(needsException(finding, rule) && repository.change?.files.has(finding.location.path));
  };
}

async function recordedIn(repository: Repository): Promise<Entry[]> {
  return sortedIncludes(repository.paths, BASELINE_FILE) ? read(repository) : [];
}

async function read(tree: Tree): Promise<Entry[]> {
  for await (const file of tree.read([BASELINE_FILE])) return parseBaseline(file);
  return [];
}

async function additions(
  recorded: readonly Entry[],
  today: readonly Entry[],
  { files, before }: Change,
  run: SuppressedRun,
): Promise<Weakening[]> {
  const how = files.get(BASELINE_FILE);
  if (how === undefined) return [];
  try {
    const earlier = how === 'added' ? [] : await read(before);
    // To mask the secret in an entry hides nothing new.
    const found = new Map(today.map((entry) => [identityOf(entry), entry.unmasked]));
    const now = recorded.map((record) => ({ ...record, unmasked: found.get(identityOf(record)) }));
    const { known, spare } = matchIn(run, now, earlier);
    // A file that the change leaves alone may not have been looked at, but has the findings that it had.
    const replaced = groupBy(
      spare.filter(({ path }) => !files.has(path)),
      likeness,
    );
    const fresh = subtractItems(now, [...known]).filter((entry) => !replaced.get(likeness(entry))?.pop());
    const added = groupBy(fresh, ({ rule }) => rule);
    const [file] = await toArray(run.repository.read([BASELINE_FILE]));
    return Array.from(added, ([rule, entries]) => ({
      at: locateEntry(
        file,
        now.findIndex((entry) => entry === entries[0]),
      ),
      message: `The baseline now hides ${rule} in ${pathsOf(entries)}.`,
    }));
  } catch (error) {
    if (!(error instanceof SetupError)) throw error;
    const message = 'The baseline is edited, and the earlier one could not be read to see how.';
    return [{ at: { path: BASELINE_FILE }, message }];
  }
}

function likeness({ path, rule, count = 1 }: Entry): string {
  return [path, rule, count].join('\0');
}

function noteOnGone(gone: readonly Entry[]): string {
  const amount = findingsIn(gone);
  const places = Array.from(
    groupBy(gone, ({ rule }) => rule),
    ([rule, entries]) => `${rule} in ${pathsOf(entries)}`,
  );
  return (
    `${formatCount(amount, 'finding')} of the baseline no longer ${amount === 1 ? 'occurs' : 'occur'}: ${places.join('; ')}. ` +
    `Run "editionlint --update-baseline" to take ${amount === 1 ? 'it' : 'them'} out.`
  );
}

function pathsOf(entries: readonly Entry[]): string {
  const paths = [...new Set(entries.map(({ path }) => (path === '.' ? 'the top folder' : path)))];
  return joinShortenedList(paths, 'more file', MAX_NAMED);
}
