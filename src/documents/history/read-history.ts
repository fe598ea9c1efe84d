// This module works out which editions a document has had, and which commits changed one of them unannounced.

import type { Edition } from '../../notation/edition/code.js';
import { readMainline } from '../../repository/mainline.js';
import { HistoryError } from '../../repository/repository.js';
import { createCommitSnapshot } from '../../repository/snapshot.js';
import { SetupError } from '../../shared/errors.js';
import type { Document, Tag } from '../model.js';
import { hasDateMoved } from '../plain/edits.js';
import { explainMissingRedline } from '../versions/comparison.js';
import { compareByLegibility, getCopyVariant } from '../versions/copies-at-tag.js';
import { findTaggedText } from '../versions/store.js';
import { isSameText, type CopyRef, type Version } from '../versions/version.js';
import type { DocumentHistory, HistoryContext, PastChange, PastEdition, PastText } from './model.js';
import { readRevisions, type Revision } from './revisions.js';
import { listTracks, type TrackStep } from './tracks.js';
import { pairVersions, readStatements } from './version-pair.js';

export interface HistoryOptions {
  /** A copy in the language to follow. By default that is the source's. */
  like?: CopyRef;
  /** The commits are compared, to find those that changed the meaning. */
  audit: boolean;
}

/** A revision that counts, with the edition that it was shown under. */
type ShownRevision = Pick<Revision, 'text' | 'stated'> & { under?: PastEdition };

const MAX_SHIFTS = 3;

/** Reads a document's history from git. Throws a SetupError if git cannot supply it. */
export async function readDocumentHistory(
  document: Document,
  context: HistoryContext,
  { like = findSourceCopy(document), audit }: HistoryOptions,
): Promise<DocumentHistory> {
  try {
    const tracks = like ? await listTracks(document, like, context) : [];
    const histories: DocumentHistory[] = [];
    for (const steps of tracks) histories.push(await readTrackHistory(steps, document, context, audit));
    const committed = mergeEditions(
      histories.flatMap(({ editions }) => editions),
      document,
    );
    const editions = like ? await applyTags(committed, document, like, context) : [];
    // One working file went through its editions in the order of its commits, even if a date was mistyped.
    const mainline = await context.git.cached(readMainline);
    const isInOrder =
      tracks.length === 1 && committed.length > 0 && editions.every(({ commit }) => mainline.find(commit.id));
    editions.sort(
      (a, b) =>
        (isInOrder ? a.commit.position - b.commit.position : 0) ||
        document.scheme.compare(a.edition, b.edition),
    );
    const stated = isInOrder && document.published === 'merged' ? histories[0]?.current : undefined;
    return {
      editions,
      paths: histories.flatMap(({ paths }) => paths),
      current: stated ?? editions.at(-1)?.edition,
      // A text that only tags give an edition is expected to change between them.
      earlier:
        committed.length === 0 && editions.length > 0 ? [] : histories.flatMap(({ earlier }) => earlier),
    };
  } catch (error) {
    if (!(error instanceof HistoryError)) throw error;
    throw new SetupError(`The history of ${document.name} could not be read: ${error.message}.`);
  }
}

function findSourceCopy({ copies }: Document): CopyRef | undefined {
  const measure = (copy: CopyRef): number => getCopyVariant(copy).length;
  return copies
    .toReversed()
    .sort(
      (a, b) =>
        Number(a.isTranslation ?? 0) - Number(b.isTranslation ?? 0) ||
        measure(a) - measure(b) ||
        compareByLegibility(a, b),
    )[0];
}

async function readTrackHistory(
  steps: readonly TrackStep[],
  document: Document,
  context: HistoryContext,
  audit: boolean,
): Promise<DocumentHistory> {
  const { scheme, entry } = document;
  const history: DocumentHistory = { editions: [], earlier: [], paths: steps.map(({ path }) => path) };
  const hasOwnFile = steps[0]?.edition !== undefined;
  let last: ShownRevision | undefined;
  let lastLabelled: ShownRevision | undefined;
  for await (const revision of readRevisions(steps, document, context)) {
    if (isUnpublished(revision, last?.under, document, hasOwnFile)) continue;
    const { text, edition, stated } = revision;
    // A text that has lost its version or date is still known by the last that it had, but may never have been shown.
    const before: ShownRevision | undefined = edition ? lastLabelled : last;
    const under: PastEdition | undefined = edition
      ? history.editions.findLast((each) => scheme.equals(each.edition, edition))
      : before?.under;
    const unlabelled: ShownRevision | undefined = last === before ? undefined : last;
    last = { text, stated, under };
    if (edition) lastLabelled = last;
    if (edition && !under) {
      last.under = { edition, commit: text.commit, date: stated?.date?.iso, text, unmarked: [] };
      history.editions.push(last.under);
      continue;
    }
    if (!before || (under && !hasOwnFile && entry?.bump === 'release')) continue;

    const withdrawn = before.under === under ? undefined : before.under?.edition;
    if (under && edition && !withdrawn && scheme.name === 'dated') {
      // Until its date is past, a text is still being prepared.
      if (!isPast(scheme.write(edition), text.commit.landed)) {
        under.text = text;
        continue;
      }
      const old = before.stated;
      if (!hasOwnFile && stated && old?.date && hasDateMoved(stated, old.dates, old.date)) continue;
    }
    const names = under ? scheme.listShortForms(under.edition) : [];
    const change = audit && (await findChange(before.text, revision, names));
    if (!change) continue;
    const isRelabelling = unlabelled && !(await findChange(unlabelled.text, revision, names));
    (under?.unmarked ?? history.earlier).push({
      ...change,
      withdrawn,
      isUnlabelled: !edition,
      isRelabelling,
    });
  }
  return { ...history, current: last?.under?.edition };
}

