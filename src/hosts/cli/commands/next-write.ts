import { join } from 'node:path';
import { findEditionTag } from '../../../documents/edition-status.js';
import type { Copy, Document } from '../../../documents/model.js';
import { formatInDocumentNotation } from '../../../documents/phrases.js';
import { findCopiesLeftBehind } from '../../../documents/versions/copies-at-tag.js';
import { findPublishedDifference } from '../../../documents/versions/published-text.js';
import { planFirstEdition } from '../../../linter/fix/first-edition.js';
import { restateCopyPath, restateCopyText } from '../../../linter/fix/restate.js';
import type { Edition } from '../../../notation/edition/code.js';
import type { Scheme } from '../../../notation/scheme.js';
import { isOnDisk } from '../../../repository/disk.js';
import { createFile, writeDocument } from '../../../repository/write.js';
import { SetupError } from '../../../shared/errors.js';
import type { Notice } from '../../../shared/finding.js';
import { formatCount, quote } from '../../../shared/strings/phrases.js';
import { getFormat } from '../../../text/formats/lookup.js';
import type { Prose, Word } from '../../../text/prose/model.js';
import type { DocumentLookup } from './document-lookup.js';

interface PlannedWrite {
  document: Document;
  copy: Copy;
  path: string;
  bytes: Uint8Array;
  /** The prose that is parsed from `bytes`. */
  prose: Prose;
}

/**
 * Creates the files of a new edition from those of the last, and returns notices about what it did. Every file is
 * planned first, so a problem with one means that none is written.
 */
export async function startEdition(
  sources: readonly { document: Document; copy: Copy }[],
  edition: Edition,
  lookup: DocumentLookup,
): Promise<Notice[]> {
  const notices: Notice[] = [];
  const plannedWrites: PlannedWrite[] = [];
  for (const { document, copy } of sources) {
    const planned = await planWrite(copy, document.scheme, edition, lookup);
    if (typeof planned === 'string') notices.push({ level: 'note', message: planned });
    else plannedWrites.push({ document, copy, ...planned });
  }
  if (
    plannedWrites.length === 0 &&
    sources.some(({ document, copy }) => !copy.working && !document.scheme.equals(copy.edition, edition))
  ) {
    throw new SetupError(...notices.map(({ message }) => message));
  }

  const reports: Notice[] = [];
  for (const plannedWrite of plannedWrites) {
    reports.push(...(await describeWrite(plannedWrite, edition, lookup)));
  }
  for (const { copy, path, bytes } of plannedWrites) await writeDocument(lookup.root, path, bytes, copy.path);
  return [
    ...reports,
    ...notices,
    ...noteMissingSuccessors(plannedWrites, edition),
    ...noteUncopiedFiles(sources, lookup),
  ];
}

/** Reminds the user that the last edition's Word file or PDF needs a successor, since only the working file changes. */
function noteMissingSuccessors(plannedWrites: readonly PlannedWrite[], edition: Edition): Notice[] {
  const copies = plannedWrites.flatMap(({ document, copy }) =>
    copy.working
      ? findCopiesLeftBehind(document, edition).map((left) => [left, document.scheme] as const)
      : [],
  );
  return [...new Map(copies)].map(([copy, scheme]) => ({
    level: 'note',
    message: `When the text is ready, make ${restateCopyPath(copy, scheme, edition)} from it, to follow ${copy.path}.`,
  }));
}

/** Gives an unnumbered text its first edition, and returns notices about what it did. */
export async function startFirstEdition(
  source: string,
  edition: Edition,
  lookup: DocumentLookup,
): Promise<Notice[]> {
  const { path, bytes, notes } = await planFirstEdition(source, edition, lookup);
  await (path === source
    ? writeDocument(lookup.root, path, bytes, source)
    : createFile(lookup.root, path, bytes));
  return notes.map((message) => ({ level: 'note', message }));
}

/** Notes the other files in an edition's folder, such as pictures, since the new text may still link to them. */
function noteUncopiedFiles(
  sources: readonly { copy: Copy }[],
  { repository, documents }: DocumentLookup,
): Notice[] {
  const copies = new Set(documents.flatMap((document) => document.copies.map(({ path }) => path)));
  const folders = sources.flatMap(({ copy: { path, primary } }) =>
    primary?.place === 'folder name'
      ? [path.slice(0, path.indexOf('/', primary.renamed?.('\0').indexOf('\0')) + 1)]
      : [],
  );
  return [...new Set(folders)].flatMap((folder): Notice[] => {
    const others = repository.paths.filter((path) => path.startsWith(folder) && !copies.has(path));
    const message = `${formatCount(others.length, 'other file')} in ${folder}, such as ${others[0] ?? ''}, may need copying too.`;
    return others.length > 0 ? [{ level: 'note', message }] : [];
  });
}

