// This module plans how a text without an edition gets its first one. It writes nothing.

import { posix } from 'node:path';
import { discoverDocuments } from '../../documents/discovery.js';
import type { Document } from '../../documents/model.js';
import { toDocumentKey } from '../../documents/names.js';
import { describeDocumentName } from '../../documents/phrases.js';
import { scanFile } from '../../documents/scan.js';
import { isSchemeGuessed } from '../../documents/settings.js';
import { parseUnnumberedPath } from '../../documents/unnumbered.js';
import type { Edition } from '../../notation/edition/code.js';
import { getLikelyEdition } from '../../notation/edition/reading.js';
import { DEFAULT_SCHEME } from '../../notation/schemes.js';
import type { Repository } from '../../repository/repository.js';
import type { Config } from '../../rules/api/config.js';
import { sortedIncludes, toArray } from '../../shared/collections.js';
import { decode, rewrite } from '../../shared/encoding.js';
import { SetupError } from '../../shared/errors.js';
import { formatLocation } from '../../shared/finding.js';
import { getFolderPrefix } from '../../shared/paths.js';
import { quote } from '../../shared/strings/phrases.js';
import { getFormat, isProseText } from '../../text/formats/lookup.js';
import { insertEditionKey } from './declare-edition.js';
import { createDraftWithTexts } from './draft.js';

const RELATIVE_LINK = /(?:\]\(<?|\b(?:href|src)=["'])(?![a-z][a-z\d+.-]*:|[/#{])/i;

export interface ProjectContents {
  repository: Repository;
  config: Config;
  documents: readonly Document[];
}

export interface FirstCopy {
  /** The path to write, which is that of the text itself or of a new file. */
  path: string;
  bytes: Uint8Array;
  /** The messages to show once the file is written. */
  notes: string[];
}

/**
 * Plans the first edition of a text. Markdown declares the edition in its front matter, and so keeps its address. A
 * dated name would soon be out of date, and other formats have no front matter, so those files are copied to one that
 * is named for the edition. Throws a SetupError if a check would not recognise the result as that edition.
 */
export async function planFirstEdition(
  path: string,
  edition: Edition,
  project: ProjectContents,
): Promise<FirstCopy> {
  const { document, format, date } = parseUnnumberedPath(path);
  const code = DEFAULT_SCHEME.write(edition);
  const existing = project.documents.find(
    ({ name, entry }) => !isSchemeGuessed(entry) && toDocumentKey(name) === toDocumentKey(document),
  );
  if (existing?.editions.some((other) => !existing.scheme.equals(other, edition))) {
    throw new SetupError(
      `${path} belongs with ${describeDocumentName(existing)}, which has editions already.`,
    );
  }
  const bytes = await readUnnumberedFile(path, edition, project);

  if (getFormat(path).expectsFrontMatter && date === undefined) {
    const declared = rewrite(bytes, (text) => insertEditionKey(text, code) ?? text) ?? bytes;
    if (
      Buffer.compare(declared, bytes) === 0 ||
      !(await wouldBeValidCopy(path, declared, edition, project))
    ) {
      throw new SetupError(
        `The front matter of ${path} cannot be added to. Mend it, or copy the text to ${posix.join(document, code + format)}.`,
      );
    }
    return { path, bytes: declared, notes: [`${path} now declares ${code}.`] };
  }

  const copy = posix.join(document, code + format);
  // A file with the document's name would block the creation of its folder.
  const obstacle = [copy, document].find((each) => sortedIncludes(project.repository.paths, each));
  if (obstacle !== undefined) {
    throw new SetupError(`${path} cannot be copied to ${copy}: ${obstacle} is there already.`);
  }
  if (!(await wouldBeValidCopy(copy, bytes, edition, project))) {
    throw new SetupError(
      `${copy} would not be taken for an edition. List ${path} under "documents:" in the config.`,
    );
  }
  const breaksRelativeLinks =
    getFolderPrefix(copy) !== getFolderPrefix(path) &&
    isProseText(path) &&
    RELATIVE_LINK.test(decode(bytes) ?? '');
  const notes = [
    `Made ${copy} from ${path}, which is left as it is and is not checked. From now on publish the copy, and put each later edition beside it.`,
    ...(breaksRelativeLinks
      ? [`${copy} lies one folder deeper, so put "../" before its relative links.`]
      : []),
  ];
  return { path: copy, bytes, notes };
}

/** Reads a file's bytes. Throws a SetupError if it cannot be read or if it declares another edition. */
async function readUnnumberedFile(
  path: string,
  edition: Edition,
  { repository }: ProjectContents,
): Promise<Uint8Array> {
  const [file] = await toArray(repository.read([path]));
  if (!file || 'unread' in file) {
    throw new SetupError(`${path} could not be read: ${file?.unread.reason ?? 'there is no such file'}.`);
  }
  const scheme = DEFAULT_SCHEME;
  const other = (await scanFile(file)).statements.find(
    ({ text, tentative }) => !tentative && !scheme.equals(getLikelyEdition(scheme.read(text)), edition),
  );
  if (other) {
    throw new SetupError(
      `${formatLocation(other.at)} says ${quote(other.text)} already. To go on from there, list the file under "documents:" in the config.`,
    );
  }
  return file.bytes;
}

/** Tells whether a check would recognise a file with these bytes as a valid copy of the edition. */
async function wouldBeValidCopy(
  path: string,
  bytes: Uint8Array,
  edition: Edition,
  { repository, config }: ProjectContents,
): Promise<boolean> {
  const draft = createDraftWithTexts(repository, new Map([[path, bytes]]));
  const configured = { ...config, documents: config.documents.filter((entry) => !isSchemeGuessed(entry)) };
  const { documents, unchecked } = (await discoverDocuments(draft, configured)).catalog;
  return (
    documents.some(({ scheme, copies }) =>
      copies.some((copy) => copy.path === path && scheme.equals(copy.edition, edition)),
    ) && !unchecked.some(({ at, cause }) => at.path === path && cause === 'syntax')
  );
}