function isUnpublished(
  { edition, stated, isEmpty, isWithheld }: Revision,
  previous: PastEdition | undefined,
  document: Document,
  hasOwnFile: boolean,
): boolean {
  if (isEmpty || isWithheld === true || stated?.draftMark) return true;
  return edition
    ? isUnpublishedDraft(edition, document, hasOwnFile)
    : stated?.placeholder !== undefined || (previous !== undefined && document.scheme.promisesReview);
}

/** A release candidate is published by a file or a tag of its own. */
function isUnpublishedDraft(edition: Edition, { scheme }: Document, hasOwnFileOrTag: boolean): boolean {
  return scheme.isDraft(edition) && !(hasOwnFileOrTag && scheme.isCandidate(edition));
}

/** Tells whether a day or a month was over by a day. */
function isPast(iso: string, day: string): boolean {
  return iso < day.slice(0, iso.length);
}

async function findChange(
  before: PastText,
  { text: after, previous }: Revision,
  editionNames: readonly string[],
): Promise<PastChange | undefined> {
  const pair =
    previous?.text === before ? previous.pair : pairVersions(await before.open(), await after.open());
  const compared = await pair.compare(editionNames, true);
  if (!compared) {
    const versions = [await before.open(), await after.open()] as const;
    return (await isSameText(...versions))
      ? undefined
      : { before, after, shifts: [], obstacle: await explainMissingRedline(...versions) };
  }
  const { shifts } = compared.assessment;
  const sure = shifts.filter(({ unsure }) => !unsure);
  // A copy keeps no hold on the source, which the quoted words were cut from.
  const weightiest = structuredClone((sure.length > 0 ? sure : shifts).slice(0, MAX_SHIFTS));
  return shifts.length > 0
    ? { before, after, shifts: weightiest, words: compared.redline().words }
    : undefined;
}

/** Joins the editions that several tracks have had, as when a working file was copied to an archive. */
function mergeEditions(editions: PastEdition[], { scheme }: Document): PastEdition[] {
  const merged: PastEdition[] = [];
  for (const each of editions.sort((a, b) => a.commit.position - b.commit.position)) {
    const first = merged.find(({ edition }) => scheme.equals(edition, each.edition));
    if (!first) merged.push(each);
    else {
      const others = each.unmarked.filter(
        ({ after }) => !first.unmarked.some((own) => own.after.commit === after.commit),
      );
      first.unmarked = [...first.unmarked, ...others].sort(
        (a, b) => a.after.commit.position - b.after.commit.position,
      );
    }
  }
  return merged;
}

/** Gives each tagged edition the commit and the text of its tag, and adds those that only a tag shows. */
async function applyTags(
  committed: readonly PastEdition[],
  document: Document,
  like: CopyRef,
  context: HistoryContext,
): Promise<PastEdition[]> {
  const { scheme, tags, published } = document;
  const editions = [...committed];
  for (const tag of tags.filter(({ edition }) => !isUnpublishedDraft(edition, document, true))) {
    const at = editions.findIndex(({ edition }) => scheme.equals(edition, tag.edition));
    const known = editions[at];
    const tagged =
      known?.tag === undefined ? await readTaggedEdition(tag, document, like, context) : undefined;
    if (!tagged) continue;
    // What was changed before the tag is part of the edition.
    const unmarked = (known?.unmarked ?? []).filter(
      ({ after }) => after.commit.position > tagged.commit.position,
    );
    editions[known ? at : editions.length] = { ...tagged, unmarked };
  }
  return editions.filter(({ tag }) => published === 'merged' || tag !== undefined);
}

async function readTaggedEdition(
  tag: Tag,
  document: Document,
  like: CopyRef,
  { git, versions, sources }: HistoryContext,
): Promise<PastEdition | undefined> {
  const find = async (): Promise<Version | undefined> => {
    sources.trim();
    const version = await findTaggedText(
      versions,
      tag,
      document,
      like,
      (copy) => getCopyVariant(copy) === getCopyVariant(like),
    );
    const problem = versions.problems.tags.get(tag.name);
    if (problem !== undefined) throw new HistoryError(problem);
    if (!version) return undefined;
    // The file may have had a path that today's entry does not cover.
    const file = { ...version.file, tree: createCommitSnapshot(git, `refs/tags/${tag.name}`) };
    return versions.inCommit({ file, copy: like, entry: document.entry });
  };
  const [version, commit] = [await find(), await (await git.cached(readMainline)).findTagged(tag.name)];
  const { edition = tag.edition, stated, isWithheld } = version ? await readStatements(version) : {};
  if (!version || !commit || isWithheld || !document.scheme.equals(edition, tag.edition)) return undefined;
  const open = async (): Promise<Version> => {
    const found = await find();
    if (!found) throw new SetupError(`The tag ${tag.name} was changed while it was being read.`);
    return found;
  };
  const text = { commit, path: version.file.path, open };
  return { edition: tag.edition, commit, tag: tag.name, date: stated?.date?.iso, text, unmarked: [] };
}
