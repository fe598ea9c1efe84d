import { posix } from 'node:path';
import { getLikelyEdition } from '../notation/edition/reading.js';
import { lazy } from '../shared/collections.js';
import { findFormatByEnding, getFormat, isProseText } from '../text/formats/lookup.js';
import { parseAddress, type Address } from './addresses.js';
import { matchConfiguredCopy } from './configured.js';
import { createDocumentIndex, type DocumentIndex } from './document-index.js';
import type { Citation, Copy, Document } from './model.js';
import { splitFormat, toPagePath } from './names.js';
import { getNamedText } from './plain/members.js';
import { findEditionInPath } from './reviewers/paths.js';
import type { Scan } from './scan.js';
import type { DocumentSettings } from './settings.js';

type ScannedReference = Scan['references'][number];
type CitationTarget = Pick<Citation, 'document' | 'copy' | 'missingFile' | 'formerCopy'> & {
  edition?: string;
};

type OwnedCopy = Required<Citation>['source'];

/** A lookup of copies by path, and by the address at which a web site would serve them. */
type CopyIndex = (path: string) => OwnedCopy | undefined;

interface CitationContext {
  config: DocumentSettings;
  documents: readonly Document[];
  documentIndex: DocumentIndex;
  files: () => ReadonlySet<string>;
  findCopy: CopyIndex;
  findFormerCopy: CopyIndex;
}

/** Resolves every reference, and keeps those that lead to a document. */
export function findCitations(
  scans: ReadonlyMap<string, Scan>,
  documents: readonly Document[],
  paths: readonly string[],
  config: DocumentSettings,
): Citation[] {
  const context: CitationContext = {
    config,
    documents,
    documentIndex: createDocumentIndex(documents.filter(({ scheme }) => scheme.promisesReview)),
    files: lazy(() => new Set(paths.map((path) => path.normalize()))),
    findCopy: indexCopies(documents, 'copies'),
    findFormerCopy: indexCopies(documents, 'former'),
  };

  return [...scans].flatMap(([path, { references }]) => {
    const owner = context.findCopy(path.normalize());
    const source = owner?.copy.path === path ? owner : undefined;
    return references.flatMap((reference): Citation[] => {
      // Outside a copy, a path that is formatted as code is most often an example.
      const destination =
        reference.kind === 'code' && !source ? undefined : resolveReference(reference, context);
      if (!destination) return [];
      const { at, target } = reference;
      const { edition: text, ...rest } = destination;
      const { scheme, evidence } = destination.document;
      const short = evidence === 'config';
      // Beside a link to a standard, a bare number is most often that of a section.
      const words = reference.words
        .filter(({ isLabelled }) => scheme.promisesReview || (isLabelled && scheme.name === 'numbered'))
        .map(({ text, at }) => ({ text, at, reading: scheme.read(text, { short }) }))
        .filter(({ reading }) => scheme.promisesReview || reading.valid);
      const linked = text === undefined ? undefined : { text, at, reading: scheme.read(text, { short }) };
      return [{ ...rest, at, target, source, linked, words }];
    });
  });
}

function indexCopies(documents: readonly Document[], which: 'copies' | 'former'): CopyIndex {
  const owned = documents.flatMap((document) => document[which].map((copy) => ({ document, copy })));
  const files = new Map(owned.map((entry) => [entry.copy.path.normalize(), entry]));
  const pages = new Map(
    [...files].flatMap(([path, entry]) => (isProseText(path) ? [[toPagePath(path), entry]] : [])),
  );
  return (path) => files.get(path) ?? (isPage(path) ? pages.get(toPagePath(path)) : undefined);
}

function resolveReference(
  { target, kind, at }: ScannedReference,
  context: CitationContext,
): CitationTarget | undefined {
  const address = parseAddress(target);
  if (!address) return undefined;
  const folder = posix.dirname(at.path);
  if (address.host !== undefined) return resolveByName(address, folder, context);

  // A site generator's link may be relative to the file's folder or to the root.
  const fromFolder = posix.join(folder, address.path).normalize();
  const fromRoot = posix.join('.', address.path).normalize();
  const path =
    address.relative || (!target.startsWith('/') && context.findCopy(fromFolder)) ? fromFolder : fromRoot;
  const found = context.findCopy(path);
  if (found) return { ...found, edition: getEditionInName(found.copy) };
  if (isOccupied(path, context)) return undefined;

  const former = context.findFormerCopy(path);
  const destination = former
    ? { document: former.document, edition: getEditionInName(former.copy) }
    : (resolveByPath(path, context) ?? resolveByName(address, folder, context));
  if (!destination || kind !== 'link' || !address.relative || path.startsWith('../')) return destination;
  // A site may serve a page from any folder, so a page counts as missing only if its file used to exist.
  return former || !isPage(path)
    ? { ...destination, missingFile: path, formerCopy: former?.copy }
    : destination;
}

function getEditionInName({ working, declarations }: Copy): string | undefined {
  return working ? undefined : declarations[0]?.text;
}

/** Finds the document that a file would belong to if it existed. */
function resolveByPath(
  path: string,
  { config, documents, documentIndex }: CitationContext,
): CitationTarget | undefined {
  const configured = matchConfiguredCopy(path, config.documents);
  const document = configured && documents.find(({ name }) => name === configured.name);
  if (document) {
    const { named } = configured.member;
    return { document, edition: named && getNamedText(named, document.scheme) };
  }

  const named = findEditionInPath(path);
  // A picture or a program in an edition's folder is not that edition.
  if (!named || (named.place === 'folder name' && !isPage(path) && getFormat(path).kind === 'other')) {
    return undefined;
  }
  const [owner] = documentIndex.findByPath(named);
  return owner && { document: owner, edition: named.text };
}

function resolveByName(
  address: Address,
  folder: string,
  { documentIndex }: CitationContext,
): CitationTarget | undefined {
  const named = findEditionInPath(address.path);
  if (!named) return undefined;
  const edition = getLikelyEdition(named.reading);
  const choices = documentIndex.findByAddress(address, named);
  const document =
    choices.find(({ scheme, editions }) => scheme.isAmong(edition, editions)) ??
    choices.find(({ name }) => `${folder}/`.startsWith(`${posix.dirname(name)}/`)) ??
    choices[0];
  return document && { document, edition: named.text };
}

/** Tells whether a path is some other file, or lies in a submodule or behind a symbolic link. */
function isOccupied(path: string, { files }: CitationContext): boolean {
  const segments = path.split('/');
  return segments.some((_, index) => files().has(segments.slice(0, index + 1).join('/')));
}

/** Tells whether a web site would generate this path from a source file: `terms/2e`, `terms/2e.html`. */
function isPage(path: string): boolean {
  const [, ending] = splitFormat(path);
  return ending === '' || findFormatByEnding(ending)?.isWebPage === true;
}
