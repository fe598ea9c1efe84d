// What the FROM and TO of `diff` stand for.

import { basename, dirname, resolve } from 'node:path';
import { tagOf } from '../../../documents/edition-status.js';
import type { Document } from '../../../documents/model.js';
import { editionInPath } from '../../../documents/reviewers/paths.js';
import { byLegibility } from '../../../documents/versions/copies-at-tag.js';
import type { CopyRef, Version } from '../../../documents/versions/version.js';
import type { Edition } from '../../../notation/edition/code.js';
import { DEFAULT_SCHEME } from '../../../notation/schemes.js';
import { isOnDisk, readFromDisk } from '../../../repository/disk.js';
import { resolveExistingPath, tryFollowLinks, rejectEscapingLink } from '../../../repository/root.js';
import { groupBy } from '../../../shared/collections.js';
import { SetupError } from '../../../shared/errors.js';
import { quote } from '../../../shared/strings/phrases.js';
import type { Library } from './documents.js';

/** One file that an operand stands for. */
export interface Candidate extends CopyRef {
  load(): Promise<Version | undefined>;
}

export interface Operand {
  typed: string;
  isFile: boolean;
  /** The document that it names, or is a copy of. */
  document?: Document;
  /** Its files in a document, the most legible first. */
  within(document: Document | undefined): Promise<Candidate[]>;
}

export function readOperand(typed: string, library: Library, cwd: string): Operand {
  const file = resolve(cwd, typed);
  const found = isOnDisk(file) ? resolveExistingPath(cwd, typed) : undefined;
  // A folder may be named for an edition.
  if (found && found.path !== found.folder) {
    const [{ gitTop }, real] = [library, tryFollowLinks(file)];
    if (gitTop !== undefined && real !== file) rejectEscapingLink(gitTop, file, real);
    return ofFile(typed, real, library);
  }

  // A sparse checkout may have left a copy in git.
  const stored = found ? undefined : library.copyAt(typed);
  if (stored) {
    const { document, copy } = stored;
    const candidate = { ...copy, load: () => presentVersion(copy, library) };
    return { typed, isFile: true, document, within: () => Promise.resolve([candidate]) };
  }

  const at = library.repository.tags.includes(typed) ? -1 : typed.lastIndexOf('@');
  const [document, text] =
    at > 0 ? [library.named(typed.slice(0, at)), typed.slice(at + 1)] : [undefined, typed];
  const operand = { typed: text, isFile: false, document };
  const reading = (document?.scheme ?? DEFAULT_SCHEME).read(text, { short: true });
  if (library.repository.tags.includes(text)) {
    const tagged = (each: Document): Promise<Candidate[]> => atTag(text, each, library);
    // Where each edition has its file, a document need not be in the tag's line to have that edition.
    const either = async (each: Document): Promise<Candidate[]> =>
      reading.valid && !each.tags.some(({ name }) => name === text)
        ? ofEdition(reading.edition, each, library)
        : tagged(each);
    return { ...operand, within: (each) => (each ? either(each) : Promise.resolve([])) };
  }
  if (reading.valid) {
    return {
      ...operand,
      within: (each) => (each ? ofEdition(reading.edition, each, library) : Promise.resolve([])),
    };
  }

  const reason = reading.meant ? ` As an edition, ${reading.reason}.` : '';
  throw new SetupError(`${quote(text)} is not a file, an edition or a tag here.${reason}`);
}

function ofFile(typed: string, file: string, library: Library): Operand {
  const { document, copy } = library.copyAt(typed) ?? {};
  const read = readFromDisk(dirname(file), basename(file));
  if ('unread' in read) throw new SetupError(`${typed} could not be read: ${read.unread.reason}.`);
  const { reading } = editionInPath(basename(file)) ?? {};
  const filed = copy ?? {
    path: typed,
    format: '',
    working: !reading,
    edition: reading?.valid ? reading.edition : undefined,
  };
  const version = library.versions.open({ ...read, path: filed.path }, filed.working);
  return {
    typed,
    isFile: true,
    document,
    within: () => Promise.resolve([{ ...filed, load: () => Promise.resolve(version) }]),
  };
}

async function ofEdition(edition: Edition, document: Document, library: Library): Promise<Candidate[]> {
  const { versions } = library;
  const held = (
    copies: readonly CopyRef[],
    load: (copy: CopyRef) => Promise<Version | undefined>,
  ): Candidate[] =>
    copies
      .filter((copy) => document.scheme.equals(copy.edition, edition))
      .map((copy) => ({ ...copy, load: () => load(copy) }))
      .sort(byLegibility);
  const present = held(document.copies, (copy) => presentVersion(copy, library));
  // A working file may have been edited since it was published.
  const tag = present.some(({ working }) => !working) ? undefined : tagOf(document, edition);
  const tagged = tag ? await atTag(tag.name, document, library) : [];
  return (
    [tagged, present, held(document.former, (copy) => versions.atBase(copy))].find(
      ({ length }) => length > 0,
    ) ?? []
  );
}

/** The version store passes over a file that cannot be opened, since a check has a finding for it. Here there is none. */
async function presentVersion(
  { path, working }: CopyRef,
  { repository, versions }: Library,
): Promise<Version | undefined> {
  for await (const file of repository.read([path])) return versions.open(file, working);
  return undefined;
}

/** A document's files at a tag: those of the tag's edition or, for any other tag, of the latest there. */
async function atTag(name: string, document: Document, { versions }: Library): Promise<Candidate[]> {
  const { scheme } = document;
  const unlessFailed = <Value>(value: Value): Value => {
    const problem = versions.problems.tags.get(name);
    if (problem) throw new SetupError(`The tag ${name} could not be read: ${problem}.`);
    return value;
  };
  const copies = unlessFailed(await versions.copiesAt(name, document));
  const tagged = document.tags.find((tag) => tag.name === name)?.edition;
  const edition = tagged ?? scheme.distinct(copies.map((copy) => copy.edition)).at(-1);
  const named = copies.filter((copy) => scheme.equals(copy.edition, edition));
  return (named.length > 0 ? named : copies.filter(({ working }) => working))
    .map((copy) => ({
      ...copy,
      edition: copy.edition ?? tagged,
      load: () => versions.atTag(name, copy).then(unlessFailed),
    }))
    .sort(byLegibility);
}

/** Why two operands lead to nothing, with the editions that there are. */
export function absence(operand: Operand, documents: readonly Document[]): SetupError {
  const known = [...groupBy(documents, ({ scheme }) => scheme)].flatMap(([scheme, alike]) =>
    scheme
      .distinct(alike.flatMap(({ editions }) => editions))
      .slice(-8)
      .map((each) => scheme.write(each)),
  );
  const [only, other] = documents;
  const where = only && !other ? (only.name === '.' ? 'the document' : only.name) : 'any document';
  const advice =
    known.length > 0
      ? `Known editions: ${known.join(', ')}.`
      : 'No editions were found here, so give two files.';
  return new SetupError(`No file or tag has the text of ${operand.typed} of ${where}. ${advice}`);
}
