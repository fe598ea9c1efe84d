// This module reads the texts of a track in order, with the edition that each states.

import { createBlobReader } from '../../repository/blob-reader.js';
import { listFileEvents } from '../../repository/file-history.js';
import { readMainline, type DatedCommit } from '../../repository/mainline.js';
import type { Tree } from '../../repository/repository.js';
import { createCommitSnapshot } from '../../repository/snapshot.js';
import { memoised } from '../../shared/collections.js';
import { MAY_INCLUDE } from '../../text/inclusions/syntaxes.js';
import type { Document } from '../model.js';
import type { Version } from '../versions/version.js';
import type { HistoryContext, PastText } from './model.js';
import type { TrackStep } from './tracks.js';
import { pairVersions, readStatements, type Statements, type VersionPair } from './version-pair.js';

export interface Revision extends Statements {
  text: PastText;
  isEmpty: boolean;
  /** The revision before this one, and the two as a pair. */
  previous?: { text: PastText; pair: VersionPair };
}

/** Yields a revision for each commit that changed the track's file, or a file that it takes in. */
export async function* readRevisions(
  steps: readonly TrackStep[],
  { entry }: Document,
  { git, versions, sources, onRead }: HistoryContext,
): AsyncGenerator<Revision> {
  const mainline = await git.cached(readMainline);
  const listPartEvents = memoised((path: string) => listFileEvents(git, path));
  const findNextCommit = async (
    paths: Set<string>,
    after: DatedCommit,
    until = Infinity,
  ): Promise<DatedCommit | undefined> =>
    (await Promise.all([...paths].map(listPartEvents)))
      .flat()
      .flatMap((event) => mainline.find(event.commit) ?? [])
      .filter(({ position }) => position > after.position && position < until)
      .sort((a, b) => a.position - b.position)[0];
  const stored = steps.flatMap((step, at) =>
    step.isDeletion ? [] : [{ ...step, until: steps[at + 1]?.at.position }],
  );
  const open = async (index: number, tree: Tree): Promise<Version> => {
    const file = await git.cached(createBlobReader)(stored, index);
    return versions.inCommit({ file: { ...file, tree }, copy: { working: !stored[index]?.edition }, entry });
  };

  let last: { text: PastText; version: Version; statements: Statements } | undefined;
  for (const [index, step] of stored.entries()) {
    for (let commit: DatedCommit | undefined = step.at; commit;) {
      sources.trim();
      onRead?.(1);
      const [{ id }, parts] = [commit, new Set<string>()];
      const version = await open(index, recordReads(createCommitSnapshot(git, id), parts));
      const text: PastText = {
        commit,
        path: step.path,
        open: () => open(index, createCommitSnapshot(git, id)),
      };
      const previous = last && { text: last.text, pair: pairVersions(last.version, version) };
      const statements = await (last && previous
        ? previous.pair.readStatements(last.statements)
        : readStatements(version));
      const edition = statements.edition ?? step.edition;
      yield { ...statements, edition, text, previous, isEmpty: version.text()?.trim() === '' };
      last = { text, version, statements };

      if (MAY_INCLUDE.test(version.text() ?? '')) await (previous?.pair.readParts() ?? version.readShown());
      commit = await findNextCommit(parts, commit, step.until);
    }
  }
}

/** Wraps a tree so that it adds to `found` each path that is read from it. */
function recordReads(tree: Tree, found: Set<string>): Tree {
  return {
    async *read(paths) {
      for await (const file of tree.read(paths)) {
        found.add(file.path);
        yield file;
      }
    },
  };
}
