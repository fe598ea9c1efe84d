import { posix } from 'node:path';
import type { Config } from '../config/config.js';
import { same } from '../edition/order.js';
import { read } from '../edition/read.js';
import { likelyEdition } from '../edition/reading.js';
import { fileType } from '../readers/formats.js';
import { parseAddress, type Address } from './addresses.js';
import { configuredAs } from './configured.js';
import { directoryOf, type Directory } from './directory.js';
import type { Citation, Copy, Document } from './model.js';
import { editionInPath, splitFormat } from './names.js';
import type { Scan } from './scan.js';

type Reference = Scan['references'][number];
type Destination = Pick<Citation, 'document' | 'copy' | 'missingFile'> & { edition?: string };

interface Places {
  config: Config;
  documents: readonly Document[];
  directory: Directory;
  files: ReadonlySet<string>;
  /** Copies by path, and by the addresses under which a web site would serve them. */
  copies: ReadonlyMap<string, { document: Document; copy: Copy }>;
  pages: ReadonlyMap<string, { document: Document; copy: Copy }>;
}

/** Follows every reference, and keeps those that lead to a document. */
export function findCitations(
  scans: ReadonlyMap<string, Scan>,
  documents: readonly Document[],
  paths: readonly string[],
  config: Config,
): Citation[] {
  const owned = documents.flatMap((document) => document.copies.map((copy) => ({ document, copy })));
  const places: Places = {
    config,
    documents,
    directory: directoryOf(documents),
    files: new Set(paths.map((path) => path.normalize())),
    copies: new Map(owned.map((entry) => [entry.copy.path.normalize(), entry])),
    pages: new Map(owned.map((entry) => [pageOf(entry.copy.path.normalize()), entry])),
  };

  return [...scans].flatMap(([path, { references }]) => {
    const source = places.copies.get(path.normalize());
    return references.flatMap((reference): Citation[] => {
      // Outside a copy, a path that is set as code is most often an example.
      const destination = reference.kind === 'code' && !source ? undefined : follow(reference, places);
      if (!destination) return [];
      const { at, target } = reference;
      const { edition: text, ...rest } = destination;
      const short = destination.document.evidence === 'config';
      const words = reference.words.map((word) => ({ ...word, reading: read(word.text, { short }) }));
      const linked = text === undefined ? undefined : { text, at, reading: read(text, { short }) };
      return [{ ...rest, at, target, source, linked, words }];
    });
  });
}

function follow({ target, kind, at }: Reference, places: Places): Destination | undefined {
  const address = parseAddress(target);
  if (!address || /[{}<>$*]/.test(target)) return undefined;
  const folder = posix.dirname(at.path);
  if (address.host !== undefined) return byName(address, folder, places);

  const path = posix.join(address.relative ? folder : '.', address.path).normalize();
  const page = isPage(path);
  const found = places.copies.get(path) ?? (page ? places.pages.get(pageOf(path)) : undefined);
  if (found) {
    const [name] = found.copy.declarations;
    return { ...found, edition: found.copy.working ? undefined : name?.text };
  }
  if (isOccupied(path, places)) return undefined;

  const exact = byPath(path, places);
  const destination = exact ?? byName(address, folder, places);
  if (!destination || kind !== 'link' || !address.relative) return destination;
  // A site may serve a page from any folder, so a page is missed only where a file for it used to be.
  const dangles = !page || destination.document.former.some((copy) => pageOf(copy.path) === pageOf(path));
  return dangles && !path.startsWith('../') ? { ...destination, missingFile: path } : destination;
}

/** The document that a file would belong to, were it there. */
function byPath(path: string, { config, documents, directory }: Places): Destination | undefined {
  const configured = configuredAs(path, config.documents);
  const document = configured && documents.find(({ name }) => name === configured.name);
  if (document) return { document, edition: configured.member.named?.text };

  const removed = documents.find(({ former }) => former.some((copy) => copy.working && copy.path === path));
  if (removed) return { document: removed };
  const named = editionInPath(path);
  // A picture or a program in an edition's folder is not that edition.
  if (!named || (named.place === 'folder name' && !isPage(path) && fileType(path).kind === 'other'))
    return undefined;
  const [owner] = directory.at(named);
  return owner && { document: owner, edition: named.text };
}

function byName(address: Address, folder: string, { directory }: Places): Destination | undefined {
  const named = editionInPath(address.path);
  if (!named) return undefined;
  const edition = likelyEdition(named.reading);
  const choices = directory.meantBy(address, named);
  const document =
    choices.find(({ editions }) => editions.some((each) => same(each, edition))) ??
    choices.find(({ name }) => `${folder}/`.startsWith(`${posix.dirname(name)}/`)) ??
    choices[0];
  return document && { document, edition: named.text };
}

/** Whether a path is some other file, or lies in a submodule or behind a symbolic link. */
function isOccupied(path: string, { files }: Places): boolean {
  const segments = path.split('/');
  return segments.some((_, index) => files.has(segments.slice(0, index + 1).join('/')));
}

/** Whether a path is one that a web site would make from a source file: `terms/2e`, `terms/2e.html`. */
function isPage(path: string): boolean {
  return /^(?:\.html?)?$/i.test(splitFormat(path)[1]);
}

function pageOf(path: string): string {
  return splitFormat(path)[0].replace(/\/(?:_?index|readme)$/i, '');
}
