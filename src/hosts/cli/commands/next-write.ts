import { join } from 'node:path';
import { findEditionTag, isBinding } from '../../../documents/edition-status.js';
import type { Copy, Document } from '../../../documents/model.js';
import { formatInDocumentNotation } from '../../../documents/phrases.js';
import { isRewritable, listMovingDates, planDateEdits } from '../../../documents/plain/edits.js';
import { findCopiesLeftBehind } from '../../../documents/versions/copies-at-tag.js';
import { findPublishedDifference } from '../../../documents/versions/published-text.js';
import { planFirstEdition } from '../../../linter/fix/first-edition.js';
import { restateCopyPath, restateCopyText } from '../../../linter/fix/restate.js';
import { isSurelyBefore, toLocalDay } from '../../../notation/date/read.js';
import type { Edition } from '../../../notation/edition/code.js';
import type { Scheme } from '../../../notation/scheme.js';
import { isOnDisk } from '../../../repository/disk.js';
import { createFile, writeDocument } from '../../../repository/write.js';
import { SetupError } from '../../../shared/errors.js';
import { formatLocation, type Edit, type Notice } from '../../../shared/finding.js';
import { formatCount, joinShortenedList, quote } from '../../../shared/strings/phrases.js';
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
  /** The date as the new text states it, if it was set. */
  date?: string;
}

interface NewEdition {
  edition: Edition;
  /** The day that the user gave, in ISO 8601. */
  day?: string;
}

/**
 * Creates the files of a new edition from those of the last, and returns notices about what it did. Every file is
 * planned first, so a problem with one means that none is written.
 */
