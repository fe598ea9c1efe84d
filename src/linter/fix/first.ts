// How a text that has no edition gets its first. Nothing is written here.

import { posix } from 'node:path';
import { discoverDocuments } from '../../documents/catalog.js';
import type { Document } from '../../documents/model.js';
import { documentKey } from '../../documents/names.js';
import { nameOf } from '../../documents/phrases.js';
import { scanFile } from '../../documents/scan.js';
import { unnumbered } from '../../documents/unnumbered.js';
import type { Edition } from '../../notation/edition/code.js';
import { likelyEdition } from '../../notation/edition/reading.js';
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
import { withEdition } from './declare.js';
import { withTexts } from './draft.js';

const RELATIVE_LINK = /(?:\]\(<?|\b(?:href|src)=["'])(?![a-z][a-z\d+.-]*:|[/#{])/i;

export interface Holdings {
  repository: Repository;
  config: Config;
  documents: readonly Document[];
}

export interface FirstCopy {
  /** That of the text itself, or of a new file. */
  path: string;
  bytes: Uint8Array;
  /** What to tell the user once it is written. */
  notes: string[];
}

/**
 * Markdown declares the edition in its front matter, and so keeps its address. A dated name would soon be untrue, and
 * other formats have no such place, so those are copied to a file that is named for the edition.
 * Throws a SetupError if a check would not take the result for that edition.
 */
export async function planFirstEdition(
  path: string,
  edition: Edition,
  holdings: Holdings,
): Promise<FirstCopy> {
  const { document, format, date } = unnumbered(path);
  const code = DEFAULT_SCHEME.write(edition);
  const namesake = holdings.documents.find(({ name }) => documentKey(name) === documentKey(document));
  if (namesake?.editions.some((other) => !namesake.scheme.equals(other, edition))) {
    throw new SetupError(`${path} belongs with ${nameOf(namesake)}, which has editions already.`);
  }
  const bytes = await unnumberedText(path, edition, holdings);

  if (getFormat(path).expectsFrontMatter && date === undefined) {
    const declaring = rewrite(bytes, (text) => withEdition(text, code) ?? text) ?? bytes;
    if (Buffer.compare(declaring, bytes) === 0 || !(await wouldHold(path, declaring, edition, holdings))) {
      throw new SetupError(
        `The front matter of ${path} cannot be added to. Mend it, or copy the text to ${posix.join(document, code + format)}.`,
      );
    }
    return { path, bytes: declaring, notes: [`${path} now declares ${code}.`] };
  }

  const copy = posix.join(document, code + format);
  // A file that has the name of the document stands where its folder must.
  const obstacle = [copy, document].find((each) => sortedIncludes(holdings.repository.paths, each));
  if (obstacle !== undefined) {
    throw new SetupError(`${path} cannot be copied to ${copy}: ${obstacle} is there already.`);
  }
  if (!(await wouldHold(copy, bytes, edition, holdings))) {
    throw new SetupError(
      `${copy} would not be taken for an edition. List ${path} under "documents:" in the config.`,
    );
  }
  const strays =
    getFolderPrefix(copy) !== getFolderPrefix(path) &&
    isProseText(path) &&
    RELATIVE_LINK.test(decode(bytes) ?? '');
  const notes = [
    `Made ${copy} from ${path}, which is left as it is and is not checked. From now on publish the copy, and put each later edition beside it.`,
    ...(strays ? [`${copy} lies one folder deeper, so put "../" before its relative links.`] : []),
  ];
  return { path: copy, bytes, notes };
}

/** The bytes of a file. Throws a SetupError if they cannot be had, or state another edition. */
async function unnumberedText(path: string, edition: Edition, { repository }: Holdings): Promise<Uint8Array> {
  const [file] = await toArray(repository.read([path]));
  if (!file || 'unread' in file) {
    throw new SetupError(`${path} could not be read: ${file?.unread.reason ?? 'there is no such file'}.`);
  }
  const scheme = DEFAULT_SCHEME;
  const other = (await scanFile(file)).statements.find(
    ({ text, tentative }) => !tentative && !scheme.equals(likelyEdition(scheme.read(text)), edition),
  );
  if (other) {
    throw new SetupError(
      `${formatLocation(other.at)} says ${quote(other.text)} already. To go on from there, list the file under "documents:" in the config.`,
    );
  }
  return file.bytes;
}

/** Whether a check would take such a file for a sound copy of the edition. */
async function wouldHold(
  path: string,
  bytes: Uint8Array,
  edition: Edition,
  { repository, config }: Holdings,
): Promise<boolean> {
  const draft = withTexts(repository, new Map([[path, bytes]]));
  const { documents, unchecked } = (await discoverDocuments(draft, config)).catalog;
  return (
    documents.some(({ scheme, copies }) =>
      copies.some((copy) => copy.path === path && scheme.equals(copy.edition, edition)),
    ) && !unchecked.some(({ at, cause }) => at.path === path && cause === 'syntax')
  );
}
