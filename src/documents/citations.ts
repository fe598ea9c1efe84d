import { posix } from 'node:path';
import { likelyEdition } from '../notation/edition/reading.js';
import { lazy } from '../shared/collections.js';
import { findFormatByEnding, getFormat, isProseText } from '../text/formats/lookup.js';
import { parseAddress, type Address } from './addresses.js';
import { configuredAs } from './configured.js';
import { directoryOf, type Directory } from './directory.js';
import type { Citation, Copy, Document } from './model.js';
import { pageOf, splitFormat } from './names.js';
import { editionInPath } from './reviewers/paths.js';
import type { Scan } from './scan.js';
import type { DocumentSettings } from './settings.js';

type Reference = Scan['references'][number];
type Destination = Pick<Citation, 'document' | 'copy' | 'missingFile' | 'formerCopy'> & { edition?: string };

type Owned = Required<Citation>['source'];

/** Copies by path, and by the address of the page that a web site would make of them. */
type CopyIndex = (path: string) => Owned | undefined;

interface Places {
  config: DocumentSettings;
  documents: readonly Document[];
  directory: Directory;
  files: () => ReadonlySet<string>;
  copyAt: CopyIndex;
  formerAt: CopyIndex;
}

/** Follows every reference, and keeps those that lead to a document. */
export function findCitations(
  scans: ReadonlyMap<string, Scan>,
  documents: readonly Document[],
  paths: readonly string[],
  config: DocumentSettings,
): Citation[] {
  const places: Places = {
    config,
    documents,
    directory: directoryOf(documents),
    files: lazy(() => new Set(paths.map((path) => path.normalize()))),
    copyAt: indexCopies(documents, 'copies'),
    formerAt: indexCopies(documents, 'former'),
  };

  return [...scans].flatMap(([path, { references }]) => {
    const owner = places.copyAt(path.normalize());
    const source = owner?.copy.path === path ? owner : undefined;
    return references.flatMap((reference): Citation[] => {
      // Outside a copy, a path that is set as code is most often an example.
      const destination = reference.kind === 'code' && !source ? undefined : follow(reference, places);
      if (!destination) return [];
      const { at, target } = reference;
      const { edition: text, ...rest } = destination;
      const { scheme, evidence } = destination.document;
      const short = evidence === 'config';
      const words = reference.words.map((word) => ({ ...word, reading: scheme.read(word.text, { short }) }));
      const linked = text === undefined ? undefined : { text, at, reading: scheme.read(text, { short }) };
      return [{ ...rest, at, target, source, linked, words }];
    });
  });
}

function indexCopies(documents: readonly Document[], which: 'copies' | 'former'): CopyIndex {
  const owned = documents.flatMap((document) => document[which].map((copy) => ({ document, copy })));
  const files = new Map(owned.map((entry) => [entry.copy.path.normalize(), entry]));
  const pages = new Map(
    [...files].flatMap(([path, entry]) => (isProseText(path) ? [[pageOf(path), entry]] : [])),
  );
  return (path) => files.get(path) ?? (isPage(path) ? pages.get(pageOf(path)) : undefined);
}

function follow({ target, kind, at }: Reference, places: Places): Destination | undefined {
  const address = parseAddress(target);
  if (!address) return undefined;
  const folder = posix.dirname(at.path);
  if (address.host !== undefined) return byName(address, folder, places);

  // A site's own way of linking may count from either place.
  const near = posix.join(folder, address.path).normalize();
  const far = posix.join('.', address.path).normalize();
  const path = address.relative || (!target.startsWith('/') && places.copyAt(near)) ? near : far;
  const found = places.copyAt(path);
  if (found) return { ...found, edition: editionInName(found.copy) };
  if (isOccupied(path, places)) return undefined;

  const former = places.formerAt(path);
  const destination = former
    ? { document: former.document, edition: editionInName(former.copy) }
    : (byPath(path, places) ?? byName(address, folder, places));
  if (!destination || kind !== 'link' || !address.relative || path.startsWith('../')) return destination;
  // A site may serve a page from any folder, so a page is missed only where a file for it used to be.
  return former || !isPage(path)
    ? { ...destination, missingFile: path, formerCopy: former?.copy }
    : destination;
}

function editionInName({ working, declarations }: Copy): string | undefined {
  return working ? undefined : declarations[0]?.text;
}

/** The document that a file would belong to, were it there. */
function byPath(path: string, { config, documents, directory }: Places): Destination | undefined {
  const configured = configuredAs(path, config.documents);
  const document = configured && documents.find(({ name }) => name === configured.name);
  if (document) return { document, edition: configured.member.named?.text };

  const named = editionInPath(path);
  // A picture or a program in an edition's folder is not that edition.
  if (!named || (named.place === 'folder name' && !isPage(path) && getFormat(path).kind === 'other')) {
    return undefined;
  }
  const [owner] = directory.at(named);
  return owner && { document: owner, edition: named.text };
}

function byName(address: Address, folder: string, { directory }: Places): Destination | undefined {
  const named = editionInPath(address.path);
  if (!named) return undefined;
  const edition = likelyEdition(named.reading);
  const choices = directory.meantBy(address, named);
  const document =
    choices.find(({ scheme, editions }) => scheme.isAmong(edition, editions)) ??
    choices.find(({ name }) => `${folder}/`.startsWith(`${posix.dirname(name)}/`)) ??
    choices[0];
  return document && { document, edition: named.text };
}

/** Whether a path is some other file, or lies in a submodule or behind a symbolic link. */
function isOccupied(path: string, { files }: Places): boolean {
  const segments = path.split('/');
  return segments.some((_, index) => files().has(segments.slice(0, index + 1).join('/')));
}

/** Whether a path is one that a web site would make from a source file: `terms/2e`, `terms/2e.html`. */
function isPage(path: string): boolean {
  const [, ending] = splitFormat(path);
  return ending === '' || findFormatByEnding(ending)?.isWebPage === true;
}
