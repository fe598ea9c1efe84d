// The names of tags only suggest whose they are. A release needs better evidence: what the text said at earlier tags.

import { HistoryError, type Repository, type Snapshot } from '../../repository/repository.js';
import { SetupError } from '../../shared/errors.js';
import { getBaseName } from '../../shared/paths.js';
import type { Document, Tag } from '../model.js';
import type { Scanner } from '../scanner.js';
import { toPlainCopy } from './copies.js';
import { isSharedSeries, listTagSeries } from './tags.js';

/** A refused tag may have been left in place, so a few are tried. */
const MAX_TAGS_READ = 3;

/** Maps the name of each configured document without a `tag` to whether a tag's series is its own, where that can be told. */
export async function proveReleasedSeries(
  released: string,
  documents: readonly Document[],
  repository: Repository,
  createTagScanner: () => Scanner,
): Promise<Map<string, boolean>> {
  const proofs = new Map<string, boolean>();
  for (const document of documents.filter(({ evidence, entry }) => evidence === 'config' && !entry?.tag)) {
    const { scheme, name } = document;
    const series = listTagSeries([...new Set([...repository.tags, released])], scheme).find((each) =>
      each.some((tag) => tag.name === released),
    );
    const at = series?.findIndex((tag) => tag.name === released) ?? -1;
    if (!series || at < 1 || !isSharedSeries(series)) continue;
    // Most texts and most programs have been at 1.0 once, which proves something only if the text has moved on with the tag.
    const isStated = scheme.isAmong(
      series[at]?.edition,
      document.copies.map(({ edition }) => edition),
    );
    const earlier = series
      .slice(Math.max(0, at - MAX_TAGS_READ), at)
      .filter(({ edition }) => isStated || !scheme.equals(edition, scheme.first));
    try {
      const snapshots = await repository.openTags(earlier.map((tag) => tag.name));
      const stated = await Promise.all(
        earlier.map((tag) => statesEdition(document, tag, snapshots.get(tag.name), createTagScanner())),
      );
      proofs.set(name, stated.includes(true));
    } catch (error) {
      if (!(error instanceof HistoryError)) throw error;
      throw new SetupError(
        `The release ${released} could not be judged: the tags before it could not be read (${error.message}).`,
      );
    }
  }
  return proofs;
}

async function statesEdition(
  { scheme, copies }: Document,
  { edition }: Tag,
  snapshot: Snapshot | undefined,
  scanner: Scanner,
): Promise<boolean> {
  const sources = copies.filter(({ isTranslation }) => !isTranslation);
  const copy =
    sources.find((each) => !each.working && scheme.equals(each.edition, edition)) ??
    sources.find(({ working }) => working);
  if (!copy || !snapshot) return false;
  const path = await findEarlierPath(copy.path, snapshot);
  await scanner.scanAny(snapshot, [path]);
  const scan = scanner.scans.get(path);
  return (
    scan !== undefined &&
    (!copy.working ||
      scheme.equals(toPlainCopy({ path, format: copy.format }, scan, scheme).edition, edition))
  );
}

/** Returns the path that a file had at a tag. One that has moved since is known by its name, if no other had it. */
async function findEarlierPath(path: string, snapshot: Snapshot): Promise<string> {
  const name = getBaseName(path);
  const namesakes = (await snapshot.paths()).filter((each) => getBaseName(each) === name);
  return namesakes.length === 1 ? (namesakes[0] ?? path) : path;
}
