// A document may have had many files, renamed, converted and deleted. This module sorts their commits into tracks: one
// for the working file, and one for each edition that has a file of its own.

import type { Edition } from '../../notation/edition/code.js';
import { listDeletedFiles, listFileEvents, type FileEvent } from '../../repository/file-history.js';
import type { Git } from '../../repository/git.js';
import { readMainline, type DatedCommit } from '../../repository/mainline.js';
import { groupBy, weaklyMemoised } from '../../shared/collections.js';
import { getFormat } from '../../text/formats/lookup.js';
import { isHousekeeping } from '../housekeeping.js';
import type { Document } from '../model.js';
import { isRedline, toDocumentKey } from '../names.js';
import type { DocumentSettings } from '../settings.js';
import { compareByLegibility, getCopyVariant, listCopyCandidates } from '../versions/copies-at-tag.js';
import type { CopyRef } from '../versions/version.js';
import { isDraftPath, listWithheldPaths } from './draft-paths.js';
import type { HistoryContext } from './model.js';

/** A commit that gave a track another text, or took its file away. */
export interface TrackStep extends FileEvent {
  at: DatedCommit;
  /** The edition in the file's name. */
  edition?: Edition;
}

/** Lists the tracks of a document in the language of one copy, each with its steps from the oldest. */
export async function listTracks(
  document: Document,
  like: CopyRef,
  context: HistoryContext,
): Promise<TrackStep[][]> {
  const { git } = context;
  const { scheme } = document;
  const toTrackKey = ({ edition }: { edition?: Edition }): string => (edition ? scheme.write(edition) : '');
  const [mainline, deleted] = await Promise.all([
    git.cached(readMainline),
    git.cached(createDeletedIndex)(context.config),
  ]);
  const isAlike = (copy: CopyRef): boolean =>
    getCopyVariant(copy) === getCopyVariant(like) &&
    getFormat(copy.path).kind !== 'other' &&
    !isRedline(copy) &&
    (copy.working || copy.edition !== undefined);
  const present = [like, ...document.copies.filter(isAlike).sort(compareByLegibility)];
  const gone = (deleted.get(toDocumentKey(document.name)) ?? [])
    .map(({ copy }) => copy)
    .filter(isAlike)
    .sort(compareByLegibility);

  // Where a track has several files at one time, the first in this order is its text.
  const copies = [...new Map([...present, ...gone].map((copy) => [copy.path, copy])).values()];
  const lineages = await Promise.all(
    copies.map(async (copy, rank) => {
      let edition = copy.working ? undefined : copy.edition;
      const own = await listFileEvents(git, copy.path);
      const withheld = await listWithheldPaths(own, isDraftPath(like.path), context.ownSettings);
      return own.flatMap((event) => {
        if (event.path !== copy.path) edition = findFormerEdition(event.path, edition, document, context);
        const at = mainline.find(event.commit);
        return at && !withheld.has(event.path) ? [{ ...event, at, edition, rank }] : [];
      });
    }),
  );
  const events = lineages.flat().sort((a, b) => a.at.position - b.at.position);

  const tracks = new Map<string, TrackStep[]>();
  const live = new Map<string, (typeof events)[number]>();
  for (const [at, own] of groupBy(events, (event) => event.at)) {
    for (const event of own) live.delete(event.formerPath ?? event.path);
    for (const event of own.toReversed()) if (!event.isDeletion) live.set(event.path, event);
    const files = groupBy(
      [...live.values()].sort((a, b) => a.rank - b.rank),
      toTrackKey,
    );
    for (const key of new Set([...tracks.keys(), ...files.keys()])) {
      const [steps = [], [best] = []] = [tracks.get(key), files.get(key)];
      const last = steps.at(-1);
      if (best && (best.id !== last?.id || best.path !== last.path || last.isDeletion)) {
        steps.push({ ...best, at });
      } else if (!best && last && !last.isDeletion) steps.push({ ...last, at, isDeletion: true });
      tracks.set(key, steps);
    }
  }
  return [...tracks.values()];
}

/** Finds the edition that a file's earlier path names. Today's patterns need not cover that path. */
function findFormerEdition(
  path: string,
  later: Edition | undefined,
  { scheme }: Document,
  { config }: HistoryContext,
): Edition | undefined {
  const [candidate] = listCopyCandidates(path, config).filter((each) => each.scheme === scheme);
  const toDigits = (text: string): string => `.${text.split(/\D+/).filter(Boolean).join('.')}.`;
  const namesLater = later !== undefined && toDigits(path).includes(toDigits(scheme.write(later)));
  return candidate ? candidate.copy.edition : namesLater ? later : undefined;
}

/** Returns a function that lists every file which was ever deleted, under each document that it could belong to. */
function createDeletedIndex(
  git: Git,
): (config: DocumentSettings) => Promise<Map<string, { copy: CopyRef }[]>> {
  return weaklyMemoised(async (config: DocumentSettings) => {
    const paths = (await git.cached(listDeletedFiles))
      .map(({ path }) => path)
      .filter((path) => !isHousekeeping(path));
    return groupBy(
      paths.flatMap((path) => listCopyCandidates(path, config)),
      ({ name }) => toDocumentKey(name),
    );
  });
}
