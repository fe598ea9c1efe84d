// This module compares the texts that differ between two commits, or between a base and the files as they are.

import { parseWorkingPath } from '../../../documents/names.js';
import {
  listChangedTexts,
  type ChangedFile,
  type ChangedText,
} from '../../../documents/versions/changed-texts.js';
import {
  compareChangedTexts,
  type ChangeRedlineOptions,
} from '../../../documents/versions/compare-changed-texts.js';
import type { Comparison } from '../../../documents/versions/comparison-model.js';
import { isWithin, type Tree } from '../../../repository/repository.js';
import type { Notice } from '../../../shared/finding.js';
import { joinShortenedList } from '../../../shared/strings/phrases.js';
import { getFormat } from '../../../text/formats/lookup.js';
import { filterLegalTexts, isPublishable } from '../init/legal.js';
import type { DocumentLookup } from './document-lookup.js';
import { listFormerPaths } from './past-files.js';

type PathTest = (path: string) => boolean;

/**
 * Compares what the change of `changed` touches: all documents and legal texts, or else the document, file or folder
 * that the user named. `today` has the documents as they are checked out, by which the user knows them.
 */
export async function compareChange(
  changed: DocumentLookup,
  today: DocumentLookup,
  name: string | undefined,
  options: ChangeRedlineOptions,
): Promise<{ comparisons: Comparison[]; notices: Notice[] }> {
  const documents = [...changed.documents, ...changed.deleted];
  const copies = documents.flatMap((document) => [...document.copies, ...document.former]);
  const [copyPaths, parts] = [
    new Set(copies.map(({ path }) => path)),
    new Set(copies.flatMap(({ changedParts = [] }) => changedParts)),
  ];
  const paths = [...(changed.repository.change?.files.keys() ?? [])];
  const isText: PathTest = (path) =>
    getFormat(path).kind === 'prose' && !parts.has(path) && !today.config.ignores(path);
  // A file that the user names is compared whatever it is.
  const others = paths.filter(
    (path) =>
      !copyPaths.has(path) && (isText(path) || (name !== undefined && path === today.toRootPath(name))),
  );
  const isNamed = name === undefined ? undefined : await createNameTest(name, paths, changed, today);
  const wanted = isNamed ? others.filter(isNamed) : await selectLegalTexts(others, changed, today);

  const isWanted = ({ before, after }: ChangedFile): boolean =>
    [before, after].some((file) => file && (isNamed?.(file.path) ?? true));
  const listTexts = async (further: readonly string[]): Promise<ChangedText[]> =>
    (await listChangedTexts(documents, further, changed))
      .map((text) => ({ ...text, files: text.files.filter(isWanted) }))
      .filter(({ files }) => files.length > 0);
  const known = await listTexts(wanted);
  // Someone who asks for a redline where nothing is known to be a document means the texts that there are.
  const texts = known.length > 0 || isNamed ? known : await listTexts(others.filter(isPublishable));
  const shown = new Set(
    texts.flatMap(({ files }) => files.flatMap(({ before, after }) => [before?.path, after?.path])),
  );
  const left = isNamed ? [] : others.filter((path) => !shown.has(path));
  const message = `${joinShortenedList(left, 'more file')} changed too, but ${left.length > 1 ? 'are no documents' : 'is no document'}. Name a file or a folder to get its redline.`;
  return {
    comparisons: await compareChangedTexts(texts, changed.versions, options),
    notices: left.length > 0 ? [{ level: 'note', message }] : [],
  };
}

/** Selects the files that are documents today, or that read like terms or policies though they state no edition. */
async function selectLegalTexts(
  paths: readonly string[],
  { repository }: DocumentLookup,
  today: DocumentLookup,
): Promise<string[]> {
  const { change } = repository;
  const isDeleted: PathTest = (path) => change?.files.get(path) === 'deleted';
  const tree: Tree = {
    async *read(wanted, head) {
      yield* repository.read(
        wanted.filter((path) => !isDeleted(path)),
        head,
      );
      yield* change?.before.read(wanted.filter(isDeleted), head) ?? [];
    },
  };
  const files = paths.filter(isPublishable).map((path) => ({ path, ...parseWorkingPath(path) }));
  const legal = [
    ...(await filterLegalTexts(files, tree)),
    ...today.documents.flatMap(({ copies }) => copies),
  ];
  const selected = new Set(legal.map(({ path }) => path));
  return paths.filter((path) => selected.has(path));
}

/** Returns a test for the files of what the user named, under any name that they have had. */
async function createNameTest(
  name: string,
  changedPaths: readonly string[],
  changed: DocumentLookup,
  today: DocumentLookup,
): Promise<PathTest> {
  const path = today.toRootPath(name);
  const all = [...changedPaths, ...changed.repository.paths, ...today.repository.paths];
  const isFile = path !== undefined && all.includes(path);
  const isFolder = path !== undefined && !isFile && all.some((each) => isWithin(each, path));
  const lookup = changed.findDocument(name) && !today.findDocument(name) ? changed : today;
  const document = isFile || isFolder ? lookup.findDocument(name) : lookup.resolveDocument(name);
  const own = isFile ? [path] : (document?.copies ?? []).map((copy) => copy.path);
  const paths = new Set(today.git ? await listFormerPaths(today.git, own) : own);
  return (each) => paths.has(each) || (isFolder && isWithin(each, path));
}
