// This module finds the files that an operand stands for in git's history: at a commit, or under an edition.

import type { Document } from '../../../documents/model.js';
import {
  compareByLegibility,
  indexEarlierCopies,
  toCopyRef,
} from '../../../documents/versions/copies-at-tag.js';
import type { CopyRef, Version } from '../../../documents/versions/version.js';
import type { Edition } from '../../../notation/edition/code.js';
import { listFileEvents } from '../../../repository/file-history.js';
import type { Git } from '../../../repository/git.js';
import { createCommitSnapshot } from '../../../repository/snapshot.js';
import { toArray } from '../../../shared/collections.js';
import type { DocumentLookup } from './document-lookup.js';

/** One file that an operand stands for. */
export interface OperandFile extends CopyRef {
  language?: string;
  isTranslation?: boolean;
  /** This is true if an edition stands for a file as it is now. */
  isCurrent?: boolean;
  load(): Promise<Version | undefined>;
}

/** Lists each path with those that its file had before it was renamed. */
export async function listFormerPaths(git: Git, paths: readonly string[]): Promise<string[]> {
  const events = await Promise.all(paths.map((path) => listFileEvents(git, path)));
  return [...new Set([...paths, ...events.flat().map(({ path }) => path)])];
}

/** Lists the files at a commit that held a document's latest edition, or else the file that is now at `path`. */
export async function listFilesAtCommit(
  git: Git,
  commit: string,
  { document, path }: { document?: Document; path?: string },
  { repository, config, versions }: DocumentLookup,
): Promise<OperandFile[]> {
  const snapshot = createCommitSnapshot(git, commit);
  const paths = await snapshot.paths();
  const copies = document ? indexEarlierCopies(paths, repository.paths, config)(document.name) : [];
  const latest = document?.scheme.distinct(copies.map(({ edition }) => edition)).at(-1);
  let found: CopyRef[] = copies.filter(
    ({ working, edition }) => working || document?.scheme.equals(edition, latest),
  );
  const known = path ?? document?.copies.findLast(({ isTranslation }) => !isTranslation)?.path;
  if (found.length === 0 && known !== undefined) {
    const former = (await listFormerPaths(git, [known])).find((each) => paths.includes(each));
    found = former === undefined ? [] : [{ ...toCopyRef(former), working: true }];
  }
  return found.sort(compareByLegibility).map((copy) => ({
    ...copy,
    async load() {
      const [file] = await toArray(snapshot.read([copy.path]));
      return file && versions.inCommit({ file: { ...file, tree: snapshot }, copy, entry: document?.entry });
    },
  }));
}

/** Finds the text with which an edition was published, by the document's history. */
export async function findPastEdition(
  edition: Edition,
  document: Document,
  lookup: DocumentLookup,
): Promise<OperandFile | undefined> {
  const { text } =
    (await lookup.listPastEditions(document)).find((each) => document.scheme.equals(each.edition, edition)) ??
    {};
  const source = document.copies.findLast(({ isTranslation }) => !isTranslation);
  return (
    text && { ...toCopyRef(text.path), ...(source?.path === text.path && source), edition, load: text.open }
  );
}
