import { readBlobs } from '../../repository/blobs.js';
import { listDeletedFiles, listRenamesIn, type FileEvent } from '../../repository/file-history.js';
import type { Repository } from '../../repository/repository.js';
import { memoised, sortedIncludes } from '../../shared/collections.js';
import { getFormat } from '../../text/formats/lookup.js';
import { matchConfiguredCopy } from '../configured.js';
import { discoverDocuments } from '../discovery.js';
import { isHousekeeping } from '../housekeeping.js';
import type { Document } from '../model.js';
import type { DocumentEntry, DocumentSettings } from '../settings.js';
import { isDraftPath } from './draft-paths.js';
import type { HistoryContext } from './model.js';

/**
 * Finds the documents among the files that were deleted or renamed, the most recent first. `followed` are the paths that
 * belong to a known history.
 */
export async function findDeletedDocuments(
  context: HistoryContext,
  followed: ReadonlySet<string>,
): Promise<Document[]> {
  const { git, repository, ownSettings: settings } = context;
  const deletions = new Map((await git.cached(listDeletedFiles)).map((event) => [event.path, event]));
  const candidates = [...deletions.values()].filter(
    ({ path }) =>
      getFormat(path).kind === 'prose' &&
      !isHousekeeping(path) &&
      !followed.has(path) &&
      !sortedIncludes(repository.paths, path),
  );
  const readSettingsBefore = ({ commit }: FileEvent): Promise<DocumentSettings> =>
    settings.readAt(`${commit}^`);
  const listRenames = memoised((commit: string) => listRenamesIn(git, commit));
  /** Tells whether a file was ignored when it was deleted, or under a name that it got later. */
  const wasIgnored = async (first: FileEvent): Promise<boolean> => {
    const visited = new Set([first]);
    for (const deletion of visited) {
      if ((await readSettingsBefore(deletion)).ignores(deletion.path)) return true;
      const renames = await listRenames(deletion.commit);
      const path = renames.find(({ formerPath }) => formerPath === deletion.path)?.path;
      if (path === undefined) return false;
      if (settings.current.ignores(path)) return true;
      visited.add(deletions.get(path) ?? deletion);
    }
    return false;
  };

  // A file's entry is often deleted with it, but still decides what was published.
  const [kept, entries] = [new Set(candidates), new Set<DocumentEntry>(settings.current.documents)];
  const found = await discoverAmong(candidates, settings.current, context);
  for (const { copies } of found) {
    for (const deletion of copies.flatMap(({ path }) => deletions.get(path) ?? [])) {
      const { entry } =
        matchConfiguredCopy(deletion.path, (await readSettingsBefore(deletion)).documents) ?? {};
      if ((!entry && isDraftPath(deletion.path)) || (await wasIgnored(deletion))) kept.delete(deletion);
      else if (entry) entries.add(entry);
    }
  }
  const isSettled = kept.size === candidates.length && entries.size === settings.current.documents.length;
  return isSettled
    ? found
    : discoverAmong([...kept], { ...settings.current, documents: [...entries] }, context);
}

async function discoverAmong(
  files: readonly FileEvent[],
  settings: DocumentSettings,
  { git, repository, sources }: HistoryContext,
): Promise<Document[]> {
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
    prefilter: undefined,
    change: undefined,
  };
  const { catalog } = await discoverDocuments(deleted, settings, { sources });
  const rank = ({ copies }: Document): number => ranks.get(copies.at(-1)?.path ?? '') ?? 0;
  return (
    catalog.documents
      // Tags alone would make a document of any file.
      .filter(({ evidence, copies }) => evidence !== 'tags' && copies.length > 0)
      .sort((a, b) => rank(a) - rank(b))
  );
}