export async function startEdition(
  sources: readonly { document: Document; copy: Copy }[],
  { edition, day }: NewEdition,
  lookup: DocumentLookup,
): Promise<Notice[]> {
  const notices: Notice[] = [];
  const plannedWrites: PlannedWrite[] = [];
  for (const { document, copy } of sources) {
    const planned = await planWrite(document, copy, { edition, day }, lookup);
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
    ...noteTranslations(plannedWrites),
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

/** Notes the translations that were left alone, since only a translator can make them the new edition. */
function noteTranslations(plannedWrites: readonly PlannedWrite[]): Notice[] {
  const paths = plannedWrites.flatMap(({ document, copy: source }) =>
    document.copies.flatMap((copy) =>
      !isBinding(document, copy) && document.scheme.equals(copy.edition, source.edition) ? copy.path : [],
    ),
  );
  const names = joinShortenedList([...new Set(paths)], 'other');
  return paths.length > 0
    ? [{ level: 'note', message: `Translations are left as they are, and are now behind: ${names}.` }]
    : [];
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
  document: Document,
  copy: Copy,
  { edition, day }: NewEdition,
  { versions, root }: DocumentLookup,
): Promise<Omit<PlannedWrite, 'document' | 'copy'> | string> {
  const { scheme } = document;
  const code = formatInDocumentNotation(document, edition);
  const path = restateCopyPath(copy, scheme, edition);
  if (scheme.equals(copy.edition, edition)) return `${copy.path} is ${code} already.`;
  if (
    copy.working &&
    copy.declarations.length === 0 &&
    !copy.draftMark?.placeholder &&
    !(scheme.name === 'dated' && copy.date)
  ) {
    return `${copy.path} declares no edition, so it takes ${code} when you tag it.`;
  }
  if (
    copy.working &&
    (scheme.name === 'dated'
      ? copy.date?.kind === 'logged'
      : !copy.declarations.some(isRewritable) && copy.primary)
  ) {
    return `${copy.path} states its ${scheme.noun} only in its list of revisions, so add ${code} to that yourself.`;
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

  const dateEdits = planNewDate(copy, scheme, { edition, day });
  const bytes = restateCopyText(copy, current.file.bytes, scheme, edition, dateEdits);
  const written = await versions.open({ path, bytes }, copy.working).readProse();
  // A dated text may have a later day of effect, by which it goes.
  const isStated =
    scheme.equals(written.edition, edition) ||
    (scheme.name === 'dated' && copy.working && written.stated?.dates.some(({ iso }) => iso === code));
  if (!written.prose || written.broken || !isStated) {
    const advice =
      path !== copy.path && scheme.isDraft(edition) && !scheme.promisesReview
        ? 'Its pattern in the config has no place for a draft'
        : 'Put its edition in quotation marks';
    throw new SetupError(
      `${copy.path} would not be valid with ${code} in it, so nothing was written. ${advice}.`,
    );
  }
  return {
    path,
    bytes,
    prose: written.prose,
    date: dateEdits[0]?.text,
  };
}

function planNewDate(copy: Copy, scheme: Scheme, { edition, day }: NewEdition): Edit[] {
  const [date] = listMovingDates(copy);
  const today = toLocalDay(new Date());
  // The edition of a text that shows only its month has no day, but its `datetime` may need one.
  const iso =
    scheme.name === 'dated' && !(day ?? today).startsWith(scheme.write(edition))
      ? scheme.write(edition)
      : (day ?? today);
  // A correction applies from the same day as the text that it corrects, and the day of a draft is not yet known.
  const keepsDate =
    scheme.isCorrection(edition) || scheme.isDraft(edition) || (date && isSurelyBefore({ iso }, date));
  if (!date || (keepsDate && day === undefined)) return [];
  if (isSurelyBefore({ iso }, date) && isSurelyBefore(date, { iso: today })) {
    throw new SetupError(
      `The date of ${copy.path} would go back, from ${quote(date.text)} to ${iso}, so nothing was written.`,
    );
  }
  const edits = planDateEdits(copy, iso);
  if (edits) return edits;
  throw new SetupError(`${formatLocation(date.at)} states a day, so give --date one too.`);
}

async function describeWrite(
  { document, copy, path, prose, date }: PlannedWrite,
  edition: Edition,
  lookup: DocumentLookup,
): Promise<Notice[]> {
  const { scheme } = document;
  const old = copy.edition && formatInDocumentNotation(document, copy.edition);
  const findLine = (test: (word: Word) => boolean): number | undefined => {
    const word = prose.paragraphs.flatMap(({ words }) => words).find(test);
    return word && prose.locate(word).line;
  };
  const mention = findLine(
    ({ key, role }) => role === 'edition' && copy.edition !== undefined && key === scheme.write(copy.edition),
  );
  const oldDate =
    date === undefined ? findLine(({ key, role }) => role === 'masthead' && /^\d{4}$/.test(key)) : undefined;
  const table = copy.declarations.find((each) => !isRewritable(each))?.at.region?.line;
  const edited = !copy.working && (await findPublishedDifference(document, copy, lookup)) !== undefined;
  const mark = copy.draftMark;
  const unpublished =
    !copy.working &&
    !scheme.isDraft(copy.edition) &&
    lookup.repository.change?.files.get(copy.path) === 'added';
  const atBase = document.former.find((each) => each.path === copy.path)?.edition;
  const skipped =
    copy.working &&
    scheme.name !== 'dated' &&
    atBase &&
    copy.edition &&
    !scheme.isDraft(copy.edition) &&
    !scheme.equals(atBase, copy.edition) &&
    !findEditionTag(document, copy.edition);

  const dated = date === undefined ? '' : `, dated ${quote(date)}`;
  const notes = [
    copy.working
      ? `${path} ${scheme.name === 'dated' ? `is now dated ${quote(date ?? '')}` : `now declares ${formatInDocumentNotation(document, edition)}${dated}`}.`
      : `Made ${path} from ${copy.path}${dated}.`,
    ...(table
      ? [
          `Add a row for ${formatInDocumentNotation(document, edition)} to the table on line ${table} of ${path}.`,
        ]
      : []),
    ...(mention ? [`Line ${mention} of ${path} still mentions ${old ?? ''}. See whether it should.`] : []),
    ...(oldDate ? [`Line ${oldDate} of ${path} still has the date of the earlier edition.`] : []),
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
