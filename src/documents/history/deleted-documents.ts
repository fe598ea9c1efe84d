import { readBlobs } from '../../repository/blobs.js';
import { listDeletedFiles } from '../../repository/file-history.js';
import type { Repository } from '../../repository/repository.js';
import { sortedIncludes } from '../../shared/collections.js';
import { getFormat } from '../../text/formats/lookup.js';
import { discoverDocuments } from '../discovery.js';
import { isHousekeeping } from '../housekeeping.js';
import type { Document } from '../model.js';
import type { DocumentSettings } from '../settings.js';
import type { HistoryContext } from './model.js';

/**
 * Finds the documents among the files that were deleted or renamed, the most recent first. `followed` are the paths that
 * belong to a known history, and `config` has no guesses.
 */
export async function findDeletedDocuments(
  { git, repository, sources }: HistoryContext,
  config: DocumentSettings,
  followed: ReadonlySet<string>,
): Promise<Document[]> {
  const files = (await git.cached(listDeletedFiles)).filter(
    ({ path }) =>
      getFormat(path).kind === 'prose' &&
      !isHousekeeping(path) &&
      !followed.has(path) &&
      !sortedIncludes(repository.paths, path),
  );
  const ranks = new Map(files.map(({ path }, at) => [path, at]));
  const deleted: Repository = {
    ...repository,
    paths: [...ranks.keys()].sort(),
    read: (paths) =>
      readBlobs(
        git,
        'HEAD',
        paths.flatMap((path) => files[ranks.get(path) ?? -1] ?? []),
      ),
    attributes: () => ({ type: 'file', executable: false }),
    // Tags alone would make a document of any file.
    tags: [],
    prefilter: undefined,
    change: undefined,
  };
  const { catalog } = await discoverDocuments(deleted, config, { sources });
  const rank = ({ copies }: Document): number => ranks.get(copies.at(-1)?.path ?? '') ?? 0;
  return catalog.documents.sort((a, b) => rank(a) - rank(b));
}