/** Returns the file to write, or a message that explains why there is none. */
async function planWrite(
  copy: Copy,
  scheme: Scheme,
  edition: Edition,
  { versions, root }: DocumentLookup,
): Promise<Pick<PlannedWrite, 'path' | 'bytes' | 'prose'> | string> {
  const code = scheme.write(edition);
  const path = restateCopyPath(copy, scheme, edition);
  if (scheme.equals(copy.edition, edition)) return `${copy.path} is ${code} already.`;
  if (copy.working && copy.declarations.length === 0 && !copy.draftMark?.placeholder) {
    return `${copy.path} declares no edition, so it takes ${code} when you tag it.`;
  }
  const current = await versions.current(copy);
  const parsed = await current?.readProse();
  // The declarations in such a file cannot be changed, so a copy of it would state the wrong edition.
  if (
    !current ||
    !copy.read ||
    !parsed?.prose ||
    !('bytes' in current.file) ||
    getFormat(copy.path).isTranscribed
  ) {
    return `${copy.path} cannot be rewritten, so ${path === copy.path ? `put ${code} in it` : `make ${path}`} yourself.`;
  }
  if (parsed.broken) {
    throw new SetupError(
      `The front matter of ${copy.path} is broken. Mend it first; "editionlint check" shows where.`,
    );
  }
  if (path !== copy.path && isOnDisk(join(root, path))) {
    throw new SetupError(`${path} exists already, so nothing was written.`);
  }

  const bytes = restateCopyText(copy, current.file.bytes, scheme, edition);
  const written = await versions.open({ path, bytes }, copy.working).readProse();
  if (!written.prose || written.broken || !scheme.equals(written.edition, edition)) {
    throw new SetupError(
      `${copy.path} would not be valid with ${code} in it, so nothing was written. Put its edition in quotation marks.`,
    );
  }
  return { path, bytes, prose: written.prose };
}

async function describeWrite(
  { document, copy, path, prose }: PlannedWrite,
  edition: Edition,
  lookup: DocumentLookup,
): Promise<Notice[]> {
  const { scheme } = document;
  const old = copy.edition && scheme.write(copy.edition);
  const findLine = (test: (word: Word) => boolean): number | undefined => {
    const word = prose.paragraphs.flatMap(({ words }) => words).find(test);
    return word && prose.locate(word).line;
  };
  const mention = findLine(({ key, role }) => role === 'edition' && key === old);
  const date = findLine(({ key, role }) => role === 'masthead' && /^\d{4}$/.test(key));
  const edited = !copy.working && (await findPublishedDifference(document, copy, lookup)) !== undefined;
  const mark = copy.draftMark;
  const unpublished =
    !copy.working &&
    !scheme.isDraft(copy.edition) &&
    lookup.repository.change?.files.get(copy.path) === 'added';
  const atBase = document.former.find((each) => each.path === copy.path)?.edition;
  const skipped =
    copy.working &&
    atBase &&
    copy.edition &&
    !scheme.isDraft(copy.edition) &&
    !scheme.equals(atBase, copy.edition) &&
    !findEditionTag(document, copy.edition);

  const notes = [
    copy.working
      ? `${path} now declares ${formatInDocumentNotation(document, edition)}.`
      : `Made ${path} from ${copy.path}.`,
    ...(mention ? [`Line ${mention} of ${path} still mentions ${old ?? ''}. See whether it should.`] : []),
    ...(date ? [`Line ${date} of ${path} still has the date of the earlier edition.`] : []),
    ...(mark && !mark.placeholder && !scheme.isDraft(edition)
      ? [`${path} still says ${quote(mark.text)}, which a final edition must not.`]
      : []),
    ...(skipped
      ? [`${old ?? ''} was never committed, and is now left out. If you did not mean that, write it back.`]
      : []),
    ...(unpublished ? [`${copy.path} is not yet published. Delete it if ${path} takes its place.`] : []),
  ].map((message): Notice => ({ level: 'note', message }));
  const restore = `${copy.path} is published, and you have edited it. Your words are now in ${path}, so restore ${copy.path}.`;
  return edited ? [...notes, { level: 'warning', message: restore }] : notes;
}
