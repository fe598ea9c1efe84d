// This module resolves the operands of `diff` and `outline`: a file, an edition, a tag, a commit, or DOCUMENT@EDITION.

import { basename, dirname, resolve } from 'node:path';
import { findEditionTag, isPublished } from '../../../documents/edition-status.js';
import type { Document } from '../../../documents/model.js';
import { formatInDocumentNotation } from '../../../documents/phrases.js';
import { findEditionInPath } from '../../../documents/reviewers/paths.js';
import { compareByLegibility, getCopyVariant } from '../../../documents/versions/copies-at-tag.js';
import type { CopyRef, Version } from '../../../documents/versions/version.js';
import type { Edition } from '../../../notation/edition/code.js';
import { DEFAULT_SCHEME } from '../../../notation/schemes.js';
import { isOnDisk, readFromDisk } from '../../../repository/disk.js';
import { resolveCommit } from '../../../repository/git.js';
import { SHALLOW_CLONE_REASON } from '../../../repository/repository.js';
import { rejectEscapingLink, resolveExistingPath, tryFollowLinks } from '../../../repository/root.js';
import { groupBy } from '../../../shared/collections.js';
import { SetupError } from '../../../shared/errors.js';
import { capitalise, quote } from '../../../shared/strings/phrases.js';
import type { DocumentLookup } from './document-lookup.js';
import { findPastEdition, listFilesAtCommit, type OperandFile } from './past-files.js';

export interface Operand {
  typed: string;
  isFile: boolean;
  /** The path of a file from the root, if it lies there. */
  path?: string;
  /** The commit that git knows by this name, even if the name is an edition too. */
  commit?: string;
  /** The operand is a branch or a commit, and stands for no edition. */
  isRevision?: boolean;
  /** The document that the operand names, or that its file is a copy of. */
  document?: Document;
  /** The documents whose own tag the operand is, or whose edition it may name. */
  owners?: Document[];
  /** Lists the operand's files in a document, the most legible first. A commit is searched for `path` too. */
  listFiles(document: Document | undefined, path?: string): Promise<OperandFile[]>;
}

const MIN_ID_LENGTH = 7;

export async function readOperand(typed: string, lookup: DocumentLookup, cwd: string): Promise<Operand> {
  const file = resolve(cwd, typed);
  const found = isOnDisk(file) ? resolveExistingPath(cwd, typed) : undefined;
  // A folder may be named after an edition, so only a file counts as a path here.
  if (found && found.path !== found.folder) {
    const [{ gitTop }, real] = [lookup, tryFollowLinks(file)];
    if (gitTop !== undefined && real !== file) rejectEscapingLink(gitTop, file, real);
    return readFileOperand(typed, real, lookup);
  }

  // In a sparse checkout, a copy may be in git but not on disk.
  const stored = found ? undefined : lookup.findCopy(typed);
  if (stored) {
    const { document, copy } = stored;
    const candidate = { ...copy, load: () => openCurrentVersion(copy, lookup) };
    return { typed, isFile: true, path: copy.path, document, listFiles: () => Promise.resolve([candidate]) };
  }

  const { git } = lookup;
  // Git's own names, such as "main@{yesterday}", may hold the sign too.
  const isWhole =
    lookup.repository.tags.includes(typed) || (git && (await resolveCommit(git, typed))) !== undefined;
  const at = isWhole ? -1 : typed.search(/@(?!\{)[^@]*(?:@\{.*)?$/);
  const [document, text] =
    at > 0 ? [lookup.resolveDocument(typed.slice(0, at)), typed.slice(at + 1)] : [undefined, typed];
  const commit = git && (await resolveCommit(git, text));
  const operand = { typed: text, isFile: false, document, commit };
  const listByEdition = (each: Document): Promise<OperandFile[]> | undefined => {
    const reading = each.scheme.read(text, { short: true });
    return reading.valid ? listEditionFiles(reading.edition, each, lookup) : undefined;
  };
  if (lookup.repository.tags.includes(text)) {
    const hasTag = ({ tags }: Document): boolean => tags.some(({ name }) => name === text);
    // If each edition has its own file, a document can have this edition even though the tag is not one of its tags.
    const listByEditionOrTag = async (each: Document): Promise<OperandFile[]> =>
      (hasTag(each) ? undefined : listByEdition(each)) ?? listFilesAtTag(text, each, lookup);
    return {
      ...operand,
      owners: lookup.documents.filter(
        (each) =>
          hasTag(each) || (each.scheme.promisesReview && each.scheme.read(text, { short: true }).valid),
      ),
      listFiles: (each) => (each ? listByEditionOrTag(each) : Promise.resolve([])),
    };
  }
  const schemes = document
    ? [document.scheme]
    : [...lookup.documents.map(({ scheme }) => scheme), DEFAULT_SCHEME];
  const readings = [...new Set(schemes)].map((scheme) => scheme.read(text, { short: true }));
  // The start of a commit's id may look like an edition.
  const isId = text.length >= MIN_ID_LENGTH && commit?.startsWith(text);
  if (readings.some(({ valid }) => valid) && !isId) {
    return { ...operand, listFiles: async (each) => (await (each && listByEdition(each))) ?? [] };
  }
  if (git && commit !== undefined) {
    const listFiles: Operand['listFiles'] = (each, path) =>
      listFilesAtCommit(git, commit, { document: each, path }, lookup);
    return { ...operand, isRevision: true, listFiles };
  }

  const [reading] = readings;
  const reason = reading && !reading.valid && reading.meant ? ` As an edition, ${reading.reason}.` : '';
  const kinds = git ? 'a file, an edition, a tag or a commit' : 'a file, an edition or a tag';
  throw new SetupError(`${quote(text)} is not ${kinds} here.${reason}${await describeShallowClone(lookup)}`);
}

function readFileOperand(typed: string, file: string, lookup: DocumentLookup): Operand {
  const { document, copy } = lookup.findCopy(typed) ?? {};
  const read = readFromDisk(dirname(file), basename(file));
  if ('unread' in read) throw new SetupError(`${typed} could not be read: ${read.unread.reason}.`);
  const { reading } = findEditionInPath(basename(file)) ?? {};
  const copyRef = copy ?? {
    path: typed,
    format: '',
    working: !reading,
    edition: reading?.valid ? reading.edition : undefined,
  };
  const version = lookup.versions.open({ ...read, path: copyRef.path }, copyRef.working);
  return {
    typed,
    isFile: true,
    path: lookup.toRootPath(typed),
    document,
    listFiles: () => Promise.resolve([{ ...copyRef, load: () => Promise.resolve(version) }]),
  };
}

async function listEditionFiles(
  edition: Edition,
  document: Document,
  lookup: DocumentLookup,
): Promise<OperandFile[]> {
  const { versions } = lookup;
  const listMatching = (
    copies: readonly CopyRef[],
    load: (copy: CopyRef) => Promise<Version | undefined>,
  ): OperandFile[] =>
    copies
      .filter((copy) => document.scheme.equals(copy.edition, edition))
      .map((copy) => ({ ...copy, load: () => load(copy) }))
      .sort(compareByLegibility);
  const present = listMatching(document.copies, (copy) => openCurrentVersion(copy, lookup)).map(
    (file): OperandFile => ({ ...file, isCurrent: true }),
  );
  // A working file may have been edited since it was published.
  const hasOwnFile = present.some(({ working }) => !working);
  const tag = hasOwnFile ? undefined : findEditionTag(document, edition);
  const tagged = tag ? await listFilesAtTag(tag.name, document, lookup) : [];
  const former = listMatching(document.former, (copy) => versions.atBase(copy));
  const sources =
    hasOwnFile || !isPublished(document, edition) ? [tagged, present, former] : [tagged, former, present];
  // Each language is looked up by itself, since a translation may still hold an edition that its source has left.
  const found = sources.flatMap((files, at) =>
    files.filter(
      (file) =>
        !sources
          .slice(0, at)
          .some((earlier) => earlier.some((each) => getCopyVariant(each) === getCopyVariant(file))),
    ),
  );
  const past = found.some(({ isTranslation }) => !isTranslation)
    ? undefined
    : await findPastEdition(edition, document, lookup);
  return past ? [past, ...found] : found;
}

/**
 * Opens a copy as it is now, even if it is unreadable. The version store skips such a file because a check reports it
 * as a finding, but these commands have no findings.
 */
async function openCurrentVersion(
  { path, working }: CopyRef,
  { repository, versions }: DocumentLookup,
): Promise<Version | undefined> {
  for await (const file of repository.read([path])) return versions.open(file, working);
  return undefined;
}

/** Lists a document's files at a tag. They belong to the tag's edition or, for any other tag, to the latest there. */
async function listFilesAtTag(
  name: string,
  document: Document,
  { versions }: DocumentLookup,
): Promise<OperandFile[]> {
  const { scheme } = document;
  const throwIfTagFailed = <Value>(value: Value): Value => {
    const problem = versions.problems.tags.get(name);
    if (problem) throw new SetupError(`The tag ${name} could not be read: ${problem}.`);
    return value;
  };
  const copies = throwIfTagFailed(await versions.listCopiesAtTag(name, document));
  const tagged = document.tags.find((tag) => tag.name === name)?.edition;
  const edition = tagged ?? scheme.distinct(copies.map((copy) => copy.edition)).at(-1);
  const named = copies.filter((copy) => scheme.equals(copy.edition, edition));
  return (named.length > 0 ? named : copies.filter(({ working }) => working))
    .map((copy) => ({
      ...copy,
      edition: copy.edition ?? tagged,
      load: () => versions.atTag(name, copy).then(throwIfTagFailed),
    }))
    .sort(compareByLegibility);
}

/** Creates the error for an operand that matches no file. Its message lists the known editions. */
export async function createMissingOperandError(
  operand: Operand,
  documents: readonly Document[],
  lookup: DocumentLookup,
): Promise<SetupError> {
  const [only, other] = documents;
  const past = new Map<Document, Edition[]>();
  for (const each of documents) {
    past.set(
      each,
      (await lookup.listPastEditions(each)).map(({ edition }) => edition),
    );
  }
  const known = [...groupBy(documents, ({ scheme }) => scheme)].flatMap(([scheme, alike]) =>
    scheme
      .distinct(alike.flatMap((each) => [...each.editions, ...(past.get(each) ?? [])]))
      .slice(-8)
      .map((each) => (alike[0] ? formatInDocumentNotation(alike[0], each) : '')),
  );
  const where = only && !other ? (only.name === '.' ? 'the document' : only.name) : 'any document';
  const advice =
    known.length > 0
      ? `Known editions: ${known.join(', ')}.`
      : 'No editions were found here, so give two files.';
  const problem = operand.isRevision
    ? `${operand.typed} has no text of ${where}.`
    : `No file, tag or commit has the text of ${operand.typed} of ${where}. ${advice}`;
  return new SetupError(problem + (await describeShallowClone(lookup)));
}

async function describeShallowClone({ repository }: DocumentLookup): Promise<string> {
  return (await repository.mayLackTags?.()) ? ` ${capitalise(SHALLOW_CLONE_REASON)}.` : '';
}
